package univac.cobol.lower;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Label;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;

/** The modes of ROUNDED that the decimal instructions do not give. */
final class Rounding {
    private final Operations ops;

    Rounding(Operations ops) {
        this.ops = ops;
    }

    /** The value rounded to a scale: what is kept, and perhaps one more in its last place. */
    Value apply(Value value, int scale, RoundingMode mode, @Nullable Label sizeError) {
        Value units = ops.hold(value.times(new Value.Constant(BigDecimal.ONE.scaleByPowerOfTen(scale))), sizeError);
        Value kept = ops.hold(units.whole(), null);
        Value twiceLost = ops.hold(units.minus(kept).times(2), null);
        Value.Load step = ops.word(Value.ZERO);
        for (int sign : new int[] {1, -1}) {
            Value lost = twiceLost.times(sign);
            Runnable away = () -> ops.set(step, Value.of(sign));
            switch (mode) {
                case HALF_DOWN -> ops.when(lost, Relation.GREATER, Value.ONE, away);
                case HALF_EVEN -> {
                    ops.when(lost, Relation.GREATER, Value.ONE, away);
                    ops.when(
                            lost,
                            Relation.EQUAL,
                            Value.ONE,
                            () -> ops.when(kept.remainder(Value.of(2)), Relation.NOT_EQUAL, Value.ZERO, away));
                }
                case UNNECESSARY -> ops.when(lost, Relation.GREATER, Value.ZERO, () -> prohibited(sizeError));
                default -> {
                    if (mode != (sign > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING)) {
                        ops.when(lost, Relation.GREATER, Value.ZERO, away);
                    }
                }
            }
        }
        return kept.plus(step).times(new Value.Constant(BigDecimal.ONE.scaleByPowerOfTen(-scale)));
    }

    private void prohibited(@Nullable Label sizeError) {
        if (sizeError == null) {
            ops.fail("THE RESULT NEEDS ROUNDING, WHICH IS PROHIBITED");
        } else {
            ops.jump(sizeError);
        }
    }
}
