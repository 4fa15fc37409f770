package univac.sortmerge.disc8410;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import univac.codes.Ebcdic;
import univac.disks.Sectors;
import univac.os3.program.SectorDisc;
import univac.sortmerge.step.RecordType;

/**
 * The work discs. They hold the records of the input phase, and the first one's Fastband holds the checkpoint that
 * RSTRT and MCYCL go on from.
 *
 * <p>The work discs hold the input phase's records. Sector 0 of the first one's Fastband holds the checkpoint: {@code
 * U9400 SORT} in EBCDIC, and words for the format's version (1), a hash of the cards, the records held, the input
 * records read, and 1 if there are more.
 */
final class WorkDiscs {
    private static final byte[] MAGIC = Ebcdic.encode("U9400 SORT");
    private static final int VERSION = 1;
    private static final int SECTORS_WITH_OWN_CODE = 9_900;

    /**
     * The end of an input phase.
     *
     * @param taken the input records that this cycle and those before it have read
     * @param more whether the input has others
     */
    record Cycle(int records, int taken, boolean more) {}

    private final Statements cards;
    private final Units units;
    private final RecordType type;
    private final int size;
    private final int perSector;
    private final List<Integer> free;
    private final List<SectorDisc> discs = new ArrayList<>();

    /** A unit that holds the input counts towards the capacity, but the others have room for all that is written. */
    WorkDiscs(Statements cards, Units units, RecordType type, int size) {
        this.cards = cards;
        this.units = units;
        this.type = type;
        this.size = size;
        perSector = Sectors.SIZE / size;
        free = new ArrayList<>(cards.work);
        free.removeAll(Rules.inputUnits(cards));
        free.forEach(unit -> discs.add(units.mountWorkDisc(unit, "11")));
    }

    /** The records that one cycle can take. */
    int capacity() {
        return (cards.routines.isEmpty() ? Units.WORK_SECTORS : SECTORS_WITH_OWN_CODE)
                * cards.work.size()
                / 2
                * perSector;
    }

    /** The disc that the sort takes for its output when it has no other. */
    SectorDisc last() {
        return discs.get(discs.size() - 1);
    }

    int lastUnit() {
        return free.get(free.size() - 1);
    }

    /** The checkpoint that the same cards have left. */
    Cycle checkpoint(String halt) {
        ByteBuffer sector = ByteBuffer.wrap(discs.get(0).read(Sectors.FASTBAND)).position(MAGIC.length);
        if (!Arrays.equals(MAGIC, Arrays.copyOf(sector.array(), MAGIC.length)) || sector.getInt() != VERSION) {
            throw Units.failure(Units.code("12", free.get(0)), discs.get(0).serial() + " HOLDS NO CHECKPOINT");
        }
        if (sector.getInt() != cards.signature()) {
            throw Units.failure(halt, "THE CHECKPOINT WAS MADE WITH OTHER STATEMENT CARDS");
        }
        Cycle cycle = new Cycle(sector.getInt(), sector.getInt(), sector.getInt() != 0);
        if (cycle.records() < 0 || cycle.records() > capacity()) {
            throw Units.failure(Units.code("12", free.get(0)), "THE CHECKPOINT IS DAMAGED");
        }
        return cycle;
    }

    /** The old checkpoint is erased first, so that an interrupted save leaves none that counts missing records. */
    void save(List<byte[]> records, Cycle cycle) {
        discs.get(0).write(Sectors.FASTBAND, new byte[Sectors.SIZE]);
        int perDisc = Units.WORK_SECTORS * perSector;
        for (int first = 0; first < records.size(); first += perDisc) {
            List<byte[]> part = records.subList(first, Math.min(records.size(), first + perDisc));
            units.write(discs.get(first / perDisc), part, size, perSector, cards.writeCheck() == 2);
        }
        ByteBuffer sector =
                ByteBuffer.allocate(Sectors.SIZE).put(MAGIC).putInt(VERSION).putInt(cards.signature());
        sector.putInt(cycle.records()).putInt(cycle.taken()).putInt(cycle.more() ? 1 : 0);
        discs.get(0).write(Sectors.FASTBAND, sector.array());
    }

    List<byte[]> load(Cycle cycle) {
        List<byte[]> records = new ArrayList<>();
        for (int index = 0; records.size() < cycle.records(); index++) {
            byte[] sector = discs.get(index / Units.WORK_SECTORS).read(Sectors.FIRST_DATA + index % Units.WORK_SECTORS);
            for (int place = 0; place < perSector && records.size() < cycle.records(); place++) {
                records.add(Units.record(sector, place, type, size));
            }
        }
        return records;
    }
}
