package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import univac.codes.Ebcdic;
import univac.disks.Image;
import univac.disks.TapeImage;
import univac.disks.TapeItem;

class Ipl9300Test {
    private static final Path EXAMPLE = Path.of("../examples/9300/interest.asm");

    /** Copies cards in image mode until the hopper is empty, and then halts with 0042 before its normal end. */
    private static final String COPY = """
            NEXT     MVC   X'44'(4),BCW
                     MVC   X'4C'(4),BCW
                     XIOF  X'16',1
                     BC    7,DONE
            READING  TIO   STATUS,1
                     BC    2,READING
                     XIOF  X'15',2
            PUNCHING TIO   STATUS,2
                     BC    2,PUNCHING
                     B     NEXT
            DONE     HPR   X'42',0
                     HPR   X'1FFF',0
            BCW      DC    Y(80,CARD)
            STATUS   DS    C
            CARD     DS    CL160
                     END
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"9200", "9300"})
    void theExamplePrintsItsTable(String model) {
        Run run = Run.command("ipl", "--model", model, EXAMPLE).endedWith(0);

        assertThat(run.output().lines())
                .startsWith(
                        "YEAR    INTEREST     BALANCE",
                        "",
                        "   1       50.00    1,050.00",
                        "   2       52.50    1,102.50")
                .hasSize(27);
        assertThat(run.console()).contains("HALT 1FFF");
    }

    @Test
    void aSavedDeckLoadsAndCopiesEveryHole() throws IOException {
        byte[] laced = new byte[3 * 120];
        new Random(9300).nextBytes(laced);
        Path data = Files.write(folder.resolve("data.h80"), laced);
        Path deck = folder.resolve("copy.h16");
        ipl(copier(), "--save", deck).endedWith(0);

        Run run = ipl(deck, data, "--press", "start", "--punch", folder.resolve("out.h80"), "--show-deck");

        assertThat(run.endedWith(0).console())
                .containsSubsequence("3  " + data, "press LOAD", "HALT 0042", "press START", "HALT 1FFF");
        assertThat(folder.resolve("out.h80")).hasBinaryContent(laced);
    }

    @Test
    void aHaltWithNoKeyLeftIsAFailureAndTheCardsAreStillKept() {
        Path cards = Run.write(folder.resolve("in.txt"), "ONE\nTWO ¢\n");

        ipl(copier(), cards, "--punch", folder.resolve("out.txt")).endedWith(1);

        assertThat(folder.resolve("out.txt")).hasSameBinaryContentAs(cards);
    }

    @Test
    void holesThatTextCannotKeepGoToACardImage() throws IOException {
        byte[] laced = new byte[160];
        Arrays.fill(laced, (byte) 0xF0);

        ipl(
                        copier(),
                        Files.write(folder.resolve("in.h16"), laced),
                        "--press",
                        "start",
                        "--punch",
                        folder.resolve("out.txt"))
                .endedWith(1);

        assertThat(folder.resolve("out.txt")).doesNotExist();
        assertThat(folder.resolve("out.txt.h16")).hasBinaryContent(laced);
    }

    @Test
    void thePunchNeverReplacesAnInput() {
        Path cards = Run.write(folder.resolve("in.txt"), "ONLY COPY\n");

        ipl(copier(), cards, "--punch", cards).endedWith(2);

        assertThat(cards).hasContent("ONLY COPY");
    }

    @Test
    void aProgramWritesAReel() {
        Path reel = folder.resolve("reel.aws");
        TapeImage.create(reel, null);
        Path source = Run.write(folder.resolve("tape.asm"), """
                         MVC   X'60'(4),BCW
                         XIOF  1,X'C0'
                         HPR   X'1FFF',0
                BCW      DC    X'8005',Y(TEXT)
                TEXT     DC    C'HELLO'
                         END
                """);

        ipl(source, "--mount", reel).endedWith(0);

        try (TapeImage written = (TapeImage) Image.open(reel, true)) {
            assertThat(Ebcdic.decode(((TapeItem.Block) written.read()).data())).isEqualTo("HELLO");
        }
    }

    @Test
    void theDebuggerStopsAtLinesAndWatchesStores() {
        Run run = ipl(
                EXAMPLE,
                "--debug",
                "BREAK LINE 32 AFTER 24 DO SHOW 80,4; SHOW R14; HALT",
                "--debug",
                "WATCH 50,1 IF 50 = X'02'");

        assertThat(run.endedWith(0).console())
                .containsSubsequence(
                        "STORED BY LINE 17",
                        "I/O STATE",
                        "*  25*",
                        "R14 = ",
                        "SNAPSHOT FOR HALT AT LINE 32",
                        "BAL   14,");
    }

    @Test
    void aDeckThatIsNoProgramStopsWithItsCauseAndPlace() {
        Run run = ipl(Run.write(folder.resolve("blank.txt"), "\n\n"));

        assertThat(run.endedWith(1).console()).contains("U9J21 PROCESSOR ERROR AT 0000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ipl X --model 9200 --storage 32    | 2 | 8, 12 or 16
            ipl X --model 9300 --press go      | 2 | the keys are
            ipl X --model 9300 --reply Y       | 2 | --reply is for the 9400
            ipl X --model 9300 --loop 7=1      | 2 | --loop takes
            ipl X --model 9300 --debug R3      | 2 | NOT A COMMAND
            ipl X --model 9300 --limit 10      | 1 | STOPPED AFTER 10 INSTRUCTIONS
            ipl X --press start                | 2 | --press is for --model 9200 or 9300
            ipl X X                            | 2 | boots one FILE
            run X --model 9300                 | 2 | only ipl and sperry
            sperry . X                         | 2 | U9J31 linker.h16
            sperry X X                         | 2 | not a folder
            """)
    void whatCannotBeDoneIsNamed(String words, int status, String cause) {
        Run run = Run.command(Stream.of(words.split(" "))
                .map(word -> word.equals("X") ? EXAMPLE : word.equals(".") ? folder : word)
                .toArray());

        assertThat(run.endedWith(status).console()).contains(cause);
    }

    private Path copier() {
        return Run.write(folder.resolve("copy.asm"), COPY);
    }

    private static Run ipl(Object... arguments) {
        return Run.command(ArrayUtils.addAll(new Object[] {"ipl", "--model", "9300"}, arguments));
    }
}
