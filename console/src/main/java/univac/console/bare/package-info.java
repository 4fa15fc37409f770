/** The bare and ipl commands, which run a processor with no supervisor. */
@API(status = API.Status.INTERNAL)
package univac.console.bare;

import org.apiguardian.api.API;
