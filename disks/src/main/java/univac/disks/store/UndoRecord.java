package univac.disks.store;

import static univac.disks.store.Pages.PAGE;
import static univac.disks.store.Pages.SECTOR;
import static univac.disks.store.Pages.SECTORS_IN_PAGE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import univac.disks.store.Frame.Begin;
import univac.disks.store.Frame.End;

/**
 * The file that holds what one command has written over in one image. It starts with {@code u9400U} and its version in
 * two bytes, and goes on with {@link Frame}s. Each frame has its length before it (4 bytes), and after it a CRC-32C of
 * the first frame's CRC, its own position and its bytes.
 *
 * <p>A write that a power cut tears must not harm what has been forced. So after a force the record goes on at the next
 * page, and a length of 0 means that the rest of the page is empty. An End also starts a page.
 */
final class UndoRecord implements Closeable {
    /** The most that one saved page takes. */
    static final int SAVED_PAGE = Integer.BYTES + 1 + SECTORS_IN_PAGE * Character.BYTES + PAGE;

    private static final long MAGIC = 0x7539_3430_3055L;
    private static final int VERSION = 1;
    private static final int FRAMING = 2 * Integer.BYTES;
    private static final int SHORTEST_SAVED = 32;
    private static final int LONGEST_FRAME = 1 << 26;

    private final ByteStore file;
    private final Begin begin;
    private final int salt;
    private final long firstFrame;

    /** Where the next frame goes. */
    private long end;

    /** A frame as it was read, with its place in the file and that of what follows it. */
    record Placed(Frame frame, long position, long next, int checksum) {
        /** Where the pages of a {@link Frame.Saved} start. */
        long content() {
            return contentOf(position);
        }
    }

    /** The record is of a format that this release does not know. */
    static final class LaterVersion extends IOException {
        private static final long serialVersionUID = 1L;

        LaterVersion() {
            super("its undo record was made by a later release of u9400");
        }
    }

    private UndoRecord(ByteStore file, Placed first) {
        this.file = file;
        begin = (Begin) first.frame();
        salt = first.checksum();
        firstFrame = first.next();
        end = firstFrame;
    }

    /** Starts a record in an empty file. */
    static UndoRecord start(ByteStore file, Begin begin) throws IOException {
        byte[] framed = framed(begin, 0, Long.BYTES);
        file.write(
                0,
                ByteBuffer.allocate(Long.BYTES + framed.length)
                        .putLong(MAGIC << Character.SIZE | VERSION)
                        .put(framed)
                        .array());
        return read(file).orElseThrow(() -> new IOException("the undo record cannot be read back"));
    }

    /** Gives nothing for a file that has no whole beginning. Its writer had not yet touched the image. */
    static Optional<UndoRecord> read(ByteStore file) throws IOException {
        ByteBuffer heading = ByteBuffer.wrap(Arrays.copyOf(file.bytesAt(0, Long.BYTES), Long.BYTES));
        if (heading.getLong(0) >>> Character.SIZE != MAGIC) {
            return Optional.empty();
        }
        if (heading.getChar(Long.BYTES - Character.BYTES) > VERSION) {
            throw new LaterVersion();
        }
        Placed first = frameAt(file, Long.BYTES, 0);
        return first != null && first.frame() instanceof Begin
                ? Optional.of(new UndoRecord(file, first))
                : Optional.empty();
    }

    Begin begin() {
        return begin;
    }

    long size() throws IOException {
        return file.size();
    }

    /** The End, unless there is none or an undo has begun since. It is usually found on the last page. */
    Optional<End> ending() throws IOException {
        Placed last = frameAt(file, Pages.startOf(Pages.count(file.size()) - 1), salt);
        if (last != null && last.frame() instanceof End ending && last.next() == file.size()) {
            return Optional.of(ending);
        }
        End found = null;
        for (Placed placed = next(null); placed != null; placed = next(placed)) {
            if (placed.frame() instanceof Frame.Undoing) {
                return Optional.empty();
            }
            found = placed.frame() instanceof End ending ? ending : found;
        }
        return Optional.ofNullable(found);
    }

    /** The frame after one, or after the Begin. Gives null where the whole frames stop, and appends go there. */
    @Nullable
    Placed next(@Nullable Placed before) throws IOException {
        long position = before == null ? firstFrame : before.next();
        Placed next = frameAt(file, position, salt);
        byte[] length = file.bytesAt(position, (int) Math.min(Integer.BYTES, nextPage(position) - position));
        if (next == null && length.length > 0 && Pages.isZeros(length, 0, length.length)) {
            next = frameAt(file, nextPage(position), salt);
        }
        if (next == null) {
            end = position;
        }
        return next;
    }

