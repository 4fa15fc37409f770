package univac.cobol.lower;

import java.math.BigDecimal;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Type;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Routine;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;

/** Numbers written with an exponent, such as +1.25E+02. Each is a pair of edited fields. */
final class ExternalFloats {
    private static final int EXPONENT_SIZE = 3;
    private static final int SHORT_PLACES = 6;
    private static final int LONG_PLACES = 14;

    private final Context context;
    private final Operations ops;

    ExternalFloats(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    private static Operand.Field mantissa(Operand.Field field) {
        Type type = Type.edited(StringUtils.substringBefore(field.type().symbols(), "E"));
        return new Operand.Field(
                field.name(), field.place().part(0, field.place().size() - EXPONENT_SIZE - 1), type);
    }

    private static Operand.Field exponent(Operand.Field field) {
        Type type = Type.edited(StringUtils.substringAfter(field.type().symbols(), "E"));
        return new Operand.Field(
                field.name(), field.place().part(field.place().size() - EXPONENT_SIZE, EXPONENT_SIZE), type);
    }

    Value load(Operand.Field field) {
        Moves moves = context.moves();
        return moves.deEdit(mantissa(field))
                .times(Value.wide(Routine.POWER, Value.of(10), moves.deEdit(exponent(field))));
    }

    /** Scales the number so that, once rounded, its first digit is not zero. */
    void store(Value value, Operand.Field field, @Nullable Label sizeError) {
        Format.Fixed format = (Format.Fixed) mantissa(field).load().format();
        BigDecimal tooLarge = BigDecimal.ONE
                .scaleByPowerOfTen(format.digits())
                .subtract(new BigDecimal("0.5"))
                .scaleByPowerOfTen(-format.scale());
        Value.Load number = ops.variable(new Format.Wide());
        Value.Load exponent = ops.word(Value.ZERO);
        ops.add(new Op.Store(value, number, false, sizeError));
        ops.when(number, Relation.NOT_EQUAL, Value.ZERO, () -> {
            shiftWhile(number, Relation.NOT_LESS, tooLarge, exponent, 1);
            shiftWhile(number, Relation.LESS, tooLarge.scaleByPowerOfTen(-1), exponent, -1);
        });
        ops.add(new Op.Store(exponent, exponent(field).load(), false, sizeError));
        ops.add(new Op.Store(number, mantissa(field).load(), true, null));
        ops.copy("E", field.place().part(format.size(), 1));
        if (field.type().symbols().contains(".")) {
            ops.copy(
                    String.valueOf(context.program().specialNames().decimalPoint()),
                    field.place().part(field.type().symbols().indexOf('.'), 1));
        }
    }

    private void shiftWhile(Value.Load number, Relation relation, BigDecimal limit, Value.Load exponent, int step) {
        Label top = ops.here();
        ops.when(number.times(number), relation, new Value.Constant(limit.multiply(limit)), () -> {
            ops.set(number, number.times(new Value.Constant(BigDecimal.ONE.scaleByPowerOfTen(-step))));
            ops.increase(exponent, Value.of(step));
            ops.jump(top);
        });
    }

    /** A COMP-1 or COMP-2 item as DISPLAY shows it. */
    Place shown(Value.Load floating) {
        return written(floating).place();
    }

    Operand.Field written(Value.Load floating) {
        Type type =
                Type.edited("+9.9(" + (floating.format().size() == Float.BYTES ? SHORT_PLACES : LONG_PLACES) + ")E+99");
        Operand.Field text = new Operand.Field("", ops.allocate(type.symbols().length()), type);
        store(floating, text, null);
        return text;
    }
}
