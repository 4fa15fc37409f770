package univac.cobol.source;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Obeys the directives of conditional compilation in one source: DEFINE, IF, ELIF, ELSE and END-IF. */
final class ConditionalText {
    private static final Set<String> DIRECTIVES = Set.of("DEFINE", "IF", "ELIF", "ELSE-IF", "ELSE", "END-IF", "END");
    private static final String LITERAL = "\"[^\"]*\"|'[^']*'|[+-]?\\d{1,18}(?:\\.\\d{1,18})?";
    private static final String OPERAND = "(" + LITERAL + "|[\\w-]+)";
    private static final Pattern DEFINITION =
            withComment("(?:CONSTANT +)?([\\w-]+) +(?:AS +)?(" + LITERAL + "|OFF|PARAMETER)( +OVERRIDE)?");
    private static final Pattern DEFINED = withComment("([\\w-]+) +(?:IS +)?(NOT +)?DEFINED");
    private static final Pattern COMPARISON =
            withComment(OPERAND + " +(?:IS +)?(NOT +)?(<=|>=|<>|[=<>]|EQUAL|LESS|GREATER)(?: +THAN| +TO)? +" + OPERAND);

    /** What has become of the branches of an IF so far. */
    private enum Branch {
        AWAITED,
        TAKEN,
        PAST
    }

    private record OpenIf(Position position, Branch branch, boolean hadElse) {}

    private final Diagnostics diagnostics;
    private final Map<String, String> literals = new HashMap<>();
    private final Deque<OpenIf> open = new ArrayDeque<>();

    ConditionalText(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    private static Pattern withComment(String operands) {
        return Pattern.compile("(?i) *" + operands + "\\.? *(?:\\*>.*)?");
    }

    static boolean isDirective(String word) {
        return DIRECTIVES.contains(word);
    }

    /** Whether the lines that come now are left out. */
    boolean skips() {
        return !open.isEmpty() && open.element().branch() != Branch.TAKEN;
    }

    void obey(String word, String operands, Position position) {
        if (position.line().copied()) {
            // The whole source is read before its members, so what was defined at the COPY is no longer known.
            diagnostics.report(Problem.NOT_SUPPORTED, position, "Conditional compilation within a COPY member");
        } else if (word.equals("IF")) {
            open.push(new OpenIf(position, skips() ? Branch.PAST : choose(operands, position), false));
        } else if (!word.equals("DEFINE")) {
            endBranch(word, operands, position);
        } else if (!skips()) {
            define(operands, position);
        }
    }

    /** Reports each IF that the source has left open. */
    void finish() {
        open.forEach(
                unclosed -> diagnostics.report(Problem.BAD_COPY, unclosed.position(), ">>IF", "an >>END-IF after it"));
    }

    private void endBranch(String word, String operands, Position position) {
        boolean ends = word.startsWith("END");
        if (open.isEmpty() || (!ends && open.element().hadElse())) {
            diagnostics.report(Problem.BAD_COPY, position, ">>" + word, "an open >>IF before it");
            return;
        }
        OpenIf before = open.pop();
        if (!ends) {
            boolean last = word.equals("ELSE");
            Branch branch = Branch.PAST;
            if (before.branch() == Branch.AWAITED) {
                branch = last ? Branch.TAKEN : choose(operands, position);
            }
            open.push(new OpenIf(before.position(), branch, last));
        }
    }

    /** A job has no environment, so a name that is to come from there stays undefined. */
    private void define(String operands, Position position) {
        Matcher definition = DEFINITION.matcher(operands);
        if (!definition.matches()) {
            diagnostics.report(Problem.BAD_COPY, position, ">>DEFINE", "a name, and a literal, OFF or PARAMETER");
        } else if (definition.group(2).matches(LITERAL)) {
            literals.put(Token.capitals(definition.group(1)), definition.group(2));
        } else {
            literals.remove(Token.capitals(definition.group(1)));
        }
    }

    private Branch choose(String condition, Position position) {
        Matcher defined = DEFINED.matcher(condition);
        Matcher comparison = COMPARISON.matcher(condition);
        boolean holds = false;
        if (defined.matches()) {
            holds = literals.containsKey(Token.capitals(defined.group(1))) == (defined.group(2) == null);
        } else if (comparison.matches()) {
            holds = compares(comparison, position) == (comparison.group(2) == null);
        } else {
            diagnostics.report(
                    Problem.NOT_SUPPORTED,
                    position,
                    "Conditional compilation by anything but DEFINED or one comparison");
        }
        return holds ? Branch.TAKEN : Branch.AWAITED;
    }

    private boolean compares(Matcher comparison, Position position) {
        String left = literal(comparison.group(1), position);
        String right = literal(comparison.group(4), position);
        if (left == null || right == null || isText(left) != isText(right)) {
            return false;
        }
        int order = isText(left)
                ? left.substring(1, left.length() - 1).compareTo(right.substring(1, right.length() - 1))
                : new BigDecimal(left).compareTo(new BigDecimal(right));
        return switch (Token.capitals(comparison.group(3))) {
            case "<", "LESS" -> order < 0;
            case ">", "GREATER" -> order > 0;
            case "<=" -> order <= 0;
            case ">=" -> order >= 0;
            case "<>" -> order != 0;
            default -> order == 0;
        };
    }

    private @Nullable String literal(String operand, Position position) {
        String literal = operand.matches(LITERAL) ? operand : literals.get(Token.capitals(operand));
        if (literal == null) {
            diagnostics.report(
                    Problem.ASSUMED, position, "No >>DEFINE gives " + operand + " a value, so it equals nothing");
        }
        return literal;
    }

    private static boolean isText(String literal) {
        return literal.startsWith("\"") || literal.startsWith("'");
    }
}
