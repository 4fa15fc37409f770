package univac.os3.abi;

/** The numbers of the supervisor calls. Those below 128 are OS/3's, and the rest are this system's own. */
public final class Svc {
    public static final int EXCP = 0;
    public static final int WAIT = 1;
    public static final int TYIELD = 4;
    public static final int OPR = 5;
    public static final int SETIME = 6;
    public static final int GETIME = 7;
    public static final int ICAM = 9;
    public static final int AWAKE = 12;
    public static final int STXIT = 15;

    /** GETCOM, PUTCOM and GETINF. */
    public static final int GETCOM = 17;

    public static final int ATTACH = 19;
    public static final int DETACH = 20;

    /** LOAD and FETCH. */
    public static final int LOAD = 24;

    public static final int LOADR = 25;
    public static final int EOJ = 26;
    public static final int DUMP = 27;
    public static final int CANCEL = 28;
    public static final int SNAP = 29;
    public static final int GETCS = 30;
    public static final int CHKPT = 31;
    public static final int RDFCB = 32;
    public static final int ALLOC = 33;
    public static final int EXTEND = 34;
    public static final int SCRTCH = 35;
    public static final int OBTAIN = 37;
    public static final int OPEN = 38;
    public static final int CLOSE = 39;
    public static final int FEOV = 40;
    public static final int SETFL = 41;
    public static final int ENDFL = 42;
    public static final int CNTRL = 49;
    public static final int SETCS = 64;
    public static final int LOADI = 67;
    public static final int WTL = 70;
    public static final int BRKPT = 81;

    public static final int FILE = 128;
    public static final int DISPLAY = 129;
    public static final int ACCEPT = 130;
    public static final int ASK = 131;
    public static final int CLOCK = 132;
    public static final int FIND = 133;
    public static final int FAIL = 134;
    public static final int SORT = 135;
    public static final int PARM = 136;
    public static final int TYPEIN = 137;

    /** The imperative macros that have no number of their own, such as GET and PUT. */
    public static final int MACRO = 150;

    /** The return from the ERRO routine of an indexed file on an 8410. */
    public static final int ERRO_RETURN = 151;

    /** A branch to one of the links at the start of an 8410 file's table. */
    public static final int FILE_LINK = 152;

    /** A call of an overlay that is not in storage. */
    public static final int OVERLAY = 153;

    private Svc() {}

    /** Whether OS/3 kept a number for its own transients, symbionts and emulators. */
    public static boolean isInternal(int number) {
        return switch (number) {
            case 3, 10, 11, 18, 21, 22, 23, 46 -> true;
            case SETCS, LOADI, WTL, BRKPT -> false;
            default -> number >= 50 && number <= 105;
        };
    }
}
