package univac.cobol.ir;

import java.util.ArrayList;
import java.util.List;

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
    static boolean stepsThrough(Op test, Value.Load index) {
        List<Place> operands = operands(test);
        List<Value> uses = operands.stream()
                .flatMap(place -> place.terms().stream())
                .map(Place.Term::index)
                .filter(chain -> mentions(chain, index))
                .toList();
        return isSimple(test)
                && operands.stream().noneMatch(index.place()::equals)
                && uses.size() == 1
                && uses.get(0) instanceof Value.Load;
    }

    /** The places that a comparison reads, or none if it could fail or needs the library. */
    static List<Place> operands(Op test) {
        if (test instanceof Op.CompareText text) {
            return text.ranks() == null
                            && Math.max(text.left().size(), text.right().size()) <= LONGEST
                    ? List.of(text.left(), text.right())
                    : List.of();
        }
        List<Place> places = new ArrayList<>();
        if (test instanceof Op.CompareNumbers numbers) {
            for (Value value : List.of(numbers.left(), numbers.right())) {
                if (value instanceof Value.Load load && load.format() instanceof Format.Binary) {
                    places.add(load.place());
                } else if (!(value instanceof Value.Constant)) {
                    return List.of();
                }
            }
        }
        return places;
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
