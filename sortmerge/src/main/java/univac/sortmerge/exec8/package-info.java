/**
 * SORT1100: this project's driver for the parameter lists of the EXEC 8 sort/merge, which was a subroutine for the
 * UNIVAC 1106 and 1108. Each byte of a record stands for one six-bit Fieldata character.
 */
package univac.sortmerge.exec8;
