package univac.os3.sequential;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import univac.disks.NoRoomException;
import univac.disks.SectorFile;
import univac.disks.SectorLabel;
import univac.disks.SectorVtoc;
import univac.disks.Sectors;
import univac.os3.volume.Cartridge;
import univac.os3.volume.ContinuedFile;

/** A sequential file on an 8410, where a block is a sector. */
public final class SectorBlocks {
    private SectorBlocks() {}

    private static void requireLastDisc(Cartridge disc, SectorLabel label) {
        if (label.sequel() == SectorLabel.Sequel.ANOTHER_DISC) {
            throw new ContinuedFile("%s on %s goes on to another disc, which only DTFSA and SORT8410 reach"
                    .formatted(label.name(), disc.serial()));
        }
    }

    public static final class Input implements Blocks.Input {
        private final Cartridge disc;
        private final SectorLabel label;
        private final int sectors;
        private final int direction;

        private int sector;

        public Input(Cartridge disc, SectorLabel label, boolean reversed) {
            if (reversed) {
                requireLastDisc(disc, label);
            }

            this.disc = disc;
            this.label = label;
            sectors = (label.records() + label.shape().perSector() - 1)
                    / label.shape().perSector();
            direction = reversed ? -1 : 1;
            sector = reversed ? sectors : -1;
        }

        @Override
        public byte @Nullable [] read() {
            int next = sector + direction;
            if (next >= sectors) {
                requireLastDisc(disc, label);
            }
            if (next < 0 || next >= sectors) {
                return null;
            }
            sector = next;
            int perSector = label.shape().perSector();
            int records = Math.min(perSector, label.records() - sector * perSector);
            return Arrays.copyOf(
                    disc.read(label.address(sector)), records * label.shape().recordSize());
        }

        @Override
        public void replace(byte[] block) {
            disc.write(label.address(sector), block);
        }

        @Override
        public String place() {
            return "%s on %s, %s".formatted(label.name(), disc.serial(), Sectors.place(label.address(sector)));
        }
    }

    /** Adds records, which become part of the file when it is closed. */
    public static final class Output implements Blocks.Output {
        private final Cartridge disc;
        private final int increment;
        private SectorLabel label;
        private int records;

        /** The file grows by so many sectors when it is full. */
        public Output(Cartridge disc, SectorLabel label, int increment) {
            requireLastDisc(disc, label);
            this.disc = disc;
            this.label = label;
            this.increment = increment;
            records = label.records();
        }

        @Override
        public void reserve() {
            if (records + label.shape().perSector() <= label.capacity()) {
                return;
            }
            SectorVtoc vtoc = new SectorVtoc(disc);
            int more = Math.min(increment, vtoc.freeSectors());
            if (more == 0) {
                throw new NoRoomException(
                        place() + (increment == 0 ? " is full, and has no increment" : " and its disc are full"));
            }
            label = label.in(
                    vtoc.grow(vtoc.find(label.name()).orElse(label), more).extents());
        }

        @Override
        public void write(byte[] block, int count) {
            SectorFile file = new SectorFile(disc, label);
            int size = label.shape().recordSize();
            if (records % label.shape().perSector() == 0) {
                disc.write(file.address(records), block);
                records += block.length / size;
                return;
            }
            // The file ended within a sector, so each block now lies in two.
            for (int at = 0; at + size <= block.length; at += size) {
                file.write(records, Arrays.copyOfRange(block, at, at + size));
                records++;
            }
        }

        @Override
        public String place() {
            return label.name() + " on " + disc.serial();
        }

        @Override
        public void close(boolean rewind) {
            new SectorVtoc(disc).store(label.holding(records));
        }
    }
}
