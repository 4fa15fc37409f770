/** The commands that work a 9200 or 9300: its side of ipl, and sperry. */
@API(status = API.Status.INTERNAL)
package univac.console.small;

import org.apiguardian.api.API;
