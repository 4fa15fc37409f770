/** The host's folders that hold a machine's temporary files and its jobs' output. */
@API(status = API.Status.INTERNAL)
package univac.system.host;

import org.apiguardian.api.API;
