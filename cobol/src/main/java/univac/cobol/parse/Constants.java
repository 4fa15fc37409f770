package univac.cobol.parse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import univac.cobol.data.ItemLengths;
import univac.cobol.ir.Format;
import univac.cobol.ir.Value;
import univac.cobol.source.Abandoned;
import univac.cobol.source.Limit;
import univac.cobol.source.Problem;
import univac.cobol.source.Token;
import univac.cobol.syntax.Entry;
import univac.cobol.syntax.Environment;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Word;

/** The constants of one program: level 78 and CONSTANT entries. From its entry on, each name stands for a literal. */
final class Constants {
    private static final int LEVEL = 78;
    private static final int GREATEST_POWER = 128;
    private static final Pattern REPETITION = Pattern.compile("\\(([\\p{L}\\d_-]+)\\)");

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final ItemLengths lengths;
    private final List<String> local = new ArrayList<>();
    private final List<String> global = new ArrayList<>();

    Constants(Tokens tokens, ExpressionParser expressions, Environment environment) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.lengths = new ItemLengths(environment);
    }

    /** A constant may be the length of any item before it. */
    void note(Entry entry) {
        lengths.add(entry);
    }

    boolean atEntry() {
        return tokens.peek().isUnsignedInteger()
                && (tokens.peek().text().equals(Integer.toString(LEVEL))
                        || tokens.peek(2).is("CONSTANT"));
    }

    // 78 name [IS GLOBAL] VALUE IS expression. | 01 name CONSTANT [IS GLOBAL] AS expression.
    void entry() {
        tokens.take();
        tokens.count(Limit.NAMES);
        Word name = tokens.newName();
        tokens.skip("CONSTANT", "IS");
        boolean isGlobal = tokens.accept("GLOBAL");
        if (tokens.acceptAny("PIC", "PICTURE")) {
            tokens.skip("IS");
            tokens.take();
        }
        tokens.skip("VALUE", "IS", "AS");
        Token literal = literal(expressions.expression());
        tokens.period();
        tokens.constants().put(name.text(), literal);
        (isGlobal ? global : local).add(name.text());
    }

    /** A picture with the value of each constant that is a count in it. */
    static String inPicture(String picture, Tokens tokens) {
        return REPETITION.matcher(picture).replaceAll(count -> {
            Token literal = tokens.constants().get(count.group(1));
            return literal != null && literal.isUnsignedInteger() ? "(" + literal.text() + ")" : count.group();
        });
    }

    /** Nested programs see only the global constants. */
    void forgetLocal() {
        local.forEach(tokens.constants()::remove);
    }

    void forgetAll() {
        global.forEach(tokens.constants()::remove);
    }

    private Token literal(Expression value) {
        if (value instanceof Expression.TextLiteral text) {
            return token(Token.Kind.TEXT, text.text(), value);
        }
        if (value instanceof Expression.Figurative figurative) {
            return token(Token.Kind.RESERVED, figurative.figure().name().replace('_', '-'), value);
        }
        // The value of an expression is cut to an integer, and that of a literal is not.
        String text = value instanceof Expression.NumberLiteral number
                ? number.text()
                : evaluate(value).toBigInteger().toString();
        return token(Token.Kind.NUMBER, text, value);
    }

    private static Token token(Token.Kind kind, String text, Expression value) {
        return new Token(kind, text, value.position(), Token.Gap.SPACE);
    }

    private BigDecimal evaluate(Expression value) {
        if (value instanceof Expression.NumberLiteral number) {
            return number.value();
        }
        if (value instanceof Expression.Operation operation) {
            BigDecimal result = tokens.nested(
                    () -> operate(evaluate(operation.left()), operation.operator(), evaluate(operation.right())));
            if (Math.abs(result.precision() - result.scale()) > Format.MOST_LONG_DIGITS) {
                throw invalid("its value has too many digits");
            }
            return result;
        }
        if (value instanceof Expression.FunctionCall call
                && call.name().endsWith("LENGTH")
                && call.arguments().size() == 1) {
            return BigDecimal.valueOf(length(call.arguments().get(0)));
        }
        throw invalid("a constant is made of literals, earlier constants and LENGTH OF");
    }

    private BigDecimal operate(BigDecimal left, String operator, BigDecimal right) {
        if (operator.equals("/") && right.signum() == 0) {
            throw invalid("it divides by zero");
        }
        if (operator.equals("**") && (right.signum() < 0 || right.compareTo(BigDecimal.valueOf(GREATEST_POWER)) > 0)) {
            throw invalid("its power is negative or too large");
        }
        return switch (operator) {
            case "+" -> left.add(right);
            case "-" -> left.subtract(right);
            case "*" -> left.multiply(right, Value.WIDE_PRECISION);
            case "/" -> left.divide(right, Value.WIDE_PRECISION);
            default -> left.pow(right.intValue(), Value.WIDE_PRECISION);
        };
    }

    private int length(Expression operand) {
        if (operand instanceof Expression.TextLiteral text) {
            return text.text().length();
        }
        OptionalInt length =
                operand instanceof Expression.Name name ? lengths.of(name, tokens.diagnostics()) : OptionalInt.empty();
        return length.orElseThrow(() -> invalid("LENGTH OF needs an item that is described before the constant"));
    }

    private Abandoned invalid(String cause) {
        return tokens.abandon(Problem.BAD_LITERAL, cause);
    }
}
