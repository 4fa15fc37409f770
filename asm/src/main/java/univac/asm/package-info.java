/**
 * The macro assembler and the linkage editor. Cards become {@code Statement}s, the {@code MacroProcessor} expands them,
 * and the {@code Assembler} places each one at once and makes its bytes when all symbols are known.
 */
package univac.asm;
