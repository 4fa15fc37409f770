/** The subroutine sort/merge of UP-9072, which assembler programs reach by the MR$ and MG$ macros, and COBOL too. */
package univac.sortmerge.subroutine;
