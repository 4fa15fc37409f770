package univac.cobol.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.source.Abandoned;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Position;
import univac.cobol.source.Problem;
import univac.cobol.source.Spelling;
import univac.cobol.source.Token;
import univac.cobol.syntax.Word;

/** The parsers' place in the tokens. A word is matched by its spelling, whether or not the dialect reserves it. */
final class Tokens {
    private static final int NESTING_LIMIT = 300;
    private static final int INTEGER_DIGITS = 9;

    private final List<Token> tokens;
    private final Diagnostics diagnostics;
    private int next;
    private int nesting;

    Tokens(List<Token> tokens, Diagnostics diagnostics) {
        this.tokens = new ArrayList<>(tokens);
        this.diagnostics = diagnostics;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(next + ahead, tokens.size() - 1)));
    }

    Position position() {
        return peek().position();
    }

    Token take() {
        Token token = peek();
        if (token.kind() != Token.Kind.END) {
            next++;
        }
        return token;
    }

    Word takeWord() {
        Token token = take();
        return new Word(token.text(), token.position());
    }

    boolean at(Token.Kind kind) {
        return peek().kind() == kind;
    }

    /** Whether these words come next, in order. */
    boolean at(String... words) {
        for (int i = 0; i < words.length; i++) {
            if (!peek(i).is(words[i])) {
                return false;
            }
        }
        return true;
    }

    boolean atAny(String... words) {
        return Arrays.stream(words).anyMatch(peek()::is);
    }

    /** Takes these words if they all come next. */
    boolean accept(String... words) {
        boolean found = at(words);
        if (found) {
            next += words.length;
        }
        return found;
    }

    boolean acceptAny(String... words) {
        return Arrays.stream(words).anyMatch(this::accept);
    }

    /** Passes over optional words, each of which may be absent. */
    void skip(String... words) {
        for (String word : words) {
            accept(word);
        }
    }

    void expect(String... words) {
        for (String word : words) {
            expectAny(word);
        }
    }

    /** Takes one of the words, and gives it. */
    String expectAny(String... words) {
        if (!atAny(words)) {
            throw expected(words[0].equals(".") ? "a period" : String.join(" or ", words), List.of(words));
        }
        return take().text();
    }

    /** Takes one of the table's words, and gives its meaning. */
    <T> T choose(Map<String, T> table) {
        return Objects.requireNonNull(table.get(expectAny(new TreeSet<>(table.keySet()).toArray(String[]::new))));
    }

    Word name() {
        if (!at(Token.Kind.NAME)) {
            boolean reserved = at(Token.Kind.RESERVED);
            throw abandon(
                    Problem.EXPECTED,
                    "a name",
                    peek().describe(),
                    reserved ? " " + peek().text() + " is a reserved word." : "");
        }
        return takeWord();
    }

    /** A name being defined. A reserved word is reported here once, and serves as a name from then on. */
    Word newName() {
        if (at(Token.Kind.RESERVED)) {
            Token word = peek();
            report(Problem.RESERVED_WORD, word.text());
            demoteOperands(word.text());
            return takeWord();
        }
        return name();
    }

    private void demoteOperands(String word) {
        for (int i = next + 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean startsLine =
                    !token.position().line().equals(tokens.get(i - 1).position().line());
            if (token.is(word) && !startsLine) {
                tokens.set(i, new Token(Token.Kind.NAME, word, token.position(), token.gap()));
            }
        }
    }

    List<Word> names() {
        return repeat(this::name, () -> at(Token.Kind.NAME));
    }

    /** One or more of something. */
    <T> List<T> repeat(Supplier<T> element, Supplier<Boolean> more) {
        List<T> elements = new ArrayList<>();
        do {
            elements.add(element.get());
        } while (more.get());
        return elements;
    }

    int integer() {
        String digits = StringUtils.stripStart(peek().text(), "+0");
        if (!at(Token.Kind.NUMBER) || !(digits.isEmpty() || StringUtils.isNumeric(digits))) {
            throw expected("an unsigned integer");
        }
        if (digits.length() > INTEGER_DIGITS) {
            throw abandon(Problem.LIMIT, INTEGER_DIGITS + " digits in such an integer");
        }
        return Integer.parseInt(take().text());
    }

    /** Parses something that may hold others of its kind, within the limit that keeps the compiler's stack safe. */
    <T> T nested(Supplier<T> inner) {
        if (nesting == NESTING_LIMIT) {
            Abandoned tooDeep = abandon(Problem.LIMIT, NESTING_LIMIT + " levels of nesting");
            skipToPeriod();
            throw tooDeep;
        }
        nesting++;
        try {
            return inner.get();
        } finally {
            nesting--;
        }
    }

    /** Parses a sentence or an entry. After an error, goes on from the next period. */
    void recovering(Runnable sentence) {
        try {
            sentence.run();
        } catch (Abandoned reported) {
            skipToPeriod();
            accept(".");
        }
    }

    /** Parses sentences or entries up to an end. One that is so faulty that it takes nothing loses its first word. */
    void recoveringUntil(BooleanSupplier end, Runnable sentence) {
        while (!end.getAsBoolean()) {
            int start = next;
            recovering(sentence);
            if (next == start) {
                take();
            }
        }
    }

    void skipToPeriod() {
        while (!at(".") && !at(Token.Kind.END) && !atHeader()) {
            take();
        }
    }

    /** Whether a division starts here, or the program ends. */
    boolean atHeader() {
        return peek(1).is("DIVISION") || at("END", "PROGRAM") || at(Token.Kind.END);
    }

    boolean atLineStart() {
        return !position().line().equals(peek(-1).position().line());
    }

    /** The period that ends an entry or a header. At the end of a line its absence is only a warning. */
    void period() {
        if (!at(".") && (atLineStart() || at(Token.Kind.END))) {
            report(Problem.MISSING_PERIOD, peek().describe());
        } else {
            expect(".");
        }
    }

    void report(Problem problem, Object... details) {
        diagnostics.report(problem, position(), details);
    }

    Abandoned abandon(Problem problem, Object... details) {
        return diagnostics.abandon(problem, position(), details);
    }

    Abandoned expected(String what) {
        return expected(what, List.of());
    }

    Abandoned expected(String what, Collection<String> candidates) {
        String hint = at(Token.Kind.NAME) ? Spelling.suggest(peek().text(), candidates) : "";
        return abandon(Problem.EXPECTED, what, peek().describe(), hint);
    }
}
