/**
 * The macro assembler and the linkage editor, as the system and the build call them. Cards become statements in {@code
 * source}, {@code macro} expands them, {@code assemble} makes an object module of them, and {@code link} joins object
 * modules into a load module. {@code step} has the options, listing pages and messages of both programs.
 */
package univac.asm;
