package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Reel.ascii;
import static univac.tests.Reel.framed;
import static univac.tests.Reel.records;
import static univac.tests.Reel.segment;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.codes.Ebcdic;

/** Finding out what a reel holds, and taking out what can be saved of it. */
class UnknownReelsTest extends WithImages {
    private final Reel three = Reel.labelled()
            .file("BIRDS", "F0002000020", records("WREN"), records("ROOK"), records("SWIFT"))
            .mark();

    @Test
    void theListGuessesAndItsCommandsWork() throws IOException {
        byte[] cards = Ebcdic.encode("%-80s%-80s%-80s".formatted("WREN", "ROOK", "SWIFT"));
        Reel.unlabelled()
                .blocks(cards, cards)
                .mark()
                .blocks(ascii("WREN        ROOK        SWIFT       "))
                .mark()
                .blocks(
                        framed(0, segment(0, "WREN"), segment(1, "RO")),
                        framed(0, segment(2, "OK"), segment(0, "SWIFT")))
                .mark()
                .mark()
                .blocks(HexFormat.of().parseHex("0003FF1B8C01"))
                .mark()
                .save(folder.resolve("a.tap"));
        List<String> list = images.ok("list a.tap");
        assertThat(list)
                .anyMatch(line -> line.contains("a guess"))
                .anyMatch(line -> line.startsWith("5 - ") && line.endsWith("beyond the end"))
                .contains(
                        "File 1 seems to be cards of EBCDIC text, in records of 80 bytes:",
                        "File 2 seems to be ASCII text, in records of 12 bytes:",
                        "File 3 seems to be EBCDIC text, in variable records:",
                        "File 5 seems to be binary, with a record in each block:");
        list.stream()
                .filter(line -> line.startsWith("u9400 image get "))
                .forEach(line -> images.ok(line.substring("u9400 image ".length())));
        for (String file : List.of("file1.txt", "file2.txt", "file3.txt")) {
            assertThat(Files.readString(folder.resolve(file))).startsWith("WREN\nROOK\nSWIFT\n");
        }
        assertThat(folder.resolve("file5.bin")).hasSize(6);
        assertThat(images.run("get a.tap 2 out.txt").endedWith(2).console()).contains("--code-page ascii");
        assertThat(images.run("get a.tap 3 out.txt").endedWith(2).console()).contains("--variable");
        assertThat(images.ok("dump a.tap 2")).anyMatch(line -> line.contains("|WREN ROOK|"));
    }

    @Test
    void tapeMarksBeforeTheFirstFileArePassedOver() throws IOException {
        Reel.unlabelled().mark().mark().blocks(records("WREN")).mark().save(folder.resolve("a.tap"));
        assertThat(images.get("a.tap 1")).isEqualTo("WREN\n");
    }

    @Test
    void messagesUseTheFilesOwnName() {
        Reel.labelled()
                .file("BIRDS", Reel.ibm("V0004000030", 'S'), framed(0, segment(0, "WREN")))
                .save(folder.resolve("a.aws"));
        assertThat(images.run("get a.aws 1 out.txt --record 24").endedWith(2).console())
                .contains("labels of BIRDS");
    }

    @Test
    void aScriptMayStillCountTheTapeMarksOfAnAsciiReel() throws IOException {
        Reel.ansi().file("BIRDS", "F0000400004", ascii("WREN")).save(folder.resolve("a.tap"));
        assertThat(images.get("a.tap 2")).isEqualTo("WREN\n");
    }

