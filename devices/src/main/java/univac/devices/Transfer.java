package univac.devices;

/** A device's side of the channel during one command. The arrays that pass either way are not changed afterwards. */
interface Transfer {
    /** The most for a device that takes a line of any length: all of the largest storage. */
    int LONGEST_LINE = 1 << 24;

    /** Asks for so many bytes. There may be fewer, and any difference from the count is an incorrect length. */
    byte[] take(int length);

    /** Takes what the count gives, up to a limit. Only more than the limit is an incorrect length. */
    byte[] takeUpTo(int limit);

    void give(byte[] bytes);

    /** Gives the last byte first, to falling addresses. */
    void giveBackward(byte[] bytes);
}
