package univac.disks;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * A host may stop a killed process between two pages of one write. So before bytes that are in use are written over
 * across a page's end, the old and the new go to a small file beside the image. The next process to open the image
 * finishes the write, but only if it finds the new bytes up to a page's end and the old ones after it: a note that has
 * outlived its image does no harm.
 */
final class WriteNote {
    /** The pages of every host are multiples of this. */
    private static final int PAGE = 4096;

    private static final long MAGIC_AND_VERSION = 0x7539_3430_304E_0001L;
    private static final int HEADER = 2 * Long.BYTES + 2 * Integer.BYTES;
    private static final int LONGEST = 1 << 20;

    /** One write. What was there before is shorter if the write makes the file longer. */
    record Change(long position, byte[] before, byte[] after) {
        /** Whether these bytes, found at its position, are this change cut short. */
        boolean isTorn(byte[] found) {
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

    private final Path path;
    private @Nullable FileChannel channel;

    WriteNote(Path image) {
        path = image.resolveSibling("." + image.getFileName() + ".writing");
    }

    static boolean canTear(long position, int length) {
        return position % PAGE + length > PAGE;
    }

    /** Gives false if the host has no place for the note. */
    boolean write(Change change) {
        ByteBuffer note = ByteBuffer.allocate(HEADER + change.before().length + change.after().length + Integer.BYTES)
                .putLong(MAGIC_AND_VERSION)
                .putLong(change.position())
                .putInt(change.before().length)
                .putInt(change.after().length)
                .put(change.before())
                .put(change.after());
        note.putInt(checksum(note.array(), note.position())).flip();
        try {
            if (channel == null) {
                channel = FileChannel.open(path, CREATE, WRITE);
            }
            return channel.write(note, 0) == note.limit();
        } catch (IOException noPlace) {
            return false;
        }
    }

    /** The last change of a process that did not close the image. A note that is itself cut short tells of none. */
    Optional<Change> read() {
        try {
            if (!Files.isRegularFile(path) || Files.size(path) < HEADER || Files.size(path) > LONGEST) {
                return Optional.empty();
            }
            ByteBuffer note = ByteBuffer.wrap(Files.readAllBytes(path));
            long magic = note.getLong();
            long position = note.getLong();
            int before = note.getInt();
            int after = note.getInt();
            long end = (long) HEADER + before + after;
            if (magic != MAGIC_AND_VERSION
                    || position < 0
                    || before < 0
                    || before > after
                    || end + Integer.BYTES > note.limit()
                    || note.getInt((int) end) != checksum(note.array(), (int) end)) {
                return Optional.empty();
            }
            Change change = new Change(position, new byte[before], new byte[after]);
            note.get(change.before()).get(change.after());
            return Optional.of(change);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** Gives false if the note could not be removed. */
    boolean discard() {
        try {
            if (channel != null) {
                channel.close();
                channel = null;
            }
            Files.deleteIfExists(path);
            return true;
        } catch (IOException left) {
            return false;
        }
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
