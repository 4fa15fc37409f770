package univac.disks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** Tells the formats of images apart by their first bytes. */
final class ImageFormats {
    private static final int SIMH_LENGTH = 0xFFFFFF;

    private ImageFormats() {}

    static Image recognise(ImageFile file) {
        byte[] start = new byte[8];
        int length = file.read(0, start, 0, start.length);
        String magic = new String(start, 0, length, ISO_8859_1);
        if (magic.equals(CkdPack.MAGIC)) {
            return new CkdPack(file);
        }
        if (magic.startsWith("CKD_C") || magic.startsWith("CKD_S")) {
            throw file.fault("compressed CCKD packs are not supported; expand it with: dasdcopy -o CKD IN OUT");
        }
        String name = file.name().toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.841[068]")) {
            throw file.fault("images of the " + StringUtils.right(name, 4) + " disc are not supported");
        }
        if (length == 0 && !name.endsWith(".ckd") && !name.endsWith(".tap")) {
            return new AwsTape(file);
        }
        if (length >= AwsTape.HEADER && AwsTape.canStartWith(start)) {
            if (AwsTape.isCompressed(start[4])) {
                throw file.fault(AwsTape.COMPRESSED);
            }
            return new AwsTape(file);
        }
        if (name.endsWith(".tap") || startsWithSimhBlock(file, start)) {
            throw file.fault("SIMH .tap reels are not supported; use an AWS image");
        }
        throw file.fault("offset 0: this is neither an AWS reel nor a Hercules CKD pack");
    }

    private static boolean startsWithSimhBlock(ImageFile file, byte[] start) {
        int word = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN).getInt();
        int length = word & SIMH_LENGTH;
        byte[] again = new byte[Integer.BYTES];
        return length > 0
                && file.read(Integer.BYTES + length + length % 2L, again, 0, again.length) == again.length
                && ByteBuffer.wrap(again).order(ByteOrder.LITTLE_ENDIAN).getInt() == word;
    }
}
