/** Carries out macros, COPY and conditional assembly, and hands the statements that result to the assembler. */
@API(status = API.Status.INTERNAL)
package univac.asm.macro;

import org.apiguardian.api.API;
