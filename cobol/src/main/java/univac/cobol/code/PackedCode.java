package univac.cobol.code;

import java.math.BigDecimal;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Shape;
import univac.cobol.syntax.Relation;
import univac.cpu.Opcode;

/** Shifts, rounds and cuts packed fields. Neither model has a decimal shift, so MVO and MVN do the work. */
final class PackedCode {
    static final int FIELD = 16;

    private static final int ZONE = 0xF0;
    private static final int DIGIT = 0x0F;

    private final Emitter out;

    PackedCode(Emitter out) {
        this.out = out;
    }

    void operate(Opcode opcode, Decimal first, Decimal second) {
        out.ss(opcode, first.address(), first.length(), second.address(), second.length());
    }

    void compareWithZero(Decimal field) {
        operate(Opcode.CP, field, Decimal.constant(BigDecimal.ZERO, 0));
    }

    /** A clean copy of the given length. */
    Decimal copy(Decimal field, int length) {
        Decimal copy = new Decimal(out.scratch(), length, field.digits(), field.scale(), Decimal.State.CLEAN);
        operate(Opcode.ZAP, copy, field);
        return copy;
    }

    /** The value in scratch storage that has room for so many digits. */
    Decimal changeable(Decimal field, int digits) {
        int length = Format.Packed.bytesFor(digits);
        return field.isScratch() && field.length() >= length ? field : copy(field, length);
    }

    Decimal clean(Decimal field) {
        return field.state() == Decimal.State.CLEAN || field.state() == Decimal.State.CONSTANT
                ? field
                : copy(field, field.length());
    }

    /** The factors' lengths come to at most 16 bytes. */
    Decimal multiply(Decimal first, Decimal second) {
        boolean firstLonger = first.length() >= second.length();
        Decimal product = copy(firstLonger ? first : second, first.length() + second.length());
        operate(Opcode.MP, product, firstLonger ? second : first);
        return product.with(first.digits() + second.digits(), first.scale() + second.scale(), Decimal.State.SCRATCH);
    }

    Decimal rescale(Decimal field, int scale) {
        if (scale == field.scale()) {
            return field;
        }
        return scale > field.scale()
                ? shiftLeft(field.trimmed(), scale - field.scale())
                : shiftRight(field.trimmed(), field.scale() - scale);
    }

    private Decimal shiftLeft(Decimal field, int places) {
        int digits = field.digits() + places;
        Decimal result = new Decimal(
                out.scratch(), Format.Packed.bytesFor(digits), digits, field.scale() + places, Decimal.State.SCRATCH);
        int head = result.length() - places / 2;
        out.ss(Opcode.XC, result.address(), result.length(), result.address());
        out.ss(places % 2 == 0 ? Opcode.ZAP : Opcode.MVO, result.address(), head, field.address(), field.length());
        out.si(Opcode.NI, result.address().plus(head - 1), places % 2 == 0 ? ZONE : DIGIT);
        out.ss(Opcode.MVN, result.lastByte(), 1, field.lastByte());
        return result;
    }

    private Decimal shiftRight(Decimal field, int places) {
        int scale = field.scale() - places;
        if (places >= field.digits()) {
            return Decimal.constant(BigDecimal.ZERO, scale);
        }
        // An odd shift gains a leading zero, and so keeps one byte more than it reads.
        int read = field.length() - (places + 1) / 2;
        boolean inPlace = places % 2 == 0 && field.isScratch();
        Decimal result = new Decimal(
                inPlace ? field.address() : out.scratch(),
                read + places % 2,
                field.digits() - places,
                scale,
                Decimal.State.SCRATCH);
        if (places % 2 == 1) {
            out.ss(Opcode.MVO, result.address(), result.length(), field.address(), read);
        } else if (!inPlace) {
            out.ss(Opcode.MVC, result.address(), read, field.address());
        }
        out.ss(Opcode.MVN, result.lastByte(), 1, field.lastByte());
        return result;
    }

