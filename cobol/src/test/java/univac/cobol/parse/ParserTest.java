package univac.cobol.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import univac.cobol.source.CopyLibraries;
import univac.cobol.source.Diagnostic;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Dialect;
import univac.cobol.source.Problem;
import univac.cobol.source.SourceText;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Condition;
import univac.cobol.syntax.Control;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.FileStatement;
import univac.cobol.syntax.Program;
import univac.cobol.syntax.Statement;
import univac.os3.program.SourceCard;

/** The trees that the parser makes, and how it goes on after an error. */
class ParserTest {
    private static final CopyLibraries ONE_MEMBER = new CopyLibraries() {
        @Override
        public Optional<List<SourceCard>> member(String name, @Nullable String library) {
            return Optional.of(cards("1 IN-REC. 2 IN-KEY PIC X. 2 KEY-IN PIC X."));
        }

        @Override
        public String describe(@Nullable String library) {
            return "MEMORY";
        }
    };

    private final Diagnostics diagnostics = new Diagnostics();

    private static List<SourceCard> cards(String text) {
        return text.indent(1)
                .lines()
                .map(line -> new SourceCard(line, "DECK", 1))
                .toList();
    }

    private List<Program> programs(String source) {
        return new Parser(new SourceText(cards(source), Dialect.ANS_85, ONE_MEMBER, diagnostics).tokens(), diagnostics)
                .programs();
    }

    private List<Statement> statements(String text) {
        return programs("PROGRAM-ID. P. PROCEDURE DIVISION.\n" + text).get(0).procedures().sections().stream()
                .flatMap(section -> section.paragraphs().stream())
                .flatMap(paragraph -> paragraph.sentences().stream())
                .flatMap(sentence -> sentence.statements().stream())
                .map(Statement.Located::statement)
                .toList();
    }

    private static String written(Expression expression) {
        if (expression instanceof Expression.Operation operation) {
            return "(" + written(operation.left()) + " " + operation.operator() + " " + written(operation.right())
                    + ")";
        }
        if (expression instanceof Expression.Name name) {
            return name.qualified()
                    + (name.subscripts().isEmpty()
                            ? ""
                            : name.subscripts().stream()
                                    .map(ParserTest::written)
                                    .toList());
        }
        return ((Expression.NumberLiteral) expression).text();
    }

    private static String written(Condition condition) {
        if (condition instanceof Condition.Any any) {
            return "any" + any.operands().stream().map(ParserTest::written).toList();
        }
        if (condition instanceof Condition.All all) {
            return "all" + all.operands().stream().map(ParserTest::written).toList();
        }
        if (condition instanceof Condition.Not not) {
            return "not " + written(not.operand());
        }
        return condition instanceof Condition.Comparison comparison
                ? (comparison.subject() == null ? "" : written(comparison.subject()) + " ") + comparison.relation()
                        + " " + written(comparison.object())
                : written(((Condition.Bare) condition).operand());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            COMPUTE X = A + B * C ** 2 - D  | ((A + (B * (C ** 2))) - D)
            COMPUTE X = - A ^ 2 / (B - 1)   | (((0 - A) ** 2) / (B - 1))
            COMPUTE X = T OF G (I, J + 1)   | T OF G[I, (J + 1)]
            ADD A B TO C GIVING X           | (C + (A + B))
            SUBTRACT A B FROM 9 GIVING X    | (9 - (A + B))
            DIVIDE A INTO B GIVING X        | (B / A)
            DIVIDE A BY B GIVING X          | (A / B)
            """)
    void arithmeticBecomesAnExpression(String statement, String tree) {
        assertThat(written(((DataStatement.Compute) statements(statement + ".").get(0)).value()))
                .isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A = 1 OR B = 2 AND C            | any[A EQUAL 1, all[B EQUAL 2, C]]
            A > 1 AND NOT < 5 OR 9          | any[all[A GREATER 1, NOT_LESS 5], 9]
            NOT (A <> B OR C)               | not any[A NOT_EQUAL B, C]
            (A + 1) * 2 IS NOT POSITIVE     | not ((A + 1) * 2) GREATER 0
            A IS GREATER THAN OR EQUAL TO B | A NOT_LESS B
            """)
    void conditionsKeepTheirPrecedenceAndAbbreviations(String condition, String tree) {
        assertThat(written(((Control.If)
                                statements("IF " + condition + " CONTINUE.").get(0))
                        .condition()))
                .isEqualTo(tree);
    }

