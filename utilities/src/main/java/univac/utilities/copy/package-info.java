/** DATA, which copies, prints and compares files. */
@API(status = API.Status.INTERNAL)
package univac.utilities.copy;

import org.apiguardian.api.API;
