package univac.cobol.lower;

import java.nio.ByteBuffer;
import univac.cobol.data.Assignment;
import univac.cobol.data.DataFile;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.FileStatement;
import univac.cobol.syntax.Relation;
import univac.codes.Ebcdic;
import univac.os3.abi.FileCall;
import univac.os3.abi.FileControlBlock;

/** The fields of a file's control block, and the codes that go in them. See docs/reference/supervisor-calls.md. */
record FileBlock(DataFile file) {

    static final int TOP_OF_FORM = 7;

    static int code(FileStatement.OpenMode mode) {
        return switch (mode) {
            case INPUT -> FileCall.INPUT;
            case OUTPUT -> FileCall.OUTPUT;
            case I_O -> FileCall.UPDATE;
            case EXTEND -> FileCall.EXTEND;
        };
    }

    static int code(FileStatement.CloseOption option) {
        return switch (option) {
            case PLAIN -> FileCall.CLOSE_PLAIN;
            case REEL -> FileCall.CLOSE_REEL;
            case REEL_FOR_REMOVAL -> FileCall.CLOSE_REEL_FOR_REMOVAL;
            case NO_REWIND -> FileCall.CLOSE_NO_REWIND;
            case LOCK -> FileCall.CLOSE_LOCK;
        };
    }

    Value.Load openMode() {
        return field(FileControlBlock.OPEN_MODE, Format.BYTE);
    }

    Place status() {
        return file.control().part(FileControlBlock.STATUS, 2);
    }

    Value.Load length() {
        return field(FileControlBlock.LENGTH, Format.WORD);
    }

    Value.Load recordNumber() {
        return field(FileControlBlock.NUMBER, Format.WORD);
    }

    Value.Load keyOfReference() {
        return field(FileControlBlock.KEY_OF_REFERENCE, Format.HALFWORD);
    }

    Value.Load keyLength() {
        return field(FileControlBlock.KEY_LENGTH, Format.HALFWORD);
    }

    Value.Load lines() {
        return field(FileControlBlock.MOTION, Format.HALFWORD);
    }

    /** The program's own note of the mode last asked for, which picks the USE procedure even when the OPEN failed. */
    Value.Load intendedMode() {
        return field(FileControlBlock.SIZE, Format.BYTE);
    }

    private Value.Load field(int offset, Format format) {
        return new Value.Load(file.control().part(offset, format.size()), format);
    }

    /** Takes the LFD name from an item, in either case. */
    void rename(Operations ops, Place item) {
        Place name = file.control().part(FileControlBlock.NAME, FileControlBlock.NAME_LENGTH);
        Value.Load device = field(FileControlBlock.DEVICE, Format.BYTE);
        ops.copy(item, name);
        ops.add(new Op.Translate(name, Functions.upperCase()));
        ops.set(device, Value.of(file.assignment().device().code()));
        for (String printer : Assignment.PRINTER_NAMES) {
            ops.when(name, Relation.EQUAL, printer, () -> ops.set(device, Value.of(Assignment.Device.PRINTER.code())));
        }
    }

    /** An external file's block is filled in by the first program that comes to it. */
    void fillIn(Operations ops, boolean printed) {
        Label past = ops.label();
        if (file.isExternal()) {
            ops.jumpIf(field(FileControlBlock.NAME, Format.BYTE), Relation.NOT_EQUAL, Value.ZERO, past);
        }
        ops.copy(Place.constant(image(printed)), file.control());
        ops.set(field(FileControlBlock.AREA, Format.WORD), new Value.AddressOf(file.area()));
        if (!file.keys().isEmpty()) {
            ByteBuffer keys =
                    ByteBuffer.allocate(FileControlBlock.KEY_ENTRY * file.keys().size());
            for (DataFile.Key key : file.keys()) {
                keys.putShort((short) key.item().offset())
                        .putShort((short) key.item().size())
                        .putInt(key.duplicates() ? FileControlBlock.DUPLICATES << 24 : 0);
            }
            ops.set(field(FileControlBlock.KEY_TABLE, Format.WORD), new Value.AddressOf(Place.constant(keys.array())));
        }
        ops.define(past);
    }

    private byte[] image(boolean printed) {
        int greatest = file.area().size();
        int flags = (file.has(Clause.Flag.OPTIONAL) ? FileControlBlock.OPTIONAL : 0)
                | (file.has(Clause.Flag.LABELS_OMITTED) ? FileControlBlock.LABELS_OMITTED : 0)
                | (printed ? FileControlBlock.PAPER_MOTION : 0);
        int blocking = file.find(Clause.BlockSize.class)
                .map(block -> block.inRecords() ? block.size() : block.size() / greatest)
                .orElse(0);
        int numberLimit = file.itemOf(Clause.RelativeKey.class)
                .map(key -> key.type().format() instanceof Format.Fixed fixed && fixed.digits() <= Format.WORD_DIGITS
                        ? Shape.nines(fixed.digits()).intValue()
                        : 0)
                .orElse(0);
        return ByteBuffer.allocate(DataFile.CONTROL_SIZE)
                .put(Ebcdic.encode(file.assignment().name(), FileControlBlock.NAME_LENGTH))
                .put(FileControlBlock.ORGANIZATION, (byte) organization())
                .put(FileControlBlock.ACCESS, (byte) access())
                .put(FileControlBlock.DEVICE, (byte) file.assignment().device().code())
                .put(FileControlBlock.FORMAT, (byte) format())
                .put(FileControlBlock.FLAGS, (byte) flags)
                .put(FileControlBlock.STATUS, Ebcdic.encode("00"))
                .putInt(FileControlBlock.LENGTH, greatest)
                .putInt(FileControlBlock.LEAST_LENGTH, file.leastLength())
                .putInt(FileControlBlock.GREATEST_LENGTH, greatest)
                .putInt(FileControlBlock.BLOCKING, blocking)
                .putInt(FileControlBlock.GREATEST_NUMBER, numberLimit)
                .putShort(FileControlBlock.KEYS, (short) file.keys().size())
                .array();
    }

    private int organization() {
        return switch (file.organization()) {
            case SEQUENTIAL -> FileControlBlock.SEQUENTIAL;
            case RELATIVE -> FileControlBlock.RELATIVE;
            case INDEXED -> FileControlBlock.INDEXED;
        };
    }

    private int access() {
        return switch (file.access()) {
            case SEQUENTIAL -> FileControlBlock.SEQUENTIAL_ACCESS;
            case RANDOM -> FileControlBlock.RANDOM_ACCESS;
            case DYNAMIC -> FileControlBlock.DYNAMIC_ACCESS;
        };
    }

    private int format() {
        return switch (file.mode()) {
            case FIXED -> FileControlBlock.FIXED;
            case VARIABLE -> FileControlBlock.VARIABLE;
            case UNDEFINED -> FileControlBlock.UNDEFINED;
        };
    }
}