    @Test
    void anElseOrAPhraseBelongsToTheNearestStatementThatIsOpen() {
        List<Statement> parsed = statements(
                "IF A IF B GOBACK ELSE CONTINUE. IF A READ F AT END GOBACK END-READ ELSE GOBACK END-IF GOBACK.");

        assertThat(parsed).hasSize(3);
        assertThat(((Control.If) parsed.get(0)).otherwise().isEmpty()).isTrue();
        assertThat(((Control.If) parsed.get(1)).otherwise().isEmpty()).isFalse();
    }

    @Test
    void aSortWithNoInputIsOfATable() {
        assertThat(statements("SORT T ASCENDING K. SORT F ASCENDING K USING A GIVING B."))
                .hasExactlyElementsOfTypes(DataStatement.SortTable.class, FileStatement.Sort.class);
    }

    @Test
    void aProgramHoldsOthersOnlyIfItsEndIsMarked() {
        assertThat(
                        programs(
                                "PROGRAM-ID. A. PROGRAM-ID. B. END PROGRAM B. END PROGRAM A. PROGRAM-ID. C. ID DIVISION. PROGRAM-ID. D."))
                .map(program -> program.name().text() + program.nested().size())
                .containsExactly("A1", "C0", "D0");
        assertThat(diagnostics.errors()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ASSIGN TO 'A.TXT' LINE SEQUENTIAL",
                "ORGANIZATION IS LINE SEQUENTIAL ASSIGN USING N",
                "ASSIGN TO DISK 'A' ORGANISATION LINE SEQUENTIAL LOCK MODE IS MANUAL SHARING WITH ALL OTHER STATUS S"
            })
    void takesTheLaterClausesOfSelect(String clauses) {
        Program program = programs("PROGRAM-ID. P. INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT F " + clauses + ".")
                .get(0);

        assertThat(program.environment().selects().get(0).has(Clause.Flag.LINE_SEQUENTIAL))
                .isTrue();
        assertThat(diagnostics.errors()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ACCEPT OMITTED",
                "STOP RUN 4",
                "STOP RUN WITH ERROR STATUS",
                "INSPECT A TALLYING N FOR ALL CHARACTERS",
                "EVALUATE A WHEN 1 CONTINUE WHEN OTHER",
                "DISPLAY A NO ADVANCING UPON SYSERR",
                "CALL STATIC 'A' RETURNING OMITTED",
                "OPEN I-O SHARING WITH ALL OTHER F",
                "READ F WITH NO LOCK KEY IS K",
                "UNLOCK F RECORDS"
            })
    void takesTheLaterFormsOfStatements(String statement) {
        assertThat(statements(statement + ".")).hasSize(1);
        assertThat(diagnostics.errors()).isEmpty();
    }

    @Test
    void copyReplacesPartsOfWords() {
        Program program = programs("""
                PROGRAM-ID. P. DATA DIVISION. WORKING-STORAGE SECTION.
                TITLE "THE RECORDS".
                COPY BOOK REPLACING LEADING ==IN-== BY ==OUT-== TRAILING ==-IN== BY ==-2==.
                """).get(0);

        assertThat(program.data().workingStorage())
                .map(entry -> entry.name().text())
                .containsExactly("OUT-REC", "OUT-KEY", "KEY-2");
    }

    @Test
    void goesOnAtTheNextStatementAfterAnError() {
        assertThat(statements("MOVE A B GOBACK. ADD TO. STOP RUN."))
                .endsWith(Control.Simple.STOP_RUN)
                .contains(Control.Simple.GOBACK);
        assertThat(diagnostics.errors()).map(Diagnostic::problem).containsExactly(Problem.EXPECTED, Problem.EXPECTED);
    }
}
