/** The commands that run job decks, and the options that all commands share. */
@API(status = API.Status.INTERNAL)
package univac.console.cli;

import org.apiguardian.api.API;
