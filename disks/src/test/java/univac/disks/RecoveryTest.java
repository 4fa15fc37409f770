package univac.disks;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.disks.store.Host;
import univac.disks.store.MountMode;

/** What a killed process leaves is a copy of its files, taken while it has them open. */
class RecoveryTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"AWS, 10, 1", "AWS, 10, 300000", "AWS, 5000, 100", "SIMH, 10, 1", "SIMH, 11, 300001", "SIMH, 5000, 100"
    })
    void aReelEndsSoundlyUntilTheWritingIsFinished(TapeFormat format, int old, int added) throws IOException {
        Path path = folder.resolve("reel");
        TapeImage.fill(path, format, reel -> {
            reel.write(new byte[] {1});
            reel.write(new byte[old]);
            reel.writeMark();
        });
        List<String> ending = old < 1000 ? List.of("01", "00".repeat(old), "mark") : List.of("01", "mark");
        List<String> written = new ArrayList<>(List.of("01"));
        try (TapeImage reel = (TapeImage) Image.open(path, false)) {
            reel.read();
            reel.beginWriting(List.of(TapeItem.Mark.TAPE_MARK));
            for (int file = 0; file < 2; file++) {
                assertThat(itemsLeft(path)).isEqualTo(ending);
                reel.write(new byte[added]);
                reel.writeMark();
                written.addAll(List.of("00".repeat(added), "mark"));
            }
            assertThat(itemsLeft(path)).isEqualTo(ending);
            reel.finishWriting();
            assertThat(itemsLeft(path)).isEqualTo(written);
            assertThat(path).hasSize(reel.offset());
        }
    }

    /** Release 0.1.0 was killed in a write of 200 bytes across the end of a page, of which the host had done so many. */
    @ParameterizedTest
    @CsvSource({"0, 0", "96, 200", "200, 200", "50, 50"})
    void onlyAWriteThatStoppedAtAPagesEndIsFinished(int done, int expected) throws IOException {
        Path left = Files.write(folder.resolve("left"), image(done));
        ByteBuffer note = ByteBuffer.allocate(428)
                .put("u9400N\0\1".getBytes(US_ASCII))
                .putLong(4000)
                .putInt(200)
                .putInt(200)
                .put(new byte[200])
                .put(image(200), 4000, 200);
        CRC32C crc = new CRC32C();
        crc.update(note.array(), 0, note.position());
        Files.write(
                folder.resolve(".left.writing"),
                note.putInt((int) crc.getValue()).array());
        try (ImageFile file = ImageFile.open(Host.LOCAL, left, MountMode.NO_UNDO)) {
            byte[] seen = new byte[5000];
            file.read(0, seen, 0, seen.length);
            assertThat(seen).isEqualTo(image(expected));
            assertThat(left).hasBinaryContent(image(done));
            file.claim();
        }
        assertThat(left).hasBinaryContent(image(expected));
        assertThat(folder.toFile().list()).containsExactly("left");
    }

    private static byte[] image(int changed) {
        byte[] image = new byte[5000];
        Arrays.fill(image, 4000, 4000 + changed, (byte) 1);
        return image;
    }

    private List<String> itemsLeft(Path path) throws IOException {
        try (TapeImage copy =
                (TapeImage) Image.open(Files.copy(path, folder.resolve("copy"), REPLACE_EXISTING), true)) {
            return SimhTapeTest.items(copy::read);
        }
    }
}
