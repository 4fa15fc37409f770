package univac.disks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * The ways in which a host file holds a reel.
 *
 * <p>Numbers in all the formats are little-endian.
 *
 * <p>AWS. Each chunk has a six-byte header: its length, that of the chunk before, a flag byte (80 starts a block, 20
 * ends one, 40 is a tape mark), and a zero. In HET, the flag 01 or 02 says that the block was compressed by zlib or
 * bzip2 before it was cut into chunks. Bus-Tech's reels say zlib with 80 in place of the zero. {@code convert} writes
 * HET with zlib.
 *
 * <p>SIMH. A block lies between two copies of a four-byte word that holds its length. An odd block is padded, and is
 * also read if it is not. A word of zeros is a tape mark, and FFFFFFFF ends the reel. Erase gaps and description
 * records (class E) are passed over. The word's top bit marks a bad block: the drive gives its data with a data check,
 * and a file's READ fails with status 30. AWS has no such mark, so only {@code convert --salvage} takes a bad block
 * there.
 *
 * <p>TPC. A block follows its length in two bytes, and is padded to an even size. A length of zero is a tape mark.
 */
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
