package univac.cobol.lower;

import java.math.BigDecimal;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.SterlingEditing;
import univac.cobol.data.SterlingPicture;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;

/** An item of pounds, shillings and pence, which counts as a number of pence. */
final class Sterling {
    private static final int PENCE_IN_SHILLING = 12;
    private static final int PENCE_IN_POUND = 240;

    /** So many more digits hold the pence in a number of pounds. */
    private static final int PENCE_DIGITS = 3;

    private final Operations ops;
    private final SterlingPicture picture;
    private final String name;
    private final Place item;

    Sterling(Operations ops, Operand.Field field) {
        this.ops = ops;
        this.picture = SterlingPicture.of(field.type().symbols()).orElseThrow();
        this.name = field.name();
        this.item = ops.pin(field.place());
    }

    private boolean isSigned() {
        return picture.signOffset() >= 0;
    }

    private Value.Load pounds(Place text) {
        return new Value.Load(text.part(0, picture.poundDigits()), Format.Zoned.unsigned(picture.poundDigits()), name);
    }

    private Place shillings(Place text) {
        return text.part(picture.poundDigits(), SterlingPicture.width(picture.shillingCodes()));
    }

    private Place pence(Place text) {
        return text.part(picture.poundDigits() + shillings(text).size(), SterlingPicture.width(picture.penceCodes()));
    }

    private Value.Load fraction(Place text) {
        int places = picture.places();
        return new Value.Load(
                text.part(text.size() - places, places), new Format.Zoned(places, places, Format.Sign.NONE));
    }

    Value load() {
        if (!isSigned()) {
            return magnitude(item);
        }
        Place unsigned = ops.allocate(item.size());
        ops.copy(item, unsigned);
        ops.add(new Op.SetBits(unsigned.part(picture.signOffset(), 1), Format.UNSIGNED_ZONE, true));
        // The digit becomes 1 under the same zone, which makes it plus or minus one.
        Value.Load sign = ops.variable(new Format.Zoned(1, 0, Format.Sign.TRAILING));
        ops.copy(item.part(picture.signOffset(), 1), sign.place());
        ops.add(new Op.SetBits(sign.place(), 0x0F, false));
        ops.add(new Op.SetBits(sign.place(), 1, true));
        return magnitude(unsigned).times(sign);
    }

    private Value magnitude(Place text) {
        Value whole = pounds(text)
                .times(PENCE_IN_POUND)
                .plus(read(shillings(text), picture.shillingCodes()).times(PENCE_IN_SHILLING))
                .plus(read(pence(text), picture.penceCodes()));
        return picture.places() == 0 ? whole : whole.plus(fraction(text));
    }

    private Value read(Place part, String codes) {
        Value.Load number = ops.variable(Format.Zoned.unsigned(2));
        ops.set(
                number,
                codes.isEmpty()
                        ? new Value.Load(part, number.format())
                        : ByteTables.find(ops, Place.constant(codes), part).remainder(Value.of(codes.length())));
        return number;
    }

    /** An amount as it will be stored: its sign, and its size in pence. */
    private record Amount(Value signed, Value pence) {
        static Amount of(
                Operations ops, Value value, int poundDigits, int places, boolean rounded, @Nullable Label sizeError) {
            int digits = poundDigits + PENCE_DIGITS + places;
            Value.Load signed = ops.variable(new Format.Packed(digits, places, true));
            Value.Load pence = ops.variable(new Format.Packed(digits, places, false));
            ops.add(new Op.Store(value, signed, rounded, sizeError));
            ops.set(pence, signed);
            if (sizeError != null) {
                Value tooLarge =
                        new Value.Constant(BigDecimal.valueOf(PENCE_IN_POUND).movePointRight(poundDigits));
                ops.jumpIf(pence, Relation.NOT_LESS, tooLarge, sizeError);
            }
            return new Amount(signed, pence);
        }

        Value pounds() {
            return pence.over(PENCE_IN_POUND);
        }

        Value shillings() {
            return pence.remainder(Value.of(PENCE_IN_POUND)).over(PENCE_IN_SHILLING);
        }

        Value oddPence() {
            return pence.remainder(Value.of(PENCE_IN_SHILLING));
        }
    }

    void store(Value value, boolean rounded, @Nullable Label sizeError) {
        Amount amount = Amount.of(ops, value, picture.poundDigits(), picture.places(), rounded, sizeError);
        ops.set(pounds(item), amount.pounds());
        write(amount.shillings(), shillings(item), picture.shillingCodes());
        write(amount.oddPence(), pence(item), picture.penceCodes());
        if (picture.places() > 0) {
            ops.set(fraction(item), amount.pence());
        }
        if (isSigned()) {
            // The zone F becomes D for minus, and then C for plus.
            Place digit = item.part(picture.signOffset(), 1);
            ops.add(new Op.SetBits(digit, 0x20, false));
            ops.when(amount.signed(), Relation.NOT_LESS, Value.ZERO, () -> ops.add(new Op.SetBits(digit, 0x10, false)));
        }
    }

    private void write(Value number, Place part, String codes) {
        if (codes.isEmpty()) {
            ops.set(new Value.Load(part, Format.Zoned.unsigned(part.size())), number);
        } else {
            ops.copy(Place.constant(codes).part(ops.word(number), Value.ONE), part);
        }
    }

    /** Stores a number of pence in an item that is edited. */
    static void edit(Operations ops, Value value, Operand.Field field, boolean rounded, @Nullable Label sizeError) {
        SterlingEditing editing = SterlingEditing.of(field.type().symbols()).orElseThrow();
        Amount amount = Amount.of(
                ops,
                value,
                editing.pounds().format().digits(),
                editing.pence().format().scale(),
                rounded,
                sizeError);
        Place item = ops.pin(field.place());
        ops.copy(editing.template(), item);
        ops.when(amount.signed(), Relation.LESS, Value.ZERO, () -> ops.copy(editing.negativeTemplate(), item));
        BiConsumer<SterlingEditing.Part, Value> put = (part, number) ->
                ops.set(new Value.Load(item.part(part.offset(), part.format().size()), part.format()), number);
        put.accept(editing.pounds(), amount.pounds());
        put.accept(editing.shillings(), amount.shillings());
        put.accept(editing.pence(), amount.oddPence());
    }
}
