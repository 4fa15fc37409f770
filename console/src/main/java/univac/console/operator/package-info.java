/** The operator's console: its commands, and the terminal or script that they come from. */
@API(status = API.Status.INTERNAL)
package univac.console.operator;

import org.apiguardian.api.API;
