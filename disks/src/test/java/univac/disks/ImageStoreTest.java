package univac.disks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import univac.disks.store.Host;
import univac.disks.store.ImageStore;
import univac.disks.store.MountMode;
import univac.disks.store.UndoHistory;

/** The store under the images, against an array of bytes. */
class ImageStoreTest {
    private static final Host HOST = Host.TEMPORARY;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = "READ_ONLY", mode = EnumSource.Mode.EXCLUDE)
    void randomWritesHoldsAndUndosAgreeWithAnArray(MountMode mode) throws IOException {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            byte[] first = noise(random.nextInt(30_000), random);
            Path path = Files.write(folder.resolve("image" + seed), first);
            byte[] model = first;
            List<byte[]> earlier = new ArrayList<>();
            try (ImageStore store = ImageStore.open(HOST, path, mode)) {
                for (int command = 0; command < 3; command++) {
                    earlier.add(0, model);
                    model = scribble(store, model, random);
                    ImageStore.Hold hold = store.hold();
                    byte[] held = scribble(store, model, random);
                    if (random.nextBoolean()) {
                        hold.restore();
                    } else {
                        model = held;
                    }
                    hold.release();
                    store.endRecord();
                    assertThat(store.bytesAt(0, 100_000)).as("seed %d", seed).isEqualTo(model);
                }
            }
            assertThat(path).hasBinaryContent(mode == MountMode.SHADOW ? first : model);
            for (byte[] state : mode == MountMode.UNDOABLE ? earlier : List.<byte[]>of()) {
                new UndoHistory(HOST, path).undo();
                assertThat(path).hasBinaryContent(state);
            }
            assertThat(new UndoHistory(HOST, path).changes()).isEmpty();
        }
    }

    @Test
    void aRecordCostsAboutWhatWasOverwritten() throws IOException {
        Random random = new Random(1);
        Path path = Files.write(folder.resolve("image"), noise(1_000_000, random));
        try (ImageStore store = ImageStore.open(HOST, path, MountMode.UNDOABLE)) {
            for (int times = 0; times < 5; times++) {
                store.write(0, noise(200_000, random));
                store.commit();
            }
            store.write(1_000_000, noise(12_000_000, random));
        }
        assertThat(new UndoHistory(HOST, path).changes().get(0).bytes()).isBetween(200_000L, 220_000L);
    }

    @Test
    void aDamagedRecordIsNotUsed() throws IOException {
        Path path = Files.write(folder.resolve("image"), noise(9000, new Random(1)));
        try (ImageStore store = ImageStore.open(HOST, path, MountMode.UNDOABLE)) {
            store.write(0, new byte[9000]);
        }
        Path record = folder.resolve(".image.undo/1");
        byte[] bytes = Files.readAllBytes(record);
        bytes[2000]++;
        Files.write(record, bytes);
        assertThatThrownBy(new UndoHistory(HOST, path)::undo).hasMessageContaining("is damaged");
        bytes[7] = 2;
        Files.write(record, bytes);
        assertThatThrownBy(new UndoHistory(HOST, path)::undo).hasMessageContaining("a later release");
        assertThat(path).hasBinaryContent(new byte[9000]);
    }

    /** Whatever happens to the record of a finished command, the image keeps that command's work or is undone exactly. */
    @Test
    void noDamageToARecordHarmsTheImage() throws IOException {
        Random random = new Random(2);
        for (int round = 0; round < 150; round++) {
            byte[] old = noise(70_000, random);
            Path path = Files.write(folder.resolve("image" + round), old);
            try (ImageStore store = ImageStore.open(HOST, path, MountMode.UNDOABLE)) {
                for (int times = round % 3; times >= 0; times--) {
                    store.write(100, noise(72_000, random));
                    store.commit();
                }
            }
            byte[] written = Files.readAllBytes(path);
            Path record = folder.resolve(".image" + round + ".undo/1");
            byte[] bytes = Files.readAllBytes(record);
            int at = round % 2 == 0 ? random.nextInt(bytes.length) : bytes.length - 1 - random.nextInt(90);
            bytes[at] ^= (byte) (1 + random.nextInt(255));
            Files.write(record, bytes);
            assertThat(seen(path)).as("round %d", round).isEqualTo(written);
            try {
                new UndoHistory(HOST, path).undo();
                assertThat(path).hasBinaryContent(old);
            } catch (IOException refused) {
                assertThat(path).hasBinaryContent(written);
            }
        }
    }

    /** Somebody puts a backup, or anything else, in place of an image whose writer was killed. */
    @Test
    void aDeadWritersRecordDoesNotTouchAnotherImage() throws IOException {
        Random random = new Random(1);
        byte[] old = noise(50_000, random);
        Path path = Files.write(folder.resolve("image"), old);
        Path left = Files.createDirectories(folder.resolve("left/.image.undo")).resolveSibling("image");
        try (ImageStore store = ImageStore.open(HOST, path, MountMode.UNDOABLE)) {
            store.hold();
            store.write(0, noise(20_000, random));
            store.hold();
            store.write(0, new byte[1]);
            Files.copy(path, left);
            Files.copy(folder.resolve(".image.undo/1"), left.resolveSibling(".image.undo/1"));
        }
        byte[] killed = Files.readAllBytes(left);
        assertThat(killed).isNotEqualTo(old);
        assertThat(seen(left)).isEqualTo(old);

        byte[] elsewhere = killed.clone();
        elsewhere[40_000]++;
        byte[] within = killed.clone();
        System.arraycopy(noise(20_000, random), 0, within, 0, 20_000);
        for (byte[] other : Stream.of(elsewhere, within, Arrays.copyOf(killed, 60_000), new byte[0])
                .toList()) {
            Files.write(left, other);
            assertThat(seen(left)).isEqualTo(other);
            assertThatThrownBy(new UndoHistory(HOST, left)::undo).isInstanceOf(UndoHistory.Refusal.class);
        }
    }

    private static byte[] seen(Path path) throws IOException {
        try (ImageStore store = ImageStore.open(HOST, path, MountMode.READ_ONLY)) {
            return store.bytesAt(0, 100_000);
        }
    }

    private static byte[] scribble(ImageStore store, byte[] before, Random random) throws IOException {
        byte[] model = before.clone();
        for (int left = 1 + random.nextInt(8); left > 0; left--) {
            int position = random.nextInt(4) == 0 ? 4096 * random.nextInt(8) : random.nextInt(40_000);
            if (random.nextInt(4) == 0) {
                store.truncate(position);
                model = Arrays.copyOf(model, Math.min(position, model.length));
            } else {
                byte[] bytes = noise(1 + random.nextInt(9000), random);
                store.write(position, bytes);
                model = Arrays.copyOf(model, Math.max(model.length, position + bytes.length));
                System.arraycopy(bytes, 0, model, position, bytes.length);
            }
            if (random.nextInt(3) == 0) {
                store.commit();
            }
        }
        return model;
    }

    private static byte[] noise(int length, Random random) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        Arrays.fill(bytes, length - Math.min(length, random.nextInt(700)), length, (byte) 0);
        return bytes;
    }
}
