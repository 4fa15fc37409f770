package univac.tests.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A disc's image in a form small enough to fuzz, since it is mostly zeros: its length, and then patches, each an offset,
 * a byte of length and the bytes. Lengths and offsets have three bytes.
 */
final class Patches {
    private static final int NUMBER = 3;
    private static final int LONGEST = 0xFF;

    /** So many zeros end a patch. */
    private static final int GAP = 48;

    private Patches() {}

    static byte[] of(Path image) throws IOException {
        byte[] bytes = Files.readAllBytes(image);
        ByteArrayOutputStream patches = new ByteArrayOutputStream();
        put(patches, bytes.length);
        for (int from = 0; from < bytes.length; ) {
            int to = from;
            for (int at = from;
                    bytes[from] != 0 && at < Math.min(bytes.length, from + LONGEST) && at < to + GAP;
                    at++) {
                to = bytes[at] == 0 ? to : at + 1;
            }
            if (to > from) {
                put(patches, from);
                patches.write(to - from);
                patches.write(bytes, from, to - from);
            }
            from = Math.max(to, from + 1);
        }
        return patches.toByteArray();
    }

    /** Makes the image, of at most so many bytes. What does not fit is left out. */
    static Path write(Path image, byte[] patches, int longest) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(patches);
        byte[] bytes = new byte[rest.remaining() < NUMBER ? 0 : Math.min(longest, take(rest))];
        while (rest.remaining() > NUMBER) {
            int offset = take(rest);
            byte[] patch = new byte[Math.min(rest.get() & LONGEST, rest.remaining())];
            rest.get(patch);
            if (offset + patch.length <= bytes.length) {
                System.arraycopy(patch, 0, bytes, offset, patch.length);
            }
        }
        return Files.write(image, bytes);
    }

    static void cut(Path image, int length) throws IOException {
        Files.write(image, Arrays.copyOf(Files.readAllBytes(image), length));
    }

    private static void put(ByteArrayOutputStream patches, int number) {
        patches.write(ByteBuffer.allocate(Integer.BYTES).putInt(number).array(), 1, NUMBER);
    }

    private static int take(ByteBuffer patches) {
        return (patches.get() & 0xFF) << Short.SIZE | patches.getChar();
    }
}
