package univac.os3.abi;

/** The offsets of a file control block's fields, and the codes that go in them. */
public final class FileControlBlock {
    public static final int NAME = 0;
    public static final int ORGANIZATION = 32;
    public static final int ACCESS = 33;
    public static final int DEVICE = 34;
    public static final int FORMAT = 35;
    public static final int FLAGS = 36;
    public static final int OPEN_MODE = 37;
    public static final int STATUS = 38;
    public static final int AREA = 40;
    public static final int LENGTH = 44;
    public static final int LEAST_LENGTH = 48;
    public static final int GREATEST_LENGTH = 52;
    public static final int BLOCKING = 56;
    public static final int NUMBER = 60;
    public static final int GREATEST_NUMBER = 64;
    public static final int KEY_TABLE = 68;
    public static final int KEYS = 72;
    public static final int KEY_OF_REFERENCE = 74;
    public static final int KEY_LENGTH = 76;
    public static final int MOTION = 78;

    /** From here to the end, the block holds zeros, unless the program has a label routine. */
    public static final int RESERVED = 80;

    public static final int SIZE = 96;

    // What a program that has a label routine puts in the reserved part, and what the supervisor tells it there.
    public static final int LABEL_ROUTINE = 80;
    public static final int LABEL_AREA = 84;
    public static final int LABEL_OCCASION = 88;
    public static final int LABEL_NUMBER = 89;
    public static final int LABEL_REPLY = 90;
    public static final int LABEL_RETURN = 92;

    // Where the labels stand.
    public static final int FILE_HEADER = 0;
    public static final int FILE_TRAILER = 1;
    public static final int REEL_HEADER = 2;
    public static final int REEL_TRAILER = 3;

    // A label routine's replies.
    public static final int NO_LABEL = 0;
    public static final int LAST_LABEL = 1;
    public static final int MORE_LABELS = 2;
    public static final int NAME_LENGTH = 32;

    // Organizations.
    public static final int SEQUENTIAL = 0;
    public static final int RELATIVE = 1;
    public static final int INDEXED = 2;

    // Kinds of access.
    public static final int SEQUENTIAL_ACCESS = 0;
    public static final int RANDOM_ACCESS = 1;
    public static final int DYNAMIC_ACCESS = 2;

    // The device that the program expects.
    public static final int ANY_DEVICE = 0;
    public static final int READER = 1;
    public static final int PUNCH = 2;
    public static final int PRINTER = 3;
    public static final int TAPE = 4;
    public static final int DISC = 5;

    // Record formats.
    public static final int FIXED = 0;
    public static final int VARIABLE = 1;
    public static final int UNDEFINED = 2;

    // Flags.
    public static final int OPTIONAL = 0x80;
    public static final int LABELS_OMITTED = 0x40;
    public static final int PAPER_MOTION = 0x20;
    public static final int HAS_LABEL_ROUTINE = 0x10;

    /** The bytes of each entry of the key table: the key's offset (2), its length (2), its flags (1) and zeros. */
    public static final int KEY_ENTRY = 8;

    /** The flag of a key that may have duplicates. */
    public static final int DUPLICATES = 0x80;

    private FileControlBlock() {}
}
