package univac.cobol.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import univac.cobol.source.Problem;
import univac.cobol.source.Spelling;
import univac.cobol.source.Token;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Expression;

/** The clauses of SELECT, FD, SD and RD entries. */
final class FileClauses {
    private static final Map<String, Clause.Organization> ORGANIZATIONS = Map.of(
            "SEQUENTIAL",
            Clause.Organization.SEQUENTIAL,
            "SAM",
            Clause.Organization.SEQUENTIAL,
            "RELATIVE",
            Clause.Organization.RELATIVE,
            "DIRECT",
            Clause.Organization.RELATIVE,
            "INDEXED",
            Clause.Organization.INDEXED,
            "ISAM",
            Clause.Organization.INDEXED);
    private static final Map<String, Clause.Access> ACCESS_MODES = Map.of(
            "SEQUENTIAL",
            Clause.Access.SEQUENTIAL,
            "RANDOM",
            Clause.Access.RANDOM,
            "DYNAMIC",
            Clause.Access.DYNAMIC,
            "EXTENDED",
            Clause.Access.DYNAMIC);

    private final Tokens tokens;
    private final ExpressionParser expressions;

    FileClauses(Tokens tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    ClauseTable forSelect() {
        ClauseTable table = new ClauseTable(tokens, "a clause of a SELECT entry");
        table.clauses(() -> assign(table), "ASSIGN");
        table.clauses(this::organization, "ORGANIZATION", "ORGANISATION");
        table.clauses(this::lineSequential, "LINE");
        table.clause(this::binarySequential, "BINARY");
        table.clause(() -> Clause.Organization.SEQUENTIAL, "SEQUENTIAL");
        table.clause(() -> Clause.Organization.INDEXED, "INDEXED");
        table.clause(
                () -> tokens.atAny("KEY", "IS") || expressions.atIdentifier()
                        ? new Clause.RelativeKey(key())
                        : Clause.Organization.RELATIVE,
                "RELATIVE");
        table.clause(
                () -> {
                    tokens.skip("MODE", "IS");
                    return tokens.choose(ACCESS_MODES);
                },
                "ACCESS");
        table.clause(() -> new Clause.RelativeKey(key()), "ACTUAL");
        table.clause(() -> new Clause.SymbolicKey(key()), "SYMBOLIC", "NOMINAL");
        table.clauses(this::recordKey, "RECORD");
        table.clause(this::alternateKey, "ALTERNATE");
        table.clause(this::fileStatus, "FILE", "STATUS", "SORT");
        table.commentary(this::lockMode, "LOCK");
        table.commentary(() -> sharing(tokens), "SHARING");
        table.commentary(this::reserve, "RESERVE");
        table.commentary(
                () -> {
                    tokens.skip("CHARACTER", "IS");
                    expressions.operand();
                },
                "PADDING");
        table.commentary(
                () -> {
                    tokens.skip("MODE", "IS");
                    tokens.expect("SEQUENTIAL");
                },
                "PROCESSING");
        table.commentary(() -> skipClause(table), "FILE-LIMIT", "FILE-LIMITS", "TRACK-AREA");
        return table;
    }

    // RESERVE {integer | NO} [ALTERNATE] AREAS
    private void reserve() {
        tokens.take();
        Token after = tokens.peek(1);
        boolean key = after.is("KEY") || after.is("IS") || after.kind() == Token.Kind.NAME || after.is("RECORD");
        if (!key) {
            tokens.skip("ALTERNATE");
        }
        tokens.acceptAny("AREA", "AREAS");
    }

    // [FILE] STATUS IS data-name
    private Clause fileStatus() {
        tokens.skip("STATUS", "IS");
        Clause status = new Clause.FileStatus(expressions.qualifiedName());
        if (expressions.atIdentifier() && !tokens.peek(1).is("SECTION") && !tokens.at("PASSWORD")) {
            tokens.report(
                    Problem.ASSUMED,
                    "There is no VSAM return code, so " + tokens.peek().text() + " is never set");
            expressions.qualifiedName();
        }
        return status;
    }

    // LOCK MODE IS {AUTOMATIC | MANUAL | EXCLUSIVE} [WITH LOCK ON [MULTIPLE] RECORDS]. Job control settles who shares a
    // file.
    private void lockMode() {
        tokens.skip("MODE", "IS");
        tokens.expectAny("AUTOMATIC", "MANUAL", "EXCLUSIVE");
        if (tokens.accept("WITH", "LOCK") || tokens.accept("LOCK", "ON")) {
            tokens.skip("ON", "MULTIPLE");
            tokens.expectAny("RECORD", "RECORDS");
        }
    }

    // SHARING WITH {ALL OTHER | NO OTHER | READ ONLY}
    static void sharing(Tokens tokens) {
        tokens.skip("WITH");
        tokens.expectAny("ALL", "NO", "READ");
        tokens.acceptAny("OTHER", "ONLY");
    }

    private void skipClause(ClauseTable table) {
        while (!table.atClause() && !tokens.at(".") && !tokens.atHeader() && !atRecord()) {
            tokens.take();
        }
    }

    /** The period before a file's first record may have been left out. */
    private boolean atRecord() {
        return tokens.atLineStart() && tokens.at("01") && tokens.peek(1).kind() == Token.Kind.NAME;
    }

    // ASSIGN TO [USING | DYNAMIC | VARYING | EXTERNAL] {word | literal}... [FOR MULTIPLE {REEL | UNIT}]
    private List<Clause> assign(ClauseTable table) {
        tokens.skip("TO");
        boolean more =
                tokens.peek(1).kind() == Token.Kind.NAME || tokens.peek(1).kind() == Token.Kind.TEXT;
        boolean dynamic = more && !tokens.accept("EXTERNAL") && tokens.acceptAny("USING", "DYNAMIC", "VARYING");
        if (tokens.accept("LINE", "ADVANCING")) {
            tokens.skip("FILE");
        }
        List<Token> operands = new ArrayList<>();
        // The first word is the file's name, even where a later language starts a clause with it.
        boolean named = tokens.atAny("BINARY", "SORT", "LOCK", "SHARING", "ORGANISATION");
        while ((named && operands.isEmpty())
                || (!table.atClause()
                        && !tokens.atAny(".", "FOR", "MULTIPLE", "SELECT", "I-O-CONTROL")
                        && !tokens.at("LINE", "SEQUENTIAL")
                        && !tokens.atHeader())) {
            operands.add(tokens.take());
        }
        if (operands.isEmpty()) {
            throw tokens.expected("a device or a file's external name");
        }
        tokens.skip("FOR", "MULTIPLE", "REEL", "UNIT");
        return dynamic
                ? List.of(new Clause.Assign(operands), Clause.Flag.DYNAMIC_ASSIGN)
                : List.of(new Clause.Assign(operands));
    }

    private List<Clause> organization() {
        tokens.skip("IS");
        if (tokens.accept("LINE")) {
            return lineSequential();
        }
        tokens.skip("RECORD", "BINARY");
        return List.of(tokens.choose(ORGANIZATIONS));
    }

    private List<Clause> lineSequential() {
        tokens.expect("SEQUENTIAL");
        return List.of(Clause.Organization.SEQUENTIAL, Clause.Flag.LINE_SEQUENTIAL);
    }

    private Clause binarySequential() {
        tokens.expect("SEQUENTIAL");
        return Clause.Organization.SEQUENTIAL;
    }

    private Expression.Name key() {
        tokens.skip("KEY", "IS");
        return expressions.qualifiedName();
    }

    // RECORD KEY IS data-name | RECORD DELIMITER IS word | RECORD [BINARY] SEQUENTIAL
    private List<Clause> recordKey() {
        if (tokens.at("SEQUENTIAL") || tokens.accept("BINARY", "SEQUENTIAL")) {
            tokens.skip("SEQUENTIAL");
            return List.of(Clause.Organization.SEQUENTIAL);
        }
        if (tokens.accept("DELIMITER")) {
            tokens.skip("IS");
            tokens.take();
            return List.of();
        }
        return List.of(new Clause.RecordKey(key()));
    }

    // ALTERNATE RECORD KEY IS data-name [WITH DUPLICATES]
    private Clause alternateKey() {
        tokens.skip("RECORD");
        return new Clause.AlternateKey(key(), tokens.accept("WITH", "DUPLICATES") || tokens.accept("DUPLICATES"));
    }

    ClauseTable forFileDescription() {
        ClauseTable table = new ClauseTable(tokens, "a clause of a file description");
        table.clause(() -> Clause.Flag.EXTERNAL, "EXTERNAL");
        table.clause(() -> Clause.Flag.GLOBAL, "GLOBAL");
        table.clause(this::block, "BLOCK");
        table.clause(this::recordSize, "RECORD");
        table.clauses(this::labels, "LABEL");
        table.clause(this::linage, "LINAGE");
        table.clause(
                () -> {
                    tokens.skip("MODE", "IS");
                    return tokens.atAny("FIXED", "VARIABLE")
                            ? Clause.RecordingMode.valueOf(tokens.take().text())
                            : tokens.choose(Clause.RecordingMode.BY_LETTER);
                },
                "RECORDING");
        table.clause(
                () -> {
                    tokens.skip("IS");
                    return new Clause.CodeSet(tokens.name());
                },
                "CODE-SET");
        table.clause(
                () -> {
                    tokens.acceptAny("IS", "ARE");
                    return new Clause.Reports(tokens.names());
                },
                "REPORT",
                "REPORTS");
        table.commentary(
                () -> {
                    recordsAre();
                    tokens.names();
                },
                "DATA");
        table.clauses(() -> valueOf(table), "VALUE");
        return table;
    }

    /** VALUE OF '' IS data-name gives the file's name. The other forms describe labels, which job control settles. */
    private List<Clause> valueOf(ClauseTable table) {
        tokens.skip("OF");
        if (tokens.at(Token.Kind.TEXT) && tokens.peek().text().isEmpty()) {
            tokens.take();
            tokens.skip("IS");
            if (expressions.atIdentifier()) {
                return List.of(new Clause.FileName(expressions.qualifiedName()));
            }
        }
        List<Clause> clauses = List.of();
        if (tokens.accept("FILE-ID")) {
            tokens.skip("IS");
            clauses = expressions.atOperand() ? List.of(new Clause.HostName(expressions.operand())) : clauses;
        }
        skipClause(table);
        return clauses;
    }

    private void recordsAre() {
        tokens.expectAny("RECORD", "RECORDS");
        tokens.acceptAny("IS", "ARE");
    }

    // LABEL RECORDS ARE {STANDARD | OMITTED | record-name ...}
    private List<Clause> labels() {
        recordsAre();
        if (expressions.atIdentifier()
                && Spelling.nearest(tokens.peek().text(), List.of("STANDARD", "OMITTED"))
                        .isEmpty()) {
            return List.of(new Clause.LabelRecords(tokens.names()));
        }
        return tokens.expectAny("STANDARD", "OMITTED").equals("OMITTED")
                ? List.of(Clause.Flag.LABELS_OMITTED)
                : List.of();
    }

    // BLOCK CONTAINS [integer TO] integer {RECORDS | CHARACTERS}
    private Clause block() {
        tokens.skip("CONTAINS");
        int first = tokens.integer();
        int size = tokens.accept("TO") ? tokens.integer() : first;
        boolean nextClause = tokens.peek(1).is("CONTAINS")
                || tokens.peek(1).is("IS")
                || tokens.peek(1).is("VARYING")
                || (tokens.peek(1).isUnsignedInteger() && tokens.atLineStart());
        boolean inRecords = tokens.accept("RECORDS") || (!nextClause && tokens.accept("RECORD"));
        tokens.skip("CHARACTERS");
        return new Clause.BlockSize(size, inRecords);
    }

    // RECORD {CONTAINS [integer TO] integer | IS VARYING IN SIZE [FROM integer] [TO integer]} CHARACTERS [DEPENDING ON
    // name]
    private Clause recordSize() {
        tokens.skip("CONTAINS", "IS");
        boolean varying = tokens.accept("VARYING");
        tokens.skip("IN", "SIZE", "FROM");
        int least = varying && !tokens.at(Token.Kind.NUMBER) ? 0 : tokens.integer();
        boolean range = tokens.accept("TO");
        int most = range ? tokens.integer() : varying ? 0 : least;
        tokens.skip("CHARACTERS");
        Expression.Name dependingOn =
                tokens.accept("DEPENDING", "ON") || tokens.accept("DEPENDING") ? expressions.qualifiedName() : null;
        return new Clause.RecordSize(least, most, varying || range, dependingOn);
    }

    // LINAGE IS n LINES [WITH FOOTING AT n] [LINES AT TOP n] [LINES AT BOTTOM n]
    private Clause linage() {
        tokens.skip("IS");
        Expression lines = expressions.operand();
        Map<String, Expression> parts = new HashMap<>();
        tokens.skip("LINES", "WITH", "LINES", "AT");
        while (tokens.atAny("FOOTING", "TOP", "BOTTOM")) {
            String part = tokens.take().text();
            tokens.skip("AT");
            parts.put(part, expressions.operand());
            tokens.skip("WITH", "LINES", "AT");
        }
        Expression none = Expression.NumberLiteral.of(lines.position(), 0);
        return new Clause.Linage(
                lines, parts.get("FOOTING"), parts.getOrDefault("TOP", none), parts.getOrDefault("BOTTOM", none));
    }

    ClauseTable forReportDescription() {
        ClauseTable table = new ClauseTable(tokens, "a clause of a report description");
        table.clause(() -> Clause.Flag.GLOBAL, "GLOBAL");
        table.clause(() -> new Clause.Code(expressions.operand()), "CODE");
        table.clause(
                () -> {
                    tokens.expect("CODE");
                    return new Clause.Code(expressions.operand());
                },
                "WITH");
        table.clause(
                () -> {
                    tokens.skip("IS", "ARE", "FINAL");
                    return new Clause.Controls(expressions.atIdentifier() ? expressions.qualifiedNames() : List.of());
                },
                "CONTROL",
                "CONTROLS");
        table.clause(this::page, "PAGE");
        return table;
    }

    // PAGE [LIMIT IS] integer [LINES] [HEADING integer] [FIRST DETAIL integer] [LAST DETAIL integer] [FOOTING integer]
    private Clause page() {
        tokens.skip("LIMIT", "LIMITS", "IS", "ARE");
        int limit = tokens.integer();
        tokens.acceptAny("LINE", "LINES");
        Map<String, Integer> parts = new HashMap<>();
        while (tokens.atAny("HEADING", "FIRST", "LAST", "FOOTING")) {
            String part = tokens.take().text();
            tokens.skip("DETAIL", "DE", "IS");
            parts.put(part, tokens.integer());
        }
        int heading = parts.getOrDefault("HEADING", 1);
        int lastDetail = parts.getOrDefault("LAST", parts.getOrDefault("FOOTING", limit));
        return new Clause.Page(
                limit,
                heading,
                parts.getOrDefault("FIRST", heading),
                lastDetail,
                parts.getOrDefault("FOOTING", lastDetail));
    }
}
