/** Tokens to a syntax tree, by recursive descent. Each rule's format stands above its method. */
package univac.cobol.parse;
