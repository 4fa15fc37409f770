package univac.os3.iocs;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;
import univac.codes.Ebcdic;
import univac.disks.Organization;
import univac.disks.SectorLabel.Identity;
import univac.disks.SectorLabel.Sequel;
import univac.disks.SectorLabel.Shape;
import univac.disks.Sectors;
import univac.os3.data.DataManagement;
import univac.os3.iocs.SectorTable.Field;
import univac.os3.program.Caller;

/** A DTFSA file. Its later volumes are on the logical units after its first. */
final class SequentialSectors implements SectorAccess {
    private static final int OUTPUT = 1;
    private static final int WORK = 2;

    private enum Direction {
        UNDECIDED,
        READING,
        WRITING
    }

    private final SectorTable table;
    private final Caller caller;
    private final Halts halts;
    private final DataManagement data;
    private final int size;
    private final int perSector;
    private SectorVolume volume;
    private int volumeNumber;
    private Direction direction;
    private byte[] sector = new byte[Sectors.SIZE];

    /** How many of this volume's records have been read or written. */
    private int position;

    private boolean justRead;
    private boolean ended;

    SequentialSectors(SectorTable table, DataManagement data, Set<RoutinePart> leftOut) {
        this.table = table;
        this.data = data;
        caller = table.program().caller();
        halts = new Halts(table);
        size = table.recordSize();
        perSector = table.has(SectorTable.BLOCKED) ? Shape.mostPerSector(size) : 1;
        volumeNumber = firstVolume() + 1;
        direction = table.type() == WORK
                ? Direction.UNDECIDED
                : table.type() == OUTPUT ? Direction.WRITING : Direction.READING;
        for (RoutinePart part : partsNeeded()) {
            if (leftOut.contains(part)) {
                throw halts.cancel(0xE, part.lack());
            }
        }
        volume = checked(firstUnit());
        if (direction == Direction.WRITING) {
            startWriting();
        }
    }

    /** VOLN may hold two digits or a binary number. */
    private int firstVolume() {
        int field = table.required(Field.VOLN);
        String digits = table.program().text(field, 2);
        return digits.matches("[0-9]{2}")
                ? Integer.parseInt(digits)
                : table.program().getHalfword(field);
    }

    private List<RoutinePart> partsNeeded() {
        return switch (direction) {
            case UNDECIDED -> List.of(RoutinePart.WORK);
            case WRITING -> List.of(RoutinePart.OUTPUT);
            case READING ->
                table.has(SectorTable.UPDATE)
                        ? List.of(RoutinePart.INPUT, RoutinePart.REWRITE)
                        : List.of(RoutinePart.INPUT);
        };
    }

    /** DEVA is the unit of volume 1. A later volume that VOLN asks for is on its own unit after that, or else on DEVA. */
    private int firstUnit() {
        int first = table.units().get(0);
        String wanted = table.identity(volumeNumber).volume();
        int own = first + volumeNumber - 1;
        return own > first
                        && volumeOn(own)
                                .filter(found ->
                                        found.label().identity().volume().equals(wanted))
                                .isPresent()
                ? own
                : first;
    }

    private SectorVolume checked(int unit) {
        while (true) {
            Optional<SectorVolume> found = SectorVolume.find(table, unit, data);
            if (found.isEmpty()) {
                halts.ignores(unit, 0x4, "THE VTOC HAS NO FILE " + table.fileId(), "RETRY");
            } else if (passes(found.get())) {
                return found.get();
            }
        }
    }

    private boolean passes(SectorVolume found) {
        if (found.label().shape().organization() == Organization.INDEXED) {
            throw halts.cancel(found.unit(), 0xE, "IT IS AN INDEXED FILE");
        }
        Identity wanted = table.identity(volumeNumber);
        if (direction != Direction.READING) {
            Optional<String> obstacle = found.obstacle(wanted);
            return obstacle.isEmpty() || halts.ignores(found.unit(), 0x1, obstacle.get(), "RETRY");
        }
        Optional<String> difference = found.difference(wanted, true).filter(unused -> table.type() != WORK);
        if (difference.isPresent()) {
            if (!halts.ignores(found.unit(), 0x8, difference.get(), "RETRY", "IGNORE")) {
                return false;
            }
            adopt(found.label().identity());
        }
        return true;
    }

    private void adopt(Identity found) {
        caller.store(table.required(Field.CRDT), Ebcdic.encode(found.created(), 6));
        caller.store(table.required(Field.GENO), Ebcdic.encode(found.generation(), 4));
        caller.store(table.required(Field.XPDT), Ebcdic.encode(found.expires(), 6));
        volumeNumber = NumberUtils.toInt(found.volume(), volumeNumber);
        caller.store(
                table.required(Field.VOLN),
                Ebcdic.encode(String.format(Locale.ROOT, "%02d", Math.max(0, volumeNumber - 1)), 2));
    }

    private void startWriting() {
        if (!volume.isWritable()) {
            throw halts.cancel(volume.unit(), 0x5, "THE DISC IS READ-ONLY");
        }
        direction = Direction.WRITING;
        volume.relabel(volume.label()
                .afresh(table.identity(volumeNumber), Shape.of(Organization.SEQUENTIAL, size, perSector)));
    }

    @Override
    public void serve(Verb verb, int work) {
        if (verb == Verb.GET) {
            get(work);
        } else if (verb != Verb.PUT) {
            throw halts.cancel(0x5, verb.title() + " CANNOT BE USED ON A DTFSA");
        } else if (direction == Direction.READING) {
            update(caller.fetch(work, size));
        } else {
            put(caller.fetch(work, size));
        }
    }

