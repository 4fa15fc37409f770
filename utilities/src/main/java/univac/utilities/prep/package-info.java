/** DSKPRP, TPREP and UTPREP00, which give discs and reels their first labels. */
@API(status = API.Status.INTERNAL)
package univac.utilities.prep;

import org.apiguardian.api.API;
