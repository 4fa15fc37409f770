package univac.cobol.parse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import univac.cobol.source.FunctionNames;
import univac.cobol.source.Limit;
import univac.cobol.source.Problem;
import univac.cobol.source.Token;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Entry;
import univac.cobol.syntax.Environment;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Word;

/** The environment division of one program. */
final class EnvironmentParser {
    private static final List<String> PARAGRAPHS = List.of(
            "CONFIGURATION",
            "SOURCE-COMPUTER",
            "OBJECT-COMPUTER",
            "SPECIAL-NAMES",
            "REPOSITORY",
            "INPUT-OUTPUT",
            "FILE-CONTROL",
            "I-O-CONTROL",
            "SELECT");
    private static final String[] CONTROL_CLAUSES = {"SAME", "RERUN", "MULTIPLE", "APPLY"};

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final List<Environment.SpecialName> specialNames = new ArrayList<>();
    private final List<Entry> selects = new ArrayList<>();
    private final List<List<Word>> sameRecordAreas = new ArrayList<>();
    private final List<Environment.Rerun> reruns = new ArrayList<>();
    private boolean debuggingMode;
    private @Nullable Word collatingSequence;

    EnvironmentParser(Tokens tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    Environment division() {
        boolean header = tokens.accept("ENVIRONMENT", "DIVISION");
        if (header) {
            tokens.recovering(tokens::period);
        }
        if (header || tokens.atAny("CONFIGURATION", "INPUT-OUTPUT")) {
            tokens.recoveringUntil(this::atEnd, this::paragraph);
        }
        return new Environment(debuggingMode, collatingSequence, specialNames, selects, sameRecordAreas, reruns);
    }

    private boolean atEnd() {
        return tokens.atHeader()
                || tokens.at("FILE", "SECTION")
                || tokens.atAny("WORKING-STORAGE", "LOCAL-STORAGE")
                || tokens.at("LINKAGE", "SECTION");
    }

    private boolean atParagraph() {
        return atEnd() || (PARAGRAPHS.stream().anyMatch(tokens::at) && (!tokens.at("REPOSITORY") || atRepository()));
    }

    /** An older program may have a file or a mnemonic of that name. */
    private boolean atRepository() {
        return tokens.peek(1).is(".")
                && (tokens.peek(-1).is(".") || tokens.peek(2).is("FUNCTION"));
    }

    private void paragraph() {
        if (!atParagraph()) {
            throw tokens.expected("a paragraph of the environment division", PARAGRAPHS);
        }
        String name = tokens.take().text();
        if (name.equals("SELECT")) {
            select();
            return;
        }
        tokens.skip("SECTION");
        tokens.period();
        while (!atParagraph()) {
            if (tokens.accept(".")) {
                continue;
            }
            switch (name) {
                case "SOURCE-COMPUTER", "OBJECT-COMPUTER" -> computerWord();
                case "SPECIAL-NAMES" -> specialName();
                case "REPOSITORY" -> repository();
                case "I-O-CONTROL" -> inputOutputControl();
                default -> throw tokens.expected("a paragraph of the environment division", PARAGRAPHS);
            }
        }
    }

    /** Any words may name the computer. MEMORY SIZE and SEGMENT-LIMIT change nothing, as all segments are resident. */
    private void computerWord() {
        if (tokens.accept("DEBUGGING", "MODE")) {
            debuggingMode = true;
        } else if (tokens.accept("SEQUENCE")) {
            tokens.skip("IS");
            collatingSequence = tokens.name();
        } else {
            tokens.take();
        }
    }

    // FUNCTION {ALL | function-name ...} INTRINSIC. The source stage has put FUNCTION before each use of these names.
    private void repository() {
        if (!tokens.accept("FUNCTION")) {
            throw tokens.unsupported("A REPOSITORY entry for " + tokens.peek().describe());
        }
        while (tokens.at("ALL") || FunctionNames.contains(tokens.peek().text())) {
            tokens.take();
        }
        if (!tokens.accept("INTRINSIC")) {
            throw tokens.unsupported(
                    "A function of the program's own (FUNCTION " + tokens.peek().text() + ")");
        }
    }

    // SELECT [[NOT] OPTIONAL] file-name clauses.
    private void select() {
        tokens.accept("NOT", "OPTIONAL");
        List<Clause> clauses = new ArrayList<>(tokens.accept("OPTIONAL") ? List.of(Clause.Flag.OPTIONAL) : List.of());
        Word name = tokens.newName();
        clauses.addAll(new FileClauses(tokens, expressions).forSelect().parse());
        selects.add(new Entry(0, name, clauses));
    }

    // SAME [RECORD | SORT | SORT-MERGE] AREA FOR file-name ... | RERUN ... | MULTIPLE FILE ... | APPLY ...
    private void inputOutputControl() {
        if (tokens.expectAny(CONTROL_CLAUSES).equals("SAME")) {
            boolean record = tokens.accept("RECORD");
            tokens.skip("SORT", "SORT-MERGE", "AREA", "FOR");
            List<Word> files = tokens.names();
            if (record) {
                sameRecordAreas.add(files);
            }
            return;
        }
        if (tokens.peek(-1).is("RERUN")) {
            rerun();
        }
        while (!atParagraph() && !tokens.at(".") && !tokens.atAny(CONTROL_CLAUSES)) {
            if (tokens.at("FORM-OVERFLOW")) {
                tokens.report(Problem.NOT_SUPPORTED, "APPLY ... TO FORM-OVERFLOW (use LINAGE and END-OF-PAGE)");
            }
            tokens.take();
        }
    }

    // RERUN [ON name] EVERY integer RECORDS OF file-name. A checkpoint goes to the spool, whatever ON names.
    private void rerun() {
        if (tokens.accept("ON")) {
            tokens.take();
        }
        tokens.skip("EVERY");
        if (!tokens.peek().text().matches("0*[1-9]\\d{0,8}") || !tokens.peek(1).is("RECORDS")) {
            tokens.report(Problem.NO_CHECKPOINTS);
            return;
        }
        int records = tokens.integer();
        tokens.skip("RECORDS", "OF");
        reruns.add(new Environment.Rerun(records, tokens.name()));
    }

    private void specialName() {
        tokens.count(Limit.SPECIAL_NAMES);
        if (tokens.accept("ALPHABET")) {
            Word name = tokens.newName();
            tokens.skip("IS");
            alphabet(name);
        } else if (tokens.accept("SYMBOLIC")) {
            symbolicCharacters();
        } else if (tokens.accept("CLASS")) {
            Word name = tokens.newName();
            tokens.skip("IS");
            specialNames.add(new Environment.CharacterClass(name, spans()));
        } else if (tokens.accept("CURRENCY")) {
            tokens.skip("SIGN", "IS");
            if (!tokens.at(Token.Kind.TEXT) || tokens.peek().text().length() != 1) {
                throw tokens.expected("a literal of one character");
            }
            specialNames.add(new Environment.Currency(tokens.take().text().charAt(0)));
        } else if (tokens.accept("DECIMAL-POINT")) {
            tokens.skip("IS");
            tokens.expect("COMMA");
            specialNames.add(new Environment.DecimalComma());
        } else if (tokens.at(Token.Kind.TEXT)) {
            Expression code = expressions.operand();
            tokens.skip("IS");
            specialNames.add(new Environment.Characters(tokens.newName(), code, null));
        } else {
            mnemonic();
        }
    }

    // implementor-name [IS mnemonic-name] [ON STATUS IS name] [OFF STATUS IS name] | alphabet-name IS alphabet
    private void mnemonic() {
        Word system = tokens.name();
        tokens.skip("IS");
        if (expressions.atLiteral()
                || tokens.atAny("NATIVE", "EBCDIC", "ASCII", "STANDARD-0", "STANDARD-1", "STANDARD-2")) {
            alphabet(system);
            return;
        }
        Word name = tokens.atAny("ON", "OFF") ? null : tokens.newName();
        Word on = status("ON");
        Word off = status("OFF");
        specialNames.add(new Environment.Mnemonic(system, name, on == null ? status("ON") : on, off));
    }

    private @Nullable Word status(String state) {
        if (!tokens.accept(state)) {
            return null;
        }
        tokens.skip("STATUS", "IS");
        return tokens.newName();
    }

    private void alphabet(Word name) {
        if (expressions.atLiteral()) {
            specialNames.add(new Environment.LiteralAlphabet(name, spans()));
            return;
        }
        String standard = tokens.expectAny("NATIVE", "EBCDIC", "ASCII", "STANDARD-0", "STANDARD-1", "STANDARD-2");
        specialNames.add(
                new Environment.StandardAlphabet(name, !standard.equals("NATIVE") && !standard.equals("EBCDIC")));
    }

    // {literal [THRU literal | {ALSO literal}...]}...
    private List<Environment.Span> spans() {
        return tokens.repeat(
                () -> {
                    Expression first = expressions.operand();
                    Expression last = tokens.acceptAny("THRU", "THROUGH") ? expressions.operand() : null;
                    List<Expression> also = new ArrayList<>();
                    while (tokens.accept("ALSO")) {
                        also.add(expressions.operand());
                    }
                    return new Environment.Span(first, last, also);
                },
                expressions::atLiteral);
    }

    // SYMBOLIC CHARACTERS {name ... {IS | ARE} integer ...}... [IN alphabet-name]
    private void symbolicCharacters() {
        tokens.skip("CHARACTERS");
        Map<Word, Expression> ordinals = new LinkedHashMap<>();
        do {
            List<Word> names = tokens.names();
            tokens.acceptAny("IS", "ARE");
            for (Word name : names) {
                ordinals.put(name, Expression.NumberLiteral.of(tokens.position(), tokens.integer()));
            }
        } while (expressions.atIdentifier());
        Word alphabet = tokens.accept("IN") ? tokens.name() : null;
        ordinals.forEach((name, ordinal) -> specialNames.add(new Environment.Characters(name, ordinal, alphabet)));
    }
}
