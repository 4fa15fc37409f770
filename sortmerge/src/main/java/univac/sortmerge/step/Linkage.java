package univac.sortmerge.step;

import java.util.List;
import java.util.Locale;
import univac.os3.abi.Svc;
import univac.os3.program.Caller;
import univac.os3.program.OwnCode;
import univac.sortmerge.engine.Reduction;
import univac.sortmerge.engine.SortOrder;

/**
 * Calls own code. It uses an area of the program's storage: the places to which a routine returns, and then room for two
 * records.
 */
public final class Linkage {
    /** The number of the sort's supervisor call. One stands at each place of return. */
    public static final int SVC = Svc.SORT;

    /** A routine returns to R14, or to a multiple of four bytes beyond it. */
    private static final int RETURNS = 32;

    private static final byte SVC_OPCODE = 0x0A;
    private static final int ADDRESS = 0xFF_FFFF;
    private static final int FIRST = 11;
    private static final int SECOND = 12;

    private final OwnCode program;
    private final int area;
    private final int room;

    /** The area starts on a halfword boundary, and has {@link #size} bytes. */
    public Linkage(OwnCode program, int area, int recordSize) {
        this.program = program;
        this.area = area;
        room = aligned(recordSize);
        for (int at = 0; at < RETURNS; at += 2) {
            program.store(area + at, new byte[] {SVC_OPCODE, (byte) SVC});
        }
    }

    public static int size(int recordSize) {
        return RETURNS + 2 * aligned(recordSize);
    }

    /** Rounds up to a doubleword. */
    public static int aligned(int length) {
        return (length + 7) & -8;
    }

    /** Calls a routine with R15 at its base, and gives how far beyond R14 it came back. */
    public int call(int entry, int base) {
        program.setRegister(14, area);
        program.setRegister(15, base);
        return program.call(entry, area, area + RETURNS) - area;
    }

    /** Puts a record in the first record area or the second, with blanks after it, and gives its address. */
    public int lend(int number, byte[] record) {
        int address = area + RETURNS + number * room;
        program.store(address, RecordType.F.fit(record, room));
        return address;
    }

    /** The record at an address, whose length is this if it is fixed, and otherwise at most this. */
    public static byte[] fetch(Caller storage, int address, RecordType type, int size) {
        int length = type == RecordType.F ? size : type.length(storage.fetch(address, RecordType.LENGTH_FIELD), 0);
        if (length < type.header() || length > size) {
            throw Faults.failure(String.format(
                    Locale.ROOT,
                    "THE LENGTH FIELD OF THE RECORD AT %06X IS %s, AND MUST BE FROM 4 TO %d",
                    address & ADDRESS,
                    length < 0 ? "NO NUMBER" : length,
                    size));
        }
        return storage.fetch(address, length);
    }

    /** The order of a routine that compares the records at R11 and R12, and answers in the condition code. */
    public SortOrder order(int entry) {
        return SortOrder.by((one, other) -> {
            callWith(entry, one, other);
            return switch (program.conditionCode()) {
                case 0 -> 0;
                case 1 -> -1;
                case 2 -> 1;
                default -> throw Faults.failure("THE OWN CODE THAT COMPARES RECORDS SET CONDITION CODE 3");
            };
        });
    }

    /** The reduction of a routine that returns to R14 to keep both records, and beyond it to keep that at R11. */
    public Reduction reduction(int entry, RecordType type, int size) {
        return (earlier, later) -> {
            boolean both = callWith(entry, earlier, later) == 0;
            byte[] kept = fetch(program, program.register(FIRST), type, size);
            return both ? List.of(kept, fetch(program, program.register(SECOND), type, size)) : List.of(kept);
        };
    }

    private int callWith(int entry, byte[] one, byte[] other) {
        program.setRegister(FIRST, lend(0, one));
        program.setRegister(SECOND, lend(1, other));
        return call(entry, entry);
    }
}
