package univac.cobol.parse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import univac.cobol.source.Problem;
import univac.cobol.source.Token;
import univac.cobol.syntax.Condition;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;

/** Conditions, simple, combined and abbreviated. */
final class ConditionParser {
    private static final Set<String> RELATION_WORDS =
            Set.of("=", "<", ">", "<=", ">=", "<>", "EQUAL", "EQUALS", "GREATER", "LESS", "EXCEEDS", "UNEQUAL");
    private static final Set<String> CLASSES = Set.of("NUMERIC", "ALPHABETIC", "ALPHABETIC-LOWER", "ALPHABETIC-UPPER");
    private static final Set<String> CONNECTIVES = Set.of("AND", "OR", "NOT", "IS", "POSITIVE", "NEGATIVE");

    /** Words that start another condition. Looking ahead from a parenthesis that is never closed stops at them. */
    private static final Set<String> OPENERS = Set.of("IF", "UNTIL", "EVALUATE", "WHEN");

    private static final Map<String, Relation> SIGNS = Map.of(
            "POSITIVE",
            Relation.GREATER,
            "NEGATIVE",
            Relation.LESS,
            "ZERO",
            Relation.EQUAL,
            "ZEROS",
            Relation.EQUAL,
            "ZEROES",
            Relation.EQUAL);

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final Predicate<String> classNames;

