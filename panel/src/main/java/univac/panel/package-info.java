/** The panel command, which joins the window to a machine. */
@API(status = API.Status.INTERNAL)
package univac.panel;

import org.apiguardian.api.API;
