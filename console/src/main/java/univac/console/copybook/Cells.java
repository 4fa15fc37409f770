package univac.console.copybook;

import org.jspecify.annotations.Nullable;

/** One row of a host file, by the columns of a layout. */
public interface Cells {
    /** The cell's text; null if the row has no such cell. */
    @Nullable
    String text(int column);

    /** The number in a cell that is not blank. Throws {@link CopybookException} if it holds none, or might mean two. */
    Field.Amount amount(int column);

    /** The same for columns that were filled from one value of the host file. */
    default int origin(int column) {
        return column;
    }

    /** Where the row is, as in "row 3". */
    String place();

    /** Where a cell is, or should be. */
    String place(int column);
}
