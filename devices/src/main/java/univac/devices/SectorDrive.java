package univac.devices;

import java.util.Arrays;
import java.util.Locale;
import univac.codes.Ebcdic;
import univac.disks.SectorPack;
import univac.disks.Sectors;

/**
 * An 8410 drive with its disc. A read or a write takes the sector under the head, and leaves the head at the next. The
 * manuals give no command codes, so these are ours.
 */
public final class SectorDrive extends Device {
    public static final int TRACKS = Sectors.FASTBAND / Sectors.PER_TRACK;

    public static final int WRITE = 0x01;
    public static final int READ = 0x02;
    public static final int WRITE_AND_CHECK = 0x05;
    public static final int SEEK = 0x07;
    public static final int SEEK_FASTBAND = 0x0F;
    public static final int MAGNITUDE_SEARCH = 0x69;

    /** UTTSS: unit, track and sector, in digits. The channel has already chosen the unit. */
    private static final int ADDRESS = 5;

    private static final long TURN = 50 * MILLISECOND;
    private static final long SHORTEST_SEEK = 22 * MILLISECOND;

    private final SectorPack disc;
    private int sector;

    /** The Fastband has a head of its own, so the arm stays here meanwhile. */
    private int arm;

    /** The sector after the last of the logical track that was sought. A search ends there. */
    private int searchEnd = Sectors.FIRST_DATA;

    public SectorDrive(SectorPack disc) {
        super(2);
        this.disc = disc;
    }

    /** A program that starts with a seek to one of the addresses of {@link Sectors}. */
    public static ChannelProgram seeking(int address) {
        String digits = String.format(Locale.ROOT, "0%04d", address % Sectors.FASTBAND);
        return new ChannelProgram().write(address < Sectors.FASTBAND ? SEEK : SEEK_FASTBAND, Ebcdic.encode(digits));
    }

    /** The track at which the arm stands. */
    public int arm() {
        return arm;
    }

    public boolean isFileProtected() {
        return disc.isReadOnly();
    }

    @Override
    DeviceState declareState() {
        return state(DeviceState.Kind.DISC, Sectors.TYPE, isFileProtected(), arm(), TRACKS);
    }

    @Override
    int execute(int command, Transfer transfer) {
        switch (command) {
            case SEEK, SEEK_FASTBAND -> seek(Ebcdic.decode(transfer.take(ADDRESS)), command == SEEK_FASTBAND);
            case READ -> transfer.give(disc.read(pass()));
            case WRITE, WRITE_AND_CHECK -> write(transfer, command == WRITE_AND_CHECK);
            case MAGNITUDE_SEARCH -> {
                return search(transfer.takeUpTo(Sectors.SIZE));
            }
            default -> throw UnitCheck.unknown(command);
        }
        return 0;
    }

    private void seek(String address, boolean fastband) {
        boolean digits = address.length() == ADDRESS && address.chars().skip(1).allMatch(c -> c >= '0' && c <= '9');
        int wanted = digits ? Integer.parseInt(address.substring(1)) : -1;
        if (wanted < 0 || (fastband && wanted >= Sectors.FASTBAND_SECTORS)) {
            throw new UnitCheck(Sense.COMMAND_REJECT, "the seek is to a sector that an 8410 does not have");
        }
        int track = wanted / Sectors.PER_TRACK;
        int place = wanted % Sectors.PER_TRACK;
        if (fastband) {
            wanted += Sectors.FASTBAND;
            searchEnd = SectorPack.SECTORS;
        } else {
            spend(track == arm ? 0 : SHORTEST_SEEK + MILLISECOND * Math.abs(track - arm));
            arm = track;
            searchEnd = wanted - place + (place < Sectors.FIRST_DATA ? Sectors.FIRST_DATA : Sectors.PER_TRACK);
        }
        spend(wanted == sector ? 0 : TURN / 2);
        sector = wanted;
    }

    private void write(Transfer transfer, boolean check) {
        if (disc.isReadOnly()) {
            throw new UnitCheck(Sense.COMMAND_REJECT | Sense.FILE_PROTECTED, "the disc is read-only");
        }
        byte[] data = transfer.take(Sectors.SIZE);
        disc.write(pass(), data);
        spend(check ? TURN : 0);
    }

    /** Satisfied by a sector that starts with this key or a higher one, which the next read then gives. */
    private int search(byte[] key) {
        if (sector >= searchEnd) {
            throw new UnitCheck(Sense.NOT_FOUND, "no key on the rest of the logical track is high enough");
        }
        if (Arrays.compareUnsigned(disc.read(sector), 0, key.length, key, 0, key.length) >= 0) {
            return Status.MODIFIER;
        }
        pass();
        return 0;
    }

    private int pass() {
        boolean onTrack = searchEnd > Sectors.FASTBAND ? sector < searchEnd : sector / Sectors.PER_TRACK == arm;
        if (!onTrack) {
            throw new UnitCheck(Sense.END_OF_CYLINDER, "the track has no more sectors");
        }
        spend(TURN / Sectors.PER_TRACK);
        return sector++;
    }
}
