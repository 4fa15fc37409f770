package univac.cobol.lower;

import java.util.Objects;
import univac.cobol.data.Category;
import univac.cobol.data.Type;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;

/** An operand with its names resolved. */
sealed interface Operand {
    /** The operand as a message names it. */
    String describe();

    /** Bytes with a type: an item, a part of one, a nonnumeric literal, or a temporary. */
    record Field(String name, Place place, Type type) implements Operand {
        static Field text(Place place) {
            return new Field("The text", place, Type.ALPHANUMERIC);
        }

        static Field of(Value.Load variable) {
            return new Field("", variable.place(), Type.of(variable.format()));
        }

        @Override
        public String describe() {
            return name;
        }

        Category category() {
            return type.category();
        }

        /** Whether it is a number, or an edited item in which one can be stored. */
        boolean takesNumber() {
            return isNumeric() || category() == Category.NUMERIC_EDITED || category() == Category.STERLING_EDITED;
        }

        Value.Load load() {
            return new Value.Load(place, Objects.requireNonNull(type.format()), name);
        }

        Field at(Place elsewhere) {
            return new Field(name, elsewhere, type);
        }

        Field asGroup() {
            return new Field(name, place, Type.GROUP);
        }
    }

    /**
     * A numeric literal, an expression or a numeric function.
     *
     * @param text a literal as written, and otherwise nothing
     */
    record Computed(Value value, String text) implements Operand {
        Computed(Value value) {
            this(value, "");
        }

        @Override
        public String describe() {
            return text.isEmpty() ? "The number" : text;
        }
    }

    /** Characters repeated to whatever length is needed. */
    record Figurative(String pattern, boolean zero) implements Operand {
        @Override
        public String describe() {
            return "The figurative constant";
        }
    }

    default boolean isNumeric() {
        return this instanceof Computed
                || (this instanceof Figurative figurative && figurative.zero())
                || (this instanceof Field field
                        && (field.category() == Category.NUMERIC
                                || field.category() == Category.INDEX
                                || field.category() == Category.POINTER
                                || field.category() == Category.STERLING
                                || field.category() == Category.EXTERNAL_FLOATING));
    }

    default boolean isGroup() {
        return this instanceof Field field && field.category() == Category.GROUP;
    }
}
