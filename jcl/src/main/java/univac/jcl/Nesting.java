package univac.jcl;

/** Follows apostrophes and parentheses along a statement. */
final class Nesting {
    private boolean quoted;
    private int depth;

    void pass(char character) {
        if (character == '\'') {
            quoted = !quoted;
        } else if (!quoted && character == '(') {
            depth++;
        } else if (!quoted && character == ')') {
            depth--;
        }
    }

    boolean isQuoted() {
        return quoted;
    }

    int depth() {
        return depth;
    }

    boolean isOutermost() {
        return !quoted && depth == 0;
    }
}
