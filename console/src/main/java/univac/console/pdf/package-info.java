/** Printer output as a PDF of fanfold paper. */
package univac.console.pdf;
