/** What the build does to the jar so that a command starts quickly. None of it runs in a user's command. */
@API(status = API.Status.INTERNAL)
package univac.console.startup;

import org.apiguardian.api.API;
