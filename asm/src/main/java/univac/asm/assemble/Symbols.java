package univac.asm.assemble;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import univac.asm.assemble.AssemblyLimits.Limit;
import univac.asm.source.Cursor;
import univac.asm.source.SourceError;

/** The ordinary symbols, with the statements that define and use them. */
public final class Symbols {
    private static final int LONGEST_CHAIN = 100;

    /** More characters than any one statement can have. The limit keeps a chain of EQUs from overflowing the host's stack. */
    private static final int LONGEST_CHAIN_TEXT = 6000;

    /** A symbol keeps its definition, so that an EQU may name later symbols. */
    public static final class Symbol {
        private final int statement;
        private final char type;
        private final Supplier<Value> definition;
        private final int definitionLength;
        private @Nullable Value value;

        private Symbol(int statement, char type, Supplier<Value> definition, int definitionLength) {
            this.definitionLength = definitionLength;
            this.statement = statement;
            this.type = type;
            this.definition = definition;
        }

        int statement() {
            return statement;
        }

        /** The type attribute. */
        public char type() {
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
    private final AssemblyLimits limits;
    private int evaluatingLength;
    private boolean complete;

    Symbols(AssemblyLimits limits) {
        this.limits = limits;
    }

    void define(String name, int statement, char type, Value value) {
        define(name, statement, type, () -> value, 0);
    }

    /** The length is that of the definition's text. */
    void define(String name, int statement, char type, Supplier<Value> definition, int length) {
        if (!Cursor.isSymbol(name)) {
            throw new SourceError(
                    SourceError.NAME,
                    name + " is not a symbol: up to " + Cursor.LONGEST_SYMBOL + " letters and digits, a letter first.");
        }
        count(name);
        Symbol symbol = new Symbol(statement, type, definition, length);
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
    public Symbol find(String name) {
        return table.get(name);
    }

    /** The value of a symbol that is used at a position in some operands. */
    public Value value(String name, int position) {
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
        if (evaluating.contains(name)) {
            throw new SourceError(position, name + " is defined in terms of itself.");
        }
        if (evaluatingLength + symbol.definitionLength > LONGEST_CHAIN_TEXT) {
            throw new SourceError(
                    position,
                    "Symbols that each depend on a later one have more than " + LONGEST_CHAIN_TEXT
                            + " characters of EQU.");
        }
        limits.spend(Limit.CHARACTERS, symbol.definitionLength);
        evaluating.add(name);
        evaluatingLength += symbol.definitionLength;
        try {
            Value value = symbol.definition.get();
            symbol.value = value;
            return value;
        } catch (SourceError e) {
            throw new SourceError(position, e.reason());
        } finally {
            evaluating.remove(name);
            evaluatingLength -= symbol.definitionLength;
        }
    }

    /** A symbol as a term. It keeps no reference to its parser, so that the parser can be freed. */
    Expression.Term term(String name, int position) {
        return here -> value(name, position);
    }

    void noteUse(String name, int statement) {
        if (statement > 0) {
            count(name);
            uses.computeIfAbsent(name, first -> new TreeSet<>()).add(statement);
        }
    }

    /** A name counts from its first mention. */
    private void count(String name) {
        limits.spend(Limit.SYMBOLS, table.containsKey(name) || uses.containsKey(name) ? 0 : 1);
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
