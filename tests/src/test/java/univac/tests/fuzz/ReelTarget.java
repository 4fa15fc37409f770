package univac.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import univac.disks.Image;
import univac.disks.MediaException;
import univac.disks.RecordFormat;
import univac.disks.TapeFormat;
import univac.disks.TapeImage;
import univac.disks.TapeItem;

/** The input is a whole reel. */
abstract class ReelTarget extends ImageTarget {
    abstract TapeFormat format();

    /** A reel that uses the parts of its format that ours never write. */
    abstract byte[] unusual();

    @Override
    List<byte[]> seeds() throws IOException {
        return List.of(reel("VOL001", "FIXED", "VARYING"), reel(null, "1", "2"), unusual());
    }

    @Override
    void read(byte[] input) throws IOException {
        Path image = Files.write(image(), input);
        readBothWays(image);
        exercise(image, List.of("VARYING", "1", "3"), "aws", "tap");
    }

    @Override
    int mutations() {
        return 45;
    }

    private byte[] reel(String serial, String first, String second) throws IOException {
        Files.deleteIfExists(image());
        TapeImage.create(image(), format(), serial);
        put(image(), addition(first, RecordFormat.FIXED), addition(second, RecordFormat.VARIABLE));
        return Files.readAllBytes(image());
    }

    private Path image() {
        return folder.resolve("reel." + format().suffix());
    }

    /** What a drive has passed going forward, it finds again going back. */
    private static void readBothWays(Path path) {
        try (Image image = Image.open(path, true)) {
            if (image instanceof TapeImage reel) {
                Deque<String> passed = new ArrayDeque<>();
                for (TapeItem item = reel.read(); item != TapeItem.Mark.END; item = reel.read()) {
                    passed.push(describe(item));
                }
                passed.forEach(item -> assertThat(describe(reel.readBackward())).isEqualTo(item));
            }
        } catch (MediaException refusal) {
            assertThat(refusal).hasMessageContaining(path.toString());
        }
    }

    private static String describe(TapeItem item) {
        return item instanceof TapeItem.Block block ? HexFormat.of().formatHex(block.data()) : item.toString();
    }
}
