package univac.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import univac.cobol.source.Problem;
import univac.cobol.source.Token;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Word;

/** The clauses of data description entries and of report group entries. */
final class DataClauses {
    private static final Map<String, Clause.Usage> USAGES = Map.ofEntries(
            Map.entry("DISPLAY", Clause.Usage.DISPLAY),
            Map.entry("DISPLAY-ST", Clause.Usage.STERLING),
            Map.entry("INDEX", Clause.Usage.INDEX),
            Map.entry("BINARY", Clause.Usage.BINARY),
            Map.entry("COMP", Clause.Usage.BINARY),
            Map.entry("COMPUTATIONAL", Clause.Usage.BINARY),
            Map.entry("COMP-1", Clause.Usage.SHORT_FLOAT),
            Map.entry("COMPUTATIONAL-1", Clause.Usage.SHORT_FLOAT),
            Map.entry("COMP-2", Clause.Usage.LONG_FLOAT),
            Map.entry("COMPUTATIONAL-2", Clause.Usage.LONG_FLOAT),
            Map.entry("COMP-3", Clause.Usage.PACKED),
            Map.entry("COMPUTATIONAL-3", Clause.Usage.PACKED),
            Map.entry("PACKED-DECIMAL", Clause.Usage.PACKED),
            Map.entry("COMP-4", Clause.Usage.BINARY),
            Map.entry("COMPUTATIONAL-4", Clause.Usage.BINARY),
            Map.entry("COMP-5", Clause.Usage.NATIVE_BINARY),
            Map.entry("COMPUTATIONAL-5", Clause.Usage.NATIVE_BINARY),
            Map.entry("COMP-X", Clause.Usage.COMPACT_BINARY),
            Map.entry("COMPUTATIONAL-X", Clause.Usage.COMPACT_BINARY),
            Map.entry("COMP-N", Clause.Usage.COMPACT_BINARY),
            Map.entry("COMPUTATIONAL-N", Clause.Usage.COMPACT_BINARY),
            Map.entry("FLOAT-SHORT", Clause.Usage.SHORT_FLOAT),
            Map.entry("FLOAT-LONG", Clause.Usage.LONG_FLOAT),
            Map.entry("POINTER", Clause.Usage.POINTER),
            Map.entry("BINARY-CHAR", Clause.Usage.SIGNED_BYTE),
            Map.entry("BINARY-SHORT", Clause.Usage.SIGNED_HALFWORD),
            Map.entry("BINARY-INT", Clause.Usage.SIGNED_WORD),
            Map.entry("BINARY-LONG", Clause.Usage.SIGNED_WORD),
            Map.entry("BINARY-DOUBLE", Clause.Usage.SIGNED_DOUBLEWORD),
            Map.entry("BINARY-LONG-LONG", Clause.Usage.SIGNED_DOUBLEWORD),
            Map.entry("BINARY-C-LONG", Clause.Usage.SIGNED_DOUBLEWORD),
            Map.entry("SIGNED-SHORT", Clause.Usage.SIGNED_HALFWORD),
            Map.entry("SIGNED-INT", Clause.Usage.SIGNED_WORD),
            Map.entry("SIGNED-LONG", Clause.Usage.SIGNED_DOUBLEWORD),
            Map.entry("UNSIGNED-SHORT", Clause.Usage.UNSIGNED_HALFWORD),
            Map.entry("UNSIGNED-INT", Clause.Usage.UNSIGNED_WORD),
            Map.entry("UNSIGNED-LONG", Clause.Usage.UNSIGNED_DOUBLEWORD));

    /** What the word UNSIGNED makes of the usages that may have it. */
    private static final Map<Clause.Usage, Clause.Usage> UNSIGNED = Map.of(
            Clause.Usage.SIGNED_BYTE, Clause.Usage.UNSIGNED_BYTE,
            Clause.Usage.SIGNED_HALFWORD, Clause.Usage.UNSIGNED_HALFWORD,
            Clause.Usage.SIGNED_WORD, Clause.Usage.UNSIGNED_WORD,
            Clause.Usage.SIGNED_DOUBLEWORD, Clause.Usage.UNSIGNED_DOUBLEWORD);

    private static final Map<String, Clause.GroupType> TYPES = Map.of(
            "RH",
            Clause.GroupType.REPORT_HEADING,
            "PH",
            Clause.GroupType.PAGE_HEADING,
            "CH",
            Clause.GroupType.CONTROL_HEADING,
            "DE",
            Clause.GroupType.DETAIL,
            "DETAIL",
            Clause.GroupType.DETAIL,
            "CF",
            Clause.GroupType.CONTROL_FOOTING,
            "PF",
            Clause.GroupType.PAGE_FOOTING,
            "RF",
            Clause.GroupType.REPORT_FOOTING);

