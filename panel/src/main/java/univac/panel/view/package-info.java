/** Lays out each view of the room as a picture, and ties its controls to the room's actions. */
@API(status = API.Status.INTERNAL)
package univac.panel.view;

import org.apiguardian.api.API;
