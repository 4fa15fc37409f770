/** The COBOL compiler as a system program: its options, its libraries and its stages in order. */
package univac.cobol;
