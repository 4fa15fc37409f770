package univac.jcl;

import java.util.Optional;
import org.apiguardian.api.API;

/** What a logical unit number asks for. */
public enum DeviceKind {
    READER,
    PUNCH,
    PRINTER,
    TAPE,
    DISC;

    /** The 9400's numbers lie below 20, and OS/3's from there up. */
    private static final Range[] UNITS = {
        new Range(1, 1, READER),
        new Range(2, 2, PUNCH),
        new Range(3, 3, PRINTER),
        new Range(4, 8, TAPE),
        new Range(9, 19, DISC),
        new Range(20, 29, PRINTER),
        new Range(30, 39, READER),
        new Range(40, 49, PUNCH),
        new Range(50, 89, DISC),
        new Range(90, 127, TAPE),
        new Range(130, 133, DISC),
    };

    private record Range(int first, int last, DeviceKind kind) {}

    @API(status = API.Status.INTERNAL)
    public static Optional<DeviceKind> ofUnit(int unit) {
        for (Range range : UNITS) {
            if (unit >= range.first() && unit <= range.last()) {
                return Optional.of(range.kind());
            }
        }
        return Optional.empty();
    }

    @API(status = API.Status.INTERNAL)
    public boolean hasVolumes() {
        return this == TAPE || this == DISC;
    }
}
