package univac.console.image;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows under headings, in columns as wide as they need be. Numbers stand to the right, and null shows as a dash. */
final class Table {
    private final List<List<Object>> rows = new ArrayList<>();

    Table(String headings) {
        row((Object[]) headings.split(" "));
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    void row(@Nullable Object... cells) {
        rows.add(Stream.of(cells).<Object>map(cell -> cell == null ? "-" : cell).toList());
    }

    /** The title, and then the table unless it is empty. */
    List<String> lines(String title) {
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(rows.size()).toList();
        for (int column = 0; column < rows.get(0).size(); column++) {
            int index = column;
            List<Object> cells = rows.stream().map(row -> row.get(index)).toList();
            int width = cells.stream()
                    .mapToInt(cell -> cell.toString().length())
                    .max()
                    .orElseThrow();
            String format = (cells.stream().anyMatch(Number.class::isInstance) ? "%" : "%-") + width + "s  ";
            for (int row = 0; row < cells.size(); row++) {
                lines.get(row).append(String.format(format, cells.get(row)));
            }
        }
        return Stream.concat(
                        Stream.of(title),
                        lines.stream()
                                .filter(line -> rows.size() > 1)
                                .map(line -> line.toString().stripTrailing()))
                .toList();
    }
}
