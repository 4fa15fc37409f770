package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CobolCommandTest {
    private static final String LONG_TEXT = "It's a 'long' line, ".repeat(9) + "the end";
    private static final String FREE = """
                   >>SOURCE FORMAT IS FREE
                   identification division. program-id. two-ways.
            environment division. input-output section. file-control. select cards-in assign to "in.dat". select kept assign to "kept.dat".
            select report-out assign to "out.txt". *> a remark that goes on for so long that it cannot stay on its card, nor even on the one after it, as it is
            data division. file section. fd cards-in. 01 c pic x(80). fd kept. 01 k pic x(80). fd report-out. 01 r pic x(80).
            procedure division.
            display "%s".
            open input cards-in output kept report-out. read cards-in. write k from c. close kept. open input kept. read kept. write r from k.
            close cards-in kept report-out. stop run.
            """.formatted(LONG_TEXT);

    @TempDir
    Path folder;

    @Test
    void aFreeProgramPrintsOnlyItsResultsAndItsDeckDoesTheSame() {
        Path source = Run.write(folder.resolve("prog.cob"), FREE);
        Path data = Run.write(folder.resolve("data.txt"), "FIRST CARD\n");

        Run direct = Run.command("cobol", source, "--cards", data).endedWith(0);
        String deck = Run.command("cobol", source, "--cards", data, "--show-deck")
                .endedWith(0)
                .output();
        Run ofDeck = Run.deck(folder, deck).endedWith(0);

        assertThat(direct.output()).contains("FIRST CARD").startsWith(LONG_TEXT.substring(0, 100));
        assertThat(deck).contains("// DVC 30 // LFD INDAT", "// DVC 20 // LFD OUTTXT", "// LBL KEPTDAT");
        assertThat(ofDeck.file("TWOWAYS/SYSLST.txt").replace("\n", "")).isEqualTo(LONG_TEXT);
        assertThat(ofDeck.lines("TWOWAYS/OUTTXT.txt")).contains("FIRST CARD");
    }

    @Test
    void anErrorComesOnceWithItsLineAndACaretAndTheListingOnlyWhenAskedFor() {
        Path source = Run.write(folder.resolve("bad.cob"), """
                000100 IDENTIFICATION DIVISION.
                000200 PROGRAM-ID. BAD.
                000300 PROCEDURE DIVISION.
                000400     DISPLAY NOTHING.
                """);

        Run run = Run.command("cobol", source).endedWith(1);

        assertThat(run.console()).isEqualTo("""
                %s:4:20: error: NOTHING is not defined. [U9C401]
                    4 | 000400     DISPLAY NOTHING.
                      |                    ^
                """.formatted(source));
        assertThat(run.output()).isEmpty();
        assertThat(Run.command("cobol", source, "--listing").output()).contains("000400");
    }

    @Test
    void anInputFileIsOnAMountedReelIfThereAreNoCards() {
        Path reel = folder.resolve("parts.aws");
        Run.command("image", "create", reel, "--serial", "PARTS1").endedWith(0);
        Run.command("image", "put", reel, "STOCK", "../examples/parts.txt", "--record", 80)
                .endedWith(0);

        Run run = Run.command("cobol", "../examples/total.cob", "--mount", reel + ",ro");

        assertThat(run.endedWith(0).output()).isEqualTo("PARTS IN STOCK   1,975\n");
    }

    @Test
    void anEmptyReaderGetsAWarning() {
        assertThat(Run.command("cobol", "../examples/total.cob").endedWith(0).console())
                .contains("PART-FILE is on the card reader, and --cards has put none there");
    }

    @Test
    void anEmptyFileIsRefused() {
        Path source = Run.write(folder.resolve("empty.cob"), "");

        assertThat(Run.command("cobol", source).endedWith(2).console()).contains("there is no program here");
    }
}
