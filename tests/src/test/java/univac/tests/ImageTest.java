package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.disks.Image;
import univac.system.host.TemporaryFolder;

class ImageTest extends WithImages {
    @ParameterizedTest
    @CsvSource({
        "a.ckd, 8411, DATA SQ sequential FB 80 800 300 8 1 1975-06-02 -",
        "a.aws, tape, 1 DATA FB 80 800 30 24000 1975-06-02 - 1"
    })
    void aFileIsPutListedCheckedAndGot(String image, String type, String entry) throws IOException {
        Path copy = Files.copy(images.withData(image, type), folder.resolve("copy"));
        assertThat(images.ok("list " + image)).contains(entry);
        images.ok("check " + image);
        assertThat(images.get(image + " data")).isEqualTo(Images.TEXT);
        assertThat(Files.mismatch(folder.resolve(image), copy)).isNegative();
    }

    @ParameterizedTest
    @CsvSource({"a.ckd, 8411, --record 80", "a.aws, tape, --record 80", "a.ckd, 8411, --variable"})
    void binaryRecordsGoBothWays(String image, String type, String options) throws IOException {
        images.withData(image, type);
        images.ok("put " + image + " FIRST in.txt " + options);
        images.ok("get " + image + " FIRST raw.bin --binary");
        images.ok("put " + image + " SECOND raw.bin --binary " + options);
        assertThat(images.get(image + " SECOND")).isEqualTo(Images.TEXT);
    }

    @Test
    void filesWithoutLabelsGoByNumber() throws IOException {
        Run.write(folder.resolve("in.txt"), "AB\nC\n");
        images.ok("create a.aws");
        images.ok("put a.aws 1 in.txt");
        images.ok("put a.aws 2 in.txt --record 3 --block 6");
        assertThat(images.get("a.aws 1")).isEqualTo("AB\nC\n");
        assertThat(images.get("a.aws 2")).isEqualTo("AB C\n");
        assertThat(images.get("a.aws 2 --record 3")).isEqualTo("AB\nC\n");
        assertThat(images.run("put a.aws DATA in.txt").endedWith(2).console()).contains("the next is 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            create a.ckd --type 8411 --serial A   | in the way
            create b.het --serial A               | .het images are not supported
            create b.ckd --type 8410 --serial A   | a .ckd file cannot be of type 8410
            create b.ckd --serial A               | --type must be 8410, 8411, 8414, 8430 or tape
            create b.ckd --type 8411              | needs a --serial
            create b.aws --serial TOOLONG         | a serial has 1 to 6
            put a.ckd DATA in.txt                 | --replace writes over it
            put a.ckd NEW in.txt --record 7       | in.txt: line 101, column 8: the text runs past column 7
            put a.ckd NEW in.txt --block 4000     | too long for an 8411, which takes 3625
            put a.ckd NEW in.txt --block 100      | multiple of the record's size
            put a.ckd NEW in.txt --binary         | not a whole number of 80-byte records
            put a.ckd NEW in.txt --binary --variable | offset 0: this is not the length field
            put a.ckd NEW missing.txt             | no such file
            get a.ckd OTHER out.txt               | there is no file OTHER; it holds DATA
            get a.ckd DATA a.ckd                  | cannot be the image itself
            get in.txt DATA out.txt | a deck of cards, which holds no files
            check missing.ckd                     | no such file
            """)
    void aRefusalChangesNothing(String command, String message) throws IOException {
        Path pack = images.withData("a.ckd", "8411");
        Path copy = Files.copy(pack, folder.resolve("copy"));
        assertThat(images.run(command).endedWith(2).console()).contains(message);
        assertThat(Files.mismatch(pack, copy)).isNegative();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.ckd", ".a.ckd.undo", "copy", "in.txt");
    }

    @Test
    void aFileIsNotReplacedByOneThatWillNotFit() throws IOException {
        images.withData("a.ckd", "8411");
        Run.write(folder.resolve("big.txt"), "X\n".repeat(1991));
        assertThat(images.run("put a.ckd DATA big.txt --record 3000 --replace")
                        .endedWith(2)
                        .console())
                .contains("needs 1991 tracks, and there is room for 1990");
        assertThat(images.get("a.ckd DATA")).isEqualTo(Images.TEXT);
        Run.write(folder.resolve("big.txt"), "X\n".repeat(1990));
        images.ok("put a.ckd DATA big.txt --record 3000 --replace");
        assertThat(images.get("a.ckd DATA")).hasLineCount(1990);
    }

    @Test
    void anImageThatIsInUseIsNotCalledDamaged() {
        try (Image mounted = Image.open(images.withData("a.aws", "tape"), false)) {
            assertThat(mounted.isReadOnly()).isFalse();
            assertThat(images.run("check a.aws").endedWith(2).console()).contains("already mounted");
        }
    }

    @Test
    void onlyTheLastFileOnAReelIsReplaced() throws IOException {
        images.withData("a.aws", "tape");
        images.ok("put a.aws LAST in.txt");
        Run.write(folder.resolve("new.txt"), "NEW\n");
        assertThat(images.run("put a.aws DATA new.txt --replace").endedWith(2).console())
                .contains("would erase the files after it");
        images.ok("put a.aws LAST new.txt --replace");
        assertThat(images.get("a.aws DATA") + images.get("a.aws LAST")).isEqualTo(Images.TEXT + "NEW\n");
    }

    @Test
    void bytesThatAreNotTextNeedBinary() throws IOException {
        images.withData("a.aws", "tape");
        Files.write(folder.resolve("raw.bin"), new byte[] {(byte) 0xC1, 0x25});
        images.ok("put a.aws RAW raw.bin --record 2 --binary");
        assertThat(images.run("get a.aws RAW in.txt").endedWith(2).console()).contains("record 1, byte 2: X'25'");
        assertThat(folder.resolve("in.txt")).hasContent(Images.TEXT);
    }

    @ParameterizedTest
    @CsvSource({
        "a.aws, tape, 5000, offset 4294: the image is cut short",
        "a.ckd, 8411, 50000, 'cylinder 1, head 2 (offset 49664): the image is cut short'",
        "a.ckd, 8411, 100, offset 100: the image is cut short in its header"
    })
    void checkSaysWhereAnImageIsCutShort(String image, String type, int length, String message) throws IOException {
        Path path = images.withData(image, type);
        Files.write(path, Arrays.copyOf(Files.readAllBytes(path), length));
        assertThat(images.run("check " + image).endedWith(1).output()).contains(message);
    }

    @Property(tries = 12, seed = "9400", shrinking = ShrinkingMode.OFF)
    void noDamageGivesAnInternalError(@ForAll @IntRange(max = 3) int kind, @ForAll long seed) throws IOException {
        Images own = new Images(Files.createTempDirectory("images"));
        String image = List.of("a.aws", "a.tap", "a.8410", "a.ckd").get(kind);
        Path path = own.withData(image, List.of("tape", "tape", "8410", "8411").get(kind));
        Random random = new Random(seed);
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            for (int left = 0; left < 1 + (seed & 7); left++) {
                // The first labels of a reel or a VTOC.
                file.seek(kind < 3 ? random.nextInt(280) : 4608 + random.nextInt(470));
                file.write(random.nextInt(256));
            }
        }
        for (String command : List.of(
                "list %s",
                "check %s",
                "get %s DATA out.txt --salvage",
                "dump %s --count 9",
                "convert %s copy.tap --salvage",
                "put %s NEW in.txt")) {
            assertThat(own.run(command.formatted(image)).console()).doesNotContain("internal error");
        }
        TemporaryFolder.delete(own.folder());
    }
}
