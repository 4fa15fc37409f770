/** What a command has from its process: the terminal, Ctrl-C and an exit status. */
@API(status = API.Status.INTERNAL)
package univac.console.process;

import org.apiguardian.api.API;
