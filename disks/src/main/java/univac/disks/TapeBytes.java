package univac.disks;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** A reel's host file, read through a window and written from a buffer. Numbers in it are little-endian. */
final class TapeBytes {
    /** The window grows while the file fills it, since a run may have thousands of reels that hold next to nothing. */
    private static final int FIRST_WINDOW = 1 << 10;

    private static final int WINDOW = 1 << 18;

    private final ImageFile file;
    private byte[] window = ArrayUtils.EMPTY_BYTE_ARRAY;
    private long windowStart;
    private int windowLength;
    private byte[] buffer = ArrayUtils.EMPTY_BYTE_ARRAY;
    private int buffered;

    TapeBytes(ImageFile file) {
        this.file = file;
    }

    /** Brings a few bytes into the window, if the file has them. */
    boolean has(long start, int length) {
        if (start < windowStart || start + length > windowStart + windowLength) {
            int usual = windowLength == window.length ? Math.min(WINDOW, 4 * window.length) : window.length;
            int size = Math.max(length, Math.max(FIRST_WINDOW, usual));
            window = size > window.length ? new byte[size] : window;
            // When the reel is read backward, the next bytes to be wanted lie before these.
            windowStart = start < windowStart ? Math.max(0, start + length - window.length) : start;
            windowLength = 0;
            windowLength = file.read(windowStart, window, 0, window.length);
        }
        return start >= 0 && start + length <= windowStart + windowLength;
    }

    /** A number in bytes that the window {@link #has}. */
    int number(long start, int length) {
        int at = (int) (start - windowStart);
        int number = 0;
        for (int index = length - 1; index >= 0; index--) {
            number = number << Byte.SIZE | (window[at + index] & 0xFF);
        }
        return number;
    }

    /** Gives null if the file ends first. */
    byte @Nullable [] copy(long start, int length) {
        if (length > WINDOW) {
            byte[] data = new byte[length];
            return file.read(start, data, 0, length) == length ? data : null;
        }
        if (!has(start, length)) {
            return null;
        }
        int at = (int) (start - windowStart);
        return Arrays.copyOfRange(window, at, at + length);
    }

    /** A few bytes from far off, or as many as there are. The window stays where it is. */
    byte[] probe(long start, int length) {
        if (start >= windowStart && start + length <= windowStart + windowLength) {
            int at = (int) (start - windowStart);
            return Arrays.copyOfRange(window, at, at + length);
        }
        byte[] found = new byte[length];
        return Arrays.copyOf(found, file.read(start, found, 0, length));
    }

    /** Drops the window, when the file is to change. */
    void forget() {
        windowLength = 0;
    }

    /** Gives up the storage of a reel that may not be used again. All that was put must have been drained. */
    void release() {
        forget();
        window = ArrayUtils.EMPTY_BYTE_ARRAY;
        buffer = ArrayUtils.EMPTY_BYTE_ARRAY;
    }

    void putNumber(int number, int length) {
        makeRoom(length);
        for (int index = 0; index < length; index++) {
            buffer[buffered++] = (byte) (number >> (index * Byte.SIZE));
        }
    }

    void put(byte[] data, int from, int length) {
        makeRoom(length);
        System.arraycopy(data, from, buffer, buffered, length);
        buffered += length;
    }

    int buffered() {
        return buffered;
    }

    boolean isFull() {
        return buffered >= WINDOW;
    }

    /** Empties the buffer, and gives its array, which is valid until the next put. */
    byte[] drain() {
        buffered = 0;
        return buffer;
    }

    private void makeRoom(int length) {
        if (buffered + length > buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * (buffered + length));
        }
    }
}
