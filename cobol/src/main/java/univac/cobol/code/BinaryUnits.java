package univac.cobol.code;

import java.math.BigDecimal;
import java.util.Optional;
import univac.cobol.ir.Format;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;

/** Binary items that have decimal places, seen as the integers that they are stored as. */
final class BinaryUnits {
    private BinaryUnits() {}

    /** The value in units of the last of so many decimal places, if it is a sum of binary items that loses none. */
    static Optional<Value> of(Value value, int scale) {
        if (value instanceof Value.Constant constant) {
            BigDecimal units = Shape.exact(constant.number().scaleByPowerOfTen(scale));
            return units.scale() == 0 ? Optional.of(new Value.Constant(units)) : Optional.empty();
        }
        if (value instanceof Value.Load load && load.format() instanceof Format.Binary binary) {
            return binary.scale() > scale
                    ? Optional.empty()
                    : Optional.of(of(load).times(new Value.Constant(BigDecimal.TEN.pow(scale - binary.scale()))));
        }
        if (value instanceof Value.Operation sum && sum.operator().isAdditive()) {
            return of(sum.left(), scale)
                    .flatMap(left ->
                            of(sum.right(), scale).map(right -> new Value.Operation(left, sum.operator(), right)));
        }
        return Optional.empty();
    }

    static Value.Load of(Value.Load item) {
        Format.Binary format = (Format.Binary) item.format();
        return new Value.Load(
                item.place(),
                new Format.Binary(format.size(), format.digits(), 0, format.signed(), format.limited()),
                item.name());
    }

    /** The scale of a binary item, or else zero. */
    static int scale(Value value) {
        return value instanceof Value.Load load && load.format() instanceof Format.Binary binary ? binary.scale() : 0;
    }
}
