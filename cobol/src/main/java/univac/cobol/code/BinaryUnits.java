package univac.cobol.code;

import java.math.BigDecimal;
import java.util.Optional;
import univac.cobol.ir.Format;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;

/** Binary items that have decimal places, seen as the integers that they are stored as. */
final class BinaryUnits {
    private BinaryUnits() {}

    /** The value in units of the last of so many decimal places, if it is a sum of items that loses none. */
    static Optional<Value> of(Value value, int scale) {
        if (value instanceof Value.Constant constant) {
            BigDecimal units = Shape.exact(constant.number().scaleByPowerOfTen(scale));
            return units.scale() == 0 ? Optional.of(new Value.Constant(units)) : Optional.empty();
        }
        if (value instanceof Value.Load load && load.format() instanceof Format.Fixed format) {
            return format.scale() > scale
                    ? Optional.empty()
                    : Optional.of(of(load).times(new Value.Constant(BigDecimal.TEN.pow(scale - format.scale()))));
        }
        if (value instanceof Value.Operation sum && sum.operator().isAdditive()) {
            return of(sum.left(), scale)
                    .flatMap(left ->
                            of(sum.right(), scale).map(right -> new Value.Operation(left, sum.operator(), right)));
        }
        return Optional.empty();
    }

    static Value.Load of(Value.Load item) {
        Format units = item.format();
        if (units instanceof Format.Binary binary) {
            units = new Format.Binary(binary.size(), binary.digits(), 0, binary.signed(), binary.limited());
        } else if (units instanceof Format.Packed packed) {
            units = new Format.Packed(packed.digits(), 0, packed.signed());
        } else if (units instanceof Format.Zoned zoned) {
            units = new Format.Zoned(zoned.digits(), 0, zoned.sign());
        }
        return new Value.Load(item.place(), units, item.name());
    }

    /** The scale of a binary item, or else zero. */
    static int scale(Value value) {
        return value instanceof Value.Load load && load.format() instanceof Format.Binary binary ? binary.scale() : 0;
    }
}
