package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import univac.codes.Ebcdic;
import univac.disks.Image;
import univac.disks.TapeFormat;
import univac.disks.TapeImage;
import univac.disks.TapeItem;
import univac.disks.TapeItem.Block;

/** SIMH reels, the 8410 and punched decks; converting, dumping and salvaging. */
class ImageFormatsTest extends WithImages {
    @Test
    void aReelIsConvertedBothWaysAndKnownWhateverItsName() throws IOException {
        Path reel = images.withData("a.aws", "tape");
        images.ok("put a.aws ODD in.txt --record 9 --block 27");
        images.ok("convert a.aws b.tap");
        Files.copy(folder.resolve("b.tap"), folder.resolve("wrong.aws"));
        assertThat(images.ok("list wrong.aws")).contains("VOL001: labelled reel, 2 files, in the SIMH format");
        assertThat(images.get("wrong.aws ODD")).isEqualTo(Images.TEXT);
        images.ok("convert wrong.aws c.aws");
        assertThat(folder.resolve("c.aws")).hasSameBinaryContentAs(reel);
        assertThat(images.run("convert b.tap a.aws").endedWith(2).console()).contains("in the way");
    }

    @Test
    void aBadBlockIsReportedUntilItIsSalvaged() throws IOException {
        TapeImage.fill(folder.resolve("a.tap"), TapeFormat.SIMH, reel -> {
            reel.write(Ebcdic.encode("ONE"));
            reel.write(new Block(Ebcdic.encode("TWO"), true));
            reel.writeMark();
            reel.write(Ebcdic.encode("NEXT"));
            reel.writeMark();
        });
        assertThat(images.run("check a.tap").endedWith(1).output())
                .contains("offset 12: the image marks block 2 as bad");
        assertThat(images.run("get a.tap 1 out.txt").endedWith(2).console()).contains("as bad", "--salvage");
        assertThat(images.get("a.tap 2")).isEqualTo("NEXT\n");
        images.run("convert a.tap b.aws").endedWith(2);
        images.run("convert a.tap b.aws --salvage").endedWith(1);
        assertThat(images.get("b.aws 1")).isEqualTo("ONE\nTWO\n");
        images.ok("convert a.tap c.tap");
        assertThat(folder.resolve("c.tap")).hasSameBinaryContentAs(folder.resolve("a.tap"));
        assertThat(images.ok("dump a.tap --from 2 --count 2"))
                .containsExactly(
                        "block 2, offset 12: 3 bytes, marked bad",
                        "000000 E3E6D6 |TWO|",
                        "tape mark, offset 24",
                        "block 3, offset 28: 4 bytes",
                        "000000 D5C5E7E3 |NEXT|");
    }

    @ParameterizedTest
    @CsvSource({
        "a.aws, tape, 5000, 50, offset 4294",
        "a.tap, tape, 5000, 50, offset 4308",
        "a.ckd, 8411, 52000, 100, 'cylinder 1, head 2'",
        "a.8410, 8410, 10000, 7, sector 0062"
    })
    void whatLiesBeforeACutIsSalvaged(String image, String type, int length, int records, String place)
            throws IOException {
        Run.write(folder.resolve("in.txt"), Images.TEXT);
        images.ok("create " + image + " --serial VOL001 --type " + type);
        images.ok("put " + image + " DATA in.txt" + (type.equals("8410") ? "" : " --block 800"));
        Path path = folder.resolve(image);
        Files.write(path, Arrays.copyOf(Files.readAllBytes(path), length));
        assertThat(images.run("check " + image).endedWith(1).output()).contains(place, "cut short");
        assertThat(images.run("get " + image + " DATA out.txt").endedWith(2).console())
                .contains(place, "--salvage");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(image, "." + image + ".undo", "in.txt");
        assertThat(images.run("get " + image + " DATA out.txt --salvage")
                        .endedWith(1)
                        .console())
                .contains(place);
        assertThat(Files.readAllLines(folder.resolve("out.txt")))
                .isEqualTo(Images.TEXT.lines().limit(records).toList());
        assertThat(images.run("dump " + image + " DATA").endedWith(1).output()).contains("|LINE 0 ");
    }

