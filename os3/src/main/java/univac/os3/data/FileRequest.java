package univac.os3.data;

import java.util.List;
import univac.disks.Organization;
import univac.disks.RecordFormat;

/** The requests of the FILE call, in the order of their codes from 1. */
public enum FileRequest {
    OPEN,
    CLOSE,
    READ_NEXT,
    READ_KEY,
    WRITE,
    REWRITE,
    DELETE,
    START,
    ABANDON;

    // Added to the open mode in OPEN's option.
    public static final int NO_REWIND = 0x10;
    public static final int REVERSED = 0x20;

    /** In the order of CLOSE's options. */
    public enum Closing {
        PLAIN,
        REEL,
        REEL_FOR_REMOVAL,
        NO_REWIND,
        LOCK
    }

    // The meanings of two of the control block's fields, by their codes.
    public static final List<Organization> ORGANIZATIONS =
            List.of(Organization.SEQUENTIAL, Organization.RELATIVE, Organization.INDEXED);
    public static final List<RecordFormat> FORMATS =
            List.of(RecordFormat.FIXED, RecordFormat.VARIABLE, RecordFormat.UNDEFINED);

    static final List<FileRequest> BY_CODE = List.of(values());

    /** What R0 holds for this request. */
    public int with(int option) {
        return option << Byte.SIZE | (BY_CODE.indexOf(this) + 1);
    }
}
