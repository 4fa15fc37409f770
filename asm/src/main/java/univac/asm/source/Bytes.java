package univac.asm.source;

import java.util.Arrays;

/** Fits the bytes of a constant or a term to a length. */
public final class Bytes {
    private Bytes() {}

    /** The bytes cut or filled on the left. A length of zero leaves them as they are. */
    public static byte[] rightAligned(byte[] bytes, int length, int fill) {
        if (length == 0) {
            return bytes;
        }
        byte[] field = new byte[length];
        Arrays.fill(field, (byte) fill);
        int kept = Math.min(length, bytes.length);
        System.arraycopy(bytes, bytes.length - kept, field, length - kept, kept);
        return field;
    }
}
