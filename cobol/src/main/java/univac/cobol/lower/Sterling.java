package univac.cobol.lower;

import org.jspecify.annotations.Nullable;
import univac.cobol.data.SterlingPicture;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;

/** An item of pounds, shillings and pence, which counts as a number of pence. */
final class Sterling {
    private static final int PENCE_IN_SHILLING = 12;
    private static final int PENCE_IN_POUND = 240;

    private final Operations ops;
    private final SterlingPicture picture;
    private final Value.Load pounds;
    private final Place shillings;
    private final Place pence;
    private final Place fraction;

    Sterling(Operations ops, Operand.Field field) {
        this.ops = ops;
        this.picture = SterlingPicture.of(field.type().symbols()).orElseThrow();
        Place item = ops.pin(field.place());
        int start = picture.poundDigits();
        this.pounds = new Value.Load(item.part(0, start), Format.Zoned.unsigned(start), field.name());
        this.shillings = item.part(start, SterlingPicture.width(picture.shillingCodes()));
        this.pence = item.part(start + shillings.size(), SterlingPicture.width(picture.penceCodes()));
        this.fraction = item.part(item.size() - picture.places(), picture.places());
    }

    Value load() {
        Value whole = pounds.times(PENCE_IN_POUND)
                .plus(read(shillings, picture.shillingCodes()).times(PENCE_IN_SHILLING))
                .plus(read(pence, picture.penceCodes()));
        return picture.places() == 0 ? whole : whole.plus(fractionOfPenny());
    }

    private Value read(Place part, String codes) {
        Value.Load number = ops.variable(Format.Zoned.unsigned(2));
        ops.set(
                number,
                codes.isEmpty()
                        ? new Value.Load(part, number.format())
                        : Tables.find(ops, Place.constant(codes), part).remainder(Value.of(codes.length())));
        return number;
    }

    void store(Value value, boolean rounded, @Nullable Label sizeError) {
        Value.Load total =
                ops.variable(new Format.Packed(picture.poundDigits() + 3 + picture.places(), picture.places(), false));
        ops.add(new Op.Store(value, total, rounded, sizeError));
        ops.add(new Op.Store(total.over(PENCE_IN_POUND), pounds, false, sizeError));
        write(total.remainder(Value.of(PENCE_IN_POUND)).over(PENCE_IN_SHILLING), shillings, picture.shillingCodes());
        write(total.remainder(Value.of(PENCE_IN_SHILLING)), pence, picture.penceCodes());
        if (picture.places() > 0) {
            ops.set(fractionOfPenny(), total);
        }
    }

    private void write(Value number, Place part, String codes) {
        if (codes.isEmpty()) {
            ops.set(new Value.Load(part, Format.Zoned.unsigned(part.size())), number);
        } else {
            ops.copy(Place.constant(codes).part(ops.word(number), Value.ONE), part);
        }
    }

    private Value.Load fractionOfPenny() {
        return new Value.Load(fraction, new Format.Zoned(picture.places(), picture.places(), Format.Sign.NONE));
    }
}
