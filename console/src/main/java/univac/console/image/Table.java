package univac.console.image;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A row for each item under headings, in columns as wide as they need be. Numbers stand to the right. */
final class Table<T> {
    record Row(List<Object> cells) {
        /** Null shows as a dash. */
        static Row of(@Nullable Object... cells) {
            return new Row(Stream.of(cells)
                    .<Object>map(cell -> cell == null ? "-" : cell)
                    .toList());
        }
    }

    private final Row headings;
    private final List<T> items;
    private final Function<T, Row> rowOf;
    private final int[] widths;
    private final boolean[] numeric;

    Table(String headings, List<T> items, Function<T, Row> rowOf) {
        this.headings = Row.of((Object[]) headings.split(" "));
        this.items = items;
        this.rowOf = rowOf;
        widths = new int[this.headings.cells().size()];
        numeric = new boolean[widths.length];
        measure(this.headings);
        items.forEach(item -> measure(rowOf.apply(item)));
    }

    /** The title, and then the table unless it is empty. There may be very many lines, so each is made when it is read. */
    List<String> lines(String title) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return index == 0 ? title : line(index == 1 ? headings : rowOf.apply(items.get(index - 2)));
            }

            @Override
            public int size() {
                return items.isEmpty() ? 1 : 2 + items.size();
            }
        };
    }

    private void measure(Row row) {
        for (int column = 0; column < widths.length; column++) {
            Object cell = row.cells().get(column);
            widths[column] = Math.max(widths[column], cell.toString().length());
            numeric[column] |= cell instanceof Number;
        }
    }

    private String line(Row row) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String cell = row.cells().get(column).toString();
            line.append(
                    numeric[column]
                            ? StringUtils.leftPad(cell, widths[column])
                            : StringUtils.rightPad(cell, widths[column]));
            line.append("  ");
        }
        return line.toString().stripTrailing();
    }
}
