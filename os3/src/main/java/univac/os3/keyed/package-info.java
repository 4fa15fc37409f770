/**
 * Relative files, indexed files and libraries, which are B+trees in the pages of a disc file.
 *
 * <p>Numbers are big-endian. A file's changes take effect with the one write of its format 1 label.
 *
 * <p>Relative files, indexed files and libraries are B+trees in pages of 3,072 bytes, numbered from 0 through the
 * file's extents. Each page is one disc record, and starts with the CRC-32C of the rest. A page that the label leads
 * to is never written over: a changed one moves to a free page.
 *
 * <table>
 * <caption>Pages</caption>
 * <tr><th>Page<th>After the CRC
 * <tr><td>Header<td>The next header page, or -1 (4), and then the next part of the header
 * <tr><td>Node<td>0 for a leaf or 1 for a branch (1), the number of entries (2), and for each: key length (2), value
 * length (2), key, value. A branch's values are page numbers.
 * </table>
 *
 * <p>The header holds the format's version, 1 (2 bytes); the number of trees (2); the lengths of the key table and the
 * page map (4 each); the tracks that are formatted (4); the last stamp given out (8); each tree's root page, or -1 (4
 * each); the key table, as in a file control block; and the map, in which the low bit of the first byte says whether
 * page 0 is in use.
 *
 * <table>
 * <caption>Trees</caption>
 * <tr><th>File<th>Tree<th>Key<th>Value
 * <tr><td>Relative<td>0<td>Record number (4), piece<td>The record
 * <tr><td>Indexed<td>0<td>Prime key, piece<td>A stamp for each alternate key with duplicates, then the record
 * <tr><td><td>n<td>Alternate key n, and its stamp if it has one<td>The prime key
 * <tr><td>Library<td>0<td>{@code S}, {@code M}, {@code O} or {@code L}, and the module's name, in UTF-8<td>Its stamp
 * <tr><td><td>1<td>Stamp, piece<td>The module
 * </table>
 *
 * <p>A stamp is an 8-byte number that only rises. A key and its value take at most 1,017 bytes, so a longer value is
 * cut into pieces, numbered from 0 in two bytes. The last piece is the first that is not full.
 */
@API(status = API.Status.INTERNAL)
package univac.os3.keyed;

import org.apiguardian.api.API;
