package univac.console.copybook.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Gathers lines of UTF-8 for a stream. The JDK's buffers take a lock for each byte, which would double the time. */
final class TextBuffer {
    private static final int FULL = 1 << 16;

    private final OutputStream stream;
    private byte[] bytes = new byte[2 * FULL];
    private int used;

    TextBuffer(OutputStream stream) {
        this.stream = stream;
    }

    void add(int character) {
        makeRoom(1);
        bytes[used++] = (byte) character;
    }

    void add(byte[] text, int from, int to) {
        makeRoom(to - from);
        System.arraycopy(text, from, bytes, used, to - from);
        used += to - from;
    }

    void add(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        add(encoded, 0, encoded.length);
    }

    void endLine() throws IOException {
        add('\n');
        if (used >= FULL) {
            flush();
        }
    }

    void flush() throws IOException {
        stream.write(bytes, 0, used);
        used = 0;
    }

    private void makeRoom(int length) {
        if (used + length > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (used + length));
        }
    }
}
