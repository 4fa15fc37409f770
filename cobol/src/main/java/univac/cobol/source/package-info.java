/** The first stage: cards to tokens, with COPY and REPLACE. Diagnostics live here, since every stage reports them. */
package univac.cobol.source;
