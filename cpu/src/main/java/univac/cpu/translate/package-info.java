/**
 * The translator, which decides what to turn into JVM bytecode. It interprets a program while it counts visits to each
 * block, has the hot blocks made into regions, and then runs those.
 */
@API(status = API.Status.INTERNAL)
package univac.cpu.translate;

import org.apiguardian.api.API;
