package univac.cpu.interpret;

import univac.cpu.Opcode;

/**
 * How an instruction makes a result bit of two operand bits. Each mask has the bits that are on in the result when just
 * the first operand has them, just the second, or both.
 */
public record Combination(long first, long second, long both, boolean setsCondition) {
    private static final Combination AND = new Combination(0, 0, -1, true);
    private static final Combination OR = new Combination(-1, -1, -1, true);
    private static final Combination EXCLUSIVE_OR = new Combination(-1, -1, 0, true);
    private static final Combination NUMERICS = new Combination(~Strings.NUMERICS, Strings.NUMERICS, -1, false);
    private static final Combination ZONES = new Combination(Strings.NUMERICS, ~Strings.NUMERICS, -1, false);

    public static Combination of(Opcode opcode) {
        return switch (opcode) {
            case NC -> AND;
            case OC -> OR;
            case XC -> EXCLUSIVE_OR;
            case MVN -> NUMERICS;
            case MVZ -> ZONES;
            default -> throw new IllegalArgumentException(opcode.name());
        };
    }
}
