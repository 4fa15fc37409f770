package univac.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import univac.codes.Ebcdic;

/** Decks, source and data as people's editors, scanners and card readers leave them. */
class SavedFilesTest {
    private static final String SIGNS = "A-B | ¬ [ ¢";
    private static final String DATA = SIGNS + "\n\n        INDENTED é\n";
    private static final String PROGRAM = """
                   IDENTIFICATION DIVISION. PROGRAM-ID. P.
                   DATA DIVISION. WORKING-STORAGE SECTION. 77 CARD PIC X(80).
                   PROCEDURE DIVISION.
                       DISPLAY "A-B | ¬ [ ¢".
            """;
    private static final String DECK = "// JOB SAVED\n// OPR 'A-B | ¬ [ ¢'\n// COBL74LG\n/$\n" + PROGRAM + """
            /*
            //SIGNS ASMLG
            /$
            SIGNS    START 0
                     BALR  12,0
                     USING *,12
                     OPR   TEXT,L'TEXT
                     EOJ
            TEXT     DC    C'ASM A-B | ¬ [ ¢'
                     END   SIGNS
            /*
            /&
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aDeckGivesWhatTheCleanOneGives(Saving saving) throws IOException {
        run(saving.of(DECK));
    }

    @ParameterizedTest
    @EnumSource
    void soDoABareProgramAndItsCards(Saving saving) throws IOException {
        String source = PROGRAM + "           PERFORM 3 TIMES ACCEPT CARD DISPLAY CARD END-PERFORM.\n";

        Run run = Run.command("cobol", file("p.cob", saving.of(source)), "--cards", file("data", saving.of(DATA)));

        assertThat(run.endedWith(0).output()).isEqualTo(SIGNS + "\n" + DATA);
    }

    @ParameterizedTest
    @EnumSource
    void soDoRecordsThatArePutOnAReel(Saving saving) throws IOException {
        Path reel = folder.resolve("a reel.aws");
        Run.command("image", "create", reel, "--serial", "REEL01").endedWith(0);

        Run.command("image", "put", reel, "F", file("data", saving.of(DATA)), "--record", 20)
                .endedWith(0);

        Run.command("image", "get", reel, "F", folder.resolve("back")).endedWith(0);
        assertThat(folder.resolve("back")).usingCharset(UTF_8).hasContent(DATA);
    }

    @ParameterizedTest
    @EnumSource
    void soDoesTheSitesFile(Saving saving) throws IOException {
        file("site.yaml", saving.of("# Café\nversion: 1\ndevices:\n        28: printer\nmodel: 9400\n"));
        Path deck = file("deck", Jobs.job("J", "// DVC 28 // LFD P").getBytes(UTF_8));

        assertThat(Run.command("run", deck, "--site", folder).endedWith(0).output())
                .contains("USING PRINTER LFD=P");
    }

    static Stream<Arguments> punchings() {
        String pasted = DECK.replace("'A-", "\u2018A\u2013")
                .replace("¢'", "¢\u2019")
                .replace("\"A", "\u201CA")
                .replace("¢\"", "¢\u201D")
                .replace("// J", "//\u00A0J")
                .replace("    BALR ", "\u00A0   BALR\u00A0");
        String small = DECK.lines()
                .map(card -> card.startsWith("/") && !card.contains("'") ? card.toLowerCase(Locale.ROOT) : card)
                .collect(Collectors.joining("\n"));
        return Stream.of(
                Arguments.of("EBCDIC", Ebcdic.encode(eachLine("%-80s")), ""),
                Arguments.of(
                        "numbered", (eachLine("%-72sSEQ00010\n") + " ".repeat(72) + "SEQ00020").getBytes(UTF_8), ""),
                Arguments.of("small letters", small.getBytes(UTF_8), ""),
                Arguments.of("spaced", ("\n" + DECK.replace("\n//", "\n\n  \n//")).getBytes(UTF_8), ""),
                Arguments.of("paged", DECK.replace("// C", "\f\n\f// C").getBytes(UTF_8), "card 3, column 1"),
                Arguments.of("pasted", pasted.getBytes(UTF_8), "card 1, column 3: U+00A0"),
                Arguments.of("Windows", pasted.getBytes(Charset.forName("windows-1252")), "card 2, column 8: U+2018"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("punchings")
    void onlyWhatIsReadAsSomethingElseGetsAWarning(String name, byte[] content, String warning) throws IOException {
        Run run = run(content);

        assertThat(run.console()).contains(warning);
        assertThat(run.console().contains("warning")).isEqualTo(!warning.isEmpty());
    }

    @Test
    void anEmptyLastLineOfDataGetsAWarning() throws IOException {
        Path cards = file("data", "A\n\n".getBytes(UTF_8));

        assertThat(Run.deck(folder, Jobs.job("J"), "--cards", cards)
                        .endedWith(0)
                        .console())
                .contains("data, card 2: the last line is empty, and is read as a blank card");
    }

    @Test
    void aFileThatIsNoDeckRunsNothing() throws IOException {
        Path deck = file("deck", (Jobs.job("FIRST") + "€\n".repeat(2000)).getBytes(UTF_8));

        assertThat(Run.command("run", deck).endedWith(2).console())
                .contains("card 4, column 1: EBCDIC has no character U+20AC", "and many more")
                .doesNotContain("FIRST");
    }

    private Run run(byte[] deck) throws IOException {
        Run run = Run.command("run", file("a saved deck.jcl", deck), "--out", folder.resolve("out"))
                .endedWith(0);
        assertThat(run.lines("SAVED/SYSLST.txt")).containsExactly(SIGNS);
        assertThat(run.lines("SAVED/console.txt")).contains(SIGNS, "ASM " + SIGNS);
        return run;
    }

    private Path file(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }

    private static String eachLine(String form) {
        return DECK.lines().map(line -> String.format(Locale.ROOT, form, line)).collect(Collectors.joining());
    }
}
