package univac.disks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The ways in which a host file holds a reel. */
public enum TapeFormat {
    AWS("aws"),
    SIMH("tap"),
    /** AWS with compressed blocks. */
    HET("het"),
    TPC("tpc");

    private final String suffix;

    TapeFormat(String suffix) {
        this.suffix = suffix;
    }

    /** The format that a file's name suggests. */
    public static Optional<TapeFormat> ofName(Path path) {
        return ofSuffix(Medium.suffixOf(path));
    }

    public static Optional<TapeFormat> ofSuffix(String suffix) {
        return Arrays.stream(values())
                .filter(format -> format.suffix.equalsIgnoreCase(suffix))
                .findFirst();
    }

    public String suffix() {
        return suffix;
    }

    FramedTape on(ImageFile file) {
        return switch (this) {
            case AWS, HET -> new AwsTape(file, this == HET);
            case SIMH -> new SimhTape(file);
            case TPC -> new TpcTape(file);
        };
    }
}
