package univac.cobol.code;

import java.math.BigDecimal;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;
import univac.codes.Ebcdic;
import univac.cpu.Opcode;

/**
 * Numbers with more digits than one packed field or the library's conversions hold. Each passes through an image of 39
 * digits and a sign, which is worked on as two packed numbers: the last 19 digits, and those before them.
 */
final class LongNumberCode {
    /** A result of the library has 28 digits, of which one may be needed for rounding. */
    static final int MOST_PLAIN_DIGITS = 26;

    private static final int DIGITS = 39;
    private static final int SIZE = 20;
    private static final int LOW_DIGITS = 19;
    private static final int LOW_START = 10;

    /** PACK and UNPK go in three pieces, each of which starts on the last digit of the one before. */
    private static final int PIECE_DIGITS = 14;

    private static final int MINUS_BIT = 0x10;
    private static final int UNSIGNED_TO_MINUS = 0xDF;
    private static final int ZEROS = 8;

    private final Emitter out;
    private final IntegerCode integers;
    private final PackedCode packed;
    private @Nullable Place work;

    LongNumberCode(Emitter out, IntegerCode integers, PackedCode packed) {
        this.out = out;
        this.integers = integers;
        this.packed = packed;
    }

    /** One area serves the whole module: a wide number, the image, and a copy of its high part. */
    private Place work(int offset, int size) {
        if (work == null) {
            work = out.operations().allocate(WideCode.SIZE + 2 * SIZE);
        }
        return work.part(offset, size);
    }

    private Place image() {
        return work(WideCode.SIZE, SIZE);
    }

    /** Takes the item apart, and gives the sum of its parts, which must be worked out before any other long number. */
    Value parts(Value.Load load, Format.Fixed format) {
        Address image = integers.address(image());
        out.lend(() -> {
            Address item = integers.address(load.place());
            if (format instanceof Format.Zoned zoned) {
                pack(item, zoned, image);
            } else {
                out.ss(Opcode.XC, image, SIZE, image);
                out.ss(Opcode.MVC, image.plus(SIZE - format.size()), format.size(), item);
            }
        });
        Place high = work(WideCode.SIZE + SIZE, LOW_START + 1);
        Address copy = integers.address(high);
        out.ss(Opcode.MVC, copy, LOW_START, image);
        out.si(Opcode.MVI, copy.plus(LOW_START), 0);
        out.ss(Opcode.MVN, copy.plus(LOW_START), 1, image.plus(SIZE - 1));
        return new Value.Load(high, new Format.Packed(2 * LOW_START + 1, format.scale() + 1 - LOW_DIGITS, true))
                .plus(new Value.Load(
                        image().part(LOW_START, SIZE - LOW_START),
                        new Format.Packed(LOW_DIGITS, format.scale(), true)));
    }

    private void pack(Address item, Format.Zoned zoned, Address image) {
        Address text = out.scratch();
        Address last = text.plus(DIGITS - 1);
        out.ss(Opcode.XC, text, DIGITS, text);
        out.ss(Opcode.MVC, text.plus(DIGITS - zoned.digits()), zoned.digits(), item.plus(zoned.start()));
        if (zoned.sign() == Format.Sign.LEADING) {
            out.ss(Opcode.MVZ, last, 1, item);
        } else if (zoned.sign() == Format.Sign.IGNORED || zoned.sign().isSeparate()) {
            out.si(Opcode.OI, last, Format.UNSIGNED_ZONE);
        }
        if (zoned.sign().isSeparate()) {
            out.si(Opcode.CLI, item.plus(zoned.signOffset()), Ebcdic.encode('-'));
            out.when(Relation.EQUAL, () -> out.si(Opcode.NI, last, UNSIGNED_TO_MINUS));
        }
        for (int done = 0; done < DIGITS; done += PIECE_DIGITS) {
            int digits = Math.min(PIECE_DIGITS + 1, DIGITS - done);
            out.ss(Opcode.PACK, image.plus(done / 2), Format.Packed.bytesFor(digits), text.plus(done), digits);
        }
    }

    /** @param plain stores a number that is not long */
    void store(Op.Store store, Format.Fixed format, Consumer<Op.Store> plain) {
        Consumer<Op.Store> step = each -> out.lend(() -> plain.accept(each));
        Value.Load units = new Value.Load(work(0, WideCode.SIZE), new Format.Wide());
        step.accept(new Op.Store(store.value().times(powerOfTen(format.scale())), units, false, store.sizeError()));
        if (store.rounded() || store.value().isFloating()) {
            step.accept(new Op.Store(units.times(2).whole().minus(units.whole()), units, false, null));
        }
        Address image = integers.address(image());
        out.ss(Opcode.XC, image, SIZE, image);
        // Ten times the high part ends in a byte with only its sign, which the low part then covers.
        Format high = new Format.Packed(format.digits() - LOW_DIGITS + 1, 0, format.signed());
        step.accept(new Op.Store(
                units.times(powerOfTen(-LOW_DIGITS)).whole().times(10),
                new Value.Load(image().part(LOW_START + 1 - high.size(), high.size()), high),
                false,
                store.sizeError()));
        Address sign = out.scratch();
        out.ss(Opcode.MVC, sign, 1, image.plus(LOW_START));
        Format low = new Format.Packed(LOW_DIGITS, 0, format.signed());
        step.accept(new Op.Store(units, new Value.Load(image().part(LOW_START, low.size()), low), false, null));
        out.ss(Opcode.OC, image.plus(SIZE - 1), 1, sign);
        deliver(image, integers.address(store.target().place()), format);
    }

    private static Value powerOfTen(int exponent) {
        return new Value.Constant(BigDecimal.ONE.scaleByPowerOfTen(exponent));
    }

    private void deliver(Address image, Address item, Format.Fixed format) {
        if (format instanceof Format.Zoned zoned) {
            unpack(image, item, zoned);
        } else if (format instanceof Format.Edited edited) {
            Address field = image.plus(SIZE - PackedCode.FIELD);
            new EditCode(out, packed, edited)
                    .edit(
                            new Decimal(
                                    field, PackedCode.FIELD, edited.digits(), edited.scale(), Decimal.State.SCRATCH),
                            item);
        } else {
            out.ss(Opcode.MVC, item, format.size(), image.plus(SIZE - format.size()));
        }
    }

    private void unpack(Address image, Address item, Format.Zoned zoned) {
        Address text = out.scratch();
        for (int done = 0; done < DIGITS; done += PIECE_DIGITS) {
            int digits = Math.min(PIECE_DIGITS + 1, DIGITS - done);
            out.ss(Opcode.UNPK, text.plus(done), digits, image.plus(done / 2), Format.Packed.bytesFor(digits));
        }
        Address first = item.plus(zoned.start());
        Address signed = text.plus(DIGITS - 1);
        out.ss(Opcode.MVC, first, zoned.digits(), text.plus(DIGITS - zoned.digits()));
        if (zoned.sign() != Format.Sign.TRAILING) {
            out.si(Opcode.OI, first.plus(zoned.digits() - 1), Format.UNSIGNED_ZONE);
        }
        if (zoned.sign() == Format.Sign.LEADING) {
            out.ss(Opcode.MVZ, first, 1, signed);
        } else if (zoned.sign().isSeparate()) {
            Label positive = out.label();
            out.si(Opcode.MVI, item.plus(zoned.signOffset()), Ebcdic.encode('+'));
            out.si(Opcode.TM, signed, MINUS_BIT);
            out.branch(ZEROS, positive);
            out.si(Opcode.MVI, item.plus(zoned.signOffset()), Ebcdic.encode('-'));
            out.define(positive);
        }
    }
}
