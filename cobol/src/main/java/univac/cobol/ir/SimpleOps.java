package univac.cobol.ir;

import java.util.List;
import java.util.stream.Stream;

/** Knows the operations that stay within their statement and need at most four registers. */
final class SimpleOps {
    private static final int LONGEST = 256;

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

    /** Whether the comparison suits an {@link Op.Search}. */
    static boolean stepsThrough(Op.CompareText test, Value.Load index) {
        if (!isSimple(test)
                || test.ranks() != null
                || Math.max(test.left().size(), test.right().size()) > LONGEST) {
            return false;
        }
        List<Value> uses = Stream.of(test.left(), test.right())
                .flatMap(place -> place.terms().stream())
                .map(Place.Term::index)
                .filter(chain -> mentions(chain, index))
                .toList();
        return uses.equals(List.of(index));
    }

    private static boolean mentions(Value chain, Value.Load word) {
        if (chain instanceof Value.Truncated truncated) {
            return mentions(truncated.value(), word);
        }
        return chain instanceof Value.Operation operation
                ? mentions(operation.left(), word) || mentions(operation.right(), word)
                : chain instanceof Value.Load load && load.place().equals(word.place());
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