    private void get(int work) {
        if (direction == Direction.WRITING) {
            throw halts.cancel(volume.unit(), 0xC, "GET ON A FILE THAT IS BEING WRITTEN");
        }
        direction = Direction.READING;
        justRead = false;
        int unit = volume.unit();
        while (!justRead) {
            if (position < volume.label().records()) {
                justRead = readRecord(work);
            } else if (isContinued()) {
                changeVolume();
            } else {
                ended = true;
                table.exitTo(Field.EOFA);
                return;
            }
        }
        noteEndOfVolume(unit);
    }

    /** Gives false if the sector is in error, and is skipped. */
    private boolean readRecord(int work) {
        Shape shape = volume.label().shape();
        if (shape.perSector() != perSector || (perSector > 1 && shape.recordSize() != size)) {
            throw halts.cancel(
                    volume.unit(),
                    0xE,
                    String.format(
                            Locale.ROOT,
                            "A SECTOR HOLDS %d OF %d BYTES, AND RCSZ AND BLCK SAY %d OF %d",
                            shape.perSector(),
                            shape.recordSize(),
                            perSector,
                            size));
        }
        int place = position++ % perSector;
        if (place == 0) {
            try {
                sector = volume.read(address());
            } catch (SectorVolume.Failure failure) {
                if (!table.has(SectorTable.SKIP_ERRORS)) {
                    // A program that goes on gets zeros, and not the records of the sector before.
                    sector = new byte[Sectors.SIZE];
                    caller.store(work, new byte[size]);
                    throw failure;
                }
                position += perSector - 1;
                return false;
            }
            show(Field.IOA1);
        }
        caller.store(work, Arrays.copyOfRange(sector, place * size, (place + 1) * size));
        return true;
    }

    private void update(byte[] record) {
        if (!table.has(SectorTable.UPDATE)) {
            throw halts.cancel(volume.unit(), 0xB, "PUT ON A FILE THAT IS BEING READ");
        }
        if (!justRead) {
            throw halts.cancel(
                    volume.unit(),
                    ended ? 0x9 : 0xF,
                    ended ? "PUT AFTER THE END OF THE FILE" : "PUT WITH NO GET BEFORE IT");
        }
        justRead = false;
        System.arraycopy(record, 0, sector, (position - 1) % perSector * size, size);
        show(Field.IOA2);
        volume.write(address(), sector);
    }

    private void put(byte[] record) {
        if (direction == Direction.UNDECIDED) {
            startWriting();
        }
        int unit = volume.unit();
        if (position == volume.label().capacity()) {
            if (nextVolume().isEmpty()) {
                throw halts.cancel(unit, 0xA, "ALL OF ITS EXTENTS ARE FULL");
            }
            finish(Sequel.ANOTHER_DISC);
            changeVolume();
            startWriting();
        }
        int place = position++ % perSector;
        sector = place == 0 ? new byte[Sectors.SIZE] : sector;
        System.arraycopy(record, 0, sector, place * size, size);
        if (place == perSector - 1) {
            show(Field.IOA1);
            volume.write(address(), sector);
        }
        noteEndOfVolume(unit);
    }

    private Optional<SectorVolume> nextVolume() {
        return volumeOn(volume.unit() + 1);
    }

    private Optional<SectorVolume> volumeOn(int unit) {
        return data.sectorDisc(SectorVolume.lfd(unit)).flatMap(disc -> SectorVolume.find(table, unit, data));
    }

    /** If the label does not say, a file goes on only from a full volume, to one whose label says that it is the next. */
    private boolean isContinued() {
        if (volume.label().sequel() != Sequel.UNKNOWN) {
            return volume.label().sequel() == Sequel.ANOTHER_DISC;
        }
        Identity here = volume.label().identity();
        Identity wanted = new Identity(
                here.created(), here.generation(), String.format(Locale.ROOT, "%02d", volumeNumber + 1), "");
        return position >= volume.label().capacity()
                && nextVolume()
                        .filter(next -> next.difference(wanted, false).isEmpty())
                        .isPresent();
    }

    private void changeVolume() {
        String lfd = SectorVolume.lfd(volume.unit() + 1);
        if (data.sectorDisc(lfd).isEmpty()) {
            throw halts.cancel(
                    volume.unit(),
                    0x0,
                    "END OF VOLUME; THE FILE GOES ON TO ANOTHER DISC, AND THE JOB HAS NO 8410 WITH // LFD " + lfd);
        }
        volumeNumber++;
        volume = checked(volume.unit() + 1);
        position = 0;
    }

    private void noteEndOfVolume(int unitBefore) {
        if (volume.unit() != unitBefore && table.get(Field.EOVA) != 0) {
            table.exitTo(Field.EOVA);
        } else if (volume.unit() != unitBefore) {
            halts.inform(unitBefore, 0x0, "END OF VOLUME; THE FILE GOES ON TO " + SectorVolume.lfd(volume.unit()));
        }
    }

    /** That of the sector with the record last read or written. */
    private int address() {
        return volume.label().address((position - 1) / perSector);
    }

    private void show(Field buffer) {
        caller.store(table.required(buffer), ArrayUtils.addAll(SectorVolume.address(volume.unit(), address()), sector));
    }

    @Override
    public void close() {
        if (direction == Direction.WRITING) {
            finish(Sequel.NONE);
        }
    }

    /** The label counts the records even if the last sector cannot be written, since the program may ignore that. */
    private void finish(Sequel sequel) {
        try {
            if (position % perSector != 0) {
                volume.write(address(), sector);
            }
        } finally {
            volume.relabel(volume.label().holding(position).with(sequel));
        }
    }
}
