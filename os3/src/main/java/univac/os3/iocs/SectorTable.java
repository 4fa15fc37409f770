package univac.os3.iocs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import univac.disks.SectorLabel;
import univac.disks.Sectors;
import univac.os3.abi.Svc;
import univac.os3.message.FileMessage;
import univac.os3.program.StepFailure;

/**
 * What the 8410's DTFSA, DTFDA or DTFIA has generated in a program.
 *
 * @param address that of the file's name
 * @param fields that of the table proper, which follows the links. The first release generated no links.
 */
record SectorTable(Requester program, int address, int fields) {
    /** The fields that hold an address, or 0 if their keyword was left out. */
    enum Field {
        FLID(20),
        CRDT(24),
        GENO(28),
        XPDT(32),
        VOLN(36),
        IOA1(40),
        IOA2(44),
        WORK(48),
        KARG(52),
        TABL(52),
        EOFA(56),
        EOVA(60),
        ERRO(64),
        SQCH(68),
        DTAR(72),
        ADAR(76),
        DUPR(80),
        RTRV(84);

        private final int offset;

        Field(int offset) {
            this.offset = offset;
        }
    }

    // Options.
    static final int BLOCKED = 1;
    static final int NO_CHECK = 2;
    static final int UPDATE = 4;
    static final int RANDOM = 8;
    static final int IGNORE_ERRORS = 16;
    static final int SKIP_ERRORS = 32;
    static final int HIGH_SPEED = 64;

    /** The bytes of the six links. */
    private static final int LINKS = 24;

    private static final int UNITS = -14;
    private static final int MOST_UNITS = 8;
    private static final int END_OF_UNITS = 0xFF;
    private static final int METHOD = -2;
    private static final int FILE_STATUS = -1;
    private static final int STATUS_BLOCK = 88;
    private static final int ERROR_RETURN = 98;

    static Optional<SectorTable> at(Requester program, int address) {
        int fields = address + (program.getByte(address + 1) == Svc.FILE_LINK ? LINKS : 0);
        return program.text(fields, 4).equals("DTF8")
                ? Optional.of(new SectorTable(program, address, fields))
                : Optional.empty();
    }

    /** The macro that the link at this distance from the file's name stands for. */
    Verb linkedVerb(int distance) {
        boolean random = has(RANDOM);
        return switch (distance) {
            case 0 -> Verb.OPEN;
            case 4 -> Verb.CLOSE;
            case 8 -> random ? Verb.READ_KEY : Verb.GET;
            case 12 -> Verb.WRITE_NEWKEY;
            case 16 -> random ? Verb.WRITE_KEY : Verb.PUT;
            default -> Verb.SETL_KEY;
        };
    }

    /** S for sequential, R for direct and I for indexed. */
    char method() {
        return program.text(address + METHOD, 1).charAt(0);
    }

    String name() {
        return program.text(fields + 4, 8).strip();
    }

    /** The place of TYPE or IORT among its values, or 0 for a file that is read. */
    int type() {
        return program.getByte(fields + 12);
    }

    boolean has(int option) {
        return (program.getByte(fields + 13) & option) != 0;
    }

    int stagger() {
        return program.getByte(fields + 15);
    }

    int recordSize() {
        return Math.max(1, Math.min(Sectors.SIZE, program.getHalfword(fields + 16)));
    }

    int keyLength() {
        return program.getByte(fields + 18);
    }

    int keyPosition() {
        return program.getByte(fields + 19);
    }

    int get(Field field) {
        return program.caller().fetchWord(fields + field.offset);
    }

    int required(Field field) {
        if (get(field) == 0) {
            throw new StepFailure(FileMessage.KEYWORD_MISSING, name(), field);
        }
        return get(field);
    }

    String fileId() {
        return program.text(required(Field.FLID), SectorLabel.NAME_LENGTH).stripTrailing();
    }

    /** What the label of one of the file's volumes, counted from 1, is to say. */
    SectorLabel.Identity identity(int volume) {
        return new SectorLabel.Identity(
                program.text(required(Field.CRDT), 6),
                program.text(required(Field.GENO), 4),
                String.format(Locale.ROOT, "%02d", volume),
                get(Field.XPDT) == 0 ? SectorLabel.Identity.UNDATED.expires() : program.text(get(Field.XPDT), 6));
    }

    /** The logical units of its volumes. There is at least one. */
    List<Integer> units() {
        List<Integer> units = new ArrayList<>(List.of(program.getByte(address + UNITS)));
        while (units.size() < MOST_UNITS && program.getByte(address + UNITS + units.size()) != END_OF_UNITS) {
            units.add(program.getByte(address + UNITS + units.size()));
        }
        return units;
    }

    void markOpen(boolean open) {
        program.putByte(address + FILE_STATUS, open ? 0 : 0xFF);
    }

    /** Fills in the file status block, points R15 at it, and enters a routine. */
    void exitTo(Field routine, byte[] details) {
        int entry = required(routine);
        int block = fields + STATUS_BLOCK;
        program.putHalfword(block, program.next());
        program.putHalfword(block + Short.BYTES, address);
        program.caller().store(block + Integer.BYTES, details);
        program.load(15, block);
        program.exitTo(entry);
    }

    void exitTo(Field routine) {
        exitTo(routine, ArrayUtils.EMPTY_BYTE_ARRAY);
    }

    /** The address of the SVC by which an indexed file's ERRO routine gives control back. */
    int errorReturn() {
        return fields + ERROR_RETURN;
    }
}
