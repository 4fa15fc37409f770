package univac.cobol.code;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Place;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;
import univac.codes.Ebcdic;
import univac.cpu.Opcode;

/** Numbers in their stored formats, to and from packed fields. */
final class ConversionCode {
    /** PACK and UNPK take at most 16 bytes, so longer numbers go in two parts, the right-hand one of 15 digits. */
    private static final int LOW_DIGITS = 15;

    private static final int LOW_BYTES = 8;
    private static final int UNSIGNED = 0x0F;
    private static final int UNSIGNED_TO_MINUS = 0xFD;
    private static final BigDecimal DOUBLEWORD_VALUES = new BigDecimal(BigInteger.ONE.shiftLeft(Long.SIZE));

    private final Emitter out;
    private final Repertoire repertoire;
    private final IntegerCode integers;
    private final PackedCode packed;

    ConversionCode(Emitter out, Repertoire repertoire, IntegerCode integers, PackedCode packed) {
        this.out = out;
        this.repertoire = repertoire;
        this.integers = integers;
        this.packed = packed;
    }

    /** A zoned number is packed with room for so many digits, which may save copying it. */
    Decimal load(Value.Load load, int room) {
        Shape shape = Shape.of(load).orElseThrow();
        if (load.format() instanceof Format.Binary binary) {
            return out.lending(() -> fromBinary(load.place(), binary, shape));
        }
        if (out.hasRegistersToSpare()) {
            return fromDecimal(load, room);
        }
        // Copying the field now frees the register, and raises any data exception while the register still addresses
        // the item.
        return out.lending(() -> {
            Decimal field = fromDecimal(load, room);
            boolean based = !load.place().terms().isEmpty() || !(load.place().base() instanceof Place.Static);
            return based ? packed.copy(field, Math.max(field.length(), Format.Packed.bytesFor(room))) : field;
        });
    }

    private Decimal fromDecimal(Value.Load load, int room) {
        Shape shape = Shape.of(load).orElseThrow();
        Address address = integers.address(load.place());
        Decimal field = load.format() instanceof Format.Zoned zoned
                ? fromZoned(address, zoned, room)
                : new Decimal(address, load.format().size(), shape.digits(), shape.scale(), Decimal.State.ITEM);
        suspect(load, address);
        return field;
    }

    /** Notes the item for the message about a data exception. */
    void suspect(Value.Load load, Address address) {
        if (load.name().isEmpty()) {
            return;
        }
        out.add(
                load.format() instanceof Format.Zoned zoned
                        ? new Line.Suspect(load.name(), address.plus(zoned.start()), zoned.digits(), true)
                        : new Line.Suspect(load.name(), address, load.format().size(), false));
    }

    private Decimal fromBinary(Place place, Format.Binary binary, Shape shape) {
        if (IntegerCode.fitsRegister(binary)) {
            int register = out.register();
            integers.loadBinary(register, place, binary);
            return fromRegister(register, shape);
        }
        Address doubleword = binary.size() == Long.BYTES ? integers.address(place) : extended(place, binary);
        Address field = repertoire.toDecimal(doubleword, Long.BYTES);
        if (binary.isFull() && !binary.signed() && binary.size() == Long.BYTES) {
            Decimal number = new Decimal(field, PackedCode.FIELD, shape.digits(), 0, Decimal.State.CLEAN);
            packed.compareWithZero(number);
            out.when(Relation.LESS, () -> packed.operate(Opcode.AP, number, Decimal.constant(DOUBLEWORD_VALUES, 0)));
        }
        return converted(field, shape);
    }

    /** A copy in eight bytes. */
    private Address extended(Place place, Format.Binary binary) {
        Address copy = out.scratch();
        int spare = Long.BYTES - binary.size();
        out.ss(Opcode.XC, copy, spare, copy);
        out.ss(Opcode.MVC, copy.plus(spare), binary.size(), integers.address(place));
        if (binary.signed()) {
            out.si(Opcode.CLI, copy.plus(spare), Byte.MAX_VALUE);
            out.when(
                    Relation.GREATER,
                    () -> out.ss(
                            Opcode.MVC,
                            copy,
                            spare,
                            Address.bytes(
                                    ByteBuffer.allocate(Long.BYTES).putLong(-1).array(), 1)));
        }
        return copy;
    }

    Decimal fromRegister(int register, Shape shape) {
        return converted(repertoire.toDecimal(register), shape);
    }

    private static Decimal converted(Address field, Shape shape) {
        return new Decimal(field, PackedCode.FIELD, shape.digits(), shape.scale(), Decimal.State.CLEAN).trimmed();
    }

    private Decimal fromZoned(Address item, Format.Zoned zoned, int room) {
        int digits = zoned.digits();
        Decimal field = new Decimal(
                out.scratch(),
                Format.Packed.bytesFor(Math.max(digits, room)),
                digits,
                zoned.scale(),
                Decimal.State.SCRATCH);
        Address start = item.plus(zoned.start());
        if (digits <= PackedCode.FIELD) {
            out.ss(Opcode.PACK, field.address(), field.length(), start, digits);
        } else {
            out.ss(Opcode.PACK, field.address(), field.length() - LOW_BYTES + 1, start, digits - LOW_DIGITS + 1);
            out.ss(
                    Opcode.PACK,
                    field.address().plus(field.length() - LOW_BYTES),
                    LOW_BYTES,
                    start.plus(digits - LOW_DIGITS),
                    LOW_DIGITS);
        }
        if (zoned.sign() == Format.Sign.LEADING) {
            Address swapped = out.scratch();
            out.ss(Opcode.PACK, swapped, 1, start, 1);
            out.ss(Opcode.MVN, field.lastByte(), 1, swapped);
        } else if (zoned.sign() == Format.Sign.IGNORED || zoned.sign().isSeparate()) {
            out.si(Opcode.OI, field.lastByte(), UNSIGNED);
        }
        if (zoned.sign().isSeparate()) {
            out.si(Opcode.CLI, item.plus(zoned.signOffset()), Ebcdic.encode('-'));
            out.when(Relation.EQUAL, () -> out.si(Opcode.NI, field.lastByte(), UNSIGNED_TO_MINUS));
        }
        return field;
    }

