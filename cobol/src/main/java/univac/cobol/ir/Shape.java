package univac.cobol.ir;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * What is known at compile time of a value that fits the processor's decimal instructions.
 *
 * @param bound the greatest magnitude, in units of the last place
 */
public record Shape(BigInteger bound, int scale, boolean signed) {
    /** One short of the processor's 31, which leaves room for rounding. */
    static final int MOST_DIGITS = 30;

    /** A product beyond this is left to wide numbers, since bringing it to another scale spells out all its digits. */
    static final int GREATEST_SCALE = 300;

    private static final int FIELD_BYTES = 16;
    private static final int DIVISOR_BYTES = 8;
    private static final long[] POWERS_OF_TEN = LongStream.iterate(1, power -> 10 * power)
            .limit(Format.MOST_DIGITS + 1)
            .toArray();
    private static final BigInteger MARGIN = BigInteger.valueOf(100);

    /** Nothing, if the value or any part of it needs the library's wide numbers or floating point. */
    public static Optional<Shape> of(Value value) {
        Optional<Shape> shape = unchecked(value);
        boolean fits = shape.isEmpty()
                || shape.get().bound.bitLength() < Long.SIZE
                || shape.get().digits() <= MOST_DIGITS;
        return fits ? shape : Optional.empty();
    }

    private static Optional<Shape> unchecked(Value value) {
        if (value instanceof Value.Constant constant) {
            BigDecimal number = exact(constant.number());
            return Optional.of(new Shape(number.unscaledValue().abs(), number.scale(), number.signum() < 0));
        }
        if (value instanceof Value.Load load) {
            return load.format() instanceof Format.Fixed fixed ? Optional.of(stored(fixed)) : Optional.empty();
        }
        if (value instanceof Value.Operation operation) {
            return of(operation.left())
                    .flatMap(left -> of(operation.right()).flatMap(right -> left.combine(operation, right)));
        }
        if (value instanceof Value.Truncated truncated) {
            return truncated(truncated);
        }
        return value instanceof Value.WideCall ? Optional.empty() : Optional.of(stored(Format.WORD));
    }

    /** The number with no needless decimal places. */
    public static BigDecimal exact(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
    }

    /** The exact reciprocal of a constant divisor such as 2 or 100. */
    public static Optional<Value> reciprocal(Value divisor) {
        if (!(divisor instanceof Value.Constant constant) || constant.number().signum() == 0) {
            return Optional.empty();
        }
        BigDecimal inverse = BigDecimal.ONE.divide(constant.number(), MathContext.DECIMAL32);
        return inverse.multiply(constant.number()).compareTo(BigDecimal.ONE) == 0
                ? Optional.of(new Value.Constant(inverse))
                : Optional.empty();
    }

    public static BigInteger nines(int digits) {
        return digits <= Format.MOST_DIGITS
                ? BigInteger.valueOf(POWERS_OF_TEN[digits] - 1)
                : BigInteger.TEN.pow(digits).subtract(BigInteger.ONE);
    }

    /** A halfword may have been given more than its picture allows, by way of a redefinition. */
    private static Shape stored(Format.Fixed format) {
        if (format instanceof Format.Binary binary && binary.isFull()) {
            return new Shape(binary.magnitude(), format.scale(), format.signed());
        }
        boolean halfword = format instanceof Format.Binary && format.size() == 2;
        return new Shape(
                halfword ? BigInteger.valueOf(-Short.MIN_VALUE) : nines(format.digits()),
                format.scale(),
                format.signed());
    }

    private static Optional<Shape> truncated(Value.Truncated truncated) {
        int scale = truncated.scale();
        if (truncated.value() instanceof Value.Operation division && division.operator() == Value.Operator.DIVIDE) {
            return of(division.left())
                    .flatMap(dividend -> of(division.right())
                            .flatMap(divisor -> dividend.quotient(division.right(), divisor, scale)));
        }
        return of(truncated.value()).map(shape -> shape.scale > scale ? shape.at(scale) : shape);
    }

    private Optional<Shape> combine(Value.Operation operation, Shape right) {
        int common = Math.max(scale, right.scale);
        return switch (operation.operator()) {
            case ADD, SUBTRACT ->
                Optional.of(new Shape(
                        at(common).bound.add(right.at(common).bound),
                        common,
                        signed || right.signed || operation.operator() == Value.Operator.SUBTRACT));
            case MULTIPLY -> product(right);
            case DIVIDE -> reciprocal(operation.right()).flatMap(Shape::of).flatMap(this::product);
        };
    }

    private Optional<Shape> product(Shape right) {
        return bytes() + right.bytes() <= FIELD_BYTES && Math.abs(scale + right.scale) <= GREATEST_SCALE
                ? Optional.of(new Shape(bound.multiply(right.bound), scale + right.scale, signed || right.signed))
                : Optional.empty();
    }

    /** A constant divisor shortens the quotient. That counts only where it must, with a margin for overfull items. */
    private Optional<Shape> quotient(Value by, Shape divisor, int places) {
        Shape dividend = at(places + divisor.scale);
        Shape quotient = new Shape(dividend.bound, places, signed || divisor.signed);
        if (quotient.bytes() + divisor.bytes() > FIELD_BYTES
                && by instanceof Value.Constant
                && divisor.bound.signum() > 0) {
            quotient = new Shape(dividend.bound.multiply(MARGIN).divide(divisor.bound), places, quotient.signed);
        }
        return divisor.bytes() <= DIVISOR_BYTES && quotient.bytes() + divisor.bytes() <= FIELD_BYTES
                ? Optional.of(quotient)
                : Optional.empty();
    }

    /** The shape after shifting to another scale. */
    public Shape at(int places) {
        if (places == scale) {
            return this;
        }
        BigInteger factor = BigInteger.TEN.pow(Math.abs(places - scale));
        // Count a zero as one digit, so that a shift this long is seen not to fit a packed field.
        BigInteger shifted = places - scale >= MOST_DIGITS ? bound.max(BigInteger.ONE) : bound;
        return new Shape(places > scale ? shifted.multiply(factor) : bound.divide(factor), places, signed);
    }

    public int digits() {
        return new BigDecimal(bound).precision();
    }

    public int bytes() {
        return Format.Packed.bytesFor(digits());
    }
}
