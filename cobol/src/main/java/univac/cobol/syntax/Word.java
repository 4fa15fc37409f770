package univac.cobol.syntax;

import univac.cobol.source.Position;

/** A user-defined word where it was written. */
public record Word(String text, Position position) {}
