package univac.cobol.ir;

/**
 * An expression as one numerator over one denominator. With the division left to the end, 1 / 3 * 3 is exactly 1, and
 * most expressions stay within the processor's decimal instructions.
 */
public record Fraction(Value numerator, Value denominator) {
    /** Each further denominator is multiplied into every term before it. */
    private static final int MOST_FACTORS = 4;

    /** Combines two values, keeping any division for the end. */
    public static Value operate(Value left, Value.Operator operator, Value right) {
        Fraction first = of(left);
        Fraction second = of(right);
        // Inverting a fraction would hide a zero in its denominator.
        boolean hidesZero = operator == Value.Operator.DIVIDE && !second.hasSafeDenominator();
        if (hidesZero
                || left.isFloating()
                || right.isFloating()
                || factors(first.denominator) + factors(second.denominator) > MOST_FACTORS) {
            return new Fraction(left, Value.ONE).combine(operator, new Fraction(right, Value.ONE));
        }
        return first.combine(operator, second);
    }

    private static Fraction of(Value value) {
        return value instanceof Value.Operation division
                        && division.operator() == Value.Operator.DIVIDE
                        && Shape.reciprocal(division.right()).isEmpty()
                ? new Fraction(division.left(), division.right())
                : new Fraction(value, Value.ONE);
    }

    private static int factors(Value value) {
        if (value instanceof Value.Operation product && product.operator() == Value.Operator.MULTIPLY) {
            return factors(product.left()) + factors(product.right());
        }
        return value.equals(Value.ONE) ? 0 : 1;
    }

    private boolean hasSafeDenominator() {
        return denominator instanceof Value.Constant constant
                && constant.number().signum() != 0;
    }

    private Value combine(Value.Operator operator, Fraction other) {
        boolean alike = denominator.equals(other.denominator);
        Value left = alike ? numerator : numerator.times(other.denominator);
        Value right = alike ? other.numerator : other.numerator.times(denominator);
        Value product = denominator.times(other.denominator);
        return switch (operator) {
            case ADD -> quotient(left.plus(right), alike ? denominator : product);
            case SUBTRACT -> quotient(left.minus(right), alike ? denominator : product);
            case MULTIPLY -> quotient(numerator.times(other.numerator), product);
            case DIVIDE -> numerator.times(other.denominator).over(other.numerator.times(denominator));
        };
    }

    private static Value quotient(Value numerator, Value denominator) {
        return denominator.equals(Value.ONE) ? numerator : numerator.over(denominator);
    }
}
