package univac.console.copybook;

/** A column of a table of records. Its name has any qualifiers and subscripts, as in {@code CITY OF BUYER(2)}. */
public record Column(String name, Field field) {
    public boolean isNumeric() {
        return field instanceof Field.Numeric;
    }
}
