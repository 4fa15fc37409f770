/**
 * Data management: files and libraries, reached only through the commands of devices.
 *
 * <p>{@link univac.os3.data.DataManagement} knows a job's assignments and opens files. A {@link
 * univac.os3.data.RecordFile} applies the rules that all files share, over one access method. Sequential files are
 * blocks on a pack or on reels. Relative files, indexed files and libraries are B+trees in pages of a disc file.
 */
package univac.os3.data;
