package univac.cobol.parse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;
import univac.cobol.source.Position;
import univac.cobol.source.Problem;
import univac.cobol.source.Token;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Word;
import univac.codes.Ebcdic;

/** Identifiers, literals and arithmetic expressions. */
final class ExpressionParser {
    /** The letters before a literal: hexadecimal characters, characters and then X"00", and a hexadecimal number. */
    private static final String[] PREFIXES = {"X", "=", "Z", "H"};

    /** What hexadecimal literals most often stand for in a program that was written for ASCII. */
    private static final Map<String, String> ASCII_CONTROLS =
            Map.of("09", "a tab", "0A", "a new line", "0D0A", "a line's end", "1B", "escape", "20", "a blank");

    private static final Map<String, Expression.Figure> FIGURES = Map.ofEntries(
            Map.entry("ZERO", Expression.Figure.ZERO),
            Map.entry("ZEROS", Expression.Figure.ZERO),
            Map.entry("ZEROES", Expression.Figure.ZERO),
            Map.entry("SPACE", Expression.Figure.SPACE),
            Map.entry("SPACES", Expression.Figure.SPACE),
            Map.entry("HIGH-VALUE", Expression.Figure.HIGH_VALUE),
            Map.entry("HIGH-VALUES", Expression.Figure.HIGH_VALUE),
            Map.entry("LOW-VALUE", Expression.Figure.LOW_VALUE),
            Map.entry("LOW-VALUES", Expression.Figure.LOW_VALUE),
            Map.entry("QUOTE", Expression.Figure.QUOTE),
            Map.entry("QUOTES", Expression.Figure.QUOTE),
            Map.entry("NULL", Expression.Figure.NULL),
            Map.entry("NULLS", Expression.Figure.NULL));

    private final Tokens tokens;

