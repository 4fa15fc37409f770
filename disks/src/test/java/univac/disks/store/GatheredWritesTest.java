package univac.disks.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The stores that hold writes back must show, and at last leave, what a plain store has after the same writes. */
class GatheredWritesTest {
    private static final int SEEDS = 20;

    @Test
    void pendingWrites() throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            byte[] first = bytes(random, random.nextInt(60_000));
            ByteStore model = storeOf(first);
            ByteStore file = storeOf(first);
            PendingWrites pending = new PendingWrites(file);
            for (int round = 0; round < 3; round++) {
                byte[] before = content(file);
                changeBoth(random, model, pending);
                assertThat(content(file)).isEqualTo(before);
                pending.apply();
                assertThat(content(file)).isEqualTo(content(model));
                pending = pending.successor();
            }
        }
    }

    @Test
    void writeBehind() throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            byte[] first = bytes(random, 1_200_000);
            ByteStore model = storeOf(first);
            ByteStore file = storeOf(first);
            try (ByteStore behind = WriteBehind.over(file)) {
                assertThat(behind).isInstanceOf(WriteBehind.class);
                changeBoth(random, model, behind);
            }
            assertThat(Arrays.mismatch(content(file), content(model))).isEqualTo(-1);
        }
    }

    private static void changeBoth(Random random, ByteStore model, ByteStore tried) throws IOException {
        for (int step = 0; step < 60; step++) {
            long position = random.nextLong(model.size() + 5000) & (random.nextBoolean() ? -1 : -Pages.SECTOR);
            if (random.nextInt(25) == 0 && position < model.size()) {
                model.truncate(position);
                tried.truncate(position);
            } else {
                byte[] bytes = bytes(random, 1 + random.nextInt(random.nextBoolean() ? 20 : 15_000));
                model.write(position, bytes);
                tried.write(position, bytes);
            }
            long from = Math.max(0, position - random.nextInt(10_000));
            assertThat(tried.size()).isEqualTo(model.size());
            assertThat(Arrays.mismatch(tried.bytesAt(from, 30_000), model.bytesAt(from, 30_000)))
                    .isEqualTo(-1);
        }
    }

    private static byte[] bytes(Random random, int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return bytes;
    }

    private static ByteStore storeOf(byte[] bytes) throws IOException {
        ByteStore store = new MemoryStore();
        store.write(0, bytes);
        return store;
    }

    private static byte[] content(ByteStore store) throws IOException {
        return store.bytesAt(0, (int) store.size());
    }
}
