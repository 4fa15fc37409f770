package univac.tests;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import univac.codes.Ebcdic;

/** Decks as people's editors, scanners and card readers leave them. */
class SavedDecksTest {
    private static final String DECK = """
            // JOB SAVED
            // OPR 'A-B | ¬ [ ¢'
            // COBL74LG
            /$
                   IDENTIFICATION DIVISION. PROGRAM-ID. P.
                   PROCEDURE DIVISION. DISPLAY "A-B | ¬ [ ¢".
            /*
            /&
            """;

    @TempDir
    Path folder;

    static Stream<Arguments> savings() {
        String pasted = DECK.replace("'A-", "\u2018A\u2013")
                .replace("¢'", "¢\u2019")
                .replace("\"A", "\u201CA")
                .replace("¢\"", "¢\u201D")
                .replace("// J", "//\u00A0J");
        return Stream.of(
                Arguments.of("CR", DECK.replace('\n', '\r').getBytes(UTF_8), ""),
                Arguments.of("UTF-16LE", DECK.getBytes(UTF_16LE), ""),
                Arguments.of("UTF-16BE", DECK.getBytes(UTF_16BE), ""),
                Arguments.of("EBCDIC", Ebcdic.encode(eachLine("%-80s")), ""),
                Arguments.of(
                        "numbered", (eachLine("%-72sSEQ00010\n") + " ".repeat(72) + "SEQ00020").getBytes(UTF_8), ""),
                Arguments.of("paged", DECK.replace("// C", "\f\n\f// C").getBytes(UTF_8), "card 3, column 1"),
                Arguments.of("pasted", pasted.getBytes(UTF_8), "card 1, column 3: U+00A0"),
                Arguments.of("Windows", pasted.getBytes(Charset.forName("windows-1252")), "card 2, column 8: U+2018"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("savings")
    void eachGivesWhatTheCleanDeckGives(String name, byte[] content, String warning) throws IOException {
        Path deck = Files.write(folder.resolve("a saved deck.jcl"), content);

        Run run = Run.command("run", deck, "--out", folder.resolve("out")).endedWith(0);

        assertThat(run.lines("SAVED/SYSLST.txt")).containsExactly("A-B | ¬ [ ¢");
        assertThat(run.lines("SAVED/console.txt")).contains("A-B | ¬ [ ¢");
        assertThat(run.console()).contains(warning);
        assertThat(run.console().contains("warning")).isEqualTo(!warning.isEmpty());
    }

    private static String eachLine(String form) {
        return DECK.lines().map(line -> String.format(Locale.ROOT, form, line)).collect(Collectors.joining());
    }
}
