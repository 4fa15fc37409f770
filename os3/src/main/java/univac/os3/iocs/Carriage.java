package univac.os3.iocs;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;
import univac.devices.LinePrinter;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.data.Motion;
import univac.os3.data.Motion.Kind;
import univac.os3.data.PhysicalFile;
import univac.os3.iocs.FileTable.Code;
import univac.os3.iocs.FileTable.Word;

/** PUT, CNTRL and PRTOV on a printer file. */
record Carriage(FileTable table, Records records, PhysicalFile printer) {
    /** In CNTRL, stands for a motion that is left out. */
    private static final int OMITTED = 0xFF;

    private static final int SPACE_AFTER = 1;
    private static final int SKIP_AFTER = 2;

    /** Prints, and then moves the paper. */
    void put(byte[] record) {
        int delayed = table.get(Code.DELAYED_MOTION);
        table.set(Code.DELAYED_MOTION, 0);
        if (table.has(FileTable.CONTROL_CHARACTER) && record.length > 0) {
            move(Arrays.copyOfRange(record, 1, record.length), motion(record[0] & 0xFF));
        } else if (delayed != 0) {
            Kind kind = delayed == SKIP_AFTER ? Kind.PRINT_THEN_SKIP : Kind.PRINT_THEN_SPACE;
            move(record, new Motion(kind, table.get(Code.DELAYED_AMOUNT)));
        } else {
            move(record, new Motion(Kind.PRINT_THEN_SPACE, table.get(Code.ADVANCE)));
        }
        int routine = table.kind() == FileTable.Kind.DTFPR ? table.get(Word.OVERFLOW_EXIT) : 0;
        if (table.has(FileTable.SKIP_AT_OVERFLOW) || routine != 0) {
            heedOverflow(routine);
        }
    }

    /** Moves the paper at once, or after the next line, or both. */
    void control(boolean skipping, int now, int later) {
        if (now != OMITTED && now != 0) {
            move(ArrayUtils.EMPTY_BYTE_ARRAY, new Motion(skipping ? Kind.SKIP : Kind.SPACE, now));
        }
        if (later != OMITTED) {
            table.set(Code.DELAYED_MOTION, skipping ? SKIP_AFTER : SPACE_AFTER);
            table.set(Code.DELAYED_AMOUNT, later);
        }
    }

    /** If the overflow line has been passed, enters the routine or, with none, skips to the next form. */
    void heedOverflow(int routine) {
        if (table.recalls(FileTable.OVERFLOWED)) {
            table.note(FileTable.OVERFLOWED, false);
            if (routine != 0) {
                table.program().exitTo(routine);
            } else {
                control(true, LinePrinter.HOME, OMITTED);
            }
        }
    }

    private Motion motion(int control) {
        int amount = control & 0x0F;
        Kind kind = switch (amount == 0 && control != 0x10 ? -1 : control >> 4) {
            case 0 -> Kind.PRINT_THEN_SPACE;
            case 1 -> amount == 0 ? Kind.PRINT_THEN_SPACE : Kind.PRINT_THEN_SKIP;
            case 2 -> Kind.SKIP;
            case 5 -> Kind.SPACE;
            default ->
                throw new FileException(
                        FileStatus.PERMANENT_ERROR, "X'%02X' is not a printer control character".formatted(control));
        };
        return new Motion(kind, amount);
    }

    /** The FILE call takes a file's first line of spacing as done, as COBOL wants. These macros add it back. */
    private void move(byte[] line, Motion motion) {
        boolean first = motion.kind() == Kind.SPACE && !table.recalls(FileTable.PAPER_MOVED);
        records.write(line, first ? new Motion(Kind.SPACE, motion.amount() + 1) : motion);
        table.note(FileTable.PAPER_MOVED, true);
        if (printer.takeOverflow()) {
            table.note(FileTable.OVERFLOWED, true);
        } else if (motion.kind() == Kind.SKIP || motion.kind() == Kind.PRINT_THEN_SKIP) {
            table.note(FileTable.OVERFLOWED, false);
        }
    }
}
