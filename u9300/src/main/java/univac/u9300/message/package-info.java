/** The numbered messages of the 9200 and 9300. */
@API(status = API.Status.INTERNAL)
package univac.u9300.message;

import org.apiguardian.api.API;
