package univac.disks.compress;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import univac.disks.store.ByteStore;
import univac.disks.store.ReadOnlyStore;

/**
 * Shows one of Hercules' compressed packs, CCKD or CCKD64, as the uncompressed one. A first table leads to second ones,
 * each with the places of 256 tracks. A track is expanded when it is read, so a damaged one costs no other.
 */
public final class CompressedPack implements ReadOnlyStore {
    /** What such a file starts with. */
    public static final String SIGNATURE = "CKD_C";

    private static final String PLAIN_SIGNATURE = "CKD_P370";
    private static final int HEADER = 512;
    private static final int FIRST_TABLE = 2 * HEADER;
    private static final int TRACKS_IN_TABLE = 256;
    private static final int BIG_ENDIAN_OPTION = 0x02;
    private static final int HOME_ADDRESS = 5;
    private static final int RECORD_0_DATA = 8;

    // The offsets of fields in the two headers. Some lie elsewhere in CCKD64.
    private static final int HEADS = 8;
    private static final int SLOT_SIZE = 12;
    private static final int OPTIONS = HEADER + 3;
    private static final int TABLE_COUNT = HEADER + 4;
    private static final int CYLINDERS = HEADER + 40;
    private static final int WIDE_CYLINDERS = HEADER + 12;
    private static final int EMPTY_FORMAT = HEADER + 44;
    private static final int WIDE_EMPTY_FORMAT = HEADER + 72;

    /** A track that is not stored has record 0 and, in this format, an end-of-file record too. */
    private static final int EMPTY_WITH_END_OF_FILE = 0;

    private final ByteStore file;
    private final byte[] header;
    private final ByteOrder order;
    private final boolean wide;
    private final int heads;
    private final int slotSize;
    private final long tracks;
    private final int tables;
    private final int emptyFormat;

    private long trackInHand = -1;
    private byte[] slot = new byte[0];

    /** The device's type and geometry must have been found to be sound. */
    public CompressedPack(ByteStore file) throws IOException {
        this.file = file;
        ByteBuffer start = ByteBuffer.wrap(file.bytesAt(0, FIRST_TABLE)).order(ByteOrder.LITTLE_ENDIAN);
        if (start.limit() < FIRST_TABLE) {
            throw new ExpansionException("offset " + start.limit() + ": the image is cut short in its header");
        }
        wide = new String(start.array(), 0, PLAIN_SIGNATURE.length(), US_ASCII).endsWith("064");
        heads = start.getInt(HEADS);
        slotSize = start.getInt(SLOT_SIZE);
        // The count of cylinders is little-endian even in a file whose tables are not.
        tracks = Integer.toUnsignedLong(start.getInt(wide ? WIDE_CYLINDERS : CYLINDERS)) * heads;
        if (tracks > Compression.MOST_EXPANDED / slotSize) {
            throw new ExpansionException(
                    "the pack's header gives it more than " + Compression.title(Compression.MOST_EXPANDED));
        }
        order = (start.get(OPTIONS) & BIG_ENDIAN_OPTION) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        tables = start.order(order).getInt(TABLE_COUNT);
        emptyFormat = start.get(wide ? WIDE_EMPTY_FORMAT : EMPTY_FORMAT);
        header = ByteBuffer.wrap(Arrays.copyOf(start.array(), HEADER))
                .put(PLAIN_SIGNATURE.getBytes(US_ASCII))
                .array();
    }

    @Override
    public long size() {
        return HEADER + tracks * slotSize;
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) throws IOException {
        int done = 0;
        while (done < length && position + done < size()) {
            long at = position + done;
            byte[] part = at < HEADER ? header : slot((at - HEADER) / slotSize);
            int from = (int) (at < HEADER ? at : (at - HEADER) % slotSize);
            int count = Math.min(length - done, part.length - from);
            System.arraycopy(part, from, target, offset + done, count);
            done += count;
        }
        return done;
    }

    @Override
    public void close() {}

    private byte[] slot(long track) throws IOException {
        if (track != trackInHand) {
            try {
                slot = Arrays.copyOf(expand((int) track), slotSize);
            } catch (ExpansionException damaged) {
                throw new ExpansionException("the track cannot be expanded: " + damaged.getMessage(), damaged);
            }
            trackInHand = track;
        }
        return slot;
    }

    private byte[] expand(int track) throws IOException {
        int pointer = wide ? Long.BYTES : Integer.BYTES;
        if (track / TRACKS_IN_TABLE >= tables) {
            throw new ExpansionException("the image's tables leave it out");
        }
        long table = offset(bytes(FIRST_TABLE + (long) (track / TRACKS_IN_TABLE) * pointer, pointer));
        if (table == 0) {
            return empty(track, emptyFormat);
        }
        ByteBuffer entry = bytes(table + (long) (track % TRACKS_IN_TABLE) * 2 * pointer, 2 * pointer);
        long place = offset(entry);
        int length = entry.getChar(pointer);
        if (place == 0) {
            return empty(track, length);
        }
        byte[] stored = bytes(place, Math.max(HOME_ADDRESS, length)).array();
        Optional<Compression> method = Compression.numbered(stored[0]);
        if (method.isEmpty() && (stored[0] != 0 || length > slotSize)) {
            throw new ExpansionException("its header is damaged");
        }
        if (method.isEmpty()) {
            return stored;
        }
        byte[] records = method.get().expand(stored, HOME_ADDRESS, slotSize - HOME_ADDRESS);
        return ByteBuffer.allocate(HOME_ADDRESS + records.length)
                .put((byte) 0)
                .put(stored, 1, HOME_ADDRESS - 1)
                .put(records)
                .array();
    }

    private byte[] empty(int track, int format) {
        int address = (track / heads) << Short.SIZE | track % heads;
        ByteBuffer empty = ByteBuffer.allocate(slotSize).put((byte) 0).putInt(address);
        empty.putInt(address).putInt(RECORD_0_DATA).put(new byte[RECORD_0_DATA]);
        if (format == EMPTY_WITH_END_OF_FILE) {
            empty.putInt(address).put((byte) 1).put(new byte[3]);
        }
        return empty.putLong(-1).array();
    }

    /** All ones leave a track to an earlier file of a chain, which the first of them takes as none. */
    private long offset(ByteBuffer entry) {
        long offset = wide ? entry.getLong(0) : entry.getInt(0);
        if (offset == -1) {
            return 0;
        }
        return wide ? offset : Integer.toUnsignedLong((int) offset);
    }

    private ByteBuffer bytes(long position, int length) throws IOException {
        if (position < 0 || position > file.size() - length) {
            throw new ExpansionException("the image is cut short, or its tables are damaged");
        }
        return ByteBuffer.wrap(file.bytesAt(position, length)).order(order);
    }
}
