/** The sounds of the units, which are synthesized, and their playing through OpenAL. */
@API(status = API.Status.INTERNAL)
package univac.panel.sound;

import org.apiguardian.api.API;