    /** Rounds half away from zero, to a scale that is less than the field's. */
    Decimal round(Decimal field, int scale, boolean signed) {
        int places = field.scale() - scale;
        if (places > field.digits()) {
            return Decimal.constant(BigDecimal.ZERO, scale);
        }
        Decimal sum = changeable(field, field.digits() + 1);
        Decimal half = Decimal.constant(BigDecimal.valueOf(5), places - 1);
        if (!signed) {
            operate(Opcode.AP, sum, half);
        } else if (places % 2 == 1) {
            // The digits to be dropped fill the last bytes and have the sign. Doubling them carries if they are a half
            // or more.
            operate(Opcode.AP, sum, sum.with(places, field.scale(), sum.state()).trimmed());
        } else {
            Decimal signedHalf = copy(half, half.length());
            out.ss(Opcode.MVN, signedHalf.lastByte(), 1, sum.lastByte());
            operate(Opcode.AP, sum, signedHalf);
        }
        return rescale(sum.with(field.digits() + 1, field.scale(), Decimal.State.CLEAN), scale);
    }

    /** Brings an item that has been added to within its picture. */
    void tidy(Address item, Format.Packed format) {
        boolean even = format.digits() % 2 == 0;
        if (even) {
            out.si(Opcode.NI, item, DIGIT);
        }
        if (!format.signed()) {
            out.si(Opcode.OI, item.plus(format.size() - 1), DIGIT);
        } else if (even) {
            out.ss(Opcode.ZAP, item, format.size(), item, format.size());
        }
    }

    /** Drops all but the last digits. */
    Decimal cut(Decimal field, int digits) {
        if (field.digits() <= digits) {
            return field.trimmed();
        }
        if (digits <= 0) {
            return Decimal.constant(BigDecimal.ZERO, field.scale());
        }
        Decimal kept = field.with(digits, field.scale(), field.isScratch() ? Decimal.State.SCRATCH : Decimal.State.ITEM)
                .trimmed();
        if (digits % 2 == 1) {
            return kept;
        }
        Decimal changeable = changeable(kept, digits);
        out.si(Opcode.NI, changeable.address(), DIGIT);
        return changeable.with(digits, field.scale(), Decimal.State.SCRATCH);
    }

    /** An integer with at most so many digits, which must be odd: one that has more becomes all nines, with its sign. */
    Decimal saturate(Decimal field, int digits) {
        if (field.digits() <= digits) {
            return field;
        }
        Decimal result = changeable(field, field.digits());
        Decimal kept = result.with(digits, 0, Decimal.State.SCRATCH).trimmed();
        int excess = result.length() - kept.length();
        out.ss(Opcode.CLC, result.address(), excess, Address.bytes(new byte[excess], 1));
        out.when(Relation.NOT_EQUAL, () -> {
            byte[] nines = Decimal.pack(Shape.nines(digits), kept.length());
            out.ss(Opcode.MVC, kept.address(), kept.length() - 1, Address.bytes(nines, 1));
            out.ss(Opcode.MVZ, kept.lastByte(), 1, kept.address());
        });
        return kept;
    }

    /** Goes to the label unless the value has at most so many digits. */
    Decimal checkDigits(Decimal field, int digits, Label tooLarge) {
        if (field.digits() <= digits) {
            return field;
        }
        BigDecimal greatest = new BigDecimal(Shape.nines(Math.max(0, digits)));
        operate(Opcode.CP, field, Decimal.constant(greatest, 0));
        out.branch(Relation.GREATER, tooLarge);
        operate(Opcode.CP, field, Decimal.constant(greatest.negate(), 0));
        out.branch(Relation.LESS, tooLarge);
        return digits <= 0
                ? Decimal.constant(BigDecimal.ZERO, field.scale())
                : field.with(digits, field.scale(), field.state());
    }
}
