package univac.cobol.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import univac.cobol.source.Limit;
import univac.cobol.source.Problem;
import univac.cobol.source.Token;
import univac.cobol.syntax.Clause;

/** The clauses of one kind of entry, by their first word. They may come in any order. */
final class ClauseTable {
    private final Tokens tokens;
    private final String description;
    /** Each rule adds to the clauses that the entry has so far. */
    private final Map<String, Consumer<List<Clause>>> rules = new HashMap<>();

    ClauseTable(Tokens tokens, String description) {
        this.tokens = tokens;
        this.description = description;
    }

    /** Enters a rule under each of the words. It is called with the word already taken. */
    void clause(Supplier<Clause> rule, String... words) {
        clauses(() -> List.of(rule.get()), words);
    }

    void clauses(Supplier<List<Clause>> rule, String... words) {
        for (String word : words) {
            rules.put(word, clauses -> rule.get().forEach(clause -> add(clause, clauses)));
        }
    }

    /** Enters a phrase that completes an earlier clause, though other clauses have come between. */
    <T extends Clause> void sequel(Class<T> kind, String name, UnaryOperator<T> rule, String... words) {
        for (String word : words) {
            rules.put(word, clauses -> {
                T earlier = clauses.stream()
                        .filter(kind::isInstance)
                        .map(kind::cast)
                        .findFirst()
                        .orElseThrow(() -> tokens.abandon(Problem.BAD_CLAUSE, word, "it must follow " + name));
                clauses.set(clauses.indexOf(earlier), rule.apply(earlier));
            });
        }
    }

    /** Enters a clause that the language allows a compiler to treat as commentary. */
    void commentary(Runnable rule, String... words) {
        clauses(
                () -> {
                    rule.run();
                    return List.of();
                },
                words);
    }

    boolean atClause() {
        return tokens.at(Token.Kind.RESERVED) && rules.containsKey(tokens.peek().text());
    }

    /** The clauses up to and with the period. Those before an error are kept, so that the name is still defined. */
    List<Clause> parse() {
        List<Clause> clauses = new ArrayList<>(List.of(Clause.Flag.FAULTY));
        tokens.recovering(() -> {
            for (int count = 1; !tokens.at(".") && !atNextEntry(); count++) {
                Limit.CLAUSES.check(count, tokens.position());
                tokens.skip("IS");
                Consumer<List<Clause>> rule = tokens.at(Token.Kind.TEXT)
                        ? null
                        : rules.get(tokens.peek().text());
                if (rule == null) {
                    throw tokens.expected(description + " or a period", rules.keySet());
                }
                tokens.take();
                rule.accept(clauses);
            }
            tokens.period();
            clauses.remove(Clause.Flag.FAULTY);
        });
        return List.copyOf(clauses);
    }

    private void add(Clause clause, List<Clause> clauses) {
        boolean repeatable =
                clause instanceof Clause.Flag || clause instanceof Clause.AlternateKey || clause instanceof Clause.Sum;
        if (!repeatable && clauses.stream().anyMatch(clause.getClass()::isInstance)) {
            throw tokens.abandon(Problem.REPEATED_CLAUSE);
        }
        clauses.add(clause);
    }

    boolean atNextEntry() {
        return tokens.atHeader()
                || (tokens.atLineStart()
                        && (tokens.peek().isUnsignedInteger()
                                || tokens.atAny("FD", "SD", "RD", "SELECT", "I-O-CONTROL")
                                || tokens.peek(1).is("SECTION")));
    }
}
