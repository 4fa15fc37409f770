/**
 * Writes a region as one JVM method. {@code RegionWriter} hands each instruction to one of the classes whose names end
 * in {@code Code}. The hidden classes that result lie in this package, so what they call elsewhere must be public.
 */
@API(status = API.Status.INTERNAL)
package univac.cpu.translate.emit;

import org.apiguardian.api.API;
