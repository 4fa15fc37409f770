package univac.cpu.translate.emit;

import univac.cpu.interpret.ShortDecimal;

/** The methods of {@link ShortDecimal} as expressions. That of a constant is worked out at once. Lambdas would be
 * shorter, but each would add to the time that the first translation takes. */
final class ShortDecimalCalls {
    private ShortDecimalCalls() {}

    static Value faults(Value packed) {
        return packed instanceof Value.Constant known
                ? Value.ofLong(ShortDecimal.faults(known.number()))
                : call("faults", packed);
    }

    static Value minus(Value packed) {
        return packed instanceof Value.Constant known
                ? Value.ofLong(ShortDecimal.minus(known.number()))
                : call("minus", packed);
    }

    static Value rank(Value packed) {
        return packed instanceof Value.Constant known
                ? Value.ofLong(ShortDecimal.rank(known.number()))
                : call("rank", packed);
    }

    static Value normal(Value packed) {
        return packed instanceof Value.Constant known
                ? Value.ofLong(ShortDecimal.normal(known.number()))
                : call("normal", packed);
    }

    static Value magnitude(Value packed) {
        return packed instanceof Value.Constant known
                ? Value.ofLong(ShortDecimal.magnitude(known.number()))
                : call("magnitude", packed);
    }

    static Value spread(Value digits) {
        return digits instanceof Value.Constant known
                ? Value.ofLong(ShortDecimal.spread(known.number()))
                : call("spread", digits);
    }

    static Value call(String name, Value... arguments) {
        return Value.call(Value.LONG, ShortDecimal.class, name, arguments);
    }
}