    private final Tokens tokens;
    private final ExpressionParser expressions;

    DataClauses(Tokens tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    ClauseTable forData(Predicate<String> isType) {
        ClauseTable table = common("a clause of a data description");
        table.clause(() -> new Clause.Redefines(tokens.name()), "REDEFINES");
        table.clause(this::renames, "RENAMES");
        table.clause(
                () -> {
                    tokens.skip("STRONG");
                    return Clause.Flag.TYPEDEF;
                },
                "TYPEDEF");
        table.clause(
                () -> {
                    tokens.skip("TO", "IS");
                    return typeName();
                },
                "TYPE");
        table.clause(
                () -> {
                    tokens.skip("IS");
                    return isType.test(tokens.peek().text()) ? typeName() : usage();
                },
                "USAGE");
        table.clause(
                () -> {
                    tokens.expect("AS");
                    return new Clause.Like(expressions.qualifiedName(), false);
                },
                "SAME");
        table.clause(this::occurs, "OCCURS");
        table.sequel(
                Clause.Occurs.class, "OCCURS", this::occursPhrase, "DEPENDING", "ASCENDING", "DESCENDING", "INDEXED");
        table.clause(() -> Clause.Flag.EXTERNAL, "EXTERNAL");
        table.clause(() -> Clause.Flag.BASED, "BASED");
        // No item is ever kept in a register from one statement to the next.
        table.commentary(() -> {}, "VOLATILE");
        table.clause(this::falseValue, "FALSE");
        table.clause(
                () -> {
                    tokens.skip("SET", "TO");
                    tokens.expect("FALSE");
                    return falseValue();
                },
                "WHEN");
        table.clause(() -> Clause.Flag.GLOBAL, "GLOBAL");
        table.clause(
                () -> {
                    tokens.acceptAny("LEFT", "RIGHT");
                    return Clause.Flag.SYNCHRONIZED;
                },
                "SYNCHRONIZED",
                "SYNC");
        return table;
    }

    ClauseTable forReportGroups() {
        ClauseTable table = common("a clause of a report group");
        table.clause(this::type, "TYPE");
        table.clause(
                () -> {
                    tokens.skip("NUMBER", "IS");
                    return line();
                },
                "LINE");
        table.clause(
                () -> {
                    tokens.expect("GROUP");
                    tokens.skip("IS");
                    return new Clause.NextGroup(line());
                },
                "NEXT");
        table.clause(
                () -> {
                    tokens.skip("NUMBER", "IS");
                    return new Clause.Column(tokens.integer());
                },
                "COLUMN");
        table.clause(
                () -> {
                    tokens.skip("IS");
                    return new Clause.Source(expressions.operand());
                },
                "SOURCE");
        table.clause(
                () -> new Clause.Sum(
                        expressions.identifiers(), tokens.accept("UPON") ? expressions.qualifiedNames() : List.of()),
                "SUM");
        table.clause(
                () -> {
                    tokens.skip("ON");
                    return new Clause.Reset(control());
                },
                "RESET");
        table.clause(
                () -> {
                    tokens.skip("INDICATE");
                    return Clause.Flag.GROUP_INDICATE;
                },
                "GROUP");
        return table;
    }

    private ClauseTable common(String description) {
        ClauseTable table = new ClauseTable(tokens, description);
        table.clause(this::picture, "PICTURE", "PIC");
        table.clause(this::values, "VALUE", "VALUES");
        table.clause(this::usage, "USAGE");
        USAGES.forEach((word, usage) -> table.clause(() -> withSign(usage), word));

        table.clause(
                () -> {
                    tokens.skip("IS");
                    return sign(tokens.expectAny("LEADING", "TRAILING").equals("LEADING"));
                },
                "SIGN");
        table.clause(() -> sign(true), "LEADING");
        table.clause(() -> sign(false), "TRAILING");
        table.clause(
                () -> {
                    tokens.skip("RIGHT");
                    return Clause.Flag.JUSTIFIED;
                },
                "JUSTIFIED",
                "JUST");
        table.clause(
                () -> {
                    tokens.skip("WHEN");
                    tokens.expectAny("ZERO", "ZEROS", "ZEROES");
                    return Clause.Flag.BLANK_WHEN_ZERO;
                },
                "BLANK");
        return table;
    }

    private Clause typeName() {
        return new Clause.Like(Expression.Name.of(tokens.name()), true);
    }

    private Clause picture() {
        tokens.skip("IS");
        if (!tokens.at(Token.Kind.PICTURE)) {
            throw tokens.expected("a picture string");
        }
        Word string = tokens.takeWord();
        return new Clause.PictureString(new Word(Constants.inPicture(string.text(), tokens), string.position()));
    }

    private Clause usage() {
        tokens.skip("IS");
        if (!USAGES.containsKey(tokens.peek().text())) {
            throw tokens.expected("a usage, such as DISPLAY, COMP or COMP-3", USAGES.keySet());
        }
        return withSign(tokens.choose(USAGES));
    }

    // usage [SIGNED | UNSIGNED]
    private Clause withSign(Clause.Usage usage) {
        Clause.Usage unsigned = UNSIGNED.get(usage);
        return unsigned != null && !tokens.accept("SIGNED") && tokens.accept("UNSIGNED") ? unsigned : usage;
    }

    // [WHEN SET TO] FALSE IS literal
    private Clause falseValue() {
        tokens.skip("IS");
        return new Clause.FalseValue(expressions.operand());
    }

    // {LEADING | TRAILING} [SEPARATE CHARACTER]
    private Clause sign(boolean leading) {
        boolean separate = tokens.accept("SEPARATE", "CHARACTER") || tokens.accept("SEPARATE");
        return new Clause.Sign(leading, separate);
    }

    // VALUE IS {literal [THRU literal]}...
    private Clause values() {
        tokens.acceptAny("IS", "ARE");
        return new Clause.Values(tokens.repeat(
                () -> new Clause.ValueRange(
                        expressions.operand(), tokens.acceptAny("THRU", "THROUGH") ? expressions.operand() : null),
                () -> expressions.atLiteral() && !atLevelNumber()));
    }

    /** A number that starts a line, with a name after it, opens the next entry: the period was left out. */
    private boolean atLevelNumber() {
        return tokens.atLineStart()
                && tokens.peek().isUnsignedInteger()
                && (tokens.peek(1).kind() == Token.Kind.NAME || tokens.peek(1).is("FILLER"))
                && tokens.peek(1).position().line().equals(tokens.position().line());
    }

    // RENAMES data-name [THRU data-name]
    private Clause renames() {
        Expression.Name first = expressions.qualifiedName();
        return new Clause.Renames(first, tokens.acceptAny("THRU", "THROUGH") ? expressions.qualifiedName() : first);
    }

    // OCCURS [integer TO] integer TIMES
    private Clause occurs() {
        int first = tokens.integer();
        OptionalInt most = tokens.accept("TO") ? OptionalInt.of(tokens.integer()) : OptionalInt.empty();
        tokens.skip("TIMES");
        return new Clause.Occurs(most.isPresent() ? first : 0, most.orElse(first), null, List.of(), List.of());
    }

    // DEPENDING ON data-name | {ASCENDING | DESCENDING} KEY IS data-name ... | INDEXED BY index-name ...
    private Clause.Occurs occursPhrase(Clause.Occurs table) {
        Token word = tokens.peek(-1);
        Expression.Name dependingOn = table.dependingOn();
        List<Clause.Key> keys = new ArrayList<>(table.keys());
        List<Word> indexes = new ArrayList<>(table.indexes());
        if (word.is("DEPENDING")) {
            if (dependingOn != null) {
                throw tokens.abandon(Problem.REPEATED_CLAUSE);
            }
            tokens.skip("ON");
            dependingOn = expressions.qualifiedName();
        } else if (word.is("INDEXED")) {
            tokens.skip("BY");
            indexes.addAll(tokens.repeat(tokens::newName, expressions::atIdentifier));
        } else {
            keys.addAll(FileStatementParser.keys(tokens, expressions, word.is("DESCENDING")));
        }
        return new Clause.Occurs(table.least(), table.most(), dependingOn, keys, indexes);
    }

    // TYPE IS {{REPORT | PAGE | CONTROL} {HEADING | FOOTING} | DETAIL | abbreviation} [data-name | FINAL]
    private Clause type() {
        tokens.skip("IS");
        Clause.GroupType type = tokens.atAny("REPORT", "PAGE", "CONTROL")
                ? Clause.GroupType.valueOf(tokens.take().text() + "_" + tokens.expectAny("HEADING", "FOOTING"))
                : tokens.choose(TYPES);
        boolean controlled = type == Clause.GroupType.CONTROL_HEADING || type == Clause.GroupType.CONTROL_FOOTING;
        return new Clause.Type(type, controlled ? control() : null);
    }

    private Expression.@Nullable Name control() {
        return tokens.accept("FINAL") || !expressions.atIdentifier() ? null : expressions.qualifiedName();
    }

    // integer [ON NEXT PAGE] | PLUS integer | NEXT PAGE
    private Clause.Line line() {
        if (tokens.accept("NEXT", "PAGE")) {
            return new Clause.Line(0, true, true);
        }
        boolean relative = tokens.acceptAny("PLUS", "+") || tokens.peek().text().startsWith("+");
        int number = tokens.integer();
        return new Clause.Line(number, relative, tokens.accept("ON", "NEXT", "PAGE") || tokens.accept("NEXT", "PAGE"));
    }
}
