package univac.asm;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The ordinary symbols, with the statements that define and use them. */
final class Symbols {
    private static final int LONGEST_CHAIN = 100;

    /** A symbol keeps its definition, so that an EQU may name later symbols. */
    static final class Symbol {
        private final int statement;
        private final char type;
        private final Supplier<Value> definition;
        private @Nullable Value value;

        private Symbol(int statement, char type, Supplier<Value> definition) {
            this.statement = statement;
            this.type = type;
            this.definition = definition;
        }

        int statement() {
            return statement;
        }

        /** The type attribute. */
        char type() {
            return type;
        }

        /** Null until the value has been found. */
        @Nullable
        Value value() {
            return value;
        }
    }

    private final Map<String, Symbol> table = new HashMap<>();
    private final Map<String, SortedSet<Integer>> uses = new HashMap<>();
    private final Set<String> evaluating = new HashSet<>();
    private boolean complete;

    void define(String name, int statement, char type, Value value) {
        define(name, statement, type, () -> value);
    }

    void define(String name, int statement, char type, Supplier<Value> definition) {
        if (!Cursor.isSymbol(name)) {
            throw new SourceError(
                    SourceError.NAME,
                    name + " is not a symbol: up to " + Cursor.LONGEST_SYMBOL + " letters and digits, a letter first.");
        }
        Symbol symbol = new Symbol(statement, type, definition);
        Symbol earlier = table.putIfAbsent(name, symbol);
        if (earlier != null) {
            throw new SourceError(
                    SourceError.NAME, name + " is already defined, by statement " + earlier.statement + ".");
        }
        try {
            value(name, 0);
        } catch (SourceError e) {
            // It is tried again when it is wanted, and in the second pass at the latest.
            symbol.value = null;
        }
    }

    /** Marks the end of the first pass. */
    void complete() {
        complete = true;
    }

    @Nullable
    Symbol find(String name) {
        return table.get(name);
    }

    /** The value of a symbol that is used at a position in some operands. */
    Value value(String name, int position) {
        Symbol symbol = table.get(name);
        if (symbol == null) {
            throw new SourceError(
                    position, name + (complete ? " is not defined." : " must be defined before this statement."));
        }
        if (symbol.value != null) {
            return symbol.value;
        }
        if (evaluating.size() >= LONGEST_CHAIN) {
            throw new SourceError(position, "More than " + LONGEST_CHAIN + " symbols each depend on a later one.");
        }
        if (!evaluating.add(name)) {
            throw new SourceError(position, name + " is defined in terms of itself.");
        }
        try {
            Value value = symbol.definition.get();
            symbol.value = value;
            return value;
        } catch (SourceError e) {
            throw new SourceError(position, e.reason());
        } finally {
            evaluating.remove(name);
        }
    }

    void noteUse(String name, int statement) {
        if (statement > 0) {
            uses.computeIfAbsent(name, first -> new TreeSet<>()).add(statement);
        }
    }

    /** Every name that is defined or used, in order. */
    SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>(table.keySet());
        names.addAll(uses.keySet());
        return names;
    }

    SortedSet<Integer> uses(String name) {
        return uses.getOrDefault(name, Collections.emptySortedSet());
    }
}
