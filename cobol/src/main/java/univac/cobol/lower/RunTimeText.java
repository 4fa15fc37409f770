package univac.cobol.lower;

import java.util.List;
import java.util.Objects;
import univac.cobol.data.Category;
import univac.cobol.data.Compilation;
import univac.cobol.data.Type;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Relation;

/** Puts lines of text together at run time. */
final class RunTimeText {
    private static final String WHOLE = "-(25)9";
    private static final String FRACTIONAL = "-(16)9.9(9)";
    private static final int MOST_EDITED = 30;
    private static final int PLAIN_FLOAT_SIZE = 28;

    private final Context context;
    private final Operations ops;

    RunTimeText(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    Place join(List<Place> pieces) {
        if (pieces.size() == 1) {
            return pieces.get(0);
        }
        Place line = context.allocate(pieces.stream().mapToLong(Place::size).sum());
        Value length = Value.ZERO;
        for (Place piece : pieces) {
            ops.copy(piece, line.part(length, piece.length()));
            length = length.plus(piece.length());
            length = length instanceof Value.Constant ? length : ops.word(length);
        }
        return line.withLength(length);
    }

    /** An integer with no leading blanks. */
    Place number(Value value) {
        return value instanceof Value.Constant constant
                ? Place.constant(constant.number().toPlainString())
                : trimmed(edited(value, WHOLE));
    }

    private Place edited(Value value, String picture) {
        Value.Load text =
                ops.variable(Objects.requireNonNull(Type.edited(picture).format()));
        ops.set(text, value);
        return text.place();
    }

    private Place trimmed(Place text) {
        return text.from(ByteTables.span(ops, text, ByteTables.codesOf(" ")));
    }

    /** An operand as DISPLAY shows it. */
    Place shown(Operand operand) {
        if (operand instanceof Operand.Figurative figurative) {
            return Place.constant(figurative.pattern());
        }
        if (operand instanceof Operand.Computed computed) {
            char point = context.program().specialNames().decimalPoint();
            return computed.text().isEmpty()
                    ? computed(computed.value())
                    : Place.constant(computed.text().replace('.', point));
        }
        Operand.Field field = (Operand.Field) operand;
        if (field.category() == Category.NUMERIC
                && field.type().format() instanceof Format.Fixed fixed
                && (fixed.signed() || fixed.scale() != 0)) {
            Compilation.Numbers numbers = context.compilation().numbers();
            if (numbers.edited()
                    && Math.max(fixed.digits(), fixed.scale()) - Math.min(0, fixed.scale()) <= MOST_EDITED) {
                return withSignAndPoint(field.load(), fixed);
            }
            if (field.type().hasSignInDigit() || fixed.scale() != 0) {
                warnOfForm(field, fixed.scale() != 0 ? "with no point" : "with its sign in a digit");
            }
        }
        if (field.type().isDisplay()) {
            return field.place();
        }
        if (field.category() == Category.INDEX
                && context.compilation().numbers().edited()) {
            return edited(field.load(), "+9(9)");
        }
        if (field.type().format() instanceof Format.Fixed fixed) {
            Value.Load digits = ops.variable(new Format.Zoned(
                    fixed.digits(), fixed.scale(), fixed.signed() ? Format.Sign.LEADING_SEPARATE : Format.Sign.NONE));
            ops.set(digits, field.load());
            return digits.place();
        }
        if (context.compilation().numbers().edited()) {
            return plainFloat(field.load());
        }
        warnOfForm(field, "with an exponent");
        return new ExternalFloats(context).shown(field.load());
    }

    private void warnOfForm(Operand.Field field, String form) {
        if (context.compilation().numbers().warnsOfStoredForm() && context.isFirst(Problem.SHOWN_AS_STORED)) {
            context.diagnostics().report(Problem.SHOWN_AS_STORED, context.verb().position(), field.name(), form);
        }
    }

    /** With no exponent and no needless zeros, unless it is too large or too small for that. */
    private Place plainFloat(Value.Load number) {
        ExternalFloats floats = new ExternalFloats(context);
        Operand.Field scientific = floats.written(number);
        Place text = ops.allocate(PLAIN_FLOAT_SIZE);
        Value.Load length = ops.word(scientific.place().length());
        ops.copy(scientific.place(), text);
        Value.Load rounded = ops.variable(new Format.Wide());
        ops.set(rounded, floats.load(scientific));
        Label done = ops.label();
        Value.Load exact = ops.variable(new Format.Packed(26, 15, true));
        ops.add(new Op.Store(rounded, exact, false, done));
        ops.jumpIf(exact, Relation.NOT_EQUAL, rounded, done);
        Place digits = edited(exact, "-(11)9.9(15)");
        int point = digits.size() - 16;
        ops.copy(String.valueOf(context.program().specialNames().decimalPoint()), digits.part(point, 1));
        Value.Load end = ops.word(ByteTables.lengthWithout(ops, digits, "0"));
        ops.when(end, Relation.EQUAL, Value.of(point + 1L), () -> ops.set(end, Value.of(point)));
        Place shown = trimmed(digits.withLength(end));
        ops.set(length, shown.length());
        ops.copy(shown, text);
        ops.define(done);
        return text.withLength(length);
    }

    /** With all its digits, as compilers for personal computers show a number. */
    private Place withSignAndPoint(Value number, Format.Fixed format) {
        boolean trailing = format instanceof Format.Zoned zoned && zoned.sign() == Format.Sign.TRAILING_SEPARATE;
        String picture = (format.signed() && !trailing ? "+" : "")
                + "9".repeat(Math.max(0, format.digits() - format.scale()))
                + (format.scale() > 0 ? "." + "9".repeat(format.scale()) : "")
                + (trailing ? "+" : "");
        Place text = edited(Moves.blanksAsZeros(number), picture);
        if (format.scale() > 0) {
            ops.copy(
                    String.valueOf(context.program().specialNames().decimalPoint()),
                    text.part(picture.indexOf('.'), 1));
        }
        return text;
    }

    /** A function's result: an integer if it is one, and otherwise with nine places. */
    private Place computed(Value value) {
        Value held = ops.hold(value, null);
        Place text = edited(held, FRACTIONAL);
        ops.when(held, Relation.EQUAL, held.whole(), () -> ops.add(new Op.CopyRight(edited(held, WHOLE), text, ' ')));
        return trimmed(text);
    }
}
