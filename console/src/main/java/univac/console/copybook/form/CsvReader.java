package univac.console.copybook.form;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.console.copybook.Cells;
import univac.console.copybook.CopybookException;
import univac.console.copybook.Field;
import univac.console.copybook.RowLayout;
import univac.disks.HostText;

/** Reads CSV as spreadsheets save it. The header shows the separator, and whatever stands above it is a title. */
final class CsvReader implements RowReader {
    private static final int ROWS_TRIED = 100;
    private static final int NAMES_SHOWN = 200;
    private static final int ABSENT = -1;

    /** A row that may be the header, and how many of the book's names it has. */
    private record Header(char separator, CSVRecord row, long names) {}

    private final RowLayout layout;
    private final Consumer<String> faults;
    private final Map<String, Integer> columns = new HashMap<>();

    /** For each of the layout's columns, which of the file's holds it. */
    private final int[] places;

    private final boolean[] named;
    private final Numerals numerals;
    private final Iterator<CSVRecord> rows;
    private long number;

    CsvReader(RowLayout layout, ByteBuffer file, Optional<Character> decimal, Consumer<String> faults) {
        this.layout = layout;
        this.faults = faults;
        for (int column = 0; column < layout.columns().size(); column++) {
            columns.put(Names.normal(layout.columns().get(column).name()), column);
        }
        HostText.Decoded text = HostText.decoded(file);
        Header header = Stream.of(',', ';', '\t', '|')
                .flatMap(separator -> headers(text, separator))
                .max(Comparator.comparingLong(Header::names))
                .filter(found -> found.names() > 0)
                .orElseThrow(() -> new CopybookException("no row is a header with the fields of %s, which are %s"
                        .formatted(layout.book(), names(IntStream.range(0, columns.size())))));
        places = new int[layout.columns().size()];
        named = new boolean[header.row().size()];
        place(header.row());
        numerals = new Numerals(decimal.or(() -> usualDecimal(header.separator())), decimal.isPresent());
        // Someone who types a blank after each comma of the header does so in every row.
        boolean spaced = named.length > 1
                && header.row().stream().skip(1).allMatch(name -> name != null && name.startsWith(" "));
        rows = parse(text, header.separator(), spaced);
        while (number < header.row().getRecordNumber()) {
            nextRow();
        }
    }

    @Override
    public Optional<Cells> next() {
        for (CSVRecord row = nextRow(); row != null; row = nextRow()) {
            if (!isEmpty(row) && hasOnlyNamedCells(row)) {
                return Optional.of(new CsvCells(row));
            }
        }
        return Optional.empty();
    }

    private Stream<Header> headers(HostText.Decoded text, char separator) {
        Stream.Builder<Header> found = Stream.builder();
        try {
            Iterator<CSVRecord> start = parse(text, separator, false);
            for (int tried = 0; tried < ROWS_TRIED && start.hasNext(); tried++) {
                CSVRecord row = start.next();
                long names = row.stream()
                        .map(this::columnOf)
                        .filter(column -> column != ABSENT)
                        .distinct()
                        .count();
                found.add(new Header(separator, row, names));
                if (names == columns.size()) {
                    break;
                }
            }
        } catch (UncheckedIOException otherSeparator) {
            // Quotes make no sense from here on, so the header is among the rows so far, or has another separator.
        }
        return found.build();
    }

    private int columnOf(@Nullable String name) {
        return name == null
                ? ABSENT
                : columns.getOrDefault(Names.normal(StringUtils.strip(name.strip(), "\"")), ABSENT);
    }

    private void place(CSVRecord header) {
        Arrays.fill(places, ABSENT);
        String row = "row " + header.getRecordNumber();
        for (int place = 0; place < header.size(); place++) {
            String name = header.get(place);
            int column = columnOf(name);
            named[place] = column != ABSENT;
            if (column == ABSENT && !StringUtils.isBlank(name)) {
                throw new CopybookException(
                        "%s, column %d: %s has no field %s".formatted(row, place + 1, layout.book(), name.strip()));
            }
            if (column != ABSENT && places[column] != ABSENT) {
                throw new CopybookException("%s, column %d: %s is in column %d too"
                        .formatted(row, place + 1, name.strip(), places[column] + 1));
            }
            if (column != ABSENT) {
                places[column] = place;
            }
        }
        String missing = names(IntStream.range(0, places.length).filter(column -> places[column] == ABSENT));
        if (!missing.isEmpty()) {
            throw new CopybookException(row + ": the header has no column for " + missing);
        }
    }

    private String names(IntStream columnNumbers) {
        return StringUtils.abbreviate(
                columnNumbers
                        .mapToObj(column -> layout.columns().get(column).name())
                        .collect(Collectors.joining(", ")),
                NAMES_SHOWN);
    }

    /** Spreadsheets separate cells with semicolons where the comma is the decimal mark. */
    private static Optional<Character> usualDecimal(char separator) {
        return switch (separator) {
            case ',' -> Optional.of('.');
            case ';' -> Optional.of(',');
            default -> Optional.empty();
        };
    }

    /** An empty cell without quotes is null. */
    private static Iterator<CSVRecord> parse(HostText.Decoded text, char separator, boolean spaced) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(spaced)
                .setNullString("")
                .setQuoteMode(QuoteMode.ALL_NON_NULL)
                .get();
        try {
            return format.parse(text.reader()).iterator();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private @Nullable CSVRecord nextRow() {
        number++;
        try {
            return rows.hasNext() ? rows.next() : null;
        } catch (UncheckedIOException badQuotes) {
            throw new CopybookException(
                    "row " + number + ": a quotation mark is not closed, or text follows the one that closes a cell");
        }
    }

    /** A record of blanks, as get writes it, has quotes in its first cell only. */
    private static boolean isEmpty(CSVRecord row) {
        List<@Nullable String> cells = row.toList();
        boolean blankRecord = "".equals(cells.get(0)) && cells.stream().skip(1).allMatch(cell -> cell == null);
        return !blankRecord && cells.stream().allMatch(cell -> cell == null || StringUtils.containsOnly(cell, ' '));
    }

    private boolean hasOnlyNamedCells(CSVRecord row) {
        for (int place = 0; place < row.size(); place++) {
            if ((place >= named.length || !named[place]) && !StringUtils.isBlank(row.get(place))) {
                faults.accept("row %d, column %d: the header has no name for this column".formatted(number, place + 1));
                return false;
            }
        }
        return true;
    }

    private final class CsvCells implements Cells {
        private final CSVRecord row;

        CsvCells(CSVRecord row) {
            this.row = row;
        }

        /** Some programs leave out the empty cells at the end of a row. */
        @Override
        public String text(int column) {
            String cell = places[column] < row.size() ? row.get(places[column]) : null;
            if (cell == null) {
                return "";
            }
            boolean guarded =
                    cell.length() > 1 && cell.charAt(0) == '\'' && CsvWriter.GUARDED.indexOf(cell.charAt(1)) >= 0;
            return guarded ? cell.substring(1) : cell;
        }

        @Override
        public Field.Amount amount(int column) {
            boolean floating =
                    layout.columns().get(column).field() instanceof Field.Numeric field && field.decimals() < 0;
            return numerals.read(text(column), !floating);
        }

        @Override
        public String place() {
            return "row " + row.getRecordNumber();
        }

        @Override
        public String place(int column) {
            return "%s, column %d (%s)"
                    .formatted(
                            place(),
                            places[column] + 1,
                            layout.columns().get(column).name());
        }
    }
}
