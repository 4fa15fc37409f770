package univac.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;

/** Builds other people's reels byte by byte, with none of the product's code for formats or labels. */
final class Reel {
    /** An empty item is a tape mark. */
    private final List<byte[]> items = new ArrayList<>();

    private final boolean ascii;

    private Reel(boolean ascii) {
        this.ascii = ascii;
    }

    static Reel unlabelled() {
        return new Reel(false);
    }

    /** With the serial OLD001. */
    static Reel labelled() {
        return new Reel(false).label("VOL1OLD001");
    }

    static Reel ansi() {
        return new Reel(true).label("VOL1OLD001");
    }

    /** A file whose second labels go on thus, such as F0006000020. It has none if that is empty. */
    Reel file(String name, String format, byte[]... blocks) {
        return expiring(" 00000", name, format, blocks);
    }

    Reel expiring(String date, String name, String format, byte[]... blocks) {
        return labels("HDR", name, date, format, 0)
                .blocks(blocks)
                .mark()
                .labels("EOF", name, date, format, blocks.length);
    }

    /** The second label of IBM's format with this block attribute. */
    static String ibm(String format, char attribute) {
        return StringUtils.rightPad(format, 34) + attribute;
    }

    /** The second label of ANSI's format whose blocks have a prefix. */
    static String prefixed(String format, int prefix) {
        return StringUtils.rightPad(format, 46) + "%02d".formatted(prefix);
    }

    Reel blocks(byte[]... blocks) {
        items.addAll(List.of(blocks));
        return this;
    }

    Reel mark() {
        return blocks(new byte[0]);
    }

    /** Records of 20 bytes in EBCDIC. */
    static byte[] records(String... lines) {
        return Ebcdic.encode(String.join(
                "",
                List.of(lines).stream()
                        .map(line -> StringUtils.rightPad(line, 20))
                        .toList()));
    }

    static byte[] ascii(String text) {
        return text.getBytes(ISO_8859_1);
    }

    /** The parts after one of IBM's length fields. */
    static byte[] framed(int segmentCode, byte[]... parts) {
        byte[] body = join(parts);
        return ByteBuffer.allocate(4 + body.length)
                .putChar((char) (4 + body.length))
                .put((byte) segmentCode)
                .put((byte) 0)
                .put(body)
                .array();
    }

    static byte[] segment(int code, String text) {
        return framed(code, Ebcdic.encode(text));
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        List.of(parts).forEach(whole::writeBytes);
        return whole.toByteArray();
    }

    byte[] aws() {
        return aws(0, UnaryOperator.identity());
    }

    /** Each block is changed, and its header has these flags too, those of the second byte in the high half. */
    byte[] aws(int flags, UnaryOperator<byte[]> change) {
        ByteArrayOutputStream image = new ByteArrayOutputStream();
        int before = 0;
        for (byte[] item : items) {
            byte[] data = item.length == 0 ? item : change.apply(item);
            image.writeBytes(join(half(data.length), half(before), half(item.length == 0 ? 0x40 : 0xA0 | flags), data));
            before = data.length;
        }
        return image.toByteArray();
    }

    /** The item with this index, counting tape marks too, is marked bad. */
    byte[] simh(int bad) {
        ByteArrayOutputStream image = new ByteArrayOutputStream();
        for (int index = 0; index < items.size(); index++) {
            byte[] item = items.get(index);
            byte[] word = join(half(item.length), half(item.length >> 16 | (index == bad ? 0x8000 : 0)));
            image.writeBytes(item.length == 0 ? word : join(word, item, new byte[item.length % 2], word));
        }
        return image.toByteArray();
    }

    byte[] simh() {
        return simh(-1);
    }

    byte[] tpc() {
        return join(items.stream()
                .map(item -> join(half(item.length), item, new byte[item.length % 2]))
                .toArray(byte[][]::new));
    }

    /** Adds the tape mark that ends a reel, and saves it in the format of its name. */
    Path save(Path file) {
        mark();
        String name = file.toString();
        return write(file, name.endsWith(".tap") ? simh() : name.endsWith(".tpc") ? tpc() : aws());
    }

    static Path write(Path file, byte[] bytes) {
        try {
            return Files.write(file, bytes);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private Reel labels(String kind, String name, String expires, String format, int blocks) {
        label("%s1%-17sOLD00100010001000100 76200%s %06d".formatted(kind, name, expires, blocks));
        return (format.isEmpty() ? this : label(kind + "2" + format)).mark();
    }

    private Reel label(String text) {
        String padded = StringUtils.rightPad(text, 80);
        return blocks(ascii ? ascii(padded) : Ebcdic.encode(padded));
    }

    private static byte[] half(int number) {
        return ByteBuffer.allocate(2)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) number)
                .array();
    }
}
