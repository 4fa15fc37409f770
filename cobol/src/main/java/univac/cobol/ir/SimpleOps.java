package univac.cobol.ir;

/** Knows the operations that stay within their statement and need at most four registers. */
final class SimpleOps {
    private SimpleOps() {}

    static boolean isSimple(Op op) {
        if (op instanceof Op.CompareNumbers comparison) {
            return isSimple(comparison.left()) && isSimple(comparison.right());
        }
        if (op instanceof Op.CompareText comparison) {
            return isSimple(comparison.left()) && isSimple(comparison.right());
        }
        if (op instanceof Op.Store store) {
            return isSimple(store.value()) && isSimple(store.target());
        }
        if (op instanceof Op.Copy copy) {
            return isSimple(copy.from()) && isSimple(copy.to());
        }
        return op instanceof Op.Define || op instanceof Op.Jump;
    }

    static boolean isFixed(Place place) {
        return place.base() instanceof Place.Static && place.terms().isEmpty();
    }

    private static boolean isSimple(Value value) {
        return value instanceof Value.Load load ? isSimple(load.place()) : isChain(value);
    }

    private static boolean isSimple(Place place) {
        return place.hasFixedLength()
                && (!(place.base() instanceof Place.Indirect indirect) || isFixed(indirect.pointer()))
                && place.terms().stream().allMatch(term -> isChain(term.index()));
    }

    /** Whether it is worked out from left to right, from constants and items that have fixed addresses. */
    private static boolean isChain(Value value) {
        if (value instanceof Value.Truncated truncated) {
            return isChain(truncated.value());
        }
        return value instanceof Value.Operation operation
                ? isChain(operation.left()) && isAtHand(operation.right())
                : isAtHand(value);
    }

    private static boolean isAtHand(Value value) {
        return value instanceof Value.Constant || (value instanceof Value.Load load && isFixed(load.place()));
    }
}
