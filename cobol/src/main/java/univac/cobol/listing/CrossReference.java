package univac.cobol.listing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.data.CheckedProgram;
import univac.cobol.data.Scope;
import univac.cobol.data.Symbol;
import univac.cobol.source.Position;
import univac.cobol.syntax.Entry;
import univac.cobol.syntax.Word;

/** Each name of a program, with the line that defines it and the lines that use it. */
final class CrossReference {
    private static final String COLUMNS = "%-32s%12s  ";

    private static final Comparator<Position> BY_LINE = Comparator.<Position, String>comparing(position ->
                    position.line().copied() ? position.line().card().origin() : "")
            .thenComparingInt(position -> position.line().number());

    private final Paper paper;
    private final CheckedProgram program;

    CrossReference(Paper paper, CheckedProgram program) {
        this.paper = paper;
        this.program = program;
    }

    void printByAlphabet() {
        print(Comparator.comparing(Word::text).thenComparing(Word::position, BY_LINE));
    }

    void printByLine() {
        print(Comparator.comparing(Word::position, BY_LINE).thenComparing(Word::text));
    }

    private void print(Comparator<Word> order) {
        Scope scope = program.scope();
        List<Symbol> symbols = scope.symbols()
                .filter(symbol -> !symbol.name().text().equals(Entry.FILLER))
                .sorted(Comparator.comparing(Symbol::name, order))
                .toList();
        if (!symbols.isEmpty()) {
            paper.section("CROSS-REFERENCE OF " + program.name(), COLUMNS.formatted("NAME", "DEFINED") + "USED");
        }
        for (Symbol symbol : symbols) {
            paper.wrapped(
                    COLUMNS.formatted(
                            StringUtils.abbreviate(symbol.name().text(), 32),
                            Paper.number(symbol.name().position().line())),
                    scope.references(symbol).stream()
                            .sorted(BY_LINE)
                            .map(position -> Paper.number(position.line()))
                            .distinct()
                            .collect(Collectors.joining(" ")));
        }
    }
}
