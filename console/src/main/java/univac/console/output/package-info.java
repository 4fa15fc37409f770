/** What a command writes on its standard output and standard error. */
@API(status = API.Status.INTERNAL)
package univac.console.output;

import org.apiguardian.api.API;
