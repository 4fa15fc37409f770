package univac.tests;

import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Compiled arithmetic, comparison, MOVE and editing against {@link NumberTrial}'s model, on both processors. */
class CompiledNumbersTest {
    private static final int TRIALS = 250;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** SHOW lists a group's bytes as two rows of hexadecimal digits, without any arithmetic. */
    private static final String PROGRAM = """
            IDENTIFICATION DIVISION.
            PROGRAM-ID. NUMBERS.
            DATA DIVISION.
            WORKING-STORAGE SECTION.
            77 OUTCOME PIC X.
            77 ONE PIC S9(4) COMP VALUE 1.
            77 ZONED-ONE PIC 99 VALUE 1.
            77 ZONE-ROW PIC X(36).
            77 DIGIT-ROW PIC X(36).
            01 CODES.
            %s
            01 ZONES.
            %s
            77 DIGITS PIC X(256) VALUE ALL '0123456789ABCDEF'.
            %s
            PROCEDURE DIVISION.
            TRIALS.
            %s
            STOP RUN.
            SHOW.
            MOVE ZONE-ROW TO DIGIT-ROW
            INSPECT ZONE-ROW CONVERTING CODES TO ZONES
            INSPECT DIGIT-ROW CONVERTING CODES TO DIGITS
            DISPLAY 'ROWS ' ZONE-ROW DIGIT-ROW.
            """;

    @Property(seed = "1975", tries = 3, shrinking = ShrinkingMode.OFF)
    void statementsFollowTheRules(@ForAll Random random) throws IOException {
        List<NumberTrial> trials = IntStream.range(0, TRIALS)
                .mapToObj(number -> new NumberTrial(random, number))
                .toList();
        for (String model : List.of("9400", "90/30")) {
            List<String> outcomes = outcomes(listing(deck(trials), model));
            assertSoftly(softly -> {
                softly.assertThat(outcomes.size()).isEqualTo(TRIALS);
                for (int i = 0; i < outcomes.size(); i++) {
                    softly.assertThat(outcomes.get(i))
                            .as("on the %s:%n%s%n", model, trials.get(i))
                            .matches(trials.get(i).expected());
                }
            });
        }
    }

    private static String deck(List<NumberTrial> trials) {
        String source = PROGRAM.formatted(
                table(row -> IntStream.range(0, 16)
                        .mapToObj(column -> HEX.toHexDigits((byte) (16 * row + column)))
                        .collect(Collectors.joining("", "X'", "'"))),
                table(row -> "ALL '" + HEX.toLowHexDigit(row) + "'"),
                trials.stream().flatMap(trial -> trial.data().stream()).collect(Collectors.joining("\n")),
                trials.stream().map(CompiledNumbersTest::sentences).collect(Collectors.joining("\n")));
        return "// JOB NUMBERS\n// COBL85LG LIST=NO,MAP=NO,AXREF=NO\n/$\n" + source.indent(7) + "/*\n/&\n";
    }

    private static String table(IntFunction<String> row) {
        return IntStream.range(0, 16)
                .mapToObj(number -> "02 PIC X(16) VALUE " + row.apply(number) + ".")
                .collect(Collectors.joining("\n"));
    }

    private static String sentences(NumberTrial trial) {
        return "MOVE '-' TO OUTCOME\n"
                + String.join(" ", trial.statement()).replaceAll("(.{30}\\S*) ", "$1\n")
                + ".\nDISPLAY 'TRIAL ' OUTCOME.\n"
                + trial.groups().stream()
                        .map(group -> "MOVE " + group + " TO ZONE-ROW PERFORM SHOW.")
                        .collect(Collectors.joining("\n"));
    }

    private static List<String> listing(String deck, String model) throws IOException {
        Path folder = Files.createTempDirectory("numbers");
        try {
            return Run.jobs(folder, deck, "--model", model).endedWith(0).lines("NUMBERS/SYSLST.txt");
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** In the form of {@link NumberTrial#expected}. */
    private static List<String> outcomes(List<String> listing) {
        List<StringBuilder> outcomes = new ArrayList<>();
        for (String line : listing) {
            String[] words = line.strip().split(" ");
            if (words[0].equals("TRIAL")) {
                outcomes.add(new StringBuilder(words[1]));
            } else if (words[0].equals("ROWS")) {
                int width = words[1].length() / 2;
                String bytes = IntStream.range(0, width)
                        .mapToObj(i -> "" + words[1].charAt(i) + words[1].charAt(width + i))
                        .collect(Collectors.joining());
                outcomes.get(outcomes.size() - 1).append(' ').append(bytes.replaceFirst("(40)+$", ""));
            }
        }
        return outcomes.stream().map(StringBuilder::toString).toList();
    }
}
