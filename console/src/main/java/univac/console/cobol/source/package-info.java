/** Reads the host's sources and copybooks, and finds their layout and their language. */
@API(status = API.Status.INTERNAL)
package univac.console.cobol.source;

import org.apiguardian.api.API;
