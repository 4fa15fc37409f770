/** A curator's file: the shelf, the demonstration, the volumes and the limits. */
@API(status = API.Status.INTERNAL)
package univac.panel.exhibit;

import org.apiguardian.api.API;
