/** What the assembler and the linkage editor have in common as job steps: options, pages and messages. */
@API(status = API.Status.INTERNAL)
package univac.asm.step;

import org.apiguardian.api.API;
