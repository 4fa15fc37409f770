package univac.devices;

/**
 * How a channel program ended.
 *
 * @param address that of the command word after the last one used
 * @param residual what was left of that word's count
 * @param sense the device's first two sense bytes
 * @param cause a unit check, or the end of a loop, in words
 */
public record Ending(int deviceStatus, int channelStatus, int address, int residual, int sense, String cause) {
    static final String LOOPING = "the channel program has passed its limit of ";

    /** Whether the channel stopped it, because it would not end. */
    public boolean looped() {
        return cause.startsWith(LOOPING);
    }

    /** Whether the device or the channel found an error. A unit exception is none. */
    public boolean failed() {
        return (deviceStatus & Status.UNIT_CHECK) != 0 || (channelStatus & ~Status.INCORRECT_LENGTH) != 0;
    }

    /** Whether the device met a tape mark, the end of a file or a reel, or the overflow line. */
    public boolean unitException() {
        return (deviceStatus & Status.UNIT_EXCEPTION) != 0;
    }

    public boolean senses(int bit) {
        return (sense & bit) != 0;
    }
}
