/** The syntax tree. It records what was written and where; names are not yet resolved. */
package univac.cobol.syntax;
