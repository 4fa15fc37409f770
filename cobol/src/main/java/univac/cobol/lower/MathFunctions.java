package univac.cobol.lower;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import univac.cobol.ir.Format;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Routine;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;

/**
 * The functions of one or two numbers. The irrational ones are worked to over 50 digits and rounded to about 30, so
 * that a result which has few digits, such as LOG10 (1000), comes out exactly.
 */
final class MathFunctions {
    private static final Value HALF_PI =
            new Value.Constant(new BigDecimal("1.57079632679489661923132169163975144209858469968755291049"));
    private static final Value LOG_OF_TEN =
            new Value.Constant(new BigDecimal("2.30258509299404568401799145468436420760110148862877297603"));

    private static final Value E =
            new Value.Constant(new BigDecimal("2.71828182845904523536028747135266249775724709369995957497"));

    /** The greatest factorial that a wide number holds exactly. */
    private static final int GREATEST_FACTORIAL = 50;

    /** The multiplier and modulus of Park, Miller and Stockmeyer's generator. */
    private static final int MULTIPLIER = 48_271;

    private static final int MODULUS = Integer.MAX_VALUE;

    private final Operations ops;
    private final Value.Load seed;

    MathFunctions(Operations ops) {
        this.ops = ops;
        this.seed = ops.variable(Format.Binary.of(10, 0, false));
    }

    void define(Functions functions) {
        irrational(functions, "SQRT", MathFunctions::squareRoot);
        irrational(functions, "LOG", x -> Value.wide(Routine.LOGARITHM, x));
        irrational(functions, "LOG10", x -> Value.wide(Routine.LOGARITHM, x).over(LOG_OF_TEN));
        irrational(functions, "SIN", x -> Value.wide(Routine.SINE, x));
        irrational(functions, "COS", MathFunctions::cosine);
        irrational(functions, "TAN", x -> Value.wide(Routine.SINE, x).over(cosine(x)));
        irrational(functions, "ATAN", x -> Value.wide(Routine.ARCTANGENT, x));
        irrational(functions, "ASIN", MathFunctions::arcsine);
        irrational(functions, "ACOS", x -> HALF_PI.minus(arcsine(x)));
        irrational(functions, "EXP", x -> Value.wide(Routine.POWER, E, x));
        irrational(functions, "EXP10", x -> Value.wide(Routine.POWER, Value.of(10), x));
        functions.number("E", 0, 0, arguments -> Value.wide(Routine.WIDE_ROUND, E));
        functions.number("PI", 0, 0, arguments -> Value.wide(Routine.WIDE_ROUND, HALF_PI.times(2)));
        functions.number("SIGN", 1, 1, arguments -> sign(arguments.held(0)));
        functions.number("ABS", 1, 1, arguments -> absolute(arguments.held(0)));
        functions.number("FRACTION-PART", 1, 1, arguments -> {
            Value x = arguments.held(0);
            return x.minus(x.whole());
        });
        functions.number("INTEGER-PART", 1, 1, arguments -> arguments.number(0).whole());
        functions.number("INTEGER", 1, 1, this::floor);
        functions.number(
                "REM",
                2,
                2,
                arguments -> ops.divide(arguments.number(0), divisor(arguments), 0, null)
                        .remainder());
        functions.number("MOD", 2, 2, arguments -> modulo(arguments.held(0), divisor(arguments)));
        functions.number("FACTORIAL", 1, 1, arguments -> factorial(arguments.integer(0, 0, GREATEST_FACTORIAL)));
        functions.number("ANNUITY", 2, 2, arguments -> {
            Value rate = arguments.held(0);
            arguments.require(rate, Relation.NOT_LESS, Value.ZERO, rate, "A RATE THAT IS NOT NEGATIVE");
            return annuity(rate, arguments.integer(1, 1, Integer.MAX_VALUE / 10));
        });
        functions.number("RANDOM", 0, 1, this::random);
    }

    private static void irrational(Functions functions, String name, UnaryOperator<Value> formula) {
        functions.number(name, 1, 1, arguments -> Value.wide(Routine.WIDE_ROUND, formula.apply(arguments.held(0))));
    }

    /** The second argument of MOD or REM. */
    private static Value divisor(Arguments arguments) {
        Value divisor = arguments.held(1);
        if (!(divisor instanceof Value.Constant constant && constant.number().signum() != 0)) {
            arguments.require(divisor, Relation.NOT_EQUAL, Value.ZERO, divisor, "A DIVISOR OTHER THAN ZERO");
        }
        return divisor;
    }

    private static Value squareRoot(Value x) {
        return Value.wide(Routine.SQUARE_ROOT, x);
    }

    private static Value cosine(Value x) {
        return Value.wide(Routine.SINE, x.plus(HALF_PI));
    }

    /** By the half angle, which stays finite at 1 and -1. */
    private static Value arcsine(Value x) {
        return Value.wide(
                        Routine.ARCTANGENT,
                        x.over(squareRoot(Value.ONE.minus(x.times(x))).plus(1)))
                .times(2);
    }

