package univac.disks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.disks.TapeItem.Block;
import univac.disks.TapeItem.Mark;

class SimhTapeTest {
    @TempDir
    Path folder;

    @Test
    void anOddBlockIsPaddedAndABadOneIsMarked() throws IOException {
        Path path = folder.resolve("a.tap");
        TapeImage.fill(path, TapeFormat.SIMH, reel -> {
            reel.write(new byte[] {1, 2, 3});
            reel.writeMark();
            reel.write(new Block(new byte[] {4, 5}, true));
        });
        assertThat(Files.readAllBytes(path))
                .asHexString()
                .isEqualTo("030000000102030003000000" + "00000000" + "02000080040502000080");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01000000 C1 01000000 01000000 C200 01000000                 | c1 c2
            FEFFFFFF 01000000 C100 01000000 FFFF FEFFFFFF 00000000      | c1 mark
            020000E0 4849 020000E0 01000000 C100 01000000               | c1
            00000080 00000080 01000000 C100 01000000 FFFFFFFF 12345678  | bad c1
            02000000 A000 02000000 00000000 00000000                    | a000 mark mark
            """)
    void otherMakersImagesAreReadBothWays(String hex, String expected) throws IOException {
        try (TapeImage reel = open("reel.aws", hex)) {
            assertThat(reel.format()).isEqualTo(TapeFormat.SIMH);
            List<String> items = items(reel::read);
            assertThat(String.join(" ", items)).isEqualTo(expected);
            Collections.reverse(items);
            assertThat(items(reel::readBackward)).isEqualTo(items);
        }
    }

    @Test
    void aMarkBeforeABlockOf64BytesIsNotTakenForAws() throws IOException {
        try (TapeImage reel = open("reel", "00000000 40000000" + "C1".repeat(64) + "40000000")) {
            assertThat(items(reel::read)).containsExactly("mark", "c1".repeat(64));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0200                   | offset 10: the image is cut short in a length word
            06000000 C1            | offset 10: the image is cut short in a block of 6 bytes
            02000000 C1C2 02       | offset 16: the image is cut short in the word after a block
            02000000 C1C2 04000000 | offset 10: a block starts with the word 00000002, and ends with 00000004
            02000031 C1C2 02000031 | offset 10: 31000002 is neither a block's length nor a mark
            """)
    void damageIsGivenWithItsPlace(String rest, String message) throws IOException {
        try (TapeImage reel = open("reel", "02000000 C1C2 02000000" + rest)) {
            reel.read();
            assertThatThrownBy(reel::read).hasMessageEndingWith(message);
        }
    }

    @Test
    void zerosAreNoReel() {
        assertThatThrownBy(() -> open("zeros", "00".repeat(4096))).isInstanceOf(UnknownImageException.class);
    }

    static List<String> items(Supplier<TapeItem> head) {
        List<String> items = new ArrayList<>();
        for (TapeItem item = head.get(); item != Mark.END; item = head.get()) {
            items.add(
                    item instanceof Block block
                            ? (block.bad() ? "bad" : "") + HexFormat.of().formatHex(block.data())
                            : "mark");
        }
        return items;
    }

    private TapeImage open(String name, String hex) throws IOException {
        Path path = Files.write(folder.resolve(name), HexFormat.of().parseHex(hex.replace(" ", "")));
        return (TapeImage) Image.open(path, true);
    }
}
