package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import univac.cpu.Model;

/** Sources at the compiler's limits and past them. */
class CobolLimitsTest {
    private static final String ITEMS = """
            77 A PIC S9(9) COMP-3 VALUE 1.
            77 X PIC X(20).
            1 T. 2 E PIC 9(4) COMP OCCURS 9 VALUE 1.
            """;

    @TempDir
    Path folder;

    /** A line for each number from 1, which takes the place of #. The number before it takes that of @. */
    private static String lines(String line, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(n -> line.replace("#", "" + n).replace("@", "" + (n - 1)) + "\n")
                .collect(Collectors.joining());
    }

    private static String data(String entries) {
        return CobolJob.program(ITEMS + entries, "STOP RUN.\n");
    }

    private static String code(String statements) {
        return CobolJob.program(ITEMS, statements + ".\n");
    }

    private static String nested(String start, String opening, String core, String closing, int depth) {
        return start + "\n" + lines(opening, depth) + core + "\n" + lines(closing, depth);
    }

    private static String varyingTables(int count) {
        return "1 G.\n" + lines("2 C# PIC 9 VALUE 1. 2 V# PIC X OCCURS 2 DEPENDING C#.", count);
    }

    private static List<String> compile(String source) {
        return new CobolStep(source).compile("COBL85", Model.UNIVAC_9030, "LST=N");
    }

    private static void assertStops(String source, String limit) {
        assertThat(compile(source))
                .filteredOn(message -> message.startsWith("U9C108 ERROR AT "))
                .singleElement()
                .asString()
                .contains("limit of " + limit)
                .endsWith("The compiler stops here.");
    }

    private static Arguments edge(String limit, int most, IntFunction<String> source) {
        return arguments(limit, source.apply(most), source.apply(most + 1));
    }

    private static Arguments nesting(String start, String opening, String core, String closing) {
        return edge(
                "300 levels of nesting", 300, depth -> code(nested(start, opening, core, closing, depth) + "CONTINUE"));
    }

