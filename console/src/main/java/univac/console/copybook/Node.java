package univac.console.copybook;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A part of a record, with each occurrence of its tables written out. Offsets are those with every table full. */
public sealed interface Node {
    /** Its name in the group that holds it; empty if it has none there. */
    default String key() {
        return "";
    }

    /** An elementary item. One that is only looked at, to count or to choose by, has the column -1. */
    record Value(String key, int column, int offset, int size, Field field) implements Node {
        Value(String key, int column, int offset, Field field) {
            this(key, column, offset, field.size(), field);
        }
    }

    record Group(String key, List<Node> members) implements Node {}

    /**
     * A table, whose elements are values or groups.
     *
     * @param decision where a {@link Row} keeps its count
     */
    record Table(
            String key,
            int decision,
            List<Node> elements,
            @Nullable Varying varying) implements Node {}

    /** What DEPENDING ON adds to a table. What follows its end moves up to its last occurrence. */
    record Varying(Value counter, int least, int elementSize, int end) {}

    /** Descriptions of the same bytes. The first that applies is taken, and a record to which none does is left out. */
    record Choice(int decision, List<Alternative> alternatives) implements Node {}

    /** One without a condition always applies. */
    record Alternative(String name, @Nullable Condition condition, int size, List<Node> members) {}

    /** A field, and the values that it may have, as its cell would show them. */
    record Condition(Value field, List<String> values) {
        /** A code may be padded with LOW-VALUES in place of blanks. */
        boolean accepts(String cell) {
            return values.contains(cell) || (cell.endsWith("\0") && values.contains(StringUtils.stripEnd(cell, "\0 ")));
        }
    }
}
