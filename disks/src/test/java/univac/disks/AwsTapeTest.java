package univac.disks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AwsTapeTest {
    private static final String MARK = "mark";

    @TempDir
    Path folder;

    @Test
    void blocksAndMarksHaveTheirHeaders() throws IOException {
        Path path = image("");
        try (TapeImage reel = open(path, false)) {
            reel.write(new byte[] {1, 2, 3});
            reel.writeMark();
            reel.write(new byte[] {4});
        }
        assertThat(Files.readAllBytes(path))
                .asHexString()
                .isEqualTo("03000000A000010203" + "000003004000" + "01000000A00004");
    }

    @Property(tries = 40, seed = "9400", shrinking = ShrinkingMode.OFF)
    void aReelOfAnyFormatAgreesWithAList(@ForAll TapeFormat format, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Path path = Files.createTempFile("reel", "." + format.suffix());
        List<String> model = new ArrayList<>();
        int head = 0;
        try (TapeImage reel = open(path, false)) {
            for (int step = 0; step < 120; step++) {
                int choice = random.nextInt(12);
                if (choice < 5) {
                    byte[] block =
                            new byte[1 + random.nextInt(1 << random.nextInt(format == TapeFormat.TPC ? 16 : 20))];
                    random.nextBytes(block);
                    if (random.nextInt(4) == 0) {
                        reel.beginWriting(List.of(TapeItem.Mark.TAPE_MARK));
                    }
                    if (choice == 0) {
                        reel.writeMark();
                    } else {
                        reel.write(block);
                    }
                    model.subList(head++, model.size()).clear();
                    model.add(choice == 0 ? MARK : describe(new TapeItem.Block(block)));
                } else if (choice < 9) {
                    assertThat(describe(reel.read())).isEqualTo(head == model.size() ? "end" : model.get(head++));
                } else {
                    assertThat(describe(reel.readBackward())).isEqualTo(head == 0 ? "end" : model.get(--head));
                }
            }
        }
        assertThat(readAll(path)).isEqualTo(model);
        Files.delete(path);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0100           | offset 7: the image is cut short in a chunk's header
            05000100A00001 | offset 7: the image is cut short in a chunk of 5 bytes
            01000900A00001 | offset 7: the header says that the chunk before has 9 bytes, but it has 1
            01000100200001 | offset 7: a block has no start
            01000100400001 | offset 7: a tape mark has data
            01000100A10001 | offset 7: the block cannot be expanded: its zlib data is damaged
            01000100800001000001004000 | offset 14: the block before has no end
            """)
    void damageIsGivenWithItsPlace(String secondChunk, String message) throws IOException {
        Path path = image("01000000A00001" + secondChunk);
        assertThatThrownBy(() -> readAll(path)).hasMessageStartingWith(path + ": " + message);
    }

    @ParameterizedTest
    @CsvSource({
        "4642415F43333730, FBA discs are not supported",
        "FD377A585A000004, compressed by xz",
        "48656C6C6F2C20776F726C64, not an AWS or SIMH reel"
    })
    void otherFormatsAreRefusedByName(String content, String message) throws IOException {
        Path path = image(content);
        assertThatThrownBy(() -> Image.open(path, true)).hasMessageContaining(message);
    }

    @Test
    void aReadOnlyReelIsNeverChanged() throws IOException {
        Path path = image("01000000A00001");
        try (TapeImage reel = open(path, true)) {
            assertThatThrownBy(reel::writeMark).hasMessageContaining("read-only");
            assertThatThrownBy(reel::erase).hasMessageContaining("read-only");
        }
        assertThat(Files.readAllBytes(path)).asHexString().isEqualTo("01000000A00001");
    }

    @Test
    void aNewImageNeverReplacesAFile() throws IOException {
        Path path = image("01");
        assertThatThrownBy(() -> TapeImage.create(path, "T1")).hasMessageContaining("in the way");
        assertThat(path).hasBinaryContent(new byte[] {1});
    }

    private Path image(String hex) throws IOException {
        return Files.write(folder.resolve("reel.aws"), HexFormat.of().parseHex(hex));
    }

    private static TapeImage open(Path path, boolean readOnly) {
        return (TapeImage) Image.open(path, readOnly);
    }

    private static List<String> readAll(Path path) {
        try (TapeImage reel = open(path, true)) {
            return Stream.generate(() -> describe(reel.read()))
                    .takeWhile(item -> !item.equals("end"))
                    .toList();
        }
    }

    private static String describe(TapeItem item) {
        if (item instanceof TapeItem.Block block) {
            return block.data().length + " bytes, hash " + Arrays.hashCode(block.data());
        }
        return item == TapeItem.Mark.END ? "end" : MARK;
    }
}