    /** Drops whatever a crash left after the whole frames, all of which must have been read. */
    void resume() throws IOException {
        file.truncate(end);
        end = nextPage(end);
    }

    /** Gives the position of the frame's content. */
    long append(Frame frame) throws IOException {
        long position = frame instanceof End ? nextPage(end) : end;
        byte[] framed = framed(frame, salt, position);
        file.write(position, framed);
        end = position + framed.length;
        return contentOf(position);
    }

    void force() throws IOException {
        file.force();
        end = nextPage(end);
    }

    /** Adds a page to the content of a {@link Frame.Saved}. */
    static void putPage(ByteBuffer out, int page, byte[] bytes, int offset) {
        int maskAt = out.putInt(page).position();
        out.put((byte) 0);
        int end = offset + PAGE;
        int mask = 0;
        for (int at = Pages.nextNonZero(bytes, offset, end); at < end; ) {
            int sector = (at - offset) / SECTOR;
            int start = offset + sector * SECTOR;
            int length = usedLength(bytes, start);
            out.putChar((char) length).put(bytes, start, length);
            mask |= 1 << sector;
            at = Pages.nextNonZero(bytes, start + SECTOR, end);
        }
        out.put(maskAt, (byte) mask);
    }

    /** A sector's length without its trailing zeros, or a little more. An empty track uses only its first bytes. */
    private static int usedLength(byte[] bytes, int start) {
        int length = SECTOR;
        while (length > SHORTEST_SAVED && Pages.isZeros(bytes, start + length / 4, length - length / 4)) {
            length /= 4;
        }
        return length;
    }

    /** Passes the next page in the content of a {@link Frame.Saved}, and gives its number. */
    static int skipPage(ByteBuffer in) {
        int number = in.getInt();
        for (int sectors = Integer.bitCount(in.get() & 0xFF); sectors > 0; sectors--) {
            int length = in.getChar();
            in.position(in.position() + length);
        }
        return number;
    }

    /** Takes the next page from the content of a {@link Frame.Saved}, and gives its number. */
    static int takePage(ByteBuffer in, byte[] page) {
        int number = in.getInt();
        int mask = in.get();
        Arrays.fill(page, (byte) 0);
        for (int sector = 0; sector < SECTORS_IN_PAGE; sector++) {
            if ((mask & 1 << sector) != 0) {
                in.get(page, sector * SECTOR, in.getChar());
            }
        }
        return number;
    }

    /** Reads the saved page that lies at a position in the record. */
    void readPage(long position, byte[] page) throws IOException {
        takePage(ByteBuffer.wrap(file.bytesAt(position, SAVED_PAGE)), page);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private static long contentOf(long frame) {
        return frame + Integer.BYTES + 1;
    }

    private static long nextPage(long position) {
        return Pages.startOf(Pages.count(position));
    }

    private static byte[] framed(Frame frame, int salt, long position) {
        ByteBuffer content = Frame.encode(frame);
        return ByteBuffer.allocate(FRAMING + content.remaining())
                .putInt(content.remaining())
                .put(content.duplicate())
                .putInt(checksum(content, salt, position))
                .array();
    }

    private static @Nullable Placed frameAt(ByteStore file, long position, int salt) throws IOException {
        int length = ByteBuffer.wrap(Arrays.copyOf(file.bytesAt(position, Integer.BYTES), Integer.BYTES))
                .getInt();
        if (length <= 0 || length > LONGEST_FRAME || position + FRAMING + length > file.size()) {
            return null;
        }
        ByteBuffer bytes = ByteBuffer.wrap(file.bytesAt(position + Integer.BYTES, length + Integer.BYTES));
        int checksum = bytes.getInt(length);
        if (checksum != checksum(bytes.slice(0, length), salt, position)) {
            return null;
        }
        try {
            return new Placed(Frame.decode(bytes.slice(0, length)), position, position + FRAMING + length, checksum);
        } catch (BufferUnderflowException | IllegalArgumentException unknown) {
            return null;
        }
    }

    private static int checksum(ByteBuffer content, int salt, long position) {
        CRC32C crc = new CRC32C();
        crc.update(ByteBuffer.allocate(Integer.BYTES + Long.BYTES)
                .putInt(salt)
                .putLong(position)
                .flip());
        crc.update(content);
        return (int) crc.getValue();
    }
}
