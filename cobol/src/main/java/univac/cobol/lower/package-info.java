/** Checks the statements, and rewrites them into simple operations. */
package univac.cobol.lower;
