package univac.devices;

import org.apiguardian.api.API;

/**
 * What a device shows of itself at one moment. Consoles and panels read this, and never ask a device what class it is.
 *
 * @param type its model, as its name plate has it
 * @param writeProtected whether its reel has no write ring, or its pack is file protected
 * @param position where the medium stands, in the units that its {@link Kind} gives
 * @param length the most that the position can be, or zero if it has no end
 */
@API(status = API.Status.INTERNAL)
public record DeviceState(
        Kind kind,
        String type,
        boolean writeProtected,
        int position,
        int length,
        long operations,
        long busyMicroseconds) {

    public enum Kind {
        /** The position is the number of cards in the hopper. */
        READER,
        PUNCH,
        /** The position is the line under the hammers, from 0, and the length that of the form. */
        PRINTER,
        CONSOLE,
        /** The position and the length are in feet. */
        TAPE,
        /** The position is the arm's cylinder. */
        DISC
    }
}
