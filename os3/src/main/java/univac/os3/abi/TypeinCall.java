package univac.os3.abi;

/** The list of the TYPEIN call, which reads a line at the submitter's terminal. */
public final class TypeinCall {
    /** The offsets of its words. The name is that of the receiving item, for messages. */
    public static final int NAME = 0;

    public static final int NAME_LENGTH = 4;
    public static final int AREA = 8;
    public static final int AREA_LENGTH = 12;

    /** How many digits a number may have before its point. */
    public static final int DIGITS = 16;

    /** The flags in R0. The terminal stands in for the console, and not for the cards. */
    public static final int CONSOLE = 1;

    /** The line must be a number. It is stored with a leading sign if negative, and at most {@link #MOST_DIGITS}. */
    public static final int NUMBER = 2;

    public static final int SIGNED = 4;
    public static final int DECIMAL_COMMA = 8;

    public static final int MOST_DIGITS = 18;

    private TypeinCall() {}
}
