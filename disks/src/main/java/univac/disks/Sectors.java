package univac.disks;

import java.util.Locale;

/**
 * An 8410 disc, whether reached directly or through its drive. A sector's address is the decimal number TTSS of its
 * track and its place there. The Fastband's sectors follow the last. Failures are thrown as {@link MediaException}.
 */
public interface Sectors {
    String TYPE = "8410";

    /** The bytes in a sector. */
    int SIZE = 160;

    int PER_TRACK = 100;

    /** The first sector after the VTOC. */
    int FIRST_DATA = 55;

    /** The address of the Fastband's first sector. */
    int FASTBAND = 10_000;

    int FASTBAND_SECTORS = 50;

    byte[] read(int address);

    /** Writes a sector, which zeros fill out. */
    void write(int address, byte[] sector);

    /** Names a sector for a message. */
    static String place(int address) {
        return address < FASTBAND
                ? String.format(Locale.ROOT, "sector %04d", address)
                : "Fastband sector " + (address - FASTBAND);
    }
}
