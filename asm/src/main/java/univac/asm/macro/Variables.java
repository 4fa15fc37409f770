package univac.asm.macro;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.asm.source.Cursor;
import univac.asm.source.SourceError;
import univac.asm.source.Statement;
import univac.codes.Ebcdic;

/** The variable symbols of one macro call, or of open code. Names are kept without their ampersand. */
final class Variables {
    private static final int MOST_SET_SYMBOLS = 10_000;
    private static final Set<String> SYSTEM = Set.of("SYSNDX", "SYSLIST", "SYSECT", "SYSPARM", "SYSDATE", "SYSTIME");

    /** A SET symbol of type A, B or C, or of none. Its values are text: a number is kept in decimal. */
    static final class SetSymbol {
        private final char type;
        private final int dimension;
        private final Map<Integer, String> values = new HashMap<>();
        private int count;

        /** The dimension is zero for a symbol that takes no subscript. */
        SetSymbol(char type, int dimension) {
            this.type = type;
            this.dimension = dimension;
        }

        char type() {
            return type;
        }

        int dimension() {
            return dimension;
        }

        String get(int subscript) {
            return values.getOrDefault(subscript, isNumeric() ? "0" : "");
        }

        boolean isNumeric() {
            return type == 'A' || type == 'B';
        }

        void set(int subscript, String value) {
            values.put(subscript, value);
            count = Math.max(count, subscript);
        }

        /** The highest subscript that has been set. */
        int count() {
            return count;
        }
    }

    private final Map<String, SetSymbol> globals;
    private final Map<String, String> parameters;
    private final Map<String, SetSymbol> sets = new HashMap<>();
    private final List<String> operands = new ArrayList<>();
    private String list = "SYSLIST";

    /** The variables of open code, which has only these system variables to begin with. */
    Variables(Map<String, String> system) {
        this(new HashMap<>(), system);
    }

    private Variables(Map<String, SetSymbol> globals, Map<String, String> system) {
        this.globals = globals;
        this.parameters = new HashMap<>(system);
    }

    static boolean isSystem(String name) {
        return SYSTEM.contains(name);
    }

    /** The variables of a macro call, made from those of open code. */
    Variables forCall(Macro macro, Statement call, int index, String section) {
        Variables inner = new Variables(globals, parameters);
        inner.parameters.put("SYSNDX", StringUtils.leftPad(Integer.toString(index), 4, '0'));
        inner.parameters.put("SYSECT", section);
        inner.parameters.putAll(macro.keywords());
        Proc proc = macro.proc();
        inner.operands.add(proc == null ? call.label() : proc.choice());
        inner.takeOperands(macro, call.operands().equals(",") ? "" : call.operands());
        if (proc != null) {
            inner.list = proc.list();
            if (inner.operandCount() > proc.most()
                    && !(proc.most() == 0 && macro.keywords().isEmpty())) {
                throw new SourceError(0, macro.name() + " takes at most " + proc.most() + " positional operands.");
            }
        }
        inner.parameters.put(macro.label(), call.label());
        for (int i = 0; i < macro.positional().size(); i++) {
            inner.parameters.put(macro.positional().get(i), inner.operand(i + 1));
        }
        return inner;
    }

    private void takeOperands(Macro macro, String text) {
        Set<String> given = new HashSet<>();
        int position = 0;
        for (String operand : Cursor.split(text)) {
            String keyword = Ebcdic.capitals(StringUtils.substringBefore(operand, '='));
            if (operand.indexOf('=') < 0 || !Cursor.isSymbol(keyword)) {
                operands.add(operand);
            } else if (!macro.keywords().containsKey(keyword)) {
                throw new SourceError(position, macro.name() + " has no keyword " + keyword + ".");
            } else if (!given.add(keyword)) {
                throw new SourceError(position, "Keyword " + keyword + " is given twice.");
            } else {
                parameters.put(keyword, StringUtils.substringAfter(operand, '='));
            }
            position += operand.length() + 1;
        }
    }

    /** Whether the name stands for the call's positional operands. */
    boolean isList(String name) {
        return !operands.isEmpty() && (name.equals("SYSLIST") || name.equals(list));
    }

    /** &SYSLIST(n): the call's name field for 0, and otherwise a positional operand or nothing. */
    String operand(int index) {
        return index < operands.size() ? operands.get(index) : "";
    }

    int operandCount() {
        return operands.size() - 1;
    }

    @Nullable
    String parameter(String name) {
        return parameters.get(name);
    }

    @Nullable
    SetSymbol set(String name) {
        return sets.get(name);
    }

    /** Declaring a symbol again in the same way changes nothing, so that a loop may pass the declaration. */
    SetSymbol declare(String name, SetSymbol fresh, boolean global, int position) {
        if (parameters.containsKey(name) || isSystem(name)) {
            throw new SourceError(position, "&" + name + " is a parameter or a system variable, and cannot be set.");
        }
        Map<String, SetSymbol> scope = global ? globals : sets;
        if (scope.size() >= MOST_SET_SYMBOLS && !scope.containsKey(name)) {
            throw new SourceError(
                    position,
                    "A macro or open code has at most " + MOST_SET_SYMBOLS
                            + " SET symbols, and so many may be global.");
        }
        SetSymbol symbol =
                sets.computeIfAbsent(name, local -> global ? globals.computeIfAbsent(name, first -> fresh) : fresh);
        if (symbol.type != fresh.type
                || symbol.dimension != fresh.dimension
                || global != symbol.equals(globals.get(name))) {
            throw new SourceError(position, "&" + name + " has been declared in another way.");
        }
        return symbol;
    }
}
