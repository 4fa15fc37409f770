package univac.cobol.parse;

import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import univac.cobol.source.Problem;
import univac.cobol.source.Token;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Statement;

/** The five arithmetic verbs, each reduced to an expression and its receivers. */
final class ArithmeticParser {
    private static final Map<String, RoundingMode> ROUNDING_MODES = Map.of(
            "AWAY-FROM-ZERO", RoundingMode.UP,
            "NEAREST-AWAY-FROM-ZERO", RoundingMode.HALF_UP,
            "NEAREST-EVEN", RoundingMode.HALF_EVEN,
            "NEAREST-TOWARD-ZERO", RoundingMode.HALF_DOWN,
            "PROHIBITED", RoundingMode.UNNECESSARY,
            "TOWARD-GREATER", RoundingMode.CEILING,
            "TOWARD-LESSER", RoundingMode.FLOOR,
            "TRUNCATION", RoundingMode.DOWN);

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final StatementParser statements;

    ArithmeticParser(Tokens tokens, ExpressionParser expressions, StatementParser statements) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.statements = statements;
    }

    void enterVerbs() {
        statements.verb("ADD", () -> sum("ADD", "+", "TO"));
        statements.verb("SUBTRACT", () -> sum("SUBTRACT", "-", "FROM"));
        statements.verb("MULTIPLY", this::multiply);
        statements.verb("DIVIDE", this::divide);
        statements.verb("COMPUTE", this::compute);
    }

    // {ADD | SUBTRACT} [CORRESPONDING] operand ... {TO | FROM} {target ... | operand GIVING target ...}
    // ADD operand ... GIVING target ...
    private Statement sum(String verb, String operator, String preposition) {
        boolean corresponding = tokens.acceptAny("CORRESPONDING", "CORR");
        Expression sum = corresponding ? expressions.identifier() : expressions.sum();
        if (verb.equals("ADD") && tokens.at("GIVING")) {
            return giving(verb, sum);
        }
        tokens.expect(preposition);
        if (!corresponding && givingFollows()) {
            return giving(verb, operation(expressions.sum(), operator, sum));
        }
        return new DataStatement.Update(operator, sum, targets(), corresponding, sizeError(verb));
    }

    // MULTIPLY operand BY {target ... | operand GIVING target ...}
    private Statement multiply() {
        Expression multiplier = expressions.operand();
        tokens.expect("BY");
        return givingFollows()
                ? giving("MULTIPLY", operation(multiplier, "*", expressions.operand()))
                : new DataStatement.Update("*", multiplier, targets(), false, sizeError("MULTIPLY"));
    }

    // DIVIDE operand INTO target ... | DIVIDE operand {INTO | BY} operand GIVING target ... [REMAINDER identifier]
    private Statement divide() {
        Expression first = expressions.operand();
        boolean into = tokens.expectAny("INTO", "BY").equals("INTO");
        if (into && !givingFollows()) {
            return new DataStatement.Update("/", first, targets(), false, sizeError("DIVIDE"));
        }
        Expression second = expressions.operand();
        Expression dividend = into ? second : first;
        Expression divisor = into ? first : second;
        tokens.expect("GIVING");
        List<DataStatement.Target> targets = targets();
        if (targets.size() == 1 && tokens.accept("REMAINDER")) {
            return new DataStatement.Divide(
                    dividend, divisor, targets.get(0), expressions.identifier(), sizeError("DIVIDE"));
        }
        return new DataStatement.Compute(operation(dividend, "/", divisor), targets, sizeError("DIVIDE"));
    }

    // COMPUTE target ... = expression
    private Statement compute() {
        List<DataStatement.Target> targets = targets();
        if (!tokens.acceptAny("EQUAL", "EQUALS", "FROM")) {
            tokens.expect("=");
        }
        return new DataStatement.Compute(expressions.expression(), targets, sizeError("COMPUTE"));
    }

    private Statement giving(String verb, Expression value) {
        tokens.expect("GIVING");
        return new DataStatement.Compute(value, targets(), sizeError(verb));
    }

    private boolean givingFollows() {
        for (int ahead = 0; ; ahead = tokens.after(ahead)) {
            Token token = tokens.peek(ahead);
            boolean inOperand = token.kind() != Token.Kind.RESERVED
                    || token.is("OF")
                    || token.is("IN")
                    || token.text().startsWith("ZERO")
                    || token.is("FUNCTION")
                    || token.is("LENGTH")
                    || tokens.peek(ahead - 1).is("FUNCTION");
            if (!inOperand || token.is(".") || token.kind() == Token.Kind.END) {
                return token.is("GIVING");
            }
        }
    }

    private List<DataStatement.Target> targets() {
        if (tokens.at(Token.Kind.NUMBER)) {
            throw tokens.abandon(
                    Problem.EXPECTED,
                    "a name",
                    tokens.peek().describe(),
                    " The result goes here, unless a GIVING phrase follows.");
        }
        return tokens.repeat(this::target, expressions::atIdentifier);
    }

    // identifier [ROUNDED [MODE IS mode]]
    private DataStatement.Target target() {
        Expression.Name item = expressions.identifier();
        boolean rounded = tokens.accept("ROUNDED");
        if (!rounded || !tokens.accept("MODE")) {
            return new DataStatement.Target(item, rounded);
        }
        tokens.skip("IS");
        RoundingMode mode = tokens.choose(ROUNDING_MODES);
        return new DataStatement.Target(item, mode != RoundingMode.DOWN, mode);
    }

    private Statement.Phrases sizeError(String verb) {
        return statements.phrases(StatementParser.Phrase.SIZE_ERROR, verb);
    }

    private static Expression operation(Expression left, String operator, Expression right) {
        return new Expression.Operation(left.position(), left, operator, right);
    }
}
