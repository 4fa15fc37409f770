/** The reader, punch and printer that are built into the processor, and the multiplexer channel with its tapes. */
@API(status = API.Status.INTERNAL)
package univac.u9300.units;

import org.apiguardian.api.API;
