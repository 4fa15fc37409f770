/**
 * What the translator knows of a program: the sites that it has visited, the blocks that start there, the regions that
 * are planned from them, and the guard that drops a region when its bytes are stored into.
 */
@API(status = API.Status.INTERNAL)
package univac.cpu.translate.region;

import org.apiguardian.api.API;
