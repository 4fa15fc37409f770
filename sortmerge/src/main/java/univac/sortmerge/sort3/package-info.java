/**
 * SORT3, of UP-8836. As in the original, each record that is included becomes a work record: its control fields in
 * collating form, and then what is to be written.
 */
package univac.sortmerge.sort3;
