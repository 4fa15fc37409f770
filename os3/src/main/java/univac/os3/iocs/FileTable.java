package univac.os3.iocs;

import static univac.os3.data.FileRequest.FORMATS;

import java.util.Optional;
import univac.codes.Ebcdic;
import univac.disks.RecordFormat;
import univac.os3.data.FileStatus;
import univac.os3.message.FileMessage;
import univac.os3.program.StepFailure;

/** What one of OS/3's DTF macros, or CDIB, has generated in a program. */
final class FileTable {
    /** The declaring macro, by the fourth character of the table. */
    enum Kind {
        DTFCD('C'),
        DTFPR('P'),
        DTFMT('T'),
        DTFSD('S'),
        DTFDA('D'),
        DTFNI('N'),
        DTFIS('I'),
        DTFMI('M'),
        DTFPF('F'),
        CDIB('B');

        private final char letter;

        Kind(char letter) {
            this.letter = letter;
        }
    }

    /** The fields of one byte. */
    enum Code {
        FLAGS(4),
        TYPE(20),
        FORMAT(21),
        AREA_REGISTER(24),
        LENGTH_REGISTER(25),
        ADVANCE(26),
        ROOM_REGISTER(27),
        KEYS(68),
        STATE(112),
        HISTORY(113),
        DELAYED_MOTION(114),
        DELAYED_AMOUNT(115);

        private final int offset;

        Code(int offset) {
            this.offset = offset;
        }
    }

    /** The fields of one word. An address is 0 if its keyword was left out. */
    enum Word {
        AREA(32),
        END_EXIT(36),
        ERROR_EXIT(40),
        OVERFLOW_EXIT(44),
        LABEL_EXIT(44),
        KEY_ARGUMENT(48),
        SEEK_ADDRESS(52),
        WORK_AREA(56),
        FOUND_ADDRESS(60),
        ERROR_BYTES(64),
        NUMBER(116);

        private final int offset;

        Word(int offset) {
            this.offset = offset;
        }
    }

    // Options.
    static final int OPTIONAL = 1;
    static final int NO_LABELS = 2;
    static final int OPEN_WITHOUT_REWIND = 4;
    static final int CLOSE_WITHOUT_REWIND = 8;
    static final int BACKWARD = 16;
    static final int CONTROL_CHARACTER = 32;
    static final int BLOCKED = 64;
    static final int RANDOM = 128;
    static final int SKIP_AT_OVERFLOW = 256;

    // History.
    static final int JUST_READ = 1;
    static final int OVERFLOWED = 2;
    static final int PAPER_MOVED = 4;
    static final int LOADING = 8;
    static final int PASSED_END = 16;

    static final int ATTRIBUTES = 16;
    static final int ATTRIBUTES_LENGTH = 96;
    static final String ATTRIBUTES_MARK = "RIB1";

    private static final int STATUS = 6;
    private static final int NAME = 8;
    private static final int OPTIONS = 22;
    private static final int BLOCK_SIZE = 28;
    private static final int RECORD_SIZE = 30;
    private static final int KEY_TABLE = 72;
    private static final int KEY_ENTRY = 8;
    private static final int CONTROL_BLOCK = 120;
    private static final int LAST_KEY = 216;

    private final Requester program;
    private final int address;
    private final Kind kind;

    private FileTable(Requester program, int address, Kind kind) {
        this.program = program;
        this.address = address;
        this.kind = kind;
    }

    static Optional<FileTable> at(Requester program, int address) {
        String mark = program.text(address, 4);
        for (Kind kind : Kind.values()) {
            if (mark.charAt(3) == kind.letter && mark.startsWith("DTF")) {
                return Optional.of(new FileTable(program, address, kind));
            }
        }
        return Optional.empty();
    }

    Requester program() {
        return program;
    }

    int address() {
        return address;
    }

    Kind kind() {
        return kind;
    }

    String name() {
        return program.text(address + NAME, 8).strip();
    }

    int get(Code field) {
        return program.getByte(address + field.offset);
    }

    void set(Code field, int value) {
        program.putByte(address + field.offset, value);
    }

    int get(Word field) {
        return program.caller().fetchWord(address + field.offset);
    }

    void set(Word field, int value) {
        program.caller().storeWord(address + field.offset, value);
    }

    /** An address that the request cannot do without. */
    int required(Word field, String keyword) {
        int area = get(field);
        if (area == 0) {
            throw misuse("THE REQUEST NEEDS " + keyword + ", WHICH THE FILE'S DECLARATION LEAVES OUT");
        }
        return area;
    }

    boolean has(int option) {
        return (program.getHalfword(address + OPTIONS) & option) != 0;
    }

    boolean recalls(int event) {
        return (get(Code.HISTORY) & event) != 0;
    }

    void note(int event, boolean happened) {
        set(Code.HISTORY, happened ? get(Code.HISTORY) | event : get(Code.HISTORY) & ~event);
    }

    void setStatus(FileStatus status) {
        program.caller().store(address + STATUS, Ebcdic.encode(status.digits()));
    }

    RecordFormat format() {
        return FORMATS.get(Math.min(get(Code.FORMAT), FORMATS.size() - 1));
    }

    /** The most bytes in a record, without its length field. */
    int greatestLength() {
        int prefix = format().prefix();
        int size = program.getHalfword(address + RECORD_SIZE);
        return size > 0 ? size - prefix : program.getHalfword(address + BLOCK_SIZE) - 2 * prefix;
    }

    /** The records in a block. With no block size it is 0, which leaves it to the system. */
    int blocking() {
        int prefix = format().prefix();
        int size = program.getHalfword(address + BLOCK_SIZE);
        if (!has(BLOCKED)) {
            return 1;
        }
        return size == 0 ? 0 : Math.max(1, (size - prefix) / Math.max(1, greatestLength() + prefix));
    }

    int keyTable() {
        return address + KEY_TABLE;
    }

    /** Counts from the end of the record's length field. */
    int keyOffset(int key) {
        return program.getHalfword(keyTable() + key * KEY_ENTRY);
    }

    int keyLength(int key) {
        return program.getHalfword(keyTable() + key * KEY_ENTRY + Short.BYTES);
    }

    int controlBlock() {
        return address + CONTROL_BLOCK;
    }

    /** Where the prime key of the record last read is kept. */
    int lastKey() {
        return address + LAST_KEY;
    }

    /** Where a DTFPF, which has no keys, lists its PCAs. */
    int partitions() {
        return lastKey();
    }

    /** Where a DTFMT has room for a user label. The SVC to which its label routine returns follows. */
    int labelArea() {
        return lastKey();
    }

    /** A DTFNI's filenameB. */
    int notedAddress() {
        return lastKey();
    }

    StepFailure misuse(String cause) {
        return new StepFailure(FileMessage.MACRO_MISUSED, name(), cause);
    }
}