    @Test
    void aReelWithBlockNumbersKeepsThem() throws IOException {
        Path path = folder.resolve("a.tap");
        TapeImage.fill(path, TapeFormat.SIMH, reel -> {
            reel.write(ArrayUtils.addAll(new byte[] {0, 0, 1}, Ebcdic.encode("VOL1NUM001", 80)));
            reel.write(ArrayUtils.addAll(new byte[] {0, 0, 2}, Ebcdic.encode("HDR1", 80)));
            reel.writeMark();
        });
        Run.write(folder.resolve("in.txt"), "A\nB\n");
        images.ok("put a.tap FIRST in.txt --block 80");
        images.ok("put a.tap SECOND in.txt --block 160 --date 1975-06-02");
        String set = "// DVC 90 // VOL NUM001 // LBL SECOND // LFD INTO,,EXTEND";
        Run.deck(folder, Jobs.job("MORE", Jobs.copier(), Jobs.write(set, "C")), "--mount", path)
                .endedWith(0);
        assertThat(images.ok("list a.tap")).contains("2 SECOND FB 80 160 2 240 1975-06-02 - 1");
        assertThat(images.get("a.tap SECOND")).isEqualTo("A\nB\nC\n");
        List<String> blocks = new ArrayList<>();
        try (TapeImage reel = (TapeImage) Image.open(path, true)) {
            for (TapeItem item = reel.read(); item != TapeItem.Mark.END; item = reel.read()) {
                if (item instanceof Block block) {
                    blocks.add((ByteBuffer.wrap(block.data()).getInt() >>> 8) + ":" + block.data().length);
                }
            }
        }
        assertThat(String.join(" ", blocks))
                .isEqualTo("1:83 2:83 3:83 4:83 5:83 6:83 7:83 8:83 9:83 10:163 11:83 12:83 13:83");
    }

    @Test
    void an8410HasItsSectorsInOrder() throws IOException {
        Run.write(folder.resolve("in.txt"), "NUT 005A\nBOLT01JB\nNUT 020C\n");
        images.ok("create a.8410 --serial LU01");
        images.ok("put a.8410 PARTFILE in.txt --record 8 --block 2");
        String disc = Ebcdic.decode(Files.readAllBytes(folder.resolve("a.8410")));
        assertThat(disc).hasSize(1_608_000).startsWith("VOL1LU01  01 ");
        assertThat(disc.substring(160)).startsWith("PARTFILE000000000101000000S008020000030000000   00550056 ");
        assertThat(disc.substring(55 * 160, 57 * 160).replace("\0", "."))
                .matches("NUT 005ABOLT01JB\\.{144}NUT 020C\\.{152}");
        assertThat(images.ok("list a.8410")).contains("PARTFILE sequential 8 16 3 2 000000 0001 01 000000 0055-0056");
    }

