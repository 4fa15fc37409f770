package univac.cobol.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import univac.cobol.source.Abandoned;
import univac.cobol.source.Problem;
import univac.cobol.source.Spelling;
import univac.cobol.source.Token;
import univac.cobol.syntax.Control;
import univac.cobol.syntax.Statement;
import univac.cobol.syntax.Word;

/** Sequences of statements. The parser of each family enters its verbs here. */
final class StatementParser {
    private static final Set<String> COMMUNICATION_VERBS = Set.of("SEND", "RECEIVE", "ENABLE", "DISABLE", "PURGE");
    private static final Set<String> CONTINUATIONS =
            Set.of("ELSE", "OTHERWISE", "WHEN", "NOT", "AT", "END", "INVALID", "ON");

    private static final List<String> MISTYPED =
            List.of("GO TO", "ELSE", "ELSE IF", "END-IF", "END-PERFORM", "END-EVALUATE", "END-READ");

    private final Tokens tokens;
    private final Map<String, Supplier<Statement>> verbs = new HashMap<>();

    StatementParser(Tokens tokens) {
        this.tokens = tokens;
        for (String verb : COMMUNICATION_VERBS) {
            verb(verb, () -> {
                throw tokens.abandon(Problem.NOT_SUPPORTED, verb + ", a statement of the communication module,");
            });
        }
    }

    /** The rule is called with the verb already taken. */
    void verb(String verb, Supplier<Statement> rule) {
        verbs.put(verb, rule);
    }

    boolean atVerb() {
        if (tokens.at("ON")) {
            return tokens.peek(1).isUnsignedInteger();
        }
        if (tokens.at("NEXT", "SECTION")) {
            return false;
        }
        return tokens.at(Token.Kind.RESERVED)
                && verbs.containsKey(tokens.peek().text())
                && (!tokens.at("NEXT") || tokens.at("NEXT", "SENTENCE"));
    }

    // statement ... .
    Statement.Block sentence() {
        List<Statement.Located> statements = new ArrayList<>();
        boolean recovering = false;
        while (true) {
            List<Statement.Located> more = statements();
            statements.addAll(more);
            if (tokens.accept(".")) {
                return new Statement.Block(List.copyOf(statements));
            }
            if (tokens.atHeader() || atParagraphName()) {
                tokens.period();
                return new Statement.Block(List.copyOf(statements));
            }
            // After an error in a sentence, a stray ELSE or END-IF is only a result of it, and is not reported.
            recovering |=
                    more.stream().anyMatch(located -> located.verb().text().isEmpty());
            if (!recovering || !atContinuation()) {
                reportStray();
            }
            recovering = true;
            tokens.take();
            skipStatement();
        }
    }

    private void reportStray() {
        if (atContinuation()) {
            tokens.report(Problem.STRAY_WORD, tokens.peek().text());
        } else {
            tokens.report(Problem.EXPECTED, "a verb or a period", tokens.peek().describe(), hint());
        }
    }

    private String hint() {
        String word = tokens.peek().text();
        if (tokens.at(Token.Kind.NUMBER) && "+-".indexOf(word.charAt(0)) >= 0) {
            return Spelling.SPACED_OPERATORS;
        }
        if (tokens.at(Token.Kind.NAME) && tokens.peek(1).is("=")) {
            return " Arithmetic starts with a verb: COMPUTE " + word + " = ...";
        }
        return Spelling.suggest(word, statementOpenings());
    }

    private List<String> statementOpenings() {
        return Stream.concat(verbs.keySet().stream(), MISTYPED.stream()).toList();
    }

    /** Whether this name, which stands out on a line of its own and is like no verb, heads a paragraph. */
    boolean atNameWithoutPeriod() {
        Token after = tokens.peek(1);
        return tokens.at(Token.Kind.NAME)
                && tokens.atLineStart()
                && after.kind() == Token.Kind.RESERVED
                && verbs.containsKey(after.text())
                && !after.position().line().equals(tokens.position().line())
                && after.position().column() > tokens.position().column()
                && Spelling.nearest(tokens.peek().text(), statementOpenings()).isEmpty();
    }

    private boolean atContinuation() {
        String word = tokens.peek().text();
        return tokens.at(Token.Kind.RESERVED) && (CONTINUATIONS.contains(word) || word.startsWith("END-"));
    }

