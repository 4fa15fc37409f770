package univac.os3.iocs;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.apache.commons.lang3.ArrayUtils;
import univac.codes.Ebcdic;
import univac.disks.MediaException;
import univac.disks.SectorLabel;
import univac.disks.SectorLabel.Run;
import univac.disks.SectorLabel.Shape;
import univac.disks.Sectors;

/**
 * One volume of an indexed file on the 8410: its prime blocks, numbered from 0, their chains of overflow records, and
 * the index on the Fastband. A block's key is the highest of the block and its chain.
 *
 * <table>
 * <caption>The layout</caption>
 * <tr><th>Place<th>Holds
 * <tr><td>Prime sector<td>A block's highest key, then the link and records of another block. Keys ascend from 0055. A
 * block lies the stagger beyond its key, wrapping within the logical track.
 * <tr><td>Link<td>Five bytes: the binary number of the next overflow record, from 1, or 0
 * <tr><td>Overflow sector<td>Records, each after its link
 * <tr><td>Fastband<td>Each logical track's highest key, in 40 bytes, four to a sector. The VTOC's entry holds the
 * counts of prime and overflow records, six digits each.
 * </table>
 */
final class IndexedVolume {
    static final int LINK = 5;
    static final int LONGEST_KEY = 40;

    private static final int KEYS_A_SECTOR = 4;
    private static final int COUNT_DIGITS = 6;

    /** A record, and the place where it lies. An overflow record's link is in the five bytes before it. */
    record Entry(byte[] record, int sector, int offset) {}

    private final SectorVolume volume;
    private final Shape shape;
    private final int overflowPerSector;
    private int primeRecords;
    private int overflowRecords;

    IndexedVolume(SectorVolume volume) {
        this.volume = volume;
        shape = volume.label().shape();
        overflowPerSector = Sectors.SIZE / (LINK + shape.recordSize());
        String counts = Ebcdic.decode(volume.read(Sectors.FASTBAND, 0, 2 * COUNT_DIGITS));
        if (counts.matches("[0-9]+")) {
            primeRecords = Integer.parseInt(counts.substring(0, COUNT_DIGITS));
            overflowRecords = Integer.parseInt(counts.substring(COUNT_DIGITS));
        }
        if (primeRecords > prime().sectors() * shape.perSector() || overflowRecords > overflowCapacity()) {
            throw new MediaException(
                    "the Fastband counts more records than " + volume.label().name() + " has room for");
        }
    }

    /** Makes an empty file. One that has a single extent gives its last tenth, and any odd sectors, to overflow. */
    static void create(SectorVolume volume, SectorLabel.Identity identity, Shape shape, SectorLabel.Sequel sequel) {
        List<Run> extents = new ArrayList<>(volume.label().extents());
        Run first = extents.get(0);
        int tracks = track(first.last() + 1) - 1;
        int primeTracks = extents.size() > 1 || tracks == 1 ? tracks : tracks - (tracks + 9) / 10;
        int end = startOf(primeTracks + 1);
        if (end <= first.last()) {
            extents.set(0, new Run(first.first(), end - 1));
            extents.add(1, new Run(end, first.last()));
        }
        volume.relabel(volume.label().in(extents).afresh(identity, shape).with(sequel));
        for (int sector = 0; sector < Sectors.FASTBAND_SECTORS; sector++) {
            volume.write(Sectors.FASTBAND + sector, new byte[Sectors.SIZE]);
        }
    }

    /** Whether the first extent can be a prime area. */
    static boolean suits(SectorLabel label) {
        return !label.extents().isEmpty()
                && label.extents().get(0).first() == Sectors.FIRST_DATA
                && label.extents().get(0).last() >= Sectors.PER_TRACK - 1;
    }

    /** The logical track of a sector. Track 0 is the VTOC. */
    private static int track(int sector) {
        return 2 * (sector / Sectors.PER_TRACK) + (sector % Sectors.PER_TRACK < Sectors.FIRST_DATA ? 0 : 1);
    }

    private static int startOf(int track) {
        return track / 2 * Sectors.PER_TRACK + track % 2 * Sectors.FIRST_DATA;
    }

    private Run prime() {
        return volume.label().extents().get(0);
    }

    int blocks() {
        return (primeRecords + shape.perSector() - 1) / shape.perSector();
    }

    /** The records that can still be added at the end of the prime area. */
    int primeRoom() {
        return prime().sectors() * shape.perSector() - primeRecords;
    }

    boolean hasOverflowRoom() {
        return overflowRecords < overflowCapacity();
    }

    private int overflowCapacity() {
        return (volume.label().sectors() - prime().sectors()) * overflowPerSector;
    }

    boolean isFull(int block) {
        return (block + 1) * shape.perSector() <= primeRecords;
    }

    byte[] key(byte[] record) {
        return Arrays.copyOfRange(record, shape.keyPosition(), shape.keyPosition() + shape.keyLength());
    }

    /** The first block whose key is not below this one, or -1: by the Fastband to a track, and then along it. */
    int blockFor(byte[] key) {
        int end = keySector(blocks());
        int tracksEnd = blocks() == 0 ? 1 : track(end - 1) + 1;
        int track = firstNotBelow(key, 1, tracksEnd, at -> volume.read(indexSector(at), indexOffset(at), key.length));
        if (track == tracksEnd) {
            return -1;
        }
        int last = Math.min(end, startOf(track + 1)) - 1;
        return firstNotBelow(key, startOf(track), last, at -> volume.read(at, 0, key.length)) - Sectors.FIRST_DATA;
    }

