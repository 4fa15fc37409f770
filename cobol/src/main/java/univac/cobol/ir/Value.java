package univac.cobol.ir;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** A number that the program works out. */
@SuppressWarnings("ClassInitializationDeadlock") // one thread compiles, and Constant has no static state
public sealed interface Value {
    Constant ZERO = new Constant(BigDecimal.ZERO);
    Constant ONE = new Constant(BigDecimal.ONE);

    /** What a wide number is sure to hold. */
    MathContext WIDE_PRECISION = new MathContext(56);

    /** A number known at compile time. */
    record Constant(BigDecimal number) implements Value {}

    /**
     * A number in storage.
     *
     * @param name the item's name for a message about bad data, or nothing for the compiler's own storage
     */
    record Load(Place place, Format format, String name) implements Value {
        public Load(Place place, Format format) {
            this(place, format, "");
        }
    }

    /** The arithmetic operators. */
    enum Operator {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE;

        public boolean isAdditive() {
            return this == ADD || this == SUBTRACT;
        }
    }

    /** Arithmetic. Only a quotient can be inexact: it has at least 56 digits. */
    record Operation(Value left, Operator operator, Value right) implements Value {}

    /** A value cut towards zero at a number of decimal places. */
    record Truncated(Value value, int scale) implements Value {}

    /** The address of a place. */
    record AddressOf(Place place) implements Value {}

    /** The integer that a library routine gives. Its arguments are integers too. */
    record Call(Routine routine, List<Value> arguments) implements Value {}

    /** A function of the library that takes and gives wide numbers, and may fail. */
    record WideCall(Routine routine, List<Value> arguments) implements Value {}

    /** R0 after a supervisor call. */
    record Supervisor(Service service, Value r0, Value r1) implements Value {}

    /** The entry point of another module, or zero if it was not linked in. */
    record EntryPoint(String name) implements Value {}

    static Constant of(long number) {
        return new Constant(BigDecimal.valueOf(number));
    }

    static Call call(Routine routine, Value... arguments) {
        return new Call(routine, List.of(arguments));
    }

    static WideCall wide(Routine routine, Value... arguments) {
        return new WideCall(routine, List.of(arguments));
    }

    default Value plus(Value other) {
        if (this instanceof Constant left && other instanceof Constant right) {
            return new Constant(left.number.add(right.number));
        }
        if (equals(ZERO) || other.equals(ZERO)) {
            return equals(ZERO) ? other : this;
        }
        return new Operation(this, Operator.ADD, other);
    }

    default Value plus(long number) {
        return plus(of(number));
    }

    default Value minus(Value other) {
        if (this instanceof Constant left && other instanceof Constant right) {
            return new Constant(left.number.subtract(right.number));
        }
        return other.equals(ZERO) ? this : new Operation(this, Operator.SUBTRACT, other);
    }

    default Value minus(long number) {
        return minus(of(number));
    }

    default Value times(Value other) {
        if (this instanceof Constant left
                && other instanceof Constant right
                && Math.abs(left.number.scale() + right.number.scale()) <= Shape.GREATEST_SCALE) {
            return new Constant(left.number.multiply(right.number, WIDE_PRECISION));
        }
        return equals(ONE) || other.equals(ONE)
                ? (equals(ONE) ? other : this)
                : new Operation(this, Operator.MULTIPLY, other);
    }

    default Value times(long number) {
        return times(of(number));
    }

    default Value over(Value divisor) {
        return new Operation(this, Operator.DIVIDE, divisor);
    }

    default Value over(long divisor) {
        return over(of(divisor));
    }

    /** The integer part. */
    default Value whole() {
        return new Truncated(this, 0);
    }

    /** What is left after taking out a whole number of divisors. It has the sign of the dividend. */
    default Value remainder(Value divisor) {
        return minus(over(divisor).whole().times(divisor));
    }

    /** Whether the processor's floating point is the way to work this out. */
    default boolean isFloating() {
        return this instanceof Operation operation
                ? operation.left.isFloating() || operation.right.isFloating()
                : this instanceof Load load && load.format instanceof Format.Floating;
    }
}
