package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import univac.codes.Ebcdic;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.disks.TapeFormat;
import univac.disks.TapeImage;
import univac.disks.TapeItem.Block;
import univac.disks.TapeLabels;
import univac.disks.VolumeLabel;

/** Images that are very large in some way, or hold what no label should. */
class ImageLimitsTest extends WithImages {
    private static final byte[] SOUND = {0, 9, 0, 0, 0, 5, 0, 0, (byte) 0xC1};

    /** A labelled reel with a file of one block of variable records for each name. */
    private void labelled(List<String> names, byte[] lastBlock) {
        TapeImage.fill(folder.resolve("a.aws"), TapeFormat.AWS, reel -> {
            reel.write(VolumeLabel.forReel("VOL001"));
            for (int place = 1; place <= names.size(); place++) {
                RecordLayout layout = RecordLayout.blocked(RecordFormat.VARIABLE, 1, 1);
                TapeLabels header = TapeLabels.header(
                        names.get(place - 1), "VOL001", place, LocalDate.of(1975, 6, 2), null, layout);
                header.encode().forEach(reel::write);
                reel.writeMark();
                reel.write(place == names.size() ? lastBlock : SOUND);
                reel.writeMark();
                header.trailer(TapeLabels.Kind.EOF, 1).encode().forEach(reel::write);
                reel.writeMark();
            }
            reel.writeMark();
        });
    }

    @Test
    void aReelOfMoreFilesThanLabelsCanNumberIsCheckedInOnePass() {
        labelled(
                IntStream.rangeClosed(1, 10_001).mapToObj(place -> "F" + place).toList(),
                new byte[] {0, 9, 0, 0, 0, 6, 0, 0, 0});
        assertThat(images.run("check a.aws").endedWith(1).output())
                .hasLineCount(1)
                .contains("file 10001, block 1: byte 5 of the block is not the length field of a variable record");
    }

    @Test
    void controlBytesInALabelAreShownAsQuestionMarksAndItsNameIsNoPath() throws IOException {
        labelled(List.of("A\u001B[2J\nB\u009B", "../OUT"), SOUND);
        assertThat(images.ok("list a.aws")).hasSize(4).anyMatch(line -> line.startsWith("1 A?[2J?B? V"));
        assertThat(images.run("get a.aws NONE out.txt").endedWith(2).console())
                .hasLineCount(1)
                .contains("A?[2J?B?");
        assertThat(images.get("a.aws ../OUT")).isEqualTo("A\n");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.aws", "out.txt");
    }

    @Test
    void faultsAndTapeMarksAreCountedAfterTheFirstFew() {
        TapeImage.fill(folder.resolve("a.tap"), TapeFormat.SIMH, reel -> {
            IntStream.range(0, 30).forEach(block -> reel.write(new Block(Ebcdic.encode("AB"), true)));
            IntStream.range(0, 1000).forEach(mark -> reel.writeMark());
        });
        assertThat(images.run("check a.tap").endedWith(1).output())
                .hasLineCount(21)
                .endsWith("and 10 more\n");
        assertThat(images.run("convert a.tap b.aws --salvage").endedWith(1).console())
                .hasLineCount(30);
        assertThat(images.ok("dump a.tap --from 30")).hasSize(7).endsWith("and 996 more tape marks");
    }

    @Test
    void aBlockWhoseSizeOverflowsIsRefused() {
        images.withData("a.aws", "tape");
        assertThat(images.run("put a.aws BIG in.txt --record 65535 --block 65534")
                        .endedWith(2)
                        .console())
                .contains("a block of 4294770690 bytes is too long for a reel, which takes 65535");
        images.ok("put a.aws BIG in.txt --record 65535");
    }

    @Test
    void aDateThatALabelCannotHoldBecomesTheNearest() {
        images.withData("a.aws", "tape");
        images.ok("put a.aws FAR in.txt --date 1850-01-01 --expires 3000-01-01");
        assertThat(images.ok("list a.aws").get(3)).contains("1900-01-01 2999-12-31");
    }

    @Test
    void aLongBinaryDeckIsListedAndCopiedWhole() throws IOException {
        byte[] cards = new byte[120 * 100];
        Arrays.fill(cards, (byte) -1);
        Path deck = Files.write(folder.resolve("a.h80"), cards);
        assertThat(images.run("list a.h80").endedWith(1).output()).contains("100 cards");
        images.ok("convert a.h80 b.h16");
        images.ok("convert b.h16 c.h80");
        assertThat(folder.resolve("c.h80")).hasSameBinaryContentAs(deck);
        images.run("convert a.h80 a.txt --salvage").endedWith(1);
        assertThat(Files.readAllLines(folder.resolve("a.txt"))).hasSize(100).containsOnly("?".repeat(80));
    }
}
