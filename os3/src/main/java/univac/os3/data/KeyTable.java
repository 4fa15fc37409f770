package univac.os3.data;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import univac.disks.Organization;
import univac.disks.RecordLayout;
import univac.os3.abi.FileControlBlock;
import univac.os3.data.FileDescription.RecordKey;

/** An indexed file's keys, in the one form that a file control block and the file itself both use. */
@API(status = API.Status.INTERNAL)
public final class KeyTable {

    /** An alternate key, its stamp and the prime key must fit one entry of a tree. */
    private static final int LONGEST_KEY = 500;

    private static final int MOST_KEYS = 255;

    private KeyTable() {}

    public static List<RecordKey> decode(byte[] table) {
        ByteBuffer bytes = ByteBuffer.wrap(table);
        List<RecordKey> keys = new ArrayList<>();
        for (int at = 0; at < table.length; at += FileControlBlock.KEY_ENTRY) {
            keys.add(new RecordKey(
                    bytes.getChar(at), bytes.getChar(at + 2), (bytes.get(at + 4) & FileControlBlock.DUPLICATES) != 0));
        }
        return keys;
    }

    /** Whether a stored table is one that {@link #encode} could have made for records of this size. */
    public static boolean isPossible(byte[] table, int recordSize) {
        if (table.length == 0
                || table.length % FileControlBlock.KEY_ENTRY != 0
                || table.length > MOST_KEYS * FileControlBlock.KEY_ENTRY) {
            return false;
        }
        List<RecordKey> keys = decode(table);
        return !keys.get(0).duplicates()
                && keys.stream()
                        .allMatch(key -> key.length() > 0 && key.length() <= LONGEST_KEY && key.end() <= recordSize);
    }

    /** The table for a new relative or indexed file. Refuses a file that cannot be made. */
    public static byte[] encode(FileDescription description) {
        int longest = RecordLayout.LONGEST_BLOCK - description.format().prefix();
        require(description.greatestLength() <= longest, "a record may have at most " + longest + " bytes");
        List<RecordKey> keys = description.keys();
        if (description.organization() == Organization.INDEXED) {
            require(
                    !keys.isEmpty() && keys.size() <= MOST_KEYS,
                    "an indexed file has from 1 to " + MOST_KEYS + " keys");
            require(!keys.get(0).duplicates(), "the prime key may not have duplicates");
        }
        ByteBuffer table = ByteBuffer.allocate(keys.size() * FileControlBlock.KEY_ENTRY);
        for (RecordKey key : keys) {
            require(key.length() > 0 && key.length() <= LONGEST_KEY, "a key has from 1 to " + LONGEST_KEY + " bytes");
            require(
                    key.end() <= description.greatestLength(),
                    "the key at " + key.describe() + " is not in the record");
            table.putChar((char) key.offset())
                    .putChar((char) key.length())
                    .putInt(key.duplicates() ? FileControlBlock.DUPLICATES << 24 : 0);
        }
        return table.array();
    }

    private static void require(boolean condition, String cause) {
        if (!condition) {
            throw new FileException(FileStatus.NOT_ALLOWED, cause);
        }
    }
}
