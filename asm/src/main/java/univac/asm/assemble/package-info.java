/** Places each statement in a first pass, and makes its bytes when all symbols are known. It also lists them. */
@API(status = API.Status.INTERNAL)
package univac.asm.assemble;

import org.apiguardian.api.API;
