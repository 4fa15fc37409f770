/** The room's state, and how it changes with time and with what a person does. It needs no display. */
@API(status = API.Status.INTERNAL)
package univac.panel.room;

import org.apiguardian.api.API;
