/** The character codes of cards and storage. */
package univac.codes;
