package univac.asm.macro;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.asm.source.Cursor;
import univac.asm.source.SourceError;
import univac.asm.source.Statement;
import univac.codes.Ebcdic;

/**
 * A macro definition. The names of parameters are kept without their ampersand.
 *
 * @param label the parameter in the prototype's name field, or nothing
 * @param keywords each with its default
 * @param body the model statements, and MEND
 * @param proc null unless it was defined by PROC
 */
record Macro(
        String name,
        String label,
        List<String> positional,
        Map<String, String> keywords,
        Body body,
        @Nullable Proc proc) {
    /**
     * Statements to be taken in order.
     *
     * @param targets the index of each sequence symbol and LABEL
     * @param loopEnds by the index of a DO, that of its ENDO
     */
    record Body(List<Statement> statements, Map<String, Integer> targets, Map<Integer, Integer> loopEnds) {
        /** A second statement with the same sequence symbol gets a fault. */
        static Body of(List<Statement> source) {
            List<Statement> statements = new ArrayList<>(source);
            Map<String, Integer> targets = new HashMap<>();
            int i = 0;
            while (i < statements.size()) {
                Statement statement = statements.get(i);
                String name = Ebcdic.capitals(statement.name());
                if ((name.startsWith(".") || statement.is("LABEL")) && targets.putIfAbsent(name, i) != null) {
                    statements.set(
                            i, statement.withFault(SourceError.NAME, "Sequence symbol " + name + " is defined twice."));
                }
                int last = closer(statement) == null ? i : end(statements, i);
                i = last < 0 ? statements.size() : last + 1;
            }
            return new Body(statements, targets, loopEnds(statements));
        }

        private static Map<Integer, Integer> loopEnds(List<Statement> statements) {
            Map<Integer, Integer> ends = new HashMap<>();
            Deque<Integer> open = new ArrayDeque<>();
            for (int i = 0; i < statements.size(); i++) {
                if (statements.get(i).is("DO")) {
                    open.push(i);
                } else if (statements.get(i).is("ENDO") && !open.isEmpty()) {
                    ends.put(open.pop(), i);
                }
            }
            return ends;
        }
    }

    /** What ends the definition that a statement begins, if it begins one. */
    private static @Nullable String closer(Statement statement) {
        return statement.is("MACRO") ? "MEND" : statement.is("PROC") ? "END" : null;
    }

    /** The index of the MEND or END for the MACRO or PROC at an index, or -1. */
    static int end(List<Statement> statements, int start) {
        Deque<String> awaited = new ArrayDeque<>();
        for (int i = start; i < statements.size(); i++) {
            String closer = closer(statements.get(i));
            if (closer != null) {
                awaited.push(closer);
            } else if (awaited.isEmpty()) {
                return -1;
            } else if (statements.get(i).is(awaited.element())) {
                awaited.pop();
                if (awaited.isEmpty()) {
                    return i;
                }
            }
        }
        return -1;
    }

    /** The index of the first statement from an index on that is not a comment, or the number of statements. */
    static int skipComments(List<Statement> statements, int from) {
        int index = from;
        while (index < statements.size() && statements.get(index).isComment()) {
            index++;
        }
        return index;
    }

    /** Reads a definition. Errors are those of the prototype. */
    static Macro of(Statement prototype, List<Statement> body) {
        if (!Cursor.isSymbol(prototype.operation()) || prototype.is("MEND")) {
            throw new SourceError(
                    SourceError.OPERATION, "MACRO must be followed by a prototype with the macro's name.");
        }
        String label = prototype.label();
        if (!label.isEmpty() && !(label.startsWith("&") && Cursor.isSymbol(label.substring(1)))) {
            throw new SourceError(
                    SourceError.NAME, "The name field of a prototype holds a parameter, such as &NAME, or nothing.");
        }
        label = StringUtils.substring(label, 1);
        List<String> positional = new ArrayList<>();
        Map<String, String> keywords = new LinkedHashMap<>();
        Set<String> names = new HashSet<>(Set.of(label));
        Cursor in = new Cursor(prototype.operands().equals(",") ? "" : prototype.operands());
        while (!in.atEnd()) {
            int position = in.position();
            in.expect('&');
            String name = in.symbol();
            if (!names.add(name) || Variables.isSystem(name)) {
                throw new SourceError(position, "The name &" + name + " is already in use.");
            }
            if (in.accept('=')) {
                keywords.put(name, in.item());
            } else {
                positional.add(name);
            }
            if (!in.atEnd()) {
                in.expect(',');
            }
        }
        return new Macro(prototype.operation(), label, positional, keywords, Body.of(body), null);
    }

    int parameterCount() {
        return positional.size() + keywords.size();
    }

    Macro calledAs(String other, Proc entry) {
        return new Macro(other, label, positional, keywords, body, entry);
    }
}
