package univac.os3.iocs;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import univac.codes.Ebcdic;
import univac.disks.MediaException;
import univac.disks.SectorLabel;
import univac.disks.SectorVtoc;
import univac.disks.Sectors;
import univac.os3.data.DataManagement;
import univac.os3.message.FileMessage;
import univac.os3.program.SectorDisc;
import univac.os3.program.StepFailure;

/** The part of an 8410 file that lies on one logical unit. */
final class SectorVolume {
    /** The bytes of UTTSS. */
    static final int ADDRESS = 5;

    /** A transfer that the drive could not do. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int unit;
        private final int sector;
        private final boolean refused;

        Failure(int unit, int sector, boolean refused, MediaException cause) {
            super(cause.getMessage(), cause, false, false);
            this.unit = unit;
            this.sector = sector;
            this.refused = refused;
        }

        int unit() {
            return unit;
        }

        /** Whether it was a write on a disc that is read-only. */
        boolean refused() {
            return refused;
        }

        /** UTTSS, and the dispatcher's code for an invalid function or an abnormal line. */
        byte[] details() {
            return ArrayUtils.add(address(unit, sector), (byte) (refused ? 8 : 1));
        }
    }

    /** A disc has no volume label. */
    static final class Unlabelled extends MediaException {
        private static final long serialVersionUID = 1L;

        Unlabelled(MediaException cause) {
            super(String.valueOf(cause.getMessage()), cause);
        }
    }

    private final int unit;
    private final SectorDisc disc;
    private final boolean checking;
    private SectorLabel label;

    SectorVolume(int unit, SectorDisc disc, boolean checking, SectorLabel label) {
        this.unit = unit;
        this.disc = disc;
        this.checking = checking;
        this.label = label;
    }

    static String lfd(int unit) {
        return String.format(Locale.ROOT, "LU%02d", unit);
    }

    /** Looks in the VTOC for the table's file. Throws {@link MediaException} if that cannot be read. */
    static Optional<SectorVolume> find(SectorTable table, int unit, DataManagement data) {
        SectorDisc disc = data.sectorDisc(lfd(unit))
                .orElseThrow(() -> new StepFailure(FileMessage.NO_8410, table.name(), lfd(unit)));
        return vtoc(disc)
                .find(table.fileId())
                .map(label -> new SectorVolume(unit, disc, !table.has(SectorTable.NO_CHECK), label));
    }

    private static SectorVtoc vtoc(SectorDisc disc) {
        try {
            return new SectorVtoc(disc);
        } catch (MediaException fault) {
            throw SectorVtoc.serial(disc).isEmpty() ? new Unlabelled(fault) : fault;
        }
    }

    static byte[] address(int unit, int sector) {
        return Ebcdic.encode(String.format(Locale.ROOT, "%d%04d", unit % 10, sector % Sectors.FASTBAND));
    }

    int unit() {
        return unit;
    }

    boolean isWritable() {
        return disc.isWritable();
    }

    SectorLabel label() {
        return label;
    }

    /** Throws {@link MediaException} if the label cannot be written. */
    void relabel(SectorLabel changed) {
        label = new SectorVtoc(disc).store(changed);
    }

    /** The first of the label's fields that is not as the program has it, in words. */
    Optional<String> difference(SectorLabel.Identity wanted, boolean withExpiry) {
        SectorLabel.Identity found = label.identity();
        return difference("VOLUME NUMBER", found.volume(), wanted.volume())
                .or(() -> difference("CREATION DATE", found.created(), wanted.created()))
                .or(() -> difference("GENERATION", found.generation(), wanted.generation()))
                .or(() -> difference("EXPIRY DATE", found.expires(), wanted.expires())
                        .filter(unused -> withExpiry));
    }

    /** Why a file with this identity may not be written here. Space that is only reserved may be any volume. */
    Optional<String> obstacle(SectorLabel.Identity wanted) {
        if (label.identity().protects(wanted.created())) {
            return Optional.of("THE OLD FILE EXPIRES ON %s, AFTER THE NEW CREATION DATE %s"
                    .formatted(label.identity().expires(), wanted.created()));
        }
        return difference("VOLUME NUMBER", label.identity().volume(), wanted.volume())
                .filter(unused -> !label.shape().isReserved());
    }

    private static Optional<String> difference(String field, String found, String wanted) {
        return found.equals(wanted)
                ? Optional.empty()
                : Optional.of("THE LABEL'S %s IS %s, AND THE PROGRAM'S %s".formatted(field, found, wanted));
    }

    byte[] read(int sector) {
        try {
            return disc.read(sector);
        } catch (MediaException fault) {
            throw new Failure(unit, sector, false, fault);
        }
    }

    void write(int sector, byte[] data) {
        try {
            if (checking) {
                disc.writeAndCheck(sector, data);
            } else {
                disc.write(sector, data);
            }
        } catch (MediaException fault) {
            throw new Failure(unit, sector, !disc.isWritable(), fault);
        }
    }

    byte[] read(int sector, int offset, int length) {
        return Arrays.copyOfRange(read(sector), offset, offset + length);
    }

    /** Changes a part of a sector. */
    void write(int sector, int offset, byte[] data) {
        byte[] whole = read(sector);
        System.arraycopy(data, 0, whole, offset, data.length);
        write(sector, whole);
    }
}