    @Test
    void aJobWritesAndExtendsAFileOnASitesOwn8410() throws IOException {
        Run.write(folder.resolve("site.yaml"), "version: 1\npacks: [{serial: CART, type: 8410}]\n");
        String set = "// DVC 50 // VOL CART // EXT SQ,,1,BLK,(80,1)\n// LBL PARTS // LFD INTO";
        String job = Jobs.job("FILL", Jobs.copier(), Jobs.write(set, "A", "B"), Jobs.write(set + ",,EXTEND", "C"));
        Run.deck(folder, job, "--site", folder).endedWith(0);
        assertThat(images.get("volumes/CART.8410 PARTS")).isEqualTo("A\nB\nC\n");
        images.ok("check volumes/CART.8410");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.aws --type tape", "a.ckd --type 8411", "a.8410"})
    void expiryDatesAndWriteRingsAreObeyed(String creation) throws IOException {
        String image = creation.split(" ")[0];
        Run.write(folder.resolve("in.txt"), "KEPT\n");
        images.ok("create " + creation + " --serial VOL001");
        images.ok("put " + image + " DATA in.txt --date 1975-01-01 --expires 1975-07-01");
        Path path = folder.resolve(image);
        Path copy = Files.copy(path, folder.resolve("copy"));
        String set = "// DVC %d // VOL VOL001 // LBL DATA // LFD INTO".formatted(image.equals("a.aws") ? 90 : 50);
        String job = Jobs.job("OVER", Jobs.copier(), Jobs.write(set, "NEW"));
        assertThat(Run.deck(folder, job, "--mount", path).endedWith(1).console())
                .contains("expiry date");
        assertThat(Run.deck(folder, job, "--mount", path + ",ro").endedWith(1).console())
                .contains("read-only");
        images.run("put " + image + " DATA in.txt --replace --date 1975-06-30").endedWith(2);
        assertThat(Files.mismatch(path, copy)).isNegative();
        images.ok("put " + image + " DATA in.txt --replace --date 1975-07-01");
    }

    @ParameterizedTest
    @CsvSource({"ebcdic, 6161", "h16, 00300030", "h80, 300300"})
    void aPunchedDeckRunsWhateverItsName(String format, String slashes) throws IOException {
        String job = Jobs.job("CARDS", Jobs.copier(), Jobs.print("// DVC 30"));
        Run.write(folder.resolve("job.txt"), job);
        Run.write(folder.resolve("data.txt"), "FIRST CARD\nsecond, ¬ $12.50\n");
        images.ok("convert job.txt job.dck --type " + format);
        images.ok("convert data.txt data.dck --type " + format);
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("job.dck"))))
                .startsWith(slashes);
        assertThat(images.ok("list data.dck").get(0)).endsWith(format + " deck, 2 cards");
        Run run = Run.command("run", folder.resolve("job.dck"), "--cards", folder.resolve("data.dck"), "--out", folder);
        assertThat(run.endedWith(0).lines("CARDS/INTO.txt")).containsExactly("FIRST CARD", "second, ¬ $12.50");
        images.ok("convert job.dck back.txt");
        assertThat(folder.resolve("back.txt")).hasContent(job);
    }

    @Test
    void aFileGoesToCardsAndBack() throws IOException {
        images.withData("a.aws", "tape");
        images.ok("get a.aws DATA cards.h80");
        assertThat(folder.resolve("cards.h80")).hasSize(300 * 120);
        images.ok("put a.aws AGAIN cards.h80");
        assertThat(images.get("a.aws AGAIN")).isEqualTo(Images.TEXT);
    }

    @Test
    void punchesThatAreNoCharacterStayOnCards() throws IOException {
        byte[] card = new byte[160];
        card[3] = 0x1C;
        Files.write(folder.resolve("a.h16"), card);
        assertThat(images.run("check a.h16").endedWith(1).output())
                .contains("card 1, column 2: EBCDIC has no code for the punches 1-2-3");
        images.run("convert a.h16 a.txt").endedWith(2);
        images.ok("convert a.h16 b.h80");
        images.ok("convert b.h80 c.h16");
        assertThat(folder.resolve("c.h16")).hasBinaryContent(card);
    }

    @Test
    void theExampleProtectsItsReel() {
        Object[] command = {"run", "../examples/volumes.jcl", "--site", folder};
        assertThat(Run.command(command).endedWith(0).output()).contains("NUT       0300");
        assertThat(Run.command(command).endedWith(1).console()).contains("PARTS.ARCHIVE on TAP001 is protected");
    }

    @Test
    void getNeverWritesOverAnotherImage() throws IOException {
        images.withData("a.aws", "tape");
        images.withData("b.tap", "tape");
        assertThat(images.run("get a.aws DATA b.tap").endedWith(2).console()).contains("is not written over");
        assertThat(images.get("b.tap DATA")).isEqualTo(Images.TEXT);
    }
}
