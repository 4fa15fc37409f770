/** The 9200 and 9300 as a computer for the room, and the entries of an exhibit that ask for one. */
@API(status = API.Status.INTERNAL)
package univac.panel.small;

import org.apiguardian.api.API;
