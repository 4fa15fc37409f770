package univac.cobol.code;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Place;
import univac.cobol.ir.Routine;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;
import univac.codes.Ebcdic;
import univac.cpu.Opcode;

/** Moves, compares and translates bytes: inline when the lengths are fixed and short, and otherwise by the library. */
final class TextCode {
    private static final int PIECE = 256;
    private static final int PADDED_LITERAL_LIMIT = 16;

    private final Emitter out;
    private final IntegerCode integers;

    private final VaryingText varying;

    TextCode(Emitter out, IntegerCode integers, VaryingText varying) {
        this.varying = varying;
        this.out = out;
        this.integers = integers;
    }

    private static boolean isShort(Place place) {
        return place.hasFixedLength() && place.size() <= IntegerCode.REACH;
    }

    void copy(Op.Copy copy) {
        Place to = copy.to();
        if (!isShort(to) || !copy.from().hasFixedLength()) {
            boolean bounded =
                    varying.suits(to) || (to.length().equals(copy.from().length()) && varying.suits(copy.from()));
            if (bounded && VaryingText.isPlain(to) && VaryingText.isPlain(copy.from())) {
                varying.copy(copy);
            } else {
                call(Routine.MOVE, to, copy.from(), padCode(copy.pad()));
            }
            return;
        }
        Place from = padded(copy.from(), to.size(), copy.pad());
        int moved = Math.min(from.size(), to.size());
        Address target = integers.address(to);
        operate(Opcode.MVC, Opcode.MVI, target, from.part(0, moved), null);
        fill(target.plus(moved), to.size() - moved, copy.pad());
    }

    void copyRight(Op.CopyRight copy) {
        Place from = copy.from();
        Place to = copy.to();
        if (!from.hasFixedLength() || !to.hasFixedLength()) {
            call(Routine.MOVE_RIGHT, to, from, padCode(copy.pad()));
            return;
        }
        int moved = Math.min(from.size(), to.size());
        int gap = to.size() - moved;
        out.lend(() -> copy(new Op.Copy(from.part(from.size() - moved, moved), to.part(gap, moved), copy.pad())));
        if (gap > 0) {
            copy(new Op.Copy(Place.constant(""), to.part(0, gap), copy.pad()));
        }
    }

    /** A literal for a short item is padded now, which saves instructions. */
    private static Place padded(Place place, int size, char pad) {
        return place.text()
                .filter(text -> size <= PADDED_LITERAL_LIMIT)
                .map(text -> Place.constant(StringUtils.rightPad(text, size, pad)))
                .orElse(place);
    }

    private void fill(Address first, int length, char pad) {
        if (length > 0) {
            out.si(Opcode.MVI, first, Ebcdic.encode(pad));
            inPieces(Opcode.MVC, first.plus(1), first, length - 1, null);
        }
    }

    private void operate(Opcode opcode, Opcode immediate, Address first, Place second, @Nullable Label unequal) {
        if (second.size() == 1 && second.text().isPresent()) {
            out.si(immediate, first, Ebcdic.encode(second.text().get().charAt(0)));
        } else if (second.size() > 0) {
            inPieces(opcode, first, integers.address(second), second.size(), unequal);
        }
    }

    private void inPieces(Opcode opcode, Address first, Address second, int length, @Nullable Label unequal) {
        for (int done = 0; done < length; done += PIECE) {
            if (done > 0 && unequal != null) {
                out.branch(Relation.NOT_EQUAL, unequal);
            }
            out.ss(opcode, first.plus(done), Math.min(PIECE, length - done), second.plus(done));
        }
    }

    void compare(Op.CompareText comparison) {
        Place left = comparison.left();
        Place right = comparison.right();
        Place ranks = comparison.ranks();
        if (ranks == null
                && !left.hasFixedLength()
                && left.length().equals(right.length())
                && varying.suits(left)
                && VaryingText.isPlain(right)) {
            varying.compare(left, right);
            out.branch(comparison.relation(), comparison.target());
        } else if (ranks != null || !isShort(left) || !isShort(right) || left.size() + right.size() == 0) {
            call(
                    Routine.COMPARE,
                    left,
                    right,
                    padCode(comparison.pad()),
                    ranks == null ? Value.ZERO : new Value.AddressOf(ranks));
            out.rr(Opcode.LTR, 0, 0);
            out.branch(comparison.relation(), comparison.target());
        } else if (left.size() < right.size()) {
            compareInline(right, left, ' ');
            out.branch(comparison.relation().mirrored(), comparison.target());
        } else {
            compareInline(left, right, comparison.pad());
            out.branch(comparison.relation(), comparison.target());
        }
    }

    /** Beyond the shorter operand, each byte of the longer is compared with the one before, which has equalled the pad. */
    private void compareInline(Place longer, Place other, char pad) {
        Place shorter = padded(other, longer.size(), pad);
        Label decided = out.label();
        Address first = integers.address(longer);
        int common = shorter.size();
        operate(Opcode.CLC, Opcode.CLI, first, shorter, decided);
        if (common < longer.size()) {
            if (common > 0) {
                out.branch(Relation.NOT_EQUAL, decided);
            }
            out.si(Opcode.CLI, first.plus(common), Ebcdic.encode(pad));
            if (common + 1 < longer.size()) {
                out.branch(Relation.NOT_EQUAL, decided);
                inPieces(Opcode.CLC, first.plus(common + 1), first.plus(common), longer.size() - common - 1, decided);
            }
        }
        out.define(decided);
    }

    void translate(Op.Translate translation) {
        Place place = translation.place();
        if (place.hasFixedLength() && place.size() >= 1 && place.size() <= PIECE) {
            out.ss(Opcode.TR, integers.address(place), place.size(), integers.address(translation.table()));
        } else if (varying.suits(place)) {
            varying.translate(translation);
        } else {
            integers.call(Value.call(
                    Routine.TRANSLATE,
                    new Value.AddressOf(place),
                    place.length(),
                    new Value.AddressOf(translation.table())));
        }
    }

    void scan(Op.Scan scan) {
        if (varying.suits(scan.text())) {
            varying.scan(scan);
            return;
        }
        Value count = Value.call(
                Routine.SCAN,
                new Value.AddressOf(scan.text()),
                scan.text().length(),
                new Value.AddressOf(scan.table()));
        integers.store(new Op.Store(count, scan.count(), false, null));
    }

    private static Value padCode(char pad) {
        return Value.of(Ebcdic.encode(pad) & 0xFF);
    }

    private void call(Routine routine, Place first, Place second, Value... more) {
        List<Value> arguments = new ArrayList<>(
                List.of(new Value.AddressOf(first), first.length(), new Value.AddressOf(second), second.length()));
        arguments.addAll(List.of(more));
        integers.call(new Value.Call(routine, arguments));
    }
}
