/** The checked environment and data divisions: what each name means, and where each item lies. */
package univac.cobol.data;
