package univac.utilities.media;

import java.util.List;
import java.util.Random;

/** Spoils the blocks of a tape at random. */
public final class Damage {
    private Damage() {}

    /** Changes one of the first bytes of a block. */
    public static void spoil(List<byte[]> blocks, Random random, int reach) {
        byte[] block = blocks.get(random.nextInt(blocks.size()));
        block[random.nextInt(Math.min(reach, block.length))] = (byte) random.nextInt();
    }
}
