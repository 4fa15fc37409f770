package univac.cobol.dialect;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Dialect;
import univac.cobol.source.FunctionNames;
import univac.cobol.source.Problem;
import univac.cobol.source.Token;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Program;
import univac.cobol.syntax.Statement;

/** The features of a source that came after the language of its compiler. */
public final class LaterFeatures {
    private static final int AFTER_1985 = 2002;

    /** A feature, and the first of the languages that has it. With no name, it is called by its first word. */
    private record Feature(String name, int year) {}

    private final List<Token> tokens;
    private final List<Phrases.Found<Feature>> found;

    public LaterFeatures(List<Token> tokens, Set<String> defined) {
        this.tokens = tokens;
        this.found = features().findIn(tokens, defined);
    }

    private static Phrases<Feature> features() {
        Phrases<Feature> phrases = new Phrases<>();
        named(
                phrases,
                AFTER_1985,
                "LINE SEQUENTIAL",
                "LOCAL-STORAGE SECTION",
                "EXIT PERFORM",
                "EXIT PARAGRAPH",
                "EXIT SECTION",
                "UNTIL EXIT",
                "ADDRESS OF",
                "LENGTH OF",
                "USAGE POINTER",
                "ROUNDED MODE",
                "BY VALUE",
                "WITH FILLER",
                "TO VALUE",
                "TO FALSE",
                "FOR TRAILING",
                "REPLACING TRAILING",
                "LOCK MODE",
                "SAME AS",
                "FROM ENVIRONMENT");
        for (String function : FunctionNames.LATER) {
            named(phrases, AFTER_1985, "FUNCTION " + function);
        }
        phrases.add(
                new Feature("", AFTER_1985),
                "REPOSITORY .",
                "RECURSIVE|FOREVER|CONSTANT|BASED|ALLOCATE|FREE|RETURNING|NULL|NULLS|SHARING|UNLOCK|VOLATILE|TYPEDEF|PREVIOUS",
                "COMP-5|COMP-X|COMP-N|COMPUTATIONAL-5|COMPUTATIONAL-X|COMPUTATIONAL-N|FLOAT-SHORT|FLOAT-LONG",
                "BINARY-CHAR|BINARY-SHORT|BINARY-INT|BINARY-LONG|BINARY-DOUBLE|BINARY-LONG-LONG|BINARY-C-LONG",
                "SIGNED-SHORT|SIGNED-INT|SIGNED-LONG|UNSIGNED-SHORT|UNSIGNED-INT|UNSIGNED-LONG",
                "COMMAND-LINE|ARGUMENT-NUMBER|ARGUMENT-VALUE|ENVIRONMENT-VALUE|YYYYMMDD|YYYYDDD|END-DISPLAY|END-ACCEPT",
                "POINTER .|VALUE|OCCURS",
                "<>|&|^");
        phrases.add(new Feature("Level 78", AFTER_1985), "78 * VALUE");
        phrases.add(new Feature("A literal with Z or H before it", AFTER_1985), "Z|H \"");
        phrases.add(
                new Feature("A WHEN with half a condition", AFTER_1985),
                "WHEN <|>|=|<=|>=|GREATER|LESS|EQUAL|IS|NUMERIC");
        phrases.add(
                new Feature("", 1985),
                "EVALUATE|INITIALIZE|CONTINUE|CONVERTING|FUNCTION|BINARY|PACKED-DECIMAL|GLOBAL|EXTERNAL|COMMON|DAY-OF-WEEK",
                "ALPHABETIC-UPPER|ALPHABETIC-LOWER|PADDING|<=|>=|CLASS|ALPHABET",
                "END-ADD|END-CALL|END-COMPUTE|END-DELETE|END-DIVIDE|END-IF|END-MULTIPLY|END-PERFORM|END-READ|END-RETURN",
                "END-REWRITE|END-SEARCH|END-START|END-STRING|END-SUBTRACT|END-UNSTRING|END-WRITE");
        named(
                phrases,
                1985,
                "END PROGRAM",
                "TO TRUE",
                "TEST AFTER",
                "TEST BEFORE",
                "NO ADVANCING",
                "BY CONTENT",
                "BY REFERENCE",
                "NOT AT END",
                "NOT INVALID",
                "NOT ON",
                "IS VARYING",
                "SYMBOLIC CHARACTERS");
        phrases.add(new Feature("Reference modification", 1985), ":");
        phrases.add(
                new Feature("", 1974), "INSPECT|STRING|UNSTRING|MERGE|LINAGE|DELETE|CODE-SET|COLLATING|EXTEND|DYNAMIC");
        named(phrases, 1974, "FILE STATUS", "RELATIVE KEY", "ALTERNATE RECORD", "FOR DEBUGGING", "DEBUGGING MODE");
        return phrases;
    }

    private static void named(Phrases<Feature> phrases, int year, String... names) {
        for (String name : names) {
            phrases.add(new Feature(name, year), name);
        }
    }

    /** Warns of each feature that the dialect's standard lacks, where it first stands. */
    public void flag(Dialect dialect, Diagnostics diagnostics) {
        Set<String> flagged = new HashSet<>();
        for (Phrases.Found<Feature> each : found) {
            Token token = tokens.get(each.index());
            String name = StringUtils.defaultIfEmpty(each.meaning().name(), token.text());
            if (each.meaning().year() > Integer.parseInt(dialect.year()) && flagged.add(name)) {
                diagnostics.report(Problem.LATER_FEATURE, token.position(), name, dialect.year());
            }
        }
    }

    /** Warns of what only the syntax tree shows. */
    public static void flag(Program program, Dialect dialect, Diagnostics diagnostics) {
        program.procedures().sections().stream()
                .flatMap(section -> section.paragraphs().stream())
                .flatMap(paragraph -> paragraph.sentences().stream())
                .flatMap(Statement.Block::withInner)
                .filter(located -> located.statement() instanceof DataStatement.SortTable)
                .map(Statement.Located::verb)
                .findFirst()
                .ifPresent(verb ->
                        diagnostics.report(Problem.LATER_FEATURE, verb.position(), "SORT of a table", dialect.year()));
        program.nested().forEach(inner -> flag(inner, dialect, diagnostics));
    }
}
