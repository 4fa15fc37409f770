package univac.cobol.source;

import java.util.List;

/** Reads the operands of one COPY or REPLACE statement. */
final class Directive {
    private final List<TextWord> words;
    private final TextWord verb;
    private final Diagnostics diagnostics;
    private int next;

    Directive(List<TextWord> words, int start, Diagnostics diagnostics) {
        this.words = words;
        this.verb = words.get(start);
        this.diagnostics = diagnostics;
        this.next = start + 1;
    }

    /** The index of the first word that has not been read. */
    int next() {
        return next;
    }

    Position position() {
        return words.get(next - 1).position();
    }

    boolean accept(String word) {
        boolean found = at(word);
        if (found) {
            next++;
        }
        return found;
    }

    void expect(String word, String description) {
        if (!accept(word)) {
            throw missing(description);
        }
    }

    String name() {
        if (at(".")) {
            throw missing("a name");
        }
        return take("a name").content();
    }

    // {operand BY operand | {LEADING | TRAILING} ==partial-word== BY ==[partial-word]==}...
    Replacements replacements() {
        Replacements replacements = new Replacements(diagnostics);
        do {
            boolean leading = at("LEADING") && isPseudoText(next + 1);
            if (leading || (at("TRAILING") && isPseudoText(next + 1))) {
                next++;
                partialWord(replacements, leading);
                continue;
            }
            List<TextWord> from = operand();
            if (from.isEmpty()) {
                throw missing("some text to be replaced");
            }
            expect("BY", "BY");
            replacements.add(from, operand());
        } while (!at("."));
        return replacements;
    }

    private boolean isPseudoText(int index) {
        return index < words.size() && words.get(index).is("==");
    }

    private void partialWord(Replacements replacements, boolean leading) {
        List<TextWord> from = operand();
        expect("BY", "BY");
        List<TextWord> to = operand();
        if (from.size() != 1 || to.size() > 1) {
            throw missing("one part of a word on each side of BY");
        }
        replacements.addPart(
                leading, from.get(0).content(), to.isEmpty() ? "" : to.get(0).content());
    }

    // ==pseudo-text== | literal | word [OF word]... [(subscripts)]...
    private List<TextWord> operand() {
        int start = next;
        if (accept("==")) {
            skipPast("==");
            return words.subList(start + 1, next - 1);
        }
        name();
        while (accept("OF") || accept("IN")) {
            name();
        }
        while (accept("(")) {
            skipPast(")");
        }
        return words.subList(start, next);
    }

    private void skipPast(String closing) {
        while (!accept(closing)) {
            take("a closing " + closing);
        }
    }

    private boolean at(String word) {
        return next < words.size() && words.get(next).is(word);
    }

    private TextWord take(String description) {
        if (next == words.size()) {
            throw missing(description);
        }
        return words.get(next++);
    }

    private Abandoned missing(String description) {
        Position position = next < words.size() ? words.get(next).position() : verb.position();
        return diagnostics.abandon(Problem.BAD_COPY, position, verb.content(), description);
    }
}
