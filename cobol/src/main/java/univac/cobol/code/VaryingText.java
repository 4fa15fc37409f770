package univac.cobol.code;

import java.nio.ByteBuffer;
import univac.cobol.ir.Op;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;
import univac.codes.Ebcdic;
import univac.cpu.Opcode;

/** Moves, translates and scans short text whose length is found at run time, with EX and TRT in place of the library. */
final class VaryingText {
    private static final int LONGEST = 256;
    private static final int SCAN_ADDRESS = 1;

    private final Emitter out;
    private final IntegerCode integers;
    private final Repertoire repertoire;

    VaryingText(Emitter out, IntegerCode integers, Repertoire repertoire) {
        this.out = out;
        this.integers = integers;
        this.repertoire = repertoire;
    }

    /** Another program's data may be longer than its description here. Its subscripts must leave registers free. */
    boolean suits(Place place) {
        return repertoire.executes()
                && place.size() <= LONGEST
                && (place.hasFixedLength() || !(place.base() instanceof Place.Indirect))
                && isPlain(place);
    }

    static boolean isPlain(Place place) {
        return place.terms().stream().allMatch(term -> isPlain(term.index())) && isPlain(place.length());
    }

    private static boolean isPlain(Value value) {
        if (value instanceof Value.Operation operation) {
            return isPlain(operation.left())
                    && isPlain(operation.right())
                    && !(operation.right() instanceof Value.Operation);
        }
        return value instanceof Value.Constant
                || (value instanceof Value.Load load && load.place().terms().isEmpty());
    }

    void copy(Op.Copy copy) {
        Place from = copy.from();
        Place to = copy.to();
        int target = pointer(to);
        int room = integers.load(to.length());
        if (from.length().equals(to.length())) {
            execute(Opcode.MVC, room, at(target), at(pointer(from)));
            return;
        }
        if (!from.length().equals(Value.ZERO)) {
            int source = pointer(from);
            int count = integers.load(from.length());
            out.rr(Opcode.CR, count, room);
            out.when(Relation.GREATER, () -> out.rr(Opcode.LR, count, room));
            out.rr(Opcode.LTR, count, count);
            out.when(Relation.GREATER, () -> {
                out.rr(Opcode.SR, room, count);
                out.rr(Opcode.LR, 0, count);
                out.rr(Opcode.BCTR, count, 0);
                out.rx(Opcode.EX, count, subject(Opcode.MVC, at(target), at(source)));
                out.rr(Opcode.AR, target, 0);
            });
        }
        out.rr(Opcode.LTR, room, room);
        out.when(Relation.GREATER, () -> {
            out.si(Opcode.MVI, at(target), Ebcdic.encode(copy.pad()));
            out.rr(Opcode.BCTR, room, 0);
            execute(Opcode.MVC, room, new Address.Based(target, 1), at(target));
        });
    }

    /** Sets the condition code by two strings of one length. Empty ones are equal. */
    void compare(Place left, Place right) {
        int first = pointer(left);
        int length = integers.load(left.length());
        int second = pointer(right);
        out.rx(Opcode.S, length, Address.word(1));
        out.choose(
                Relation.NOT_LESS,
                () -> out.rx(Opcode.EX, length, subject(Opcode.CLC, at(first), at(second))),
                () -> out.rr(Opcode.CR, length, length));
    }

    void translate(Op.Translate translation) {
        Place text = translation.place();
        execute(Opcode.TR, integers.load(text.length()), at(pointer(text)), at(pointer(translation.table())));
    }

    /** Counts the bytes before the first that has an entry in the table. TRT changes R2, which is the first one lent. */
    void scan(Op.Scan scan) {
        Place text = scan.text();
        int start = pointer(text);
        if (text.hasFixedLength() && text.size() > 0) {
            out.rx(Opcode.LA, SCAN_ADDRESS, at(start).plus(text.size()));
            out.rr(Opcode.LR, 0, start);
            out.ss(Opcode.TRT, at(start), text.size(), integers.address(scan.table()));
        } else {
            scanVarying(scan, start);
        }
        out.rr(Opcode.SR, SCAN_ADDRESS, 0);
        integers.storeBinary(SCAN_ADDRESS, scan.count().place(), Literal.WORD);
    }

    private void scanVarying(Op.Scan scan, int start) {
        Place text = scan.text();
        int length = integers.load(text.length());
        int marks = pointer(scan.table());
        out.rr(Opcode.LR, SCAN_ADDRESS, start);
        out.rr(Opcode.LR, 0, start);
        out.rr(Opcode.LTR, length, length);
        out.when(Relation.GREATER, () -> {
            out.rr(Opcode.AR, SCAN_ADDRESS, length);
            out.rr(Opcode.BCTR, length, 0);
            out.rx(Opcode.EX, length, subject(Opcode.TRT, at(start), at(marks)));
        });
    }

    /** Does the instruction on so many bytes, if there are any. */
    private void execute(Opcode opcode, int length, Address.Based first, Address.Based second) {
        out.rx(Opcode.S, length, Address.word(1));
        out.when(Relation.NOT_LESS, () -> out.rx(Opcode.EX, length, subject(opcode, first, second)));
    }

    private static Address subject(Opcode opcode, Address.Based first, Address.Based second) {
        return Address.bytes(
                ByteBuffer.allocate(opcode.format().length())
                        .put((byte) opcode.code())
                        .put((byte) 0)
                        .putShort(first.field())
                        .putShort(second.field())
                        .array(),
                2);
    }

    private int pointer(Place place) {
        return integers.load(new Value.AddressOf(place));
    }

    private static Address.Based at(int register) {
        return new Address.Based(register, 0);
    }
}
