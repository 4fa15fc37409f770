package univac.os3.abi;

/** The codes of the FILE call. The low byte of R0 is the request, and the byte to its left is the option. */
public final class FileCall {
    // Requests.
    public static final int OPEN = 1;
    public static final int CLOSE = 2;
    public static final int READ_NEXT = 3;
    public static final int READ_KEY = 4;
    public static final int WRITE = 5;
    public static final int REWRITE = 6;
    public static final int DELETE = 7;
    public static final int START = 8;
    public static final int ABANDON = 9;
    public static final int READ_PREVIOUS = 10;

    // OPEN's option is a mode, to which either flag may be added.
    public static final int INPUT = 1;
    public static final int OUTPUT = 2;
    public static final int UPDATE = 3;
    public static final int EXTEND = 4;
    public static final int NO_REWIND = 0x10;
    public static final int REVERSED = 0x20;

    // CLOSE's options.
    public static final int CLOSE_PLAIN = 0;
    public static final int CLOSE_REEL = 1;
    public static final int CLOSE_REEL_FOR_REMOVAL = 2;
    public static final int CLOSE_NO_REWIND = 3;
    public static final int CLOSE_LOCK = 4;

    // WRITE's options.
    public static final int NO_MOTION = 0;
    public static final int SPACE_THEN_PRINT = 1;
    public static final int PRINT_THEN_SPACE = 2;
    public static final int SKIP_THEN_PRINT = 3;
    public static final int PRINT_THEN_SKIP = 4;
    public static final int BY_CONTROL_CHARACTER = 5;
    public static final int SPACE_ONLY = 6;
    public static final int SKIP_ONLY = 7;

    // START's options.
    public static final int EQUAL = 0;
    public static final int GREATER = 1;
    public static final int NOT_LESS = 2;
    public static final int LESS = 3;
    public static final int NOT_GREATER = 4;

    private FileCall() {}

    /** What R0 holds for a request. */
    public static int request(int code, int option) {
        return option << Byte.SIZE | code;
    }
}
