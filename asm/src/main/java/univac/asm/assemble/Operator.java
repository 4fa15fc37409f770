package univac.asm.assemble;

import org.jspecify.annotations.Nullable;
import univac.asm.source.Cursor;

/** The operators of OS/3's expressions. Those of a higher level bind more tightly. */
public enum Operator {
    // Two characters are tried before one.
    OR("++", 1),
    EXCLUSIVE_OR("--", 1),
    AND("**", 2),
    COVERED_QUOTIENT("//", 4),
    SHIFT("*/", 5),
    EQUAL("=", 0),
    GREATER(">", 0),
    LESS("<", 0),
    PLUS("+", 3),
    MINUS("-", 3),
    TIMES("*", 4),
    QUOTIENT("/", 4);

    public static final int HIGHEST_LEVEL = 5;

    private static final Operator[] ALL = values();

    private final String sign;
    private final int level;

    Operator(String sign, int level) {
        this.sign = sign;
        this.level = level;
    }

    /** Takes the next operator, if it is of this level. */
    public static @Nullable Operator accept(Cursor in, int level) {
        for (Operator operator : ALL) {
            String sign = operator.sign;
            if (in.peek() == sign.charAt(0) && (sign.length() == 1 || in.peek(1) == sign.charAt(1))) {
                if (operator.level != level) {
                    return null;
                }
                in.moveTo(in.position() + sign.length());
                return operator;
            }
        }
        return null;
    }

    public boolean isRelation() {
        return level == 0;
    }

    /** A relation gives 1 or 0, and division by zero gives zero. */
    public int apply(int left, int right, int position) {
        return switch (this) {
            case OR -> left | right;
            case EXCLUSIVE_OR -> left ^ right;
            case AND -> left & right;
            case COVERED_QUOTIENT ->
                right == 0 ? 0 : ExpressionParser.calculate(0, '-', Math.floorDiv(-(long) left, right), position);
            case SHIFT ->
                right <= -Integer.SIZE || right >= Integer.SIZE ? 0 : right < 0 ? left >>> -right : left << right;
            case EQUAL -> left == right ? 1 : 0;
            case GREATER -> left > right ? 1 : 0;
            case LESS -> left < right ? 1 : 0;
            case PLUS, MINUS, TIMES, QUOTIENT -> ExpressionParser.calculate(left, sign.charAt(0), right, position);
        };
    }
}
