package univac.devices;

import univac.disks.DiscType;

/** The rated speeds of a disc drive. Seeks are in milliseconds. */
record DiscSpeed(int shortestSeek, int longestSeek, int turnsAMinute, int bytesASecond) {
    private static final DiscSpeed OF_8411 = new DiscSpeed(25, 135, 2400, 156_000);
    private static final DiscSpeed OF_8414 = new DiscSpeed(20, 130, 2400, 312_000);
    private static final DiscSpeed OF_8430 = new DiscSpeed(7, 50, 3600, 806_000);

    static DiscSpeed of(DiscType type) {
        return switch (type) {
            case D8411 -> OF_8411;
            case D8414 -> OF_8414;
            case D8430 -> OF_8430;
        };
    }

    long seekMicroseconds(int distance, int cylinders) {
        return distance == 0
                ? 0
                : Device.MILLISECOND * shortestSeek
                        + Device.MILLISECOND
                                * (longestSeek - shortestSeek)
                                * (distance - 1)
                                / Math.max(1, cylinders - 2);
    }

    /** The mean wait for the index point. */
    long halfTurnMicroseconds() {
        return Device.MINUTE / turnsAMinute / 2;
    }

    long passingMicroseconds(int bytes) {
        return bytes * Device.SECOND / bytesASecond;
    }
}
