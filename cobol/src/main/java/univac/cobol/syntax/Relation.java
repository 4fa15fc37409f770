package univac.cobol.syntax;

/** The relational operators. */
public enum Relation {
    EQUAL,
    NOT_EQUAL,
    LESS,
    NOT_LESS,
    GREATER,
    NOT_GREATER;

    public Relation negated() {
        return switch (this) {
            case EQUAL -> NOT_EQUAL;
            case NOT_EQUAL -> EQUAL;
            case LESS -> NOT_LESS;
            case NOT_LESS -> LESS;
            case GREATER -> NOT_GREATER;
            case NOT_GREATER -> GREATER;
        };
    }

    /** The relation that holds when the operands change places. */
    public Relation mirrored() {
        return switch (this) {
            case EQUAL, NOT_EQUAL -> this;
            case LESS -> GREATER;
            case NOT_LESS -> NOT_GREATER;
            case GREATER -> LESS;
            case NOT_GREATER -> NOT_LESS;
        };
    }

    /** Whether the relation holds between operands whose comparison gave this sign. */
    public boolean holdsFor(int sign) {
        return switch (this) {
            case EQUAL -> sign == 0;
            case LESS -> sign < 0;
            case GREATER -> sign > 0;
            case NOT_EQUAL, NOT_LESS, NOT_GREATER -> !negated().holdsFor(sign);
        };
    }
}
