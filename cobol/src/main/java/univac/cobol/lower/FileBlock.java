package univac.cobol.lower;

import java.nio.ByteBuffer;
import java.util.List;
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

/** The fields of a file's control block, and the codes that go in them. See docs/supervisor-calls.md. */
record FileBlock(DataFile file) {
    static final int OPEN = 1;
    static final int CLOSE = 2;
    static final int READ_NEXT = 3;
    static final int READ_KEY = 4;
    static final int WRITE = 5;
    static final int REWRITE = 6;
    static final int DELETE = 7;
    static final int START = 8;
    static final int ABANDON = 9;

    static final int NO_REWIND = 0x10;
    static final int REVERSED = 0x20;

    static final int NO_MOTION = 0;
    static final int SPACE_THEN_PRINT = 1;
    static final int PRINT_THEN_SPACE = 2;
    static final int SKIP_THEN_PRINT = 3;
    static final int PRINT_THEN_SKIP = 4;
    static final int BY_CONTROL_CHARACTER = 5;
    static final int SPACE_ONLY = 6;
    static final int SKIP_ONLY = 7;
    static final int TOP_OF_FORM = 7;

    private static final int NAME_SIZE = 32;
    private static final int KEY_ENTRY_SIZE = 8;
    private static final int OPTIONAL = 0x80;
    private static final int LABELS_OMITTED = 0x40;
    private static final int PAPER_MOTION = 0x20;
    private static final int DUPLICATES = 0x80;

    static int code(FileStatement.OpenMode mode) {
        return switch (mode) {
            case INPUT -> 1;
            case OUTPUT -> 2;
            case I_O -> 3;
            case EXTEND -> 4;
        };
    }

    static int code(FileStatement.CloseOption option) {
        return switch (option) {
            case PLAIN -> 0;
            case REEL -> 1;
            case REEL_FOR_REMOVAL -> 2;
            case NO_REWIND -> 3;
            case LOCK -> 4;
        };
    }

    Value.Load openMode() {
        return field(37, Format.BYTE);
    }

    Place status() {
        return file.control().part(38, 2);
    }

    Value.Load length() {
        return field(44, Format.WORD);
    }

    Value.Load recordNumber() {
        return field(60, Format.WORD);
    }

    Value.Load keyOfReference() {
        return field(74, Format.HALFWORD);
    }

    Value.Load keyLength() {
        return field(76, Format.HALFWORD);
    }

    Value.Load lines() {
        return field(78, Format.HALFWORD);
    }

    /** The program's own note of the mode last asked for, which picks the USE procedure even when the OPEN failed. */
    Value.Load intendedMode() {
        return field(96, Format.BYTE);
    }

    private Value.Load field(int offset, Format format) {
        return new Value.Load(file.control().part(offset, format.size()), format);
    }

    /** Takes the LFD name from an item, in either case. */
    void rename(Operations ops, Place item) {
        Place name = file.control().part(0, NAME_SIZE);
        Value.Load device = field(34, Format.BYTE);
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
            ops.jumpIf(field(0, Format.BYTE), Relation.NOT_EQUAL, Value.ZERO, past);
        }
        ops.copy(Place.constant(image(printed)), file.control());
        ops.set(field(40, Format.WORD), new Value.AddressOf(file.area()));
        if (!file.keys().isEmpty()) {
            ByteBuffer keys = ByteBuffer.allocate(KEY_ENTRY_SIZE * file.keys().size());
            for (DataFile.Key key : file.keys()) {
                keys.putShort((short) key.item().offset())
                        .putShort((short) key.item().size())
                        .putInt(key.duplicates() ? DUPLICATES << 24 : 0);
            }
            ops.set(field(68, Format.WORD), new Value.AddressOf(Place.constant(keys.array())));
        }
        ops.define(past);
    }

    private byte[] image(boolean printed) {
        int greatest = file.area().size();
        int flags = (file.has(Clause.Flag.OPTIONAL) ? OPTIONAL : 0)
                | (file.has(Clause.Flag.LABELS_OMITTED) ? LABELS_OMITTED : 0)
                | (printed ? PAPER_MOTION : 0);
        int blocking = file.find(Clause.BlockSize.class)
                .map(block -> block.inRecords() ? block.size() : block.size() / greatest)
                .orElse(0);
        int numberLimit = file.itemOf(Clause.RelativeKey.class)
                .map(key -> key.type().format() instanceof Format.Fixed fixed && fixed.digits() <= Format.WORD_DIGITS
                        ? Shape.nines(fixed.digits()).intValue()
                        : 0)
                .orElse(0);
        return ByteBuffer.allocate(DataFile.CONTROL_SIZE)
                .put(Ebcdic.encode(file.assignment().name(), NAME_SIZE))
                .put((byte) List.of(
                                Clause.Organization.SEQUENTIAL,
                                Clause.Organization.RELATIVE,
                                Clause.Organization.INDEXED)
                        .indexOf(file.organization()))
                .put((byte) List.of(Clause.Access.SEQUENTIAL, Clause.Access.RANDOM, Clause.Access.DYNAMIC)
                        .indexOf(file.access()))
                .put((byte) file.assignment().device().code())
                .put((byte) List.of(
                                Clause.RecordingMode.FIXED,
                                Clause.RecordingMode.VARIABLE,
                                Clause.RecordingMode.UNDEFINED)
                        .indexOf(file.mode()))
                .put((byte) flags)
                .put(38, Ebcdic.encode("00"))
                .putInt(44, greatest)
                .putInt(48, file.leastLength())
                .putInt(52, greatest)
                .putInt(56, blocking)
                .putInt(64, numberLimit)
                .putShort(72, (short) file.keys().size())
                .array();
    }
}
