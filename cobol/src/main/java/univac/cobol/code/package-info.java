/**
 * Simple operations to instructions for a model, and so to an object module.
 *
 * <p>R11 addresses the current block of code and its literals, and R13 the save area and the first page of static
 * storage. R8, R9, R10 and R12 hold the four other pages that are most used. R2 to R7 hold addresses and integers
 * within one operation. R0 and R1 pass arguments, and R14 and R15 serve for linkage and for the remaining pages.
 */
package univac.cobol.code;
