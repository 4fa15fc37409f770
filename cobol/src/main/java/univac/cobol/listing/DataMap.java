package univac.cobol.listing;

import java.util.Locale;
import java.util.Optional;
import univac.cobol.data.Category;
import univac.cobol.data.CheckedProgram;
import univac.cobol.data.DataFile;
import univac.cobol.data.Item;
import univac.cobol.data.Symbol;
import univac.cobol.data.Type;
import univac.cobol.ir.Format;
import univac.cobol.ir.Place;

/** Where each item lies and how it is stored, so that it can be found in a dump. */
final class DataMap {
    private static final String COLUMNS = "%12s  %-45s %-8s %6s %7s  %-19s %-8s %s";
    private static final int DEEPEST_INDENT = 10;

    private final Paper paper;

    /** Where static storage starts in the module, which is known only when there is code. */
    private final Optional<Integer> origin;

    DataMap(Paper paper, Optional<Integer> origin) {
        this.paper = paper;
        this.origin = origin;
    }

    void print(CheckedProgram program) {
        if (program.records().findAny().isEmpty()) {
            return;
        }
        paper.section(
                "DATA MAP OF " + program.name(),
                COLUMNS.formatted("LINE", "NAME", "LOCATION", "OFFSET", "LENGTH", "CATEGORY", "USAGE", "OCCURS"));
        for (DataFile file : program.files()) {
            String description = file.isSort()
                    ? "SORT FILE"
                    : file.organization() + " FILE, LFD " + file.assignment().name();
            print(file, (file.isSort() ? "SD " : "FD ") + file.name().text(), file.control(), description);
            file.records().forEach(record -> print(record, 0));
            file.labelRecords().stream()
                    .filter(record -> record.owner() != null)
                    .forEach(record -> print(record, 0));
        }
        program.workingStorage().forEach(record -> print(record, 0));
        program.linkage().forEach(record -> print(record, 0));
    }

    private void print(Symbol symbol, String name, Place place, String description) {
        paper.line(COLUMNS.formatted(
                Paper.number(symbol.name().position().line()), name, location(place), "", "", description, "", ""));
    }

    private void print(Item item, int depth) {
        String indent = " ".repeat(Math.min(depth, DEEPEST_INDENT));
        paper.line(COLUMNS.formatted(
                Paper.number(item.name().position().line()),
                String.format(
                        Locale.ROOT,
                        "%s%02d %s",
                        indent,
                        item.entry().level(),
                        item.name().text()),
                location(item.place()),
                item.offset(),
                item.size(),
                item.type().category().word(),
                usage(item.type()),
                item.occurs().isEmpty() ? "" : (item.dependingOn().isPresent() ? "UP TO " : "") + item.occurrences()));
        item.indexes()
                .forEach(index -> print(
                        index,
                        indent + "   " + index.name().text(),
                        index.word().place(),
                        "INDEX-NAME"));
        item.children().forEach(child -> print(child, depth + 1));
    }

    private String location(Place place) {
        if (place.base() instanceof Place.Static) {
            return origin.map(start -> "%06X".formatted(start + place.offset())).orElse("");
        }
        return place.base() instanceof Place.Common ? "EXTERNAL" : "LINKAGE";
    }

    private static String usage(Type type) {
        Format format = type.format();
        if (format instanceof Format.Floating) {
            return format.size() == Float.BYTES ? "COMP-1" : "COMP-2";
        }
        if (format instanceof Format.Packed) {
            return "COMP-3";
        }
        return format instanceof Format.Binary ? "COMP" : type.category() == Category.GROUP ? "" : "DISPLAY";
    }
}
