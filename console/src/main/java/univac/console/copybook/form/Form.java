package univac.console.copybook.form;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import univac.console.copybook.CopybookException;
import univac.console.copybook.RowLayout;

/** A way in which a host file holds rows. */
public enum Form {
    CSV,
    JSONL,
    XLSX;

    /** A workbook is a ZIP archive. */
    private static final int ZIP_SIGNATURE = 0x504B_0304;

    /** The form that has this name, or whose files' names end so. */
    public static Optional<Form> ofSuffix(String suffix) {
        return Optional.ofNullable(
                switch (suffix.toLowerCase(Locale.ROOT)) {
                    case "csv" -> CSV;
                    case "jsonl", "ndjson" -> JSONL;
                    case "xlsx" -> XLSX;
                    default -> null;
                });
    }

    public RowWriter writer(RowLayout layout, OutputStream stream) {
        return switch (this) {
            case CSV -> new CsvWriter(layout, stream);
            case JSONL -> new JsonLinesWriter(layout, stream);
            case XLSX -> new WorkbookWriter(layout, stream);
        };
    }

    /**
     * A reader from the file's first row. Faults are told without the file's name, and so are those that it throws.
     *
     * @param decimal the character before the decimals of a CSV's numbers, if the user has said
     */
    public RowReader reader(RowLayout layout, ByteBuffer file, Optional<Character> decimal, Consumer<String> faults) {
        if (this == XLSX || (file.limit() >= Integer.BYTES && file.getInt(0) == ZIP_SIGNATURE)) {
            throw new CopybookException("a workbook cannot be read; save its sheet as CSV");
        }
        return this == CSV ? new CsvReader(layout, file, decimal, faults) : new JsonLinesReader(layout, file, faults);
    }
}
