package univac.cobol.syntax;

import java.math.BigDecimal;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.cobol.source.Position;

/** An operand or an arithmetic expression. */
public sealed interface Expression {
    Position position();

    /**
     * A reference to anything that has a name.
     *
     * @param path the name and then its qualifiers
     */
    record Name(
            Position position,
            List<String> path,
            List<Expression> subscripts,
            @Nullable Slice slice) implements Expression {
        public static Name of(Word word) {
            return new Name(word.position(), List.of(word.text()), List.of(), null);
        }

        public String first() {
            return path.get(0);
        }

        public String qualified() {
            return String.join(" OF ", path);
        }
    }

    /** Reference modification. With no length it reaches to the end of the item. */
    record Slice(Expression start, @Nullable Expression length) {}

    /** A numeric literal, with its text as written. */
    record NumberLiteral(Position position, BigDecimal value, String text) implements Expression {
        public static NumberLiteral of(Position position, int value) {
            return new NumberLiteral(position, BigDecimal.valueOf(value), Integer.toString(value));
        }
    }

    /** A nonnumeric literal. */
    record TextLiteral(Position position, String text) implements Expression {}

    /** A figurative constant that is a word. */
    record Figurative(Position position, Figure figure) implements Expression {}

    /** The figurative constants. */
    enum Figure {
        ZERO,
        SPACE,
        HIGH_VALUE,
        LOW_VALUE,
        QUOTE,
        NULL
    }

    /** ALL literal. */
    record Repeated(Position position, String text) implements Expression {}

    /** The subscript ALL, in an argument of a function. */
    record EveryOccurrence(Position position) implements Expression {}

    /** One of + - * / and **. */
    record Operation(Position position, Expression left, String operator, Expression right) implements Expression {}

    /** An intrinsic function. */
    record FunctionCall(
            Position position,
            String name,
            List<Expression> arguments,
            @Nullable Slice slice) implements Expression {}

    /** ADDRESS OF. */
    @API(status = API.Status.INTERNAL)
    record AddressOf(Position position, Name item) implements Expression {}
}
