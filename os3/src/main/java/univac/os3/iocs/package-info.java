/**
 * What the input and output macros of assembler programs ask of the supervisor. All that is known of an open file
 * stands in the program's own tables.
 *
 * <p>A DTF or CDIB lies on a word boundary.
 *
 * <table>
 * <caption>A DTF or CDIB</caption>
 * <tr><th>Offset<th>Bytes<th>Field
 * <tr><td>0<td>4<td>{@code DTF} and the kind: C card, P printer, T tape, S sequential, D direct, N non-indexed, I
 * indexed, M DTFMI, F DTFPF, B CDIB
 * <tr><td>4, 6, 8<td>2, 2, 8<td>The flags, the file status and the name
 * <tr><td>16<td>96<td>The attributes, which are also the whole of a RIB. They start with {@code RIB1}, whose digit is
 * the layout's version. {@code SYS$ATTR} in {@code $Y$MAC} generates them.
 * <tr><td>112<td>8<td>The supervisor's notes
 * <tr><td>120<td>96<td>A file control block, which OPEN fills in
 * <tr><td>216<td><td>An indexed file's last key, a DTFNI's noted address, the addresses of a DTFPF's PCAs, or a
 * DTFMT's user label and the SVC 44 to which LBRET returns
 * </table>
 *
 * <p>An 8410 file's table starts with 24 bytes of links and then {@code DTF8}, and {@code SYS$8410} generates it.
 */
package univac.os3.iocs;
