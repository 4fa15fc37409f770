package univac.os3.iocs;

import java.util.Locale;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.iocs.FileTable.Code;
import univac.os3.iocs.FileTable.Word;

/**
 * Where a program has its record for one request.
 *
 * @param work the work area, or 0 for the file's own or else its I/O area
 */
record RecordArea(FileTable table, int work) {
    /** The record, without its length field. */
    byte[] take() {
        Requester program = table.program();
        int prefix = table.format().prefix();
        int length = switch (table.format()) {
            case FIXED -> table.greatestLength();
            case VARIABLE -> program.getHalfword(address()) - prefix;
            case UNDEFINED -> {
                int register = table.get(Code.LENGTH_REGISTER) & 15;
                yield register == 0 ? table.greatestLength() : program.register(register);
            }
        };
        if (length < 0 || length > table.greatestLength()) {
            throw new FileException(
                    FileStatus.BAD_LENGTH,
                    String.format(
                            Locale.ROOT,
                            "the record's length is given as %d, and the file allows %d to %d",
                            length + prefix,
                            prefix,
                            table.greatestLength() + prefix));
        }
        return program.caller().fetch(address() + prefix, length);
    }

    void give(byte[] record) {
        Requester program = table.program();
        int prefix = table.format().prefix();
        int address = address();
        if (prefix > 0) {
            program.putHalfword(address, prefix + record.length);
            program.putHalfword(address + Short.BYTES, 0);
        }
        program.caller().store(address + prefix, record);
        program.load(table.get(Code.LENGTH_REGISTER), record.length);
        program.load(table.get(Code.AREA_REGISTER), address);
    }

    /** Tells the program where to build its next record, and how long that may be. */
    void offer() {
        if (table.get(Word.AREA) != 0) {
            table.program().load(table.get(Code.AREA_REGISTER), inputOutputArea());
        }
        table.program()
                .load(
                        table.get(Code.ROOM_REGISTER),
                        table.greatestLength() + table.format().prefix());
    }

    private int address() {
        int named = work != 0 ? work : table.get(Word.WORK_AREA);
        return named != 0 ? named : inputOutputArea();
    }

    /** A variable record comes after its block's length field. */
    private int inputOutputArea() {
        return table.required(Word.AREA, "A WORK AREA OR AN I/O AREA")
                + table.format().prefix();
    }
}
