/**
 * What the input and output macros of assembler programs ask of the supervisor. All that is known of an open file
 * stands in the program's own tables, as docs/reference/supervisor-calls.md describes them.
 */
package univac.os3.iocs;
