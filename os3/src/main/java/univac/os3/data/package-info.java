/**
 * The face of data management, and the rules that all files share.
 *
 * <p>{@link univac.os3.data.DataManagement} knows a job's assignments, and has each one's {@link univac.os3.data.Unit}
 * open its file. A {@link univac.os3.data.RecordFile} then checks each request, and hands it to an {@link
 * univac.os3.data.AccessMethod}. The packages {@code unit}, {@code sequential} and {@code keyed} implement those two.
 */
package univac.os3.data;
