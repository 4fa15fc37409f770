/**
 * The one sort engine.
 *
 * <p>A {@code SortOrder} turns each record's key fields into one string of bytes, once, so that all else compares only
 * unsigned bytes. A {@code Sort} gathers records in a {@code Batch}. While it fills the next, a second thread sorts the
 * full one and writes it to the {@code WorkFile} as a run. At the end that thread merges the runs, a {@code Page} ahead
 * of the reader.
 *
 * <p>Within the engine a record is always part of an entry: its length in four bytes, its key, and the record itself.
 */
package univac.sortmerge.engine;
