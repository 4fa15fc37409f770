/** Files that a command writes on the host at a user's wish, and the guard that keeps them from destroying others. */
@API(status = API.Status.INTERNAL)
package univac.disks.output;

import org.apiguardian.api.API;
