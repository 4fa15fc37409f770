/** The simple operations into which every statement is rewritten. They know storage, but no names and no processor. */
package univac.cobol.ir;
