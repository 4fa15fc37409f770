package univac.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import univac.cobol.source.Token;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Statement;
import univac.cobol.syntax.Word;

/** INSPECT, STRING and UNSTRING, and the older EXAMINE and TRANSFORM, which become forms of INSPECT. */
final class CharacterStatementParser {
    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final StatementParser statements;

    CharacterStatementParser(Tokens tokens, ExpressionParser expressions, StatementParser statements) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.statements = statements;
    }

    void enterVerbs() {
        statements.verb("INSPECT", this::inspect);
        statements.verb("EXAMINE", this::examine);
        statements.verb("TRANSFORM", this::transform);
        statements.verb("STRING", this::string);
        statements.verb("UNSTRING", this::unstring);
    }

    // INSPECT identifier {[TALLYING ...] [REPLACING ...] | CONVERTING operand TO operand bounds}
    private Statement inspect() {
        Expression subject = expressions.operand();
        if (subject instanceof Expression.Name name && tokens.accept("CONVERTING")) {
            return conversion(name);
        }
        if (!tokens.atAny("TALLYING", "REPLACING")) {
            throw tokens.expected("TALLYING, REPLACING or CONVERTING", List.of("TALLYING", "REPLACING", "CONVERTING"));
        }
        List<DataStatement.Match> tallying = tokens.accept("TALLYING") ? tallying() : List.of();
        return new DataStatement.Inspect(subject, tallying, tokens.accept("REPLACING") ? replacing() : List.of());
    }

    // {counter FOR {CHARACTERS bounds | {ALL | LEADING | TRAILING} {operand bounds}...}...}...
    private List<DataStatement.Match> tallying() {
        List<DataStatement.Match> matches = new ArrayList<>();
        Expression counter = expressions.identifier();
        tokens.expect("FOR");
        DataStatement.Reach reach = null;
        do {
            if (tokens.accept("CHARACTERS") || tokens.accept("ALL", "CHARACTERS")) {
                matches.add(new DataStatement.Match(DataStatement.Reach.ALL, null, counter, bounds()));
                continue;
            }
            boolean reachGiven = tokens.atAny("ALL", "LEADING") || tokens.atKeyword("TRAILING") || matches.isEmpty();
            if (reachGiven) {
                reach = DataStatement.Reach.valueOf(tokens.expectAny("ALL", "LEADING", "TRAILING"));
            }
            Expression operand = expressions.operand();
            if (!reachGiven && tokens.accept("FOR")) {
                counter = operand;
                reach = null;
            } else if (reach == null) {
                throw tokens.expected("ALL, LEADING or CHARACTERS before the operand");
            } else {
                matches.add(new DataStatement.Match(reach, operand, counter, bounds()));
            }
        } while (expressions.atOperand() || tokens.atAny("CHARACTERS", "LEADING", "TRAILING"));
        return matches;
    }

    // {CHARACTERS BY operand bounds | {ALL | LEADING | FIRST | TRAILING} {operand BY operand bounds}...}...
    private List<DataStatement.Match> replacing() {
        List<DataStatement.Match> matches = new ArrayList<>();
        String reach = "";
        do {
            if (matches.isEmpty()
                    || tokens.atAny("CHARACTERS", "ALL", "LEADING", "FIRST")
                    || tokens.atKeyword("TRAILING")) {
                reach = tokens.expectAny("CHARACTERS", "ALL", "LEADING", "FIRST", "TRAILING");
            }
            boolean characters = reach.equals("CHARACTERS");
            Expression sought = characters ? null : expressions.operand();
            tokens.expect("BY");
            matches.add(new DataStatement.Match(
                    characters ? DataStatement.Reach.ALL : DataStatement.Reach.valueOf(reach),
                    sought,
                    expressions.operand(),
                    bounds()));
        } while (expressions.atOperand() || tokens.atAny("CHARACTERS", "LEADING", "FIRST", "TRAILING"));
        return matches;
    }

    // [{BEFORE | AFTER} INITIAL operand]...
    private DataStatement.Bounds bounds() {
        Expression before = bound("BEFORE");
        Expression after = bound("AFTER");
        return new DataStatement.Bounds(before == null ? bound("BEFORE") : before, after);
    }

    private @Nullable Expression bound(String word) {
        if (!tokens.accept(word)) {
            return null;
        }
        if (tokens.at(Token.Kind.RESERVED)) {
            tokens.skip("INITIAL");
        }
        return expressions.operand();
    }

    // EXAMINE identifier TALLYING {ALL | LEADING | UNTIL FIRST} literal [REPLACING BY literal]
    // EXAMINE identifier REPLACING {ALL | LEADING | [UNTIL] FIRST} literal BY literal
    private Statement examine() {
        Expression.Name subject = expressions.identifier();
        boolean tallying = tokens.expectAny("TALLYING", "REPLACING").equals("TALLYING");
        boolean untilFirst = tokens.accept("UNTIL", "FIRST");
        DataStatement.Reach reach = untilFirst
                ? DataStatement.Reach.ALL
                : DataStatement.Reach.valueOf(tokens.expectAny("ALL", "LEADING", "FIRST"));
        Expression character = expressions.operand();
        Function<Expression, List<DataStatement.Match>> match = action -> List.of(
                untilFirst
                        ? new DataStatement.Match(reach, null, action, new DataStatement.Bounds(character, null))
                        : new DataStatement.Match(reach, character, action, DataStatement.Bounds.NONE));
        List<DataStatement.Match> replacements = List.of();
        if (!tallying || tokens.accept("REPLACING")) {
            tokens.expect("BY");
            replacements = match.apply(expressions.operand());
        }
        Expression tally = Expression.Name.of(new Word("TALLY", subject.position()));
        return new DataStatement.Examine(
                new DataStatement.Inspect(subject, tallying ? match.apply(tally) : List.of(), replacements));
    }

    // TRANSFORM identifier [CHARACTERS] FROM operand TO operand
    private Statement transform() {
        Expression.Name subject = expressions.identifier();
        tokens.skip("CHARACTERS");
        tokens.expect("FROM");
        return conversion(subject);
    }

    private Statement conversion(Expression.Name subject) {
        Expression from = expressions.operand();
        tokens.expect("TO");
        return new DataStatement.Convert(subject, from, expressions.operand(), bounds());
    }

    // STRING {operand ... DELIMITED BY {operand | SIZE}}... INTO identifier [WITH POINTER identifier] [ON OVERFLOW ...]
    private Statement string() {
        List<DataStatement.Piece> pieces = new ArrayList<>();
        do {
            List<Expression> sources = expressions.operands();
            Expression delimiter = null;
            if (!tokens.at("INTO")) {
                tokens.expect("DELIMITED");
                tokens.skip("BY");
                delimiter = tokens.accept("SIZE") ? null : expressions.operand();
            }
            for (Expression source : sources) {
                pieces.add(new DataStatement.Piece(source, delimiter));
            }
        } while (expressions.atOperand());
        tokens.expect("INTO");
        return new DataStatement.Concatenate(
                pieces,
                expressions.identifier(),
                pointer(),
                statements.phrases(StatementParser.Phrase.OVERFLOW, "STRING"));
    }

    // UNSTRING identifier [DELIMITED BY [ALL] operand [OR [ALL] operand]...]
    //     INTO {identifier [DELIMITER IN identifier] [COUNT IN identifier]}...
    //     [WITH POINTER identifier] [TALLYING IN identifier] [ON OVERFLOW ...]
    private Statement unstring() {
        Expression source = expressions.operand();
        List<DataStatement.Delimiter> delimiters = List.of();
        if (tokens.accept("DELIMITED")) {
            tokens.skip("BY");
            delimiters = tokens.repeat(
                    () -> {
                        boolean all = tokens.accept("ALL");
                        return new DataStatement.Delimiter(expressions.operand(), all);
                    },
                    () -> tokens.accept("OR"));
        }
        tokens.expect("INTO");
        List<DataStatement.Receiver> receivers = tokens.repeat(
                () -> new DataStatement.Receiver(expressions.identifier(), itemAfter("DELIMITER"), itemAfter("COUNT")),
                expressions::atIdentifier);
        return new DataStatement.Unstring(
                source,
                delimiters,
                receivers,
                pointer(),
                itemAfter("TALLYING"),
                statements.phrases(StatementParser.Phrase.OVERFLOW, "UNSTRING"));
    }

    private Expression.@Nullable Name pointer() {
        return tokens.accept("WITH", "POINTER") || tokens.accept("POINTER") ? expressions.identifier() : null;
    }

    private Expression.@Nullable Name itemAfter(String word) {
        return tokens.accept(word, "IN") || tokens.accept(word) ? expressions.identifier() : null;
    }
}
