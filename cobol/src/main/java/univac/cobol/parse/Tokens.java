package univac.cobol.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.source.Abandoned;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Limit;
import univac.cobol.source.Position;
import univac.cobol.source.Problem;
import univac.cobol.source.Spelling;
import univac.cobol.source.Token;
import univac.cobol.syntax.Word;

/** The parsers' place in the tokens. A word is matched by its spelling, whether or not the dialect reserves it. */
final class Tokens {

    private static final int INTEGER_DIGITS = 9;

    private final List<Token> tokens;
    private final Diagnostics diagnostics;

    /** For each opening parenthesis, the index after its closing one, or else that of the end of its sentence. */
    private final int[] pastClosing;

    /** The reserved words that have been defined as names, each with the index at which it was. */
    private final Map<String, Integer> misusedAsNames = new HashMap<>();

    private final Map<String, Integer> lastEndPrograms = new HashMap<>();

    /** The literal for which each constant's name stands. */
    private final Map<String, Token> constants = new HashMap<>();

    private int next;
    private int nesting;

    Tokens(List<Token> tokens, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.diagnostics = diagnostics;
        this.pastClosing = new int[tokens.size()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (token.is("(")) {
                open.push(at);
            } else if (token.is(")") && !open.isEmpty()) {
                pastClosing[open.pop()] = at + 1;
            } else if (token.is("END") && peek(at + 1).is("PROGRAM")) {
                lastEndPrograms.put(Token.capitals(peek(at + 2).text()), at);
            }
            while (!open.isEmpty() && (token.is(".") || token.kind() == Token.Kind.END)) {
                pastClosing[open.pop()] = at;
            }
        }
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        int at = Math.max(0, Math.min(next + ahead, tokens.size() - 1));
        Token token = tokens.get(at);
        Token literal = token.kind() == Token.Kind.NAME && !constants.isEmpty() ? constants.get(token.text()) : null;
        if (literal != null && !tokens.get(Math.max(0, at - 1)).is("FUNCTION")) {
            return new Token(literal.kind(), literal.text(), token.position(), token.gap());
        }
        return !misusedAsNames.isEmpty() && isMisusedAsName(token, at)
                ? new Token(Token.Kind.NAME, token.text(), token.position(), token.gap())
                : token;
    }

    /** Whether a reserved word stands here for the name that was wrongly defined with it. At the start of a line it may be a verb. */
    private boolean isMisusedAsName(Token token, int at) {
        return token.kind() == Token.Kind.RESERVED
                && at > misusedAsNames.getOrDefault(token.text(), at)
                && token.position().line().equals(tokens.get(at - 1).position().line());
    }

    Map<String, Token> constants() {
        return constants;
    }

    Diagnostics diagnostics() {
        return diagnostics;
    }

    /** Whether this word comes next, and the program has no name that hides it. */
    boolean atKeyword(String word) {
        return at(Token.Kind.RESERVED) && at(word);
    }

    boolean acceptKeyword(String word) {
        return atKeyword(word) && accept(word);
    }

    /** How far ahead the token after this one lies, where parentheses and all that they hold count as one. */
    int after(int ahead) {
        return peek(ahead).is("(") ? pastClosing[next + ahead] - next : ahead + 1;
    }

    boolean endProgramFollows(Word name) {
        return lastEndPrograms.getOrDefault(name.text(), -1) >= next;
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
        Token token = peek();
        for (String word : words) {
            if (token.is(word)) {
                return true;
            }
        }
        return false;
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
        boolean found = atAny(words);
        if (found) {
            next++;
        }
        return found;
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
            misusedAsNames.putIfAbsent(word.text(), next);
            return takeWord();
        }
        return name();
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
        return List.copyOf(elements);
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
        Limit.NESTING.check(nesting + 1L, position());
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
        return peek(1).is("DIVISION")
                || (at("PROGRAM-ID") && peek(-1).is(".") && !peek(-2).is("DIVISION"))
                || at("END", "PROGRAM")
                || at(Token.Kind.END);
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

    void count(Limit limit) {
        diagnostics.spend(limit, 1, position());
    }

    void report(Problem problem, Object... details) {
        diagnostics.report(problem, position(), details);
    }

    void reportAt(Position position, Problem problem, Object... details) {
        diagnostics.report(problem, position, details);
    }

    Abandoned abandon(Problem problem, Object... details) {
        return diagnostics.abandon(problem, position(), details);
    }

    Abandoned unsupported(String feature) {
        return abandon(Problem.NOT_SUPPORTED, feature);
    }

    Abandoned expected(String what) {
        return expected(what, List.of());
    }

    Abandoned expected(String what, Collection<String> candidates) {
        String hint = at(Token.Kind.NAME) ? Spelling.suggest(peek().text(), candidates) : "";
        return abandon(Problem.EXPECTED, what, peek().describe(), hint);
    }
}
