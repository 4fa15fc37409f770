package univac.os3.iocs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import univac.disks.Organization;
import univac.disks.SectorLabel;
import univac.disks.SectorLabel.Sequel;
import univac.disks.SectorLabel.Shape;
import univac.disks.Sectors;
import univac.os3.data.DataManagement;

/** The label checks that OPEN makes of a DTFIA file. */
record IndexedOpener(SectorTable table, DataManagement data, boolean loading) {
    /** Nothing is written until every volume has passed. */
    List<IndexedVolume> open() {
        if (!isSound(shape())) {
            throw new Halts(table).cancel(0x5, "KLEN, KLOC AND RCSZ DO NOT FIT EACH OTHER OR A SECTOR");
        }
        List<SectorVolume> volumes = new ArrayList<>();
        for (int unit : table.units()) {
            volumes.add(checked(unit, volumes.size() + 1));
        }
        for (int i = 0; loading && i < volumes.size(); i++) {
            IndexedVolume.create(
                    volumes.get(i),
                    table.identity(i + 1),
                    shape(),
                    i + 1 < volumes.size() ? Sequel.ANOTHER_DISC : Sequel.NONE);
        }
        return volumes.stream().map(IndexedVolume::new).toList();
    }

    Shape shape() {
        int size = table.recordSize();
        int room = Sectors.SIZE - IndexedVolume.LINK - table.keyLength();
        int perSector = table.has(SectorTable.BLOCKED) ? Math.min(Shape.mostPerSector(size), room / size) : 1;
        return new Shape(
                Organization.INDEXED, size, perSector, table.keyLength(), table.keyPosition(), table.stagger());
    }

    private static boolean isSound(Shape shape) {
        return shape.keyLength() >= 1
                && shape.keyLength() <= IndexedVolume.LONGEST_KEY
                && shape.keyPosition() + shape.keyLength() <= shape.recordSize()
                && shape.perSector() >= 1
                && shape.keyLength() + IndexedVolume.LINK + shape.perSector() * shape.recordSize() <= Sectors.SIZE;
    }

    private SectorVolume checked(int unit, int number) {
        Halts halts = new Halts(table);
        while (true) {
            SectorVolume volume = SectorVolume.find(table, unit, data).orElse(null);
            if (volume == null && !loading) {
                throw halts.cancel(unit, 0x8, "THE VTOC HAS NO FILE " + table.fileId());
            }
            if (volume == null) {
                halts.ignores(unit, 0xA, "THE VTOC HAS NO FILE " + table.fileId(), "RETRY");
                continue;
            }
            requireIndexed(volume, halts);
            SectorLabel.Identity wanted = table.identity(number);
            Optional<String> trouble = loading
                    ? volume.obstacle(wanted)
                    : volume.difference(wanted, false).or(() -> missingVolume(volume, number));
            if (trouble.isEmpty()
                    || (loading
                            ? halts.ignores(unit, 0xA, trouble.get(), "RETRY")
                            : halts.ignores(unit, 0x9, trouble.get(), "RETRY", "IGNORE"))) {
                return volume;
            }
        }
    }

    private Optional<String> missingVolume(SectorVolume volume, int number) {
        return number == table.units().size() && volume.label().sequel() == Sequel.ANOTHER_DISC
                ? Optional.of("THE FILE HAS MORE VOLUMES THAN DVNO=" + number)
                : Optional.empty();
    }

    private void requireIndexed(SectorVolume volume, Halts halts) {
        Shape found = volume.label().shape();
        if (found.isReserved() ? !loading : found.organization() != Organization.INDEXED) {
            throw halts.cancel(volume.unit(), 0xB, "IT HAS NOT BEEN LOADED AS AN INDEXED FILE");
        }
        if (!IndexedVolume.suits(volume.label())) {
            throw halts.cancel(volume.unit(), 0xB, "ITS FIRST EXTENT MUST START AT SECTOR 0055, AND REACH 0099");
        }
        Shape own = shape();
        if (!loading
                && (!isSound(found)
                        || found.recordSize() != own.recordSize()
                        || found.keyLength() != own.keyLength()
                        || found.keyPosition() != own.keyPosition())) {
            throw halts.cancel(
                    volume.unit(),
                    0x9,
                    String.format(
                            Locale.ROOT,
                            "THE LABEL SAYS RCSZ=%d,KLEN=%d,KLOC=%d",
                            found.recordSize(),
                            found.keyLength(),
                            found.keyPosition()));
        }
    }
}
