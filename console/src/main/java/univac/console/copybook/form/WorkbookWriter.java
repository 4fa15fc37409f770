package univac.console.copybook.form;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.RichText;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import univac.console.copybook.Column;
import univac.console.copybook.CopybookException;
import univac.console.copybook.Field;
import univac.console.copybook.Row;
import univac.console.copybook.RowLayout;

/** Writes a workbook of numbers and text, a few rows at a time. Records that fill a sheet go on to another. */
final class WorkbookWriter implements RowWriter {
    /** A spreadsheet would round a number that has more. */
    private static final int MOST_DIGITS = 15;

    /** A cell does not take its column's format. Without one it shows whole numbers of up to so many digits. */
    private static final int GENERAL_DIGITS = 11;

    private static final String TEXT = "@";
    private static final int LONGEST_TEXT = 32_767;
    private static final int CELLS_KEPT = 20_000;
    private static final int WIDEST_COLUMN = 60;

    /** What XML cannot hold, and what would be read as the workbook's escape for that. */
    private static final Pattern ESCAPED = Pattern.compile("[\\x00-\\x08\\x0B-\\x1F]|_(?=x\\p{XDigit}{4}_)");

    private final List<Column> columns;
    private final List<String> formats;
    private final Workbook workbook;
    private Worksheet sheet;
    private int sheets;
    private int rows;

    WorkbookWriter(RowLayout layout, OutputStream stream) {
        columns = layout.columns();
        if (columns.size() > Worksheet.MAX_COLS) {
            throw new CopybookException("%s has %d fields, and a sheet has %d columns; .csv and .jsonl have no limit"
                    .formatted(layout.book(), columns.size(), Worksheet.MAX_COLS));
        }
        formats = columns.stream().map(column -> format(column.field())).toList();
        workbook = new Workbook(stream, "u9400", null);
        workbook.setCompressionLevel(1);
        sheet = newSheet();
    }

    @Override
    public void write(Row row) throws IOException {
        if (rows == Worksheet.MAX_ROWS) {
            sheet.finish();
            sheet = newSheet();
        }
        for (int column = 0; column < columns.size(); column++) {
            if (row.has(column)) {
                cell(column, row.text(column));
            }
        }
        if (++rows % (1 + CELLS_KEPT / columns.size()) == 0) {
            sheet.flush();
        }
    }

    @Override
    public void finish() throws IOException {
        workbook.finish();
    }

    private void cell(int column, String text) {
        if (columns.get(column).isNumeric()) {
            BigDecimal number = new BigDecimal(text);
            if (number.precision() <= MOST_DIGITS) {
                sheet.value(rows, column, number);
                if (number.scale() > 0 || number.precision() > GENERAL_DIGITS) {
                    sheet.style(rows, column).format(formats.get(column)).set();
                }
                return;
            }
        }
        if (text.length() > LONGEST_TEXT) {
            throw new CopybookException(
                    "%s has %d characters, and a workbook's cell holds %d; .csv and .jsonl have no limit"
                            .formatted(columns.get(column).name(), text.length(), LONGEST_TEXT));
        }
        String escaped = ESCAPED.matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
        if (!text.isEmpty() && !Character.isLetter(text.charAt(0))) {
            // So that it stays text even when somebody edits it.
            sheet.style(rows, column).format(TEXT).set();
        }
        if (escaped.equals(escaped.strip())) {
            sheet.inlineString(rows, column, escaped);
        } else {
            // Only this kind of string is marked as keeping the blanks at its ends.
            sheet.inlineString(
                    rows, column, RichText.builder().run(escaped).end().build());
        }
    }

    private Worksheet newSheet() {
        Worksheet next = workbook.newWorksheet(++sheets == 1 ? "Records" : "Records " + sheets);
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            int characters = column.isNumeric()
                    ? 2 * column.field().size() + 2
                    : column.field().size();
            next.width(index, Math.min(WIDEST_COLUMN, 3 + Math.max(column.name().length(), characters)));
            next.style(index).format(formats.get(index)).set();
            next.inlineString(0, index, column.name());
            next.style(0, index).bold().set();
        }
        next.freezePane(0, 1);
        rows = 1;
        return next;
    }

    private static String format(Field field) {
        if (!(field instanceof Field.Numeric number)) {
            return TEXT;
        }
        if (number.decimals() < 0) {
            return "General";
        }
        return number.decimals() == 0 ? "0" : "0." + "0".repeat(number.decimals());
    }
}