    /** Within a list in parentheses a comma parts the elements; elsewhere it is only a space. */
    private int openLists;

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
    }

    boolean atIdentifier() {
        return tokens.at(Token.Kind.NAME);
    }

    boolean atLiteral() {
        return tokens.at(Token.Kind.NUMBER)
                || tokens.at(Token.Kind.TEXT)
                || atFigure()
                || tokens.at("ALL")
                || atPrefix();
    }

    boolean atOperand() {
        return atIdentifier() || atLiteral() || tokens.at("FUNCTION") || tokens.at("LENGTH", "OF") || atAddress();
    }

    boolean atAddress() {
        return tokens.atKeyword("ADDRESS") && tokens.peek(1).is("OF");
    }

    private boolean atFigure() {
        return tokens.at(Token.Kind.RESERVED)
                && FIGURES.containsKey(tokens.peek().text());
    }

    private boolean atPrefix() {
        Token after = tokens.peek(1);
        boolean touches = after.kind() == Token.Kind.TEXT && after.gap() == Token.Gap.NONE;
        return touches && tokens.atAny(PREFIXES);
    }

    // literal | identifier | function
    Expression operand() {
        Position position = tokens.position();
        if (atLiteral()) {
            return literal();
        }
        if (tokens.accept("FUNCTION")) {
            return function();
        }
        if (tokens.acceptKeyword("LENGTH")) {
            tokens.skip("OF");
            return new Expression.FunctionCall(position, "LENGTH", List.of(tokens.nested(this::operand)), null);
        }
        if (atAddress()) {
            tokens.expect("ADDRESS", "OF");
            return new Expression.AddressOf(position, identifier());
        }
        if (!atIdentifier() && !tokens.at(Token.Kind.RESERVED)) {
            throw tokens.expected("a name or a literal");
        }
        return identifier();
    }

    List<Expression> operands() {
        return tokens.repeat(this::operand, this::atOperand);
    }

    private Expression literal() {
        Position position = tokens.position();
        if (tokens.accept("ALL")) {
            Expression repeated = tokens.nested(this::operand);
            if (repeated instanceof Expression.NumberLiteral number) {
                return new Expression.Repeated(position, number.text());
            }
            return repeated instanceof Expression.TextLiteral text
                    ? new Expression.Repeated(position, text.text())
                    : repeated;
        }
        if (tokens.at(Token.Kind.NUMBER)) {
            return number();
        }
        if (tokens.accept("H")) {
            BigDecimal value = new BigDecimal(new BigInteger(
                    1, hexadecimal(StringUtils.leftPad(tokens.peek().text(), 2 * Long.BYTES, '0'))));
            tokens.take();
            return new Expression.NumberLiteral(position, value, value.toString());
        }
        if (atFigure() && !tokens.peek(1).is("&")) {
            return new Expression.Figurative(position, tokens.choose(FIGURES));
        }
        // No item can be empty, so an empty literal is a blank.
        String text = String.join("", tokens.repeat(this::text, () -> tokens.accept("&")));
        return new Expression.TextLiteral(position, text.isEmpty() ? " " : text);
    }

    private Expression number() {
        String text = tokens.peek().text();
        if (StringUtils.getDigits(StringUtils.substringBefore(text, "E")).length() > Format.MOST_LONG_DIGITS) {
            throw tokens.abandon(
                    Problem.BAD_LITERAL, "a number may have at most " + Format.MOST_LONG_DIGITS + " digits");
        }
        return new Expression.NumberLiteral(tokens.take().position(), new BigDecimal(text), text);
    }

    // "characters" | Z"characters" | X"hexadecimal" | ="hexadecimal" | figurative-constant
    private String text() {
        if (atFigure()) {
            return switch (tokens.choose(FIGURES)) {
                case ZERO -> "0";
                case SPACE -> " ";
                case QUOTE -> "\"";
                case LOW_VALUE, NULL -> "\0";
                case HIGH_VALUE -> String.valueOf(Ebcdic.decode((byte) -1));
            };
        }
        String prefix = atPrefix() ? tokens.take().text() : "";
        if (!tokens.at(Token.Kind.TEXT)) {
            throw tokens.expected("a literal in quotation marks");
        }
        String text = tokens.peek().text();
        if (prefix.equals("Z")) {
            text += "\0";
        } else if (!prefix.isEmpty()) {
            warnOfAscii(Token.capitals(text), prefix);
            text = Ebcdic.decode(hexadecimal(text));
        }
        tokens.take();
        return text;
    }

    private byte[] hexadecimal(String digits) {
        if (digits.length() % 2 != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw tokens.abandon(Problem.BAD_LITERAL, "it must hold pairs of hexadecimal digits");
        }
        return HexFormat.of().parseHex(digits);
    }

    private void warnOfAscii(String digits, String prefix) {
        String meaning = ASCII_CONTROLS.get(digits);
        if (meaning != null && prefix.equals("X")) {
            byte[] codes = Ebcdic.encode(new String(hexadecimal(digits), StandardCharsets.US_ASCII));
            tokens.report(
                    Problem.ASCII_CODE, meaning, HexFormat.of().withUpperCase().formatHex(codes));
        }
    }

    // name [{OF | IN} name]...
    Expression.Name qualifiedName() {
        Position position = tokens.position();
        return new Expression.Name(
                position,
                tokens.repeat(() -> tokens.name().text(), () -> tokens.acceptAny("OF", "IN")),
                List.of(),
                null);
    }

    List<Expression.Name> qualifiedNames() {
        return tokens.repeat(this::qualifiedName, this::atIdentifier);
    }

    boolean atProcedureName() {
        return atIdentifier() || tokens.peek().isUnsignedInteger();
    }

    // {name | digits} [{OF | IN} section-name]
    Expression.Name procedureName() {
        Position position = tokens.position();
        List<String> path = tokens.repeat(
                () -> atProcedureName() ? tokens.take().text() : tokens.name().text(),
                () -> tokens.acceptAny("OF", "IN"));
        return new Expression.Name(position, path, List.of(), null);
    }

    // qualified-name [(subscript ...)] [(start : [length])]
    Expression.Name identifier() {
        Expression.Name name = qualifiedName();
        return new Expression.Name(name.position(), name.path(), list(), slice());
    }

    List<Expression.Name> identifiers() {
        return tokens.repeat(this::identifier, this::atIdentifier);
    }

    // FUNCTION name [(argument ...)] [(start : [length])]
    private Expression function() {
        if (!atIdentifier() && !tokens.at(Token.Kind.RESERVED)) {
            throw tokens.expected("the name of a function");
        }
        Word name = tokens.takeWord();
        List<Expression> arguments = tokens.accept("(", ")") ? List.of() : list();
        return new Expression.FunctionCall(name.position(), name.text(), arguments, slice());
    }

    private List<Expression> list() {
        if (!atParenthesis() || atSlice()) {
            return List.of();
        }
        tokens.take();
        openLists++;
        try {
            List<Expression> elements = tokens.repeat(
                    this::element, () -> atOperand() || tokens.atAny("(", "+", "-", "LEADING", "TRAILING"));
            tokens.expect(")");
            return elements;
        } finally {
            openLists--;
        }
    }

    /** LEADING and TRAILING, which TRIM takes, are passed on as names. */
    private Expression element() {
        if (tokens.atKeyword("LEADING") || tokens.atKeyword("TRAILING")) {
            return Expression.Name.of(tokens.takeWord());
        }
        return tokens.at("ALL") && tokens.peek(1).kind() != Token.Kind.TEXT
                ? new Expression.EveryOccurrence(tokens.take().position())
                : tokens.nested(this::expression);
    }

    private Expression.@Nullable Slice slice() {
        if (!atParenthesis() || !atSlice()) {
            return null;
        }
        tokens.take();
        Expression start = tokens.nested(this::expression);
        tokens.expect(":");
        Expression length = tokens.at(")") ? null : tokens.nested(this::expression);
        tokens.expect(")");
        return new Expression.Slice(start, length);
    }

    private boolean atParenthesis() {
        return tokens.at("(") && !parted();
    }

    private boolean parted() {
        return openLists > 0 && tokens.peek().gap() == Token.Gap.COMMA;
    }

    /** Whether the parentheses that open here hold a colon of their own. */
    private boolean atSlice() {
        int end = tokens.after(0);
        for (int ahead = 1; ahead < end; ahead = tokens.after(ahead)) {
            if (tokens.peek(ahead).is(":")) {
                return true;
            }
        }
        return false;
    }

    // term [{+ | -} term]...
    Expression expression() {
        return chain(this::term, "+", "-");
    }

    // power [{* | /} power]...
    private Expression term() {
        return chain(this::power, "*", "/");
    }

    // factor [** factor]...
    private Expression power() {
        return chain(this::factor, "**", "^");
    }

    private Expression chain(Supplier<Expression> operand, String... operators) {
        Expression result = operand.get();
        while (tokens.atAny(operators) && !parted()) {
            String operator = tokens.take().text().replace("^", "**");
            result = new Expression.Operation(result.position(), result, operator, operand.get());
        }
        return result;
    }

    // [+ | -] {operand | (expression)}
    private Expression factor() {
        Position position = tokens.position();
        if (tokens.atAny("+", "-")) {
            String sign = tokens.take().text();
            return new Expression.Operation(
                    position, Expression.NumberLiteral.of(position, 0), sign, tokens.nested(this::factor));
        }
        if (!tokens.accept("(")) {
            return operand();
        }
        Expression inner = tokens.nested(this::expression);
        tokens.expect(")");
        return inner;
    }

    /** The sum of the operands that come next. */
    Expression sum() {
        Expression sum = operand();
        while (atOperand()) {
            sum = new Expression.Operation(sum.position(), sum, "+", operand());
        }
        return sum;
    }
}