    private Value sign(Value x) {
        Value.Load sign = ops.variable(new Format.Packed(1, 0, true));
        ops.set(sign, Value.ZERO);
        ops.when(x, Relation.GREATER, Value.ZERO, () -> ops.set(sign, Value.ONE));
        ops.when(x, Relation.LESS, Value.ZERO, () -> ops.set(sign, Value.of(-1)));
        return sign;
    }

    private Value absolute(Value x) {
        return x instanceof Value.Constant constant
                ? new Value.Constant(constant.number().abs())
                : x.times(sign(x));
    }

    private Value floor(Arguments arguments) {
        Value argument = arguments.number(0);
        if (argument instanceof Value.Operation division
                && division.operator() == Value.Operator.DIVIDE
                && division.right() instanceof Value.Constant divisor
                && divisor.number().signum() > 0
                && Shape.of(argument).isEmpty()
                && Shape.of(argument.whole()).isPresent()) {
            Operations.Division results = ops.divide(division.left(), divisor, 0, null);
            Value.Load correction = ops.word(Value.ZERO);
            ops.when(results.remainder(), Relation.LESS, Value.ZERO, () -> ops.set(correction, Value.ONE));
            return asLongAsWide(results.quotient().minus(correction));
        }
        Value x = arguments.hold(argument);
        Value.Load correction = ops.word(Value.ZERO);
        ops.when(x, Relation.LESS, x.whole(), () -> ops.set(correction, Value.ONE));
        return x.whole().minus(correction);
    }

    /** The result has the sign of the divisor. */
    private Value modulo(Value dividend, Value divisor) {
        Value remainder = remainder(dividend, divisor);
        if (Stream.of(dividend, divisor)
                .anyMatch(value -> Shape.of(value).map(Shape::signed).orElse(true))) {
            Value.Load result = (Value.Load) remainder;
            ops.when(
                    result,
                    Relation.LESS,
                    Value.ZERO,
                    () -> ops.when(divisor, Relation.GREATER, Value.ZERO, () -> ops.increase(result, divisor)));
            ops.when(
                    result,
                    Relation.GREATER,
                    Value.ZERO,
                    () -> ops.when(divisor, Relation.LESS, Value.ZERO, () -> ops.increase(result, divisor)));
        }
        return remainder;
    }

    /** In a variable of its own. One division gives it, where the formula needs a product and a difference too. */
    private Value remainder(Value dividend, Value divisor) {
        Value formula = dividend.remainder(divisor);
        boolean inRegisters = dividend instanceof Value.Load load
                && load.format() instanceof Format.Binary
                && load.format().size() <= Integer.BYTES
                && divisor instanceof Value.Constant;
        if (inRegisters || Shape.of(dividend).isEmpty() || Shape.of(divisor).isEmpty()) {
            return ops.hold(formula, null);
        }
        Value remainder = ops.divide(dividend, divisor, 0, null).remainder();
        return Shape.of(formula)
                .map(shape -> ops.holdWithin(remainder, shape.digits(), shape.scale(), null))
                .orElseGet(() -> asLongAsWide(remainder));
    }

    /** A function's value that is moved to characters gives as many digits as it has room for, or else eighteen. */
    private Value asLongAsWide(Value value) {
        return Shape.of(value)
                .map(shape -> ops.holdWithin(
                        value, Math.max(shape.digits(), Format.MOST_DIGITS + shape.scale()), shape.scale(), null))
                .orElse(value);
    }

    private Value factorial(Value n) {
        Value.Load product = ops.variable(new Format.Wide());
        ops.set(product, Value.ONE);
        ops.repeat(n, count -> ops.set(product, product.times(count.plus(1))));
        return product;
    }

    private Value annuity(Value rate, Value periods) {
        Value.Load result = ops.variable(new Format.Wide());
        ops.when(rate, Relation.EQUAL, Value.ZERO, () -> ops.set(result, Value.ONE.over(periods)));
        ops.when(
                rate,
                Relation.NOT_EQUAL,
                Value.ZERO,
                () -> ops.set(
                        result,
                        rate.over(
                                Value.ONE.minus(Value.wide(Routine.POWER, rate.plus(1), Value.ZERO.minus(periods))))));
        return Value.wide(Routine.WIDE_ROUND, result);
    }

    /** The seed is kept one less than the generator's state, which may not be zero. */
    private Value random(Arguments arguments) {
        if (arguments.count() == 1) {
            Value given = arguments.held(0);
            arguments.require(given, Relation.NOT_LESS, Value.ZERO, given, "A SEED THAT IS NOT NEGATIVE");
            ops.set(seed, given.whole().times(MULTIPLIER).remainder(Value.of(MODULUS - 1)));
        }
        ops.set(
                seed,
                ops.hold(seed.plus(1).times(MULTIPLIER), null)
                        .remainder(Value.of(MODULUS))
                        .minus(1));
        Value.Load fraction = ops.variable(new Format.Packed(9, 9, true));
        ops.set(fraction, seed.over(MODULUS));
        return fraction;
    }
}
