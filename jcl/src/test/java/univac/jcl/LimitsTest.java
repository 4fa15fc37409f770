package univac.jcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static String lastCause(String body) {
        List<ControlError> errors = Decks.job(body).errors();
        return errors.isEmpty() ? "" : errors.get(errors.size() - 1).cause();
    }

    /** Jprocs P0 to Pn, each of which calls the next so many times. */
    private static String chain(int depth, int calls) {
        return IntStream.rangeClosed(1, depth)
                        .mapToObj(n -> " PROC\nP" + n + " NAME\n"
                                + (n < depth ? "// P" + (n + 1) + "\n" : "").repeat(calls) + " END\n")
                        .collect(Collectors.joining())
                + "// P1";
    }

    @Test
    void jprocsNestAndMultiplyUpToTheirLimits() {
        assertThat(lastCause(chain(32, 1))).isEmpty();
        assertThat(lastCause(chain(33, 1))).contains("MORE THAN 32 DEEP");
        assertThat(lastCause(chain(30, 2))).contains("MORE THAN 100000 STATEMENTS AND CARDS");
    }

    @Test
    void theSearchForErrorsEnds() {
        assertThat(Decks.job("// WHAT\n".repeat(1000)).errors()).hasSize(1000);
        assertThat(Decks.job("// WHAT\n".repeat(3000)).errors()).hasSize(1001);
        assertThat(lastCause("// WHAT\n".repeat(1001))).contains("MORE THAN 1000 ERRORS");
    }

    @Test
    void continuationEnds() {
        String start = "// DVC 90 // VOL A,\n";

        assertThat(lastCause(start + "//1 A,\n".repeat(998) + "//1 A // LFD T")).isEmpty();
        assertThat(Decks.job(start + "//1 A,\n".repeat(999) + "//1 A // LFD T").errors())
                .anyMatch(error -> error.cause().contains("AT MOST 1000"));
    }

    @Test
    void whatSymbolsAndRepetitionMultiplyIsCounted() {
        String commas = "//A JSET ',,,,,,,,,,,,,,,'\n" + "//A JSET &A&A\n".repeat(4);

        assertThat(lastCause(commas + "//A JSET &A&A")).contains("AT MOST 255");
        assertThat(lastCause(commas + "// EXEC A\n// PARAM " + "&A".repeat(30) + ",\n//1 &A&A&A&A"))
                .contains("LONGER THAN 8000");
        assertThat(lastCause(commas + ("// OPR '" + "&A".repeat(30) + "'\n").repeat(300)))
                .contains("2000000 OPERANDS");
        assertThat(lastCause("// OPTION REPEAT\n".repeat(1100) + "// EXEC A\n" + "/$\n/*\n".repeat(1000)))
                .contains("MORE THAN 1000000 STATEMENTS");
    }

    @Test
    void aJobSeesTheLatestJprocBeforeItsEnd() {
        String round = " PROC\nP NAME\n// OPR '%d'\n END\n// JOB A\n// P\n/&\n";

        assertThat(Decks.jobs(Decks.deck(round.formatted(1) + round.formatted(2))))
                .map(Job::actions)
                .containsExactly(List.of(new Action.Tell("1", false)), List.of(new Action.Tell("2", false)));
    }
}