    private boolean atParagraphName() {
        return tokens.at(Token.Kind.NAME)
                && tokens.atLineStart()
                && (tokens.peek(1).is(".") || tokens.peek(1).is("SECTION"));
    }

    Statement.Block block() {
        tokens.skip("THEN");
        if (!atVerb()) {
            throw tokens.expected("a statement", verbs.keySet());
        }
        return optionalBlock();
    }

    /** A branch of IF or EVALUATE, which later compilers allow to be empty before one of these words. */
    Statement.Block branch(String... endings) {
        tokens.skip("THEN");
        if (!tokens.atAny(endings)) {
            return block();
        }
        tokens.report(
                Problem.ASSUMED,
                "There is no statement before " + tokens.peek().describe() + ", so CONTINUE is assumed");
        return Statement.Block.EMPTY;
    }

    Statement.Block optionalBlock() {
        return new Statement.Block(tokens.nested(this::statements));
    }

    private List<Statement.Located> statements() {
        List<Statement.Located> statements = new ArrayList<>();
        while (atVerb()) {
            statements.add(statement());
            tokens.skip("THEN");
        }
        return List.copyOf(statements);
    }

    /** A statement in error becomes a CONTINUE with no verb, and parsing goes on at the next. */
    private Statement.Located statement() {
        Word verb = tokens.takeWord();
        try {
            return new Statement.Located(
                    verb, Objects.requireNonNull(verbs.get(verb.text())).get());
        } catch (Abandoned reported) {
            skipStatement();
            return new Statement.Located(new Word("", verb.position()), Control.Simple.CONTINUE);
        }
    }

    private void skipStatement() {
        while (!atVerb()
                && !tokens.at(".")
                && !tokens.atHeader()
                && !tokens.atAny("ELSE", "WHEN", "END-IF", "END-PERFORM", "END-EVALUATE")) {
            tokens.take();
        }
    }

    /** The words that open a conditional phrase: an optional one, one of the keywords, and another optional one. */
    enum Phrase {
        SIZE_ERROR("ON", "ERROR", "SIZE"),
        OVERFLOW("ON", "OVERFLOW", "OVERFLOW"),
        EXCEPTION("ON", "EXCEPTION", "EXCEPTION", "OVERFLOW"),
        AT_END("AT", "END", "END"),
        END_OF_PAGE("AT", "EOP", "END-OF-PAGE", "EOP"),
        INVALID_KEY("ON", "KEY", "INVALID");

        private final String before;
        private final String after;
        private final String keyword;
        private final String synonym;

        Phrase(String before, String after, String keyword) {
            this(before, after, keyword, keyword);
        }

        Phrase(String before, String after, String keyword, String synonym) {
            this.before = before;
            this.after = after;
            this.keyword = keyword;
            this.synonym = synonym;
        }
    }

    boolean atPhrase(Phrase phrase) {
        return opens(phrase, tokens.at("NOT") ? 1 : 0);
    }

    private boolean opens(Phrase phrase, int ahead) {
        int at = tokens.peek(ahead).is(phrase.before) ? ahead + 1 : ahead;
        Token word = tokens.peek(at);
        boolean header =
                tokens.peek(at + 1).is("PROGRAM") || tokens.peek(at + 1).is("DECLARATIVES");
        return (word.is(phrase.keyword) || word.is(phrase.synonym)) && !header;
    }

    // [phrase statements] [NOT phrase statements]
    Statement.Phrases phrases(Phrase phrase) {
        Statement.Block on = phraseBlock(phrase);
        boolean negative = tokens.at("NOT") && opens(phrase, 1) && tokens.accept("NOT");
        Statement.Block notOn = negative ? phraseBlock(phrase) : Statement.Block.EMPTY;
        return new Statement.Phrases(on.isEmpty() && negative ? phraseBlock(phrase) : on, notOn);
    }

    /** The phrases, and then the verb's scope terminator if it is there. */
    Statement.Phrases phrases(Phrase phrase, String verb) {
        Statement.Phrases phrases = phrases(phrase);
        tokens.skip("END-" + verb);
        return phrases;
    }

    private Statement.Block phraseBlock(Phrase phrase) {
        if (!opens(phrase, 0)) {
            return Statement.Block.EMPTY;
        }
        tokens.skip(phrase.before);
        tokens.take();
        tokens.skip(phrase.after);
        return block();
    }
}