    @ParameterizedTest
    @CsvSource({
        "a.tap, bad block, WREN SWIFT, as bad",
        "a.tap, back length, WREN ROOK SWIFT, ends with",
        "a.aws, back length, WREN ROOK SWIFT, the chunk before has",
        "a.tap, stray byte, WREN ROOK SWIFT, sound again at offset 297",
        "a.aws, stray byte, WREN ROOK SWIFT, sound again at offset 291",
        "a.tap, length, WREN SWIFT, sound again at offset 324",
        "a.aws, code, WREN RO_K SWIFT, 'record 2, byte 3'"
    })
    void salvageGoesOnAndReports(String name, String damage, String kept, String report) throws IOException {
        boolean simh = name.endsWith(".tap");
        byte[] image = simh ? three.simh(damage.equals("bad block") ? 5 : -1) : three.aws();
        int second = simh ? 296 : 290;
        switch (damage) {
            case "back length" -> image[second + (simh ? 24 : 2)] = 99;
            case "stray byte" -> image = ArrayUtils.insert(second, image, (byte) 0x55);
            case "length" -> image[second + 3] = 0x33;
            case "code" -> image[second + 8] = 1;
            default -> {}
        }
        Reel.write(folder.resolve(name), image);
        assertThat(images.run("get " + name + " BIRDS out.txt").endedWith(2).console())
                .contains("--salvage");
        assertThat(folder.resolve("out.txt")).doesNotExist();
        assertThat(images.run("list " + name).output()).endsWith(" --salvage\n");
        assertThat(images.run("get " + name + " BIRDS out.txt --salvage")
                        .endedWith(1)
                        .console())
                .contains(report);
        assertThat(folder.resolve("out.txt")).hasContent(kept.replace(' ', '\n').replace('_', ' '));
        if (damage.equals("back length") || damage.equals("stray byte")) {
            images.run("convert " + name + " mended.aws --salvage").endedWith(1);
            assertThat(folder.resolve("mended.aws")).hasBinaryContent(three.aws());
        }
    }

    @Test
    void aSpannedRecordWithABadSegmentIsLostWhole() {
        Reel reel = Reel.labelled()
                .file(
                        "BIRDS",
                        Reel.ibm("V0004000030", 'R'),
                        framed(0, segment(0, "WREN"), segment(1, "NIGHT")),
                        framed(0, segment(3, "IN")),
                        framed(0, segment(2, "GALE"), segment(0, "SWIFT")));
        Reel.write(folder.resolve("a.tap"), reel.mark().simh(5));
        images.run("get a.tap 1 out.txt --salvage").endedWith(1);
        assertThat(folder.resolve("out.txt")).hasContent("WREN\nSWIFT");
    }

    @Test
    void textGoesBothWaysInANationalPage() throws IOException {
        Run.write(folder.resolve("in.txt"), "MÖWE 5 €\n");
        images.ok("create a.aws --serial A");
        assertThat(images.run("put a.aws T in.txt --code-page 273").endedWith(2).console())
                .contains("code page 273 has no");
        images.ok("put a.aws T in.txt --code-page 1141 --record 8");
        images.ok("get a.aws T out.bin --binary");
        assertThat(folder.resolve("out.bin")).hasBinaryContent(HexFormat.of().parseHex("D4E0E6C540F5409F"));
        assertThat(images.get("a.aws T --code-page 1141")).isEqualTo("MÖWE 5 €\n");
    }

    @ParameterizedTest
    @CsvSource({
        "blocks, 000F0000 00060000C1C2 00050000C3",
        "exclusive, 00020000C1C2 00010000C3",
        "little, 06000000C1C2 05000000C3",
        "'exclusive,little,short', 0200C1C2 0100C3",
        "'exclusive,little,last', 00000200C1C2 00000100C3",
        "'exclusive,long', 00000002C1C2 00000001C3"
    })
    void aHostFilesLengthFieldsAreNamedAndThenRead(String words, String hex) throws IOException {
        byte[] bytes = HexFormat.of().parseHex(hex.replace(" ", ""));
        Reel.write(folder.resolve("in.bin"), bytes);
        images.ok("create a.aws --serial A");
        assertThat(images.run("put a.aws PLAIN in.bin --binary --variable").console())
                .contains("--lengths " + words);
        images.ok("put a.aws V in.bin --binary --lengths " + words);
        assertThat(images.get("a.aws V")).isEqualTo("AB\nC\n");
        images.ok("get a.aws V out.bin --binary --lengths " + words);
        assertThat(folder.resolve("out.bin")).hasBinaryContent(bytes);
    }
}
