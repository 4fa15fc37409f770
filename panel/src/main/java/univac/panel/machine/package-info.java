/** What the room knows of a computer of any kind: the orders that it takes, and the snapshots that it gives. */
@API(status = API.Status.INTERNAL)
package univac.panel.machine;

import org.apiguardian.api.API;
