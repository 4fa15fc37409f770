package univac.cobol.ir;

/** Counts the parts of a value, with those of its subscripts, and stops when they are too many. */
final class Complexity {
    private static final int MOST_PARTS = 64;

    /** The registers that are left within an operand's address are enough for any subscript of this size. */
    private static final int MOST_IN_SUBSCRIPT = 5;

    private int allowed;

    private Complexity(int allowed) {
        this.allowed = allowed;
    }

    static boolean isGreat(Value value) {
        return new Complexity(MOST_PARTS).isExceededBy(value);
    }

    static boolean isGreatForSubscript(Value value) {
        return new Complexity(MOST_IN_SUBSCRIPT).isExceededBy(value);
    }

    private boolean isExceededBy(Value value) {
        if (--allowed < 0) {
            return true;
        }
        if (value instanceof Value.Operation operation) {
            return isExceededBy(operation.left()) || isExceededBy(operation.right());
        }
        if (value instanceof Value.Truncated truncated) {
            return isExceededBy(truncated.value());
        }
        if (value instanceof Value.WideCall call) {
            return call.arguments().stream().anyMatch(this::isExceededBy);
        }
        if (value instanceof Value.Load load && !load.place().terms().isEmpty()) {
            // The address takes a register of its own.
            allowed -= 2;
            return load.place().terms().stream().anyMatch(term -> isExceededBy(term.index()));
        }
        return false;
    }
}
