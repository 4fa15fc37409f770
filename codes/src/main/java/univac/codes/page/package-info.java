/** The code pages of other people's data. The system itself knows only 037. */
@API(status = API.Status.INTERNAL)
package univac.codes.page;

import org.apiguardian.api.API;
