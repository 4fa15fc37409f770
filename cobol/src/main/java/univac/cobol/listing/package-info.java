/** What the compiler prints. */
package univac.cobol.listing;
