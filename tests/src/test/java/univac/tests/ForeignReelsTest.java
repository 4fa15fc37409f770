package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Reel.ascii;
import static univac.tests.Reel.framed;
import static univac.tests.Reel.records;
import static univac.tests.Reel.segment;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reels that other systems wrote. A job and {@code image get} must find the same records on each. */
class ForeignReelsTest extends WithImages {
    private static final List<String> LINES = List.of("ALDER", "BIRCH AND BEECH", "CEDAR");

    private static byte[][] spannedBlocks() {
        return new byte[][] {
            framed(0, segment(0, "ALDER"), segment(1, "BIRCH")),
            framed(0, segment(3, " AND")),
            framed(0, segment(2, " BEECH"), segment(0, "CEDAR"))
        };
    }

    @Test
    void spannedRecordsAreJoined() throws IOException {
        Path reel = Reel.labelled()
                .file("TREES", Reel.ibm("V0002400030", 'R'), spannedBlocks())
                .save(folder.resolve("a.aws"));
        assertBothRead(reel, "TREES", "// LBL TREES");
        assertThat(images.ok("list a.aws")).anyMatch(line -> line.startsWith("1 TREES VBS 26 "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            F0006400016 | 0 | 'ALDER           BIRCH AND BEECH /CEDAR           ^^^^^^^^^^^^^^^^^^'
            F0006400016 | 2 | 'xxALDER           BIRCH AND BEECH /xxCEDAR           '
            D0006400030 | 0 | 0009ALDER0019BIRCH AND BEECH^^^^/0009CEDAR^^^^^^^^^
            D0006400030 | 4 | 00320009ALDER0019BIRCH AND BEECH/00130009CEDAR
            S0002400026 | 0 | 00010ALDER10010BIRCH/20009 AND^^^/30011 BEECH00010CEDAR
            U0006400000 | 1 | xALDER/xBIRCH AND BEECH/xCEDAR
            """)
    void ansiRecordsAreReadAsText(String format, int prefix, String blocks) throws IOException {
        byte[][] data = List.of(blocks.split("/")).stream().map(Reel::ascii).toArray(byte[][]::new);
        Path reel = Reel.ansi()
                .file("EMPTY", "F0006400016")
                .file("TREES", Reel.prefixed(format, prefix), data)
                .save(folder.resolve("a.tap"));
        assertBothRead(reel, "TREES", "// LBL TREES");
        assertThat(images.ok("list a.tap"))
                .anyMatch(line -> line.startsWith("OLD001: labelled reel, 2 files"))
                .anyMatch(line -> line.startsWith("1 EMPTY F 16 "))
                .anyMatch(line -> line.startsWith("2 TREES " + format.charAt(0) + " "));
        images.ok("check a.tap");
    }

    @Test
    void aJobWritesAsciiOnAReelWithAsciiLabels() throws IOException {
        Path reel = Reel.ansi().file("FIRST", "F0000500005", ascii("HAZEL")).save(folder.resolve("a.tap"));
        String set = "// DVC 90 // VOL OLD001 // LBL NEW // LFD INTO,,EXTEND";
        Run.deck(folder, Jobs.job("W", Jobs.copier(), Jobs.write(set, "OAK"), Jobs.write(set, "ELM")), "--mount", reel)
                .endedWith(0);
        assertThat(Files.readString(reel, StandardCharsets.ISO_8859_1))
                .contains("HDR1NEW ", "HDR2F", "OAK  ", "ELM  ", "EOF1NEW ");
        assertThat(images.get("a.tap NEW")).isEqualTo("OAK\nELM\n");
        Run.write(folder.resolve("in.txt"), "YEW\nLARCH\n");
        images.ok("put a.tap MORE in.txt --variable");
        assertThat(Files.readString(reel, StandardCharsets.ISO_8859_1)).contains("HDR2D", "0007YEW0009LARCH");
    }

    @ParameterizedTest
    @CsvSource({"true, PAY", "false, ''", "false, SCRATCH"})
    void anExpiryDateProtectsWhateverTheLabelsLack(boolean ansi, String name) throws IOException {
        Path reel = (ansi ? Reel.ansi() : Reel.labelled())
                .expiring(" 99365", name, "", records("KEEP"))
                .save(folder.resolve("a.aws"));
        byte[] before = Files.readAllBytes(reel);
        String job =
                "// JOB W\n// DVC 90 // VOL OLD001 // LBL NEW // LFD OUTPUT1\n// EXEC DATA\n/$\n UCT\n/*\n/$\nX\n/*\n/&\n";
        assertThat(Run.deck(folder, job, "--mount", reel).endedWith(1).console())
                .contains("1999-12-31");
        assertThat(reel).hasBinaryContent(before);
        assertThat(images.ok("list a.aws").get(0)).startsWith("OLD001: labelled reel, 1 file");
    }

    @Test
    void aReelWithAsciiLabelsMayBeMountedUnderAnotherSerial() {
        Path reel = Reel.ansi().file("TREES", "F0000500005", ascii("HAZEL")).save(folder.resolve("a.tap"));
        String job = Jobs.job(
                "P", "// DVC 20 // LFD PRNTR", "// DVC 90 // VOL X // LFD INPUT1", "// EXEC DATA", Jobs.data(" UTP"));
        assertThat(Run.deck(folder, job, "--mount", "X=" + reel).endedWith(0).file("P/PRNTR.txt"))
                .contains("HAZEL");
    }

    @Test
    void aJobGoesPastTwoTapeMarks() {
        Path reel = Reel.unlabelled()
                .blocks(records("NEWER"))
                .mark()
                .mark()
                .blocks(records("ALDER"), records("BIRCH AND BEECH"), records("CEDAR"))
                .mark()
                .save(folder.resolve("a.tap"));
        assertThat(printed(reel, "// LFD INPUT1\n// MTC INPUT1,FM,2").file("P/PRNTR.txt"))
                .containsSubsequence(LINES)
                .doesNotContain("NEWER");
    }

    @Test
    void aJobFindsAFileBeyondTheEndOfALabelledReel() {
        Path reel = Reel.labelled()
                .file("NEWER", "F0002000020", records("NEWER"))
                .mark()
                .file("TREES", "F0006000020", records("ALDER", "BIRCH AND BEECH", "CEDAR"))
                .save(folder.resolve("a.tap"));
        assertThat(printed(reel, "// LBL TREES // LFD INPUT1").file("P/PRNTR.txt"))
                .containsSubsequence(LINES);
        assertThat(printed(reel, "// LFD INPUT1\n// MTC INPUT1,FM,4").file("P/PRNTR.txt"))
                .containsSubsequence(LINES);
    }

    private void assertBothRead(Path reel, String name, String label) throws IOException {
        assertThat(images.get(reel.getFileName() + " " + name).lines()).containsExactlyElementsOf(LINES);
        assertThat(printed(reel, label + " // LFD INPUT1").file("P/PRNTR.txt")).containsSubsequence(LINES);
    }

    private Run printed(Path reel, String assignment) {
        String job = Jobs.job(
                "P",
                "// DVC 20 // LFD PRNTR",
                "// DVC 90 // VOL OLD001 " + assignment,
                "// EXEC DATA",
                Jobs.data(" UTP"));
        return Run.deck(folder, job, "--mount", "OLD001=" + reel + ",ro").endedWith(0);
    }
}
