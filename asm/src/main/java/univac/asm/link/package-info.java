/** Joins object modules into a load module and its phases. */
@API(status = API.Status.INTERNAL)
package univac.asm.link;

import org.apiguardian.api.API;