    /** The class names are those that SPECIAL-NAMES has defined so far. */
    ConditionParser(Tokens tokens, ExpressionParser expressions, Predicate<String> classNames) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.classNames = classNames;
    }

    // conjunction [OR conjunction]...
    Condition condition() {
        List<Condition> operands = tokens.repeat(this::conjunction, () -> tokens.accept("OR"));
        return operands.size() == 1 ? operands.get(0) : new Condition.Any(operands);
    }

    // negation [AND negation]...
    private Condition conjunction() {
        List<Condition> operands = tokens.repeat(this::negation, () -> tokens.accept("AND"));
        return operands.size() == 1 ? operands.get(0) : new Condition.All(operands);
    }

    // relational-operator object | [IS] [NOT] {class | sign} | NOT negation | (condition) | simple-condition
    private Condition negation() {
        if (atRelation()) {
            return new Condition.Comparison(null, relation(), expressions.expression());
        }
        if (atTestWithoutSubject()) {
            return test(null);
        }
        if (tokens.accept("NOT")) {
            return new Condition.Not(tokens.nested(this::negation));
        }
        return atParenthesizedCondition() ? parenthesized() : simple();
    }

    private Condition parenthesized() {
        tokens.expect("(");
        Condition inner = tokens.nested(this::condition);
        tokens.expect(")");
        return inner;
    }

    // subject relational-operator object | subject [IS] [NOT] {class | sign} | condition-name | object
    private Condition simple() {
        Expression subject = expressions.expression();
        if (atRelation()) {
            Relation relation = relation();
            return atParenthesizedCondition()
                    ? new Condition.Distributed(subject, relation, parenthesized())
                    : new Condition.Comparison(subject, relation, expressions.expression());
        }
        Token word = afterIsNot();
        if (word.is("OMITTED") && subject instanceof Expression.Name parameter) {
            tokens.skip("IS");
            Relation relation = tokens.accept("NOT") ? Relation.NOT_EQUAL : Relation.EQUAL;
            return new Condition.Comparison(
                    new Expression.AddressOf(subject.position(), parameter),
                    relation,
                    new Expression.Figurative(tokens.take().position(), Expression.Figure.NULL));
        }
        if (!isClass(word) && !(word.kind() == Token.Kind.RESERVED && SIGNS.containsKey(word.text()))) {
            if (tokens.accept("IS")) {
                throw tokens.expected("a relation, a class or a sign", CLASSES);
            }
            return new Condition.Bare(subject);
        }
        return test(subject);
    }

    /** ZERO by itself is an object, and not a test of sign. */
    private boolean atTestWithoutSubject() {
        Token word = afterIsNot();
        return isClass(word)
                || (isOneOf(word, SIGNS.keySet())
                        && (tokens.at("IS") || !word.text().startsWith("ZERO")));
    }

    // [IS] [NOT] {class | sign}
    private Condition test(@Nullable Expression subject) {
        tokens.skip("IS");
        boolean negated = tokens.accept("NOT");
        Condition test;
        if (!isClass(tokens.peek())) {
            Expression zero = tokens.atAny("POSITIVE", "NEGATIVE")
                    ? Expression.NumberLiteral.of(tokens.position(), 0)
                    : new Expression.Figurative(tokens.position(), Expression.Figure.ZERO);
            test = new Condition.Comparison(subject, tokens.choose(SIGNS), zero);
        } else if (subject == null) {
            test = new Condition.PartialClassTest(tokens.takeWord());
        } else {
            test = new Condition.ClassTest(subject, tokens.takeWord());
        }
        return negated ? new Condition.Not(test) : test;
    }

    private boolean isClass(Token word) {
        return word.kind() == Token.Kind.RESERVED
                ? CLASSES.contains(word.text())
                : word.kind() == Token.Kind.NAME && classNames.test(word.text());
    }

    private Token afterIsNot() {
        int ahead = tokens.at("IS") ? 1 : 0;
        return tokens.peek(tokens.peek(ahead).is("NOT") ? ahead + 1 : ahead);
    }

    private boolean atRelation() {
        return isOneOf(afterIsNot(), RELATION_WORDS);
    }

    private static boolean isOneOf(Token token, Set<String> words) {
        return (token.kind() == Token.Kind.RESERVED || token.kind() == Token.Kind.SYMBOL)
                && words.contains(token.text());
    }

    // [IS] [NOT] {GREATER THAN [OR EQUAL TO] | LESS THAN [OR EQUAL TO] | EQUAL TO | > | >= | < | <= | =}
    Relation relation() {
        tokens.skip("IS");
        boolean negated = tokens.accept("NOT");
        if (!isOneOf(tokens.peek(), RELATION_WORDS)) {
            throw tokens.expected("a relational operator", RELATION_WORDS);
        }
        String word = tokens.take().text();
        if (tokens.atAny("=", "<", ">") && tokens.peek().gap() == Token.Gap.NONE) {
            throw tokens.abandon(
                    Problem.BAD_CONDITION,
                    word + tokens.peek().text() + " is not an operator; use =, NOT =, <, >, <= or >=");
        }
        tokens.skip("THAN");
        boolean orEqual = tokens.accept("OR", "EQUAL");
        tokens.skip("TO");
        Relation relation = switch (word) {
            case ">", "GREATER", "EXCEEDS" -> orEqual ? Relation.NOT_LESS : Relation.GREATER;
            case "<", "LESS" -> orEqual ? Relation.NOT_GREATER : Relation.LESS;
            case ">=" -> Relation.NOT_LESS;
            case "<=" -> Relation.NOT_GREATER;
            case "UNEQUAL", "<>" -> Relation.NOT_EQUAL;
            default -> Relation.EQUAL;
        };
        return negated ? relation.negated() : relation;
    }

    /** Parentheses hold a condition, and not arithmetic, when there is a word of a condition inside them. */
    private boolean atParenthesizedCondition() {
        int end = tokens.at("(") ? tokens.after(0) : 0;
        for (int ahead = 1; ahead < end && !isOneOf(tokens.peek(ahead), OPENERS); ahead++) {
            Token token = tokens.peek(ahead);
            Token before = tokens.peek(ahead - 1);
            boolean signTest = isOneOf(token, SIGNS.keySet()) && (before.kind() == Token.Kind.NAME || before.is(")"));
            if (isOneOf(token, RELATION_WORDS) || isOneOf(token, CONNECTIVES) || isClass(token) || signTest) {
                return true;
            }
        }
        return false;
    }
}
