package univac.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import univac.cobol.source.Problem;
import univac.cobol.source.Spelling;
import univac.cobol.source.Token;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Entry;
import univac.cobol.syntax.Program;
import univac.cobol.syntax.Word;

/** The sections and entries of the data division. */
final class DataDivisionParser {
    private static final List<String> SECTIONS =
            List.of("FILE", "WORKING-STORAGE", "LOCAL-STORAGE", "LINKAGE", "REPORT");

    private final Tokens tokens;
    private final Constants constants;
    private final DescriptionCopies copies;
    private final ClauseTable dataClauses;
    private final ClauseTable groupClauses;
    private final ClauseTable fileClauses;
    private final ClauseTable reportClauses;

    DataDivisionParser(Tokens tokens, ExpressionParser expressions, Constants constants) {
        this.tokens = tokens;
        this.constants = constants;
        this.copies = new DescriptionCopies(tokens);
        DataClauses data = new DataClauses(tokens, expressions);
        FileClauses files = new FileClauses(tokens, expressions);
        this.dataClauses = data.forData(copies::isType);
        this.groupClauses = data.forReportGroups();
        this.fileClauses = files.forFileDescription();
        this.reportClauses = files.forReportDescription();
    }

    // [DATA DIVISION.] [{FILE | WORKING-STORAGE | LOCAL-STORAGE | LINKAGE | REPORT} SECTION. entry ...]...
    Program.Data division() {
        Program.Data data =
                new Program.Data(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        if (tokens.accept("DATA", "DIVISION")) {
            tokens.recovering(tokens::period);
        }
        tokens.recoveringUntil(tokens::atHeader, () -> section(data));
        return data;
    }

    private void section(Program.Data data) {
        String name = "WORKING-STORAGE";
        if (tokens.at("COMMUNICATION", "SECTION")) {
            tokens.report(Problem.NOT_SUPPORTED, "The communication module (COMMUNICATION SECTION)");
            do {
                tokens.take();
            } while (!atSectionEnd());
            return;
        }
        // After a faulty header the entries are still read, so that their names are defined.
        if (tokens.peek(1).is("SECTION") && SECTIONS.contains(tokens.peek().text())) {
            name = tokens.take().text();
            tokens.take();
            tokens.period();
        } else {
            tokens.report(
                    Problem.EXPECTED,
                    "a section header",
                    tokens.peek().describe(),
                    Spelling.suggest(
                            tokens.peek().text()
                                    + (tokens.peek(2).is("SECTION")
                                            ? " " + tokens.peek(1).text()
                                            : ""),
                            SECTIONS));
            if (tokens.peek(1).is("SECTION") || (!tokens.peek().isUnsignedInteger() && !atDescription())) {
                tokens.take();
                tokens.skipToPeriod();
                tokens.accept(".");
            }
            name = atDescription() ? "FILE" : name;
        }
        switch (name) {
            case "FILE" -> descriptions(data.files(), fileClauses, dataClauses, "FD", "SD");
            case "REPORT" -> descriptions(data.reports(), reportClauses, groupClauses, "RD");
            case "LOCAL-STORAGE" ->
                entries(dataClauses).forEach(entry -> data.workingStorage().add(local(entry)));
            case "LINKAGE" -> data.linkage().addAll(entries(dataClauses));
            default -> data.workingStorage().addAll(entries(dataClauses));
        }
    }

    private static Entry local(Entry entry) {
        return entry.level() == 1 || entry.level() == Entry.INDEPENDENT
                ? new Entry(
                        entry.level(),
                        entry.name(),
                        Stream.concat(entry.clauses().stream(), Stream.of(Clause.Flag.LOCAL))
                                .toList())
                : entry;
    }

    // {{FD | SD | RD} name clauses. entries}...
    private void descriptions(
            List<Program.Description> descriptions, ClauseTable header, ClauseTable records, String... indicators) {
        tokens.recoveringUntil(this::atSectionEnd, () -> {
            boolean sort = tokens.expectAny(indicators).equals("SD");
            Entry entry =
                    new Entry(0, tokens.at(Token.Kind.RESERVED) ? tokens.newName() : tokens.name(), header.parse());
            descriptions.add(new Program.Description(entry, sort, entries(records)));
        });
    }

    // {level-number [data-name | FILLER] clauses.}...
    private List<Entry> entries(ClauseTable clauses) {
        List<Entry> entries = new ArrayList<>();
        Consumer<Entry> keep = entry -> {
            entries.add(entry);
            constants.note(entry);
        };
        while (!atSectionEnd() && !atDescription()) {
            if (constants.atEntry()) {
                copies.finish(keep);
                tokens.recovering(constants::entry);
            } else if (!tokens.accept(".")) {
                tokens.recovering(() -> copies.add(entry(clauses), keep));
            }
        }
        copies.finish(keep);
        return entries;
    }

    private Entry entry(ClauseTable clauses) {
        if (!tokens.peek().isUnsignedInteger()) {
            throw tokens.expected("a level number");
        }
        Word name = new Word(Entry.FILLER, tokens.position());
        int level = tokens.integer();
        boolean clauseWordAsName = clauses.atClause()
                && tokens.atAny("VALUE", "SIGN", "USAGE")
                && (tokens.peek(1).is("PIC") || tokens.peek(1).is("PICTURE"));
        // An entry that copies a description always has a name or FILLER.
        clauseWordAsName |= clauses.equals(dataClauses) && tokens.atAny("TYPE", "SAME");
        if (!tokens.accept(Entry.FILLER) && (clauseWordAsName || !clauses.atClause()) && !tokens.at(".")) {
            name = tokens.newName();
        }
        return new Entry(level, name, clauses.parse());
    }

    private boolean atDescription() {
        return tokens.atAny("FD", "SD", "RD");
    }

    private boolean atSectionEnd() {
        return tokens.atHeader() || tokens.peek(1).is("SECTION");
    }
}
