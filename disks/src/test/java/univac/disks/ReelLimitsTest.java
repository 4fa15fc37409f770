package univac.disks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import univac.disks.TapeItem.Block;

class ReelLimitsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"AWS", "SIMH"})
    void theLongestBlockIsReadBothWays(TapeFormat format) {
        TapeImage.fill(folder.resolve("reel"), format, reel -> {
            reel.write(new byte[FramedTape.LONGEST_BLOCK]);
            assertThatThrownBy(() -> reel.write(new byte[FramedTape.LONGEST_BLOCK + 1]))
                    .hasMessageContaining("more than 16777215 bytes");
            reel.rewind();
            assertThat(((Block) reel.read()).data().length).isEqualTo(FramedTape.LONGEST_BLOCK);
            assertThat(((Block) reel.readBackward()).data().length).isEqualTo(FramedTape.LONGEST_BLOCK);
            assertThat(reel.offset()).isZero();
        });
    }

    @Test
    void aChainOfChunksEndsAtTheLongestBlock() throws IOException {
        Path path = folder.resolve("chain.aws");
        for (int chunk = 0; chunk < 257; chunk++) {
            byte[] header = HexFormat.of().parseHex(chunk == 0 ? "ffff00008000" : "ffffffff0000");
            Files.write(path, Arrays.copyOf(header, 6 + 0xFFFF), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
        try (TapeImage reel = (TapeImage) Image.open(path, true)) {
            assertThatThrownBy(reel::read)
                    .hasMessageEndingWith("offset 0: a block cannot have more than 16777215 bytes");
        }
    }

    @Test
    void filesBeyondTheLimitAreOnlyCounted() {
        TapeImage.fill(folder.resolve("reel"), TapeFormat.SIMH, reel -> {
            for (int file = 0; file < ReelContents.MOST_FILES + 2; file++) {
                reel.write(new byte[2]);
                reel.writeMark();
            }
            ReelContents contents = ReelContents.of(reel);
            assertThat(contents.files().size()).isEqualTo(500_000);
            assertThat(contents.leftovers()).isEqualTo(2);
            assertThat(contents.faults()).singleElement().asString().contains("more than 500000 files");
        });
    }
}
