package univac.disks.store;

import static univac.disks.store.Pages.PAGE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * What release 0.1.0 left beside an image when it was killed: the old and the new bytes of its last write. The write is
 * finished if the image has the new bytes up to a page's end and the old ones after it. Notes are no longer written.
 *
 * <p>A note has {@code u9400N} and the version 1 (8 bytes), the position (8), the two lengths (4 each), the old bytes,
 * the new, and the CRC-32C of all before it.
 *
 * @param before shorter than {@code after} if the write made the file longer
 */
record WriteNote(long position, byte[] before, byte[] after) {
    private static final long MAGIC_AND_VERSION = 0x7539_3430_304E_0001L;
    private static final int HEADER = 2 * Long.BYTES + 2 * Integer.BYTES;
    private static final int LONGEST = 1 << 20;

    static Path pathOf(Path image) {
        return image.resolveSibling("." + image.getFileName() + ".writing");
    }

    /** The note of a write that the image shows as cut short. */
    static Optional<WriteNote> ofTornWrite(Host host, Path path, ByteStore image) throws IOException {
        Optional<WriteNote> note = host.exists(pathOf(path)) ? read(host, pathOf(path)) : Optional.empty();
        return note.isPresent() && note.get().isTornIn(image) ? note : Optional.empty();
    }

    private static Optional<WriteNote> read(Host host, Path path) {
        ByteBuffer note;
        try (ByteStore file = host.open(path, false)) {
            note = ByteBuffer.wrap(file.bytesAt(0, LONGEST));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
        if (note.limit() < HEADER || note.getLong() != MAGIC_AND_VERSION) {
            return Optional.empty();
        }
        long position = note.getLong();
        int before = note.getInt();
        int after = note.getInt();
        long end = (long) HEADER + before + after;
        if (position < 0 || before < 0 || before > after || end + Integer.BYTES > note.limit()) {
            return Optional.empty();
        }
        CRC32C crc = new CRC32C();
        crc.update(note.array(), 0, (int) end);
        WriteNote write = new WriteNote(position, new byte[before], new byte[after]);
        note.get(write.before).get(write.after);
        return note.getInt() == (int) crc.getValue() ? Optional.of(write) : Optional.empty();
    }

    private boolean isTornIn(ByteStore image) throws IOException {
        byte[] found = image.bytesAt(position, after.length);
        for (int cut = PAGE - (int) (position % PAGE); cut < after.length && cut <= found.length; cut += PAGE) {
            int end = Math.max(cut, before.length);
            if (found.length == end
                    && Arrays.equals(found, 0, cut, after, 0, cut)
                    && (cut == end || Arrays.equals(found, cut, end, before, cut, end))) {
                return !Arrays.equals(found, before) && !Arrays.equals(found, after);
            }
        }
        return false;
    }
}
