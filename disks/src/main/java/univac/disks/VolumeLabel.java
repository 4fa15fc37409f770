package univac.disks;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.regex.Pattern;
import univac.codes.Ebcdic;

/** VOL1, the 80 bytes that name a reel or a pack. */
public final class VolumeLabel {
    static final int LENGTH = 80;
    static final int VTOC_POINTER = 11;

    private static final Pattern SERIAL = Pattern.compile("[A-Z0-9$#@-]{1,6}");

    private VolumeLabel() {}

    /** Whether a new volume may be given this serial. */
    public static boolean isSerial(String serial) {
        return SERIAL.matcher(serial).matches();
    }

    /** The serial, if the block is a volume label. */
    public static Optional<String> serial(byte[] block) {
        return TapeLabels.text(block)
                .filter(text -> text.startsWith("VOL1"))
                .map(text -> text.substring(4, 10).stripTrailing());
    }

    public static byte[] forReel(String serial) {
        return Ebcdic.encode("VOL1%-6.6s0".formatted(serial), LENGTH);
    }

    static byte[] forPack(String serial, int vtocCylinder, int vtocHead) {
        return ByteBuffer.wrap(forReel(serial))
                .position(VTOC_POINTER)
                .putShort((short) vtocCylinder)
                .putShort((short) vtocHead)
                .put((byte) 1)
                .array();
    }
}
