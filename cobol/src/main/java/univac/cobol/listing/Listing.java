package univac.cobol.listing;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import univac.cobol.code.ObjectCode;
import univac.cobol.data.CheckedProgram;
import univac.cobol.source.Diagnostic;
import univac.os3.module.ObjectModule;
import univac.os3.program.Printer;

/** Prints the parts of the listing that were asked for. */
public final class Listing {
    /** What can be printed. */
    public enum Part {
        SOURCE,
        COPY_TEXT,
        INSTRUCTIONS,
        DATA_MAP,
        VERB_MAP,
        NAMES_BY_ALPHABET,
        NAMES_BY_LINE,
        DIAGNOSTICS,
        WARNINGS
    }

    private final Set<Part> parts;
    private final Translation translation;
    private final Paper paper;

    public Listing(Printer printer, Set<Part> parts, Translation translation) {
        this.parts = parts;
        this.translation = translation;
        this.paper = new Paper(printer, translation);
    }

    public void print() {
        List<Diagnostic> diagnostics = diagnostics();
        if (parts.contains(Part.SOURCE) || parts.contains(Part.INSTRUCTIONS)) {
            new SourceListing(paper, parts, translation, diagnostics).print();
        }
        for (Translation.Unit unit : translation.units()) {
            unit.program().withNested().forEach(program -> printNames(program, unit));
            if (parts.contains(Part.VERB_MAP)) {
                unit.code().ifPresent(code -> printVerbs(code.module()));
            }
        }
        if (!diagnostics.isEmpty()) {
            paper.section("DIAGNOSTICS", "");
            diagnostics.forEach(diagnostic -> paper.wrapped("", diagnostic.toString()));
        }
        if (parts.contains(Part.DIAGNOSTICS)) {
            printSummary();
        }
    }

    private List<Diagnostic> diagnostics() {
        return translation.diagnostics().stream()
                .filter(diagnostic -> parts.contains(Part.DIAGNOSTICS)
                        && (diagnostic.problem().isError() || parts.contains(Part.WARNINGS)))
                .toList();
    }

    private void printNames(CheckedProgram program, Translation.Unit unit) {
        if (parts.contains(Part.DATA_MAP)) {
            new DataMap(paper, unit.code().map(ObjectCode::staticOffset)).print(program);
        }
        if (parts.contains(Part.NAMES_BY_ALPHABET)) {
            new CrossReference(paper, program).printByAlphabet();
        }
        if (parts.contains(Part.NAMES_BY_LINE)) {
            new CrossReference(paper, program).printByLine();
        }
    }

    private void printVerbs(ObjectModule module) {
        paper.section("VERB MAP OF " + module.name(), " LINE  OFFSET  VERB");
        module.sourceMap().statements().stream()
                .filter(statement -> statement.line() > 0)
                .forEach(statement -> paper.line(String.format(
                        Locale.ROOT, "%5d  %06X  %s", statement.line(), statement.offset(), statement.verb())));
    }

    private void printSummary() {
        paper.section("SUMMARY", "");
        for (Translation.Unit unit : translation.units()) {
            unit.code()
                    .ifPresent(code -> paper.line(String.format(
                            Locale.ROOT,
                            "MODULE %s HAS %d BYTES OF CODE AND %d OF DATA.",
                            code.module().name(),
                            code.staticOffset(),
                            code.module().length() - code.staticOffset())));
        }
        paper.line(translation.summary());
    }
}
