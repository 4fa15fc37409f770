package univac.cobol.ir;

/** A point among the operations. */
public record Label(int number) {}