    static Stream<Arguments> edges() {
        return Stream.of(
                nesting("", "IF A = 1", "DISPLAY A", "END-IF"),
                nesting("", "EVALUATE A WHEN 1", "DISPLAY A", "END-EVALUATE"),
                nesting("", "PERFORM 1 TIMES", "DISPLAY A", "END-PERFORM"),
                nesting("IF", "(A = 2 OR", "1", ")"),
                nesting("COMPUTE A =", "(A + A /", "3", ")"),
                nesting("COMPUTE A =", "FUNCTION VARIANCE (", "A", "1)"),
                nesting("COMPUTE A =", "E (", "1", ") ** 3"),
                edge(
                        "300 levels of nesting",
                        301,
                        count -> lines(" ID DIVISION. PROGRAM-ID. P#.", count)
                                + IntStream.range(0, count)
                                        .mapToObj(n -> " END PROGRAM P" + (count - n) + ".\n")
                                        .collect(Collectors.joining())),
                edge(
                        "16 levels of COPY",
                        15,
                        count -> code("COPY M0") + lines("%M@\n COPY M#.", count) + "%M" + count + "\n STOP RUN."),
                edge(
                        "1,024 characters in a word",
                        1024,
                        count -> data("77 B PIC X.\n").replace(" B ", " B\n" + lines("-B", count - 1) + " ")),
                edge("1,000 clauses", 999, count -> data("77 B PIC X\n" + lines("JUST", count) + ".\n")),
                edge(
                        "100 tables with DEPENDING ON",
                        100,
                        count -> CobolJob.program(varyingTables(count), "DISPLAY G.\n")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("edges")
    void compilesAtTheLimitAndStopsPastIt(String limit, String at, String past) {
        assertThat(compile(at)).isEmpty();
        assertStops(past, limit);
    }

    static Stream<Arguments> runaways() {
        return Stream.of(
                arguments("16 levels of COPY. M copies itself.", code("COPY M") + "%M\n COPY M. COPY M."),
                arguments("500,000 copied lines", code(lines("COPY M.", 51)) + "%M\n" + "\n".repeat(10_000)),
                arguments(
                        "1,700,000 lines, words",
                        code("COPY M0") + lines("%M@\n COPY M# REPLACING A BY ==A A A A A A A A==.", 9) + "%M9\n A"),
                arguments(
                        "2,000,000 characters in a line",
                        code("DISPLAY 'A'").replace("'A'", "'\n" + lines("-'", 30_000))),
                arguments(
                        "20,000,000 comparisons",
                        code("REPLACE ==\n" + lines("A A A A A", 1000) + "B== BY ==B==.\n" + lines("A A A A A", 3000))),
                arguments(
                        "16,777,215 bytes in a record",
                        data("1 G. 2 H OCCURS 65536. 3 I OCCURS 65536 PIC 9 VALUE 1.\n")),
                arguments(
                        "16,777,216 bytes of data",
                        CobolJob.program(
                                "1 G. 2 H PIC 9 OCCURS 9000000.\n",
                                "DISPLAY FUNCTION MEDIAN (\n" + lines("H (ALL)", 6) + ").\n")),
                arguments(
                        "100,000,000 characters", data("1 G PIC X.\n" + lines("1 H# REDEFINES G PIC X(999999).", 101))),
                arguments("100 tables with DEPENDING ON", CobolJob.program("""
                        1 G. 2 V PIC X OCCURS 2 DEPENDING D. 2 C PIC 9.
                        1 H. 2 W PIC X OCCURS 2 DEPENDING C. 2 D PIC 9.
                        """, "DISPLAY G.\n")),
                arguments("10,000 errors", code(lines("MOVE TO TO.", 10_001))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("runaways")
    void stopsWhatWouldRunAway(String limit, String source) {
        assertStops(source, limit);
    }

    @Test
    void goesOnAfterMoreWarningsThanItLists() {
        assertThat(compile(data(lines("77 N# PIC 9 VALUE 22.", 10_050))))
                .containsExactly("U9C000 NO ERRORS AND 10001 WARNINGS. SEE THE LISTING.");
    }

    @Test
    void givesTheRightValueOfWhatItWorksOutInParts() {
        String entries = ITEMS + "77 R PIC 9(3).9(15).\n" + varyingTables(40) + lines("1 R#. 2 F PIC 99 VALUE #.", 30);
        String statements = nested("COMPUTE R = A / 3", "+ A / 3", "", "", 599) + "DISPLAY R.\n"
                + nested("COMPUTE R ROUNDED =", "(A + A /", "A", ")", 200) + "DISPLAY R.\n"
                + nested("COMPUTE R = FUNCTION SQRT (4) + (A / (A - 1)) ** 2", "+ A", "", "", 99)
                + "SIZE ERROR DISPLAY 'UNDEFINED'.\n"
                + nested("COMPUTE R = A", "* 1.0E-99", "", "* 1.0E99", 400) + "DISPLAY R.\n"
                + nested("MOVE", "E (A *", "1", ")", 50) + "TO R DISPLAY R.\n"
                + """
                COMPUTE R = FUNCTION INTEGER (1.0E-99) DISPLAY R.
                MOVE ALL "1" TO G. DISPLAY FUNCTION LENGTH (G) " " F OF R27.
                COMPUTE R = FUNCTION RANGE (FUNCTION RANDOM) DISPLAY R.
                """;

        assertThat(CobolJob.run(folder, "COBL85LG LIST=NO", CobolJob.program(entries, statements))
                        .endedWith(0)
                        .lines("T/SYSLST.txt"))
                .containsExactly(
                        "200.000000000000000",
                        "001.618033988749895",
                        "UNDEFINED",
                        "001.000000000000000",
                        "001.000000000000000",
                        "000.000000000000000",
                        "80 27",
                        "000.000000000000000");
    }
}
