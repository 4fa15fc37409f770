package univac.cobol;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Category;
import univac.cobol.data.CheckedProgram;
import univac.cobol.data.Checker;
import univac.cobol.data.Compilation;
import univac.cobol.data.Item;
import univac.cobol.ir.Format;
import univac.cobol.ir.Operations;
import univac.cobol.parse.Parser;
import univac.cobol.source.CopyLibraries;
import univac.cobol.source.Diagnostic;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Dialect;
import univac.cobol.source.SourceText;
import univac.cpu.Model;
import univac.os3.program.SourceCard;

/**
 * A data item as the compiler lays it out, for those who read and write records outside a program.
 *
 * @param name empty for FILLER
 * @param offset that of its first occurrence in the record, with every table at its greatest size
 * @param size that of one occurrence
 * @param format null for a group, and for an item that holds characters, edited or not
 */
@API(status = API.Status.INTERNAL)
public record CopybookItem(
        String name,
        int offset,
        int size,
        @Nullable Format format,
        @Nullable Occurs occurs,
        boolean redefines,
        List<CopybookItem> children) {

    /** The counter is the item that DEPENDING ON names. */
    public record Occurs(int least, int most, @Nullable CopybookItem counter) {}

    /**
     * The records of a program's files or, if it has none, of its other sections.
     *
     * @param problems is told of each error and warning. After an error the records are of no use.
     */
    public static List<CopybookItem> records(
            List<SourceCard> program, Dialect dialect, CopyLibraries libraries, Consumer<Diagnostic> problems) {
        Diagnostics diagnostics = new Diagnostics();
        SourceText text = new SourceText(program, dialect, libraries, diagnostics);
        Compilation compilation = new Compilation(
                dialect,
                Model.UNIVAC_9030,
                '"',
                false,
                LocalDateTime.of(2000, 1, 1, 0, 0),
                new Operations(),
                diagnostics);
        List<CopybookItem> records = diagnostics
                .withinLimits(() -> new Parser(text.tokens(), diagnostics)
                        .programs().stream()
                                .limit(1)
                                .map(new Checker(compilation)::check)
                                .flatMap(CopybookItem::recordsOf)
                                .map(CopybookItem::of)
                                .toList())
                .orElse(List.of());
        diagnostics.inOrderOf(text.listing()).forEach(problems);
        return records;
    }

    private static Stream<Item> recordsOf(CheckedProgram program) {
        return program.files().isEmpty()
                ? program.records()
                : program.files().stream().flatMap(file -> file.records().stream());
    }

    private static CopybookItem of(Item item) {
        Category category = item.type().category();
        boolean number = item.children().isEmpty() && category != Category.NUMERIC_EDITED;
        CopybookItem counter = item.dependingOn().map(CopybookItem::of).orElse(null);
        return new CopybookItem(
                item.isFiller() ? "" : item.name().text(),
                item.offset(),
                item.size(),
                number ? item.type().format() : null,
                item.occurs()
                        .map(occurs -> new Occurs(occurs.least(), occurs.most(), counter))
                        .orElse(null),
                item.redefines(),
                item.children().stream().map(CopybookItem::of).toList());
    }
}