    private static int firstNotBelow(byte[] key, int from, int to, IntFunction<byte[]> keyAt) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Arrays.compareUnsigned(keyAt.apply(middle), key) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The records of a block and then of its chain, which is the order of their keys. */
    List<Entry> entries(int block) {
        List<Entry> entries = new ArrayList<>();
        byte[] data = volume.read(dataSector(block));
        for (int i = 0; i < Math.min(shape.perSector(), primeRecords - block * shape.perSector()); i++) {
            entries.add(entry(data, dataSector(block), shape.keyLength() + LINK + i * shape.recordSize()));
        }
        int link = link(data, shape.keyLength());
        while (link != 0) {
            if (link < 0 || link > overflowRecords || entries.size() >= shape.perSector() + overflowRecords) {
                throw new MediaException("the overflow chain of " + Sectors.place(dataSector(block)) + " is damaged");
            }
            data = volume.read(overflowSector(link));
            entries.add(entry(data, overflowSector(link), overflowOffset(link) + LINK));
            link = link(data, overflowOffset(link));
        }
        return entries;
    }

    private Entry entry(byte[] data, int sector, int offset) {
        return new Entry(Arrays.copyOfRange(data, offset, offset + shape.recordSize()), sector, offset);
    }

    void rewrite(Entry entry, byte[] record) {
        volume.write(entry.sector(), entry.offset(), record);
    }

    /** Adds records with the highest keys so far. They must all go in one block. */
    void append(List<byte[]> records) {
        int block = primeRecords / shape.perSector();
        int present = primeRecords % shape.perSector();
        if (present == 0) {
            byte[] fresh = ArrayUtils.addAll(new byte[LINK], joined(records));
            volume.write(dataSector(block), shape.keyLength(), Arrays.copyOf(fresh, Sectors.SIZE - shape.keyLength()));
        } else {
            volume.write(dataSector(block), shape.keyLength() + LINK + present * shape.recordSize(), joined(records));
        }
        primeRecords += records.size();
        setHighKey(block, key(records.get(records.size() - 1)));
    }

    /** Puts a record at a place among a block's entries. A full block needs room in the overflow area. */
    void insert(int block, List<Entry> entries, int place, byte[] record) {
        int perSector = shape.perSector();
        List<byte[]> records =
                new ArrayList<>(entries.stream().map(Entry::record).toList());
        records.add(place, record);
        int linkSector = dataSector(block);
        int linkOffset = shape.keyLength();
        if (place > perSector) {
            linkSector = entries.get(place - 1).sector();
            linkOffset = entries.get(place - 1).offset() - LINK;
        }
        byte[] link = volume.read(linkSector, linkOffset, LINK);
        if (isFull(block)) {
            int number = overflowRecords + 1;
            byte[] pushed = records.get(Math.max(place, perSector));
            volume.write(overflowSector(number), overflowOffset(number), ArrayUtils.addAll(link, pushed));
            link = ByteBuffer.allocate(LINK).putInt(1, number).array();
            overflowRecords++;
        } else {
            primeRecords++;
        }
        storeCounts();
        byte[] prime = joined(records.subList(0, Math.min(perSector, records.size())));
        volume.write(linkSector, linkOffset, place < perSector ? ArrayUtils.addAll(link, prime) : link);
        if (place == entries.size()) {
            setHighKey(block, key(record));
        }
    }

    /** They stand in the Fastband's first entry, which would be the VTOC's. */
    void storeCounts() {
        volume.write(
                Sectors.FASTBAND,
                0,
                Ebcdic.encode(String.format(Locale.ROOT, "%06d%06d", primeRecords, overflowRecords)));
    }

    void close() {
        if (volume.label().records() != primeRecords + overflowRecords) {
            storeCounts();
            volume.relabel(volume.label().holding(primeRecords + overflowRecords));
        }
    }

    private void setHighKey(int block, byte[] key) {
        int track = track(keySector(block));
        volume.write(keySector(block), 0, key);
        volume.write(indexSector(track), indexOffset(track), key);
    }

    private byte[] joined(List<byte[]> records) {
        ByteBuffer all = ByteBuffer.allocate(records.size() * shape.recordSize());
        records.forEach(all::put);
        return all.array();
    }

    /** The number of an overflow record, from 1, or 0. */
    private static int link(byte[] data, int offset) {
        return ByteBuffer.wrap(data).getInt(offset + 1);
    }

    private static int keySector(int block) {
        return Sectors.FIRST_DATA + block;
    }

    /** The stagger gives the processor time to ask for a block after it has seen the key. */
    private int dataSector(int block) {
        int track = track(keySector(block));
        int start = startOf(track);
        return start + (keySector(block) - start + shape.stagger()) % (startOf(track + 1) - start);
    }

    private int overflowSector(int number) {
        return volume.label().address(prime().sectors() + (number - 1) / overflowPerSector);
    }

    private int overflowOffset(int number) {
        return (number - 1) % overflowPerSector * (LINK + shape.recordSize());
    }

    private static int indexSector(int track) {
        return Sectors.FASTBAND + track / KEYS_A_SECTOR;
    }

    private static int indexOffset(int track) {
        return track % KEYS_A_SECTOR * LONGEST_KEY;
    }
}