    /** Stores a field that has the format's scale and no more than its digits. */
    void store(Decimal field, Place place, Format.Fixed format) {
        if (format instanceof Format.Zoned zoned) {
            toZoned(zoned.signed() ? packed.clean(field) : field, integers.address(place), zoned);
        } else if (format instanceof Format.Binary binary) {
            toBinary(field, place, binary);
        } else if (format instanceof Format.Edited edited) {
            new EditCode(out, packed, edited).edit(field, integers.address(place));
        } else {
            Address item = integers.address(place);
            out.ss(Opcode.ZAP, item, format.size(), field.address(), field.length());
            if (!format.signed()) {
                out.si(Opcode.OI, item.plus(format.size() - 1), UNSIGNED);
            }
        }
    }

    /** Stores a constant, cut at both ends, in an item that has no sign. */
    void storeDigits(BigDecimal number, Place place, Format.Zoned zoned) {
        String digits =
                number.abs().scaleByPowerOfTen(zoned.scale()).toBigInteger().toString();
        String text = StringUtils.right(StringUtils.leftPad(digits, zoned.digits(), '0'), zoned.digits());
        out.ss(Opcode.MVC, integers.address(place), zoned.digits(), Address.text(text));
    }

    private void toZoned(Decimal value, Address item, Format.Zoned zoned) {
        int digits = zoned.digits();
        Address first = item.plus(zoned.start());
        Address last = first.plus(digits - 1);
        if (!zoned.signed() && value.isScratch() && digits <= PackedCode.FIELD) {
            // An item that is stored in one piece is the quicker to fetch again.
            out.si(Opcode.OI, value.lastByte(), UNSIGNED);
            out.ss(Opcode.UNPK, first, digits, value.address(), value.length());
            return;
        }
        if (digits <= PackedCode.FIELD) {
            out.ss(Opcode.UNPK, first, digits, value.address(), value.length());
        } else {
            Decimal field = packed.changeable(value, digits);
            out.ss(Opcode.UNPK, first, digits - LOW_DIGITS + 1, field.address(), field.length() - LOW_BYTES + 1);
            out.ss(
                    Opcode.UNPK,
                    first.plus(digits - LOW_DIGITS),
                    LOW_DIGITS,
                    field.address().plus(field.length() - LOW_BYTES),
                    LOW_BYTES);
        }
        if (zoned.sign() == Format.Sign.TRAILING || (zoned.sign() == Format.Sign.LEADING && digits == 1)) {
            return;
        }
        if (zoned.sign() == Format.Sign.LEADING) {
            out.ss(Opcode.MVZ, first, 1, last);
        }
        out.si(Opcode.OI, last, Format.UNSIGNED_ZONE);
        if (zoned.sign().isSeparate()) {
            Address sign = item.plus(zoned.signOffset());
            out.si(Opcode.MVI, sign, Ebcdic.encode('+'));
            packed.compareWithZero(value);
            out.when(Relation.LESS, () -> out.si(Opcode.MVI, sign, Ebcdic.encode('-')));
        }
    }

    private void toBinary(Decimal value, Place place, Format.Binary binary) {
        Decimal field = value;
        if (!binary.signed() || binary.digits() > Format.WORD_DIGITS) {
            field = packed.copy(value, value.length());
        }
        if (!binary.signed()) {
            out.si(Opcode.OI, field.lastByte(), UNSIGNED);
        }
        if (binary.size() > Literal.WORD) {
            repertoire.toLongBinary(integers.address(place), field.address(), field.length());
            return;
        }
        int register = out.register();
        repertoire.toBinary(register, field.address(), field.length());
        integers.storeBinary(register, place, binary.size());
    }

    /** Stores the low bits of a number. One that needs more is a size error, if there is anywhere to go. */
    void toFullBinary(Decimal value, Place place, Format.Binary binary, @Nullable Label sizeError) {
        Decimal field = packed.copy(value, value.length());
        if (!binary.signed()) {
            out.si(Opcode.OI, field.lastByte(), UNSIGNED);
        }
        BigDecimal magnitude = new BigDecimal(binary.magnitude());
        if (sizeError != null) {
            packed.operate(Opcode.CP, field, Decimal.constant(magnitude, 0));
            out.branch(binary.signed() ? Relation.NOT_LESS : Relation.GREATER, sizeError);
            packed.operate(Opcode.CP, field, Decimal.constant(magnitude.negate(), 0));
            out.branch(Relation.LESS, sizeError);
        } else if (field.digits() > Format.MOST_DIGITS + 1) {
            Label again = out.label();
            out.define(again);
            packed.operate(Opcode.CP, field, Decimal.constant(DOUBLEWORD_VALUES, 0));
            out.when(Relation.NOT_LESS, () -> {
                packed.operate(Opcode.SP, field, Decimal.constant(DOUBLEWORD_VALUES, 0));
                out.branch(Emitter.ALWAYS, again);
            });
        }
        Address doubleword = out.scratch();
        repertoire.toLongBinary(doubleword, field.address(), field.length());
        out.ss(Opcode.MVC, integers.address(place), binary.size(), doubleword.plus(Long.BYTES - binary.size()));
    }
}
