/**
 * The one sort engine, and the ways in to it.
 *
 * <p>A {@code SortOrder} turns each record's key fields into one string of bytes, so that all else compares only
 * unsigned bytes. A {@code Sorter} gathers records in a {@code Batch}, writes each full batch to a {@code WorkFile} as
 * a run, and merges the runs. {@link univac.sortmerge.SortService} gives it to programs as a supervisor call.
 */
package univac.sortmerge;
