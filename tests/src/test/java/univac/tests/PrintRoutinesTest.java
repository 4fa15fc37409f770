package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import univac.codes.Ebcdic;

/** UTTPR00 and UTDIPR00. */
class PrintRoutinesTest extends WithUtilities {
    private static final String TAPE_PRINT = "// DVC 3\n// LFD PRNTR\n// DVC 5\n// LFD TAPEIN\n// EXEC UTTPR00";
    private static final String DISC_PRINT = "// DVC 3\n// LFD PRNTR\n// DVC 9\n// LFD DISKIN\n// EXEC UTDIPR00";

    @Test
    void theManualsStreamPrintsThreeRangesOfATape() {
        Path reel = images.withData("a.aws", "tape");
        byte[] before = bytes(reel);
        List<String> lines = listing(run("a.aws", TAPE_PRINT, "// PARAM X,,10", "// PARAM A,11,20", "// PARAM X,25,26")
                .endedWith(0));
        assertThat(lines.stream().filter(line -> line.startsWith("BLOCK")))
                .containsExactlyElementsOf(IntStream.concat(IntStream.rangeClosed(1, 20), IntStream.of(25, 26))
                        .mapToObj(block -> "BLOCK " + block)
                        .toList());
        assertThat(lines.get(2)).startsWith("000050 E5D6D3F1 E5D6D3F0 F0F1");
        assertThat(lines)
                .containsSequence("FILE MARK", "BLOCK 4")
                .containsSequence("BLOCK 11", "000320 LINE 70 LINE 71", "000060 LINE 72");
        assertThat(bytes(reel)).isEqualTo(before);
    }

    @Test
    void theOperatorGivesTheRangesAndNonstandardLabelsGoPastTwoMarks() {
        images.ok("create a.aws");
        record("a.aws", List.of("A".repeat(96) + "B", "*", "*", "LAST"));
        Run run = run("T=a.aws --reply B --reply Q --reply A,2,,N --reply END", TAPE_PRINT)
                .endedWith(0);
        assertThat(run.console())
                .contains("UT01 TYPE IN: TYPE(A,X,B), FIRST BLOCK, LAST BLOCK, N.", "OPERAND 1, Q, MUST BE");
        assertThat(listing(run).stream().skip(1))
                .containsExactly(
                        "BLOCK 1",
                        "000061** " + "C1C1C1C1 ".repeat(8) + "A".repeat(32),
                        "000060 C2 B",
                        "FILE MARK",
                        "FILE MARK",
                        "BLOCK 2",
                        "000004 LAST");
    }

    @Test
    void twoUnreadableBlocksInARowEndThePrint() throws IOException {
        ByteBuffer image = ByteBuffer.allocate(60).order(ByteOrder.LITTLE_ENDIAN);
        for (boolean bad : List.of(true, false, true, true, false)) {
            int length = bad ? 0x8000_0004 : 4;
            image.putInt(length).put(Ebcdic.encode("DATA")).putInt(length);
        }
        Files.write(folder.resolve("a.tap"), image.array());
        Run run = run("T=a.tap", TAPE_PRINT, "// PARAM A,2").endedWith(1);
        assertThat(listing(run))
                .containsSequence(
                        "UNREADABLE BLOCK 1", "BLOCK 2", "000004 DATA", "UNREADABLE BLOCK 3", "UNREADABLE BLOCK 4")
                .doesNotContain("BLOCK 5");
    }

    @Test
    void theManualsStreamPrintsThreeAreasOfAPack() {
        images.withData("a.ckd", "8411");
        List<String> lines = listing(run(
                        "a.ckd,ro",
                        DISC_PRINT,
                        "// PARAM X,06A00,06A04",
                        "// PARAM X,00000,00009",
                        "// PARAM X,00B02,00C01")
                .endedWith(0));
        assertThat(lines.stream().filter(line -> line.startsWith("TRACK")))
                .hasSize(25)
                .startsWith("TRACK CC=6A HH=00 0 RECORDS")
                .endsWith("TRACK CC=0C HH=01 0 RECORDS");
        assertThat(lines)
                .containsSequence("RECORD 03 KEY LENGTH 04 DATA LENGTH 0050", "000004 E5D6D3F1")
                .anyMatch(line -> line.startsWith("00002C C4C1E3C1 40404040"));
    }

    @Test
    void aWrongAddressOrAMissingFileIsNamed() {
        images.withData("a.ckd", "8411");
        assertThat(run("a.ckd", DISC_PRINT, "// PARAM X,0CB00,0CB01")
                        .endedWith(1)
                        .console())
                .contains("0CB00 IS NOT ON THE PACK");
        assertThat(run("", "// EXEC UTDIPR00").endedWith(1).console()).contains("UT02 RDFCB ERROR");
    }

    @Test
    void theOperatorEndsAPrintUnasked() {
        Run.write(folder.resolve("print.jcl"), Jobs.job("UTIL", TAPE_PRINT));
        Run run = Script.run(folder, "RUN @/print.jcl\n1 R A,1,1\n10 STOP\n1@, END\n1 R A\n")
                .endedWith(0);
        assertThat(run.console()).containsSubsequence("UT03 UNRECOGNIZABLE TYPEIN", "TERMINATED NORMALLY");
        assertThat(listing(run).stream().filter(line -> line.startsWith("BLOCK")))
                .containsExactly("BLOCK 1", "BLOCK 1");
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
