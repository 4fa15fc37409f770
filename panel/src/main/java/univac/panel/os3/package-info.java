/** The 9400 and the 90/30 under their operating system, as a computer for the room. */
@API(status = API.Status.INTERNAL)
package univac.panel.os3;

import org.apiguardian.api.API;
