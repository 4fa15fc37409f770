/** A 9200 or 9300 that runs against the wall clock, for a window to watch and work. */
@API(status = API.Status.INTERNAL)
package univac.u9300.live;

import org.apiguardian.api.API;
