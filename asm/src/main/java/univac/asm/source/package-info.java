/** Reads cards as statements, and their operand fields piece by piece. Each fault keeps its card and column. */
@API(status = API.Status.INTERNAL)
package univac.asm.source;

import org.apiguardian.api.API;
