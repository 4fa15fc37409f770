package univac.os3.data;

import java.util.List;
import java.util.TreeMap;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.os3.abi.FileCall;

/** The requests of the FILE call. */
public enum FileRequest {
    OPEN(FileCall.OPEN),
    CLOSE(FileCall.CLOSE),
    READ_NEXT(FileCall.READ_NEXT),
    READ_KEY(FileCall.READ_KEY),
    WRITE(FileCall.WRITE),
    REWRITE(FileCall.REWRITE),
    DELETE(FileCall.DELETE),
    START(FileCall.START),
    ABANDON(FileCall.ABANDON);

    // Added to the open mode in OPEN's option.
    public static final int NO_REWIND = FileCall.NO_REWIND;
    public static final int REVERSED = FileCall.REVERSED;

    /** CLOSE's options. */
    public enum Closing {
        PLAIN,
        REEL,
        REEL_FOR_REMOVAL,
        NO_REWIND,
        LOCK
    }

    // The meanings of two of the control block's fields, by their codes.
    public static final List<Organization> ORGANIZATIONS = List.copyOf(new TreeMap<>(FileCodes.ORGANIZATIONS).values());
    public static final List<RecordFormat> FORMATS = List.copyOf(new TreeMap<>(FileCodes.FORMATS).values());

    private final int code;

    FileRequest(int code) {
        this.code = code;
    }

    /** What R0 holds for this request. */
    public int with(int option) {
        return FileCall.request(code, option);
    }
}
