package univac.asm.macro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import univac.asm.assemble.ExpressionParser;
import univac.asm.source.Cursor;
import univac.asm.source.SourceError;
import univac.codes.Ebcdic;

/** Reads and evaluates the expressions of conditional assembly, and puts the values of variable symbols into text. */
final class MacroExpressions {
    private static final int LONGEST_TEXT = 4096;

    /** Each relation, with the outcomes for which it holds: 4 for less, 2 for equal, 1 for greater. */
    private static final Map<String, Integer> RELATIONS = Map.of("LT", 4, "LE", 6, "EQ", 2, "NE", 5, "GE", 3, "GT", 1);

    private sealed interface Result {}

    private record Arithmetic(int value) implements Result {}

    private record Characters(String value) implements Result {}

    /** The value of a variable symbol, and how many items it has as a list. */
    private record Variable(String value, boolean arithmetic, IntSupplier count) {}

    private final Cursor in;
    private final Variables variables;
    private final Attributes attributes;

    MacroExpressions(Cursor in, Variables variables, Attributes attributes) {
        this.in = in;
        this.variables = variables;
        this.attributes = attributes;
    }

    /** The rest of the text, with each variable symbol replaced. */
    String substituted() {
        StringBuilder text = new StringBuilder();
        while (!in.atEnd()) {
            copyNext(text);
        }
        return text.toString();
    }

    /** A number loses its sign here. A full stop after a variable symbol only marks its end. */
    private void copyNext(StringBuilder text) {
        if (in.peek() == '&' && Cursor.isLetter(in.peek(1))) {
            Variable variable = variable();
            text.append(variable.arithmetic ? StringUtils.stripStart(variable.value, "-") : variable.value);
            in.accept('.');
        } else {
            if (in.peek() == '&' && in.peek(1) == '&') {
                text.append(in.next());
            }
            text.append(in.next());
        }
        checkLength(text.length());
    }

    private void checkLength(long length) {
        if (length > LONGEST_TEXT) {
            throw in.error("The text would have more than " + LONGEST_TEXT + " characters.");
        }
    }

    int number() {
        return number(disjunction());
    }

    private int number(Result result) {
        if (result instanceof Arithmetic number) {
            return number.value;
        }
        throw in.error("A number or a condition is needed here, not a character string.");
    }

    String characters() {
        int start = in.position();
        if (disjunction() instanceof Characters text) {
            return text.value;
        }
        throw new SourceError(start, "A character string between apostrophes is needed here.");
    }

    /** (condition), as AIF has it before its sequence symbol. */
    boolean condition() {
        in.expect('(');
        boolean holds = number() != 0;
        in.skipBlanks();
        in.expect(')');
        return holds;
    }

    /** conjunction {OR conjunction} */
    private Result disjunction() {
        Result result = conjunction();
        while (in.acceptWord("OR")) {
            boolean right = number(conjunction()) != 0;
            result = truth(number(result) != 0 || right);
        }
        return result;
    }

    /** negation {AND negation} */
    private Result conjunction() {
        Result result = negation();
        while (in.acceptWord("AND")) {
            boolean right = number(negation()) != 0;
            result = truth(number(result) != 0 && right);
        }
        return result;
    }

    /** [NOT] sum [relation sum] */
    private Result negation() {
        return in.acceptWord("NOT") ? truth(number(relation()) == 0) : relation();
    }

    private Result relation() {
        Result left = sum();
        int start = in.position();
        in.skipBlanks();
        Integer outcomes = RELATIONS.get(in.word());
        if (outcomes == null) {
            in.moveTo(start);
            return left;
        }
        Result right = sum();
        if (left.getClass() != right.getClass()) {
            throw new SourceError(start, "A character string cannot be compared with a number.");
        }
        int order = left instanceof Characters first && right instanceof Characters second
                ? compare(first.value, second.value)
                : Integer.compare(number(left), number(right));
        return truth((outcomes & (order < 0 ? 4 : order == 0 ? 2 : 1)) != 0);
    }

    /** The shorter string is the lesser. Those of one length go by EBCDIC. */
    static int compare(String left, String right) {
        return left.length() != right.length()
                ? left.length() - right.length()
                : Arrays.compareUnsigned(Ebcdic.encode(left), Ebcdic.encode(right));
    }

    private static Result truth(boolean holds) {
        return new Arithmetic(holds ? 1 : 0);
    }

    private Result sum() {
        return chain("+-", () -> chain("*/", this::factor));
    }

    private Result chain(String operators, Supplier<Result> operand) {
        Result result = operand.get();
        in.skipBlanks();
        while (operators.indexOf(in.peek()) >= 0) {
            int position = in.position();
            int left = number(result);
            result = new Arithmetic(ExpressionParser.calculate(left, in.next(), number(operand.get()), position));
            in.skipBlanks();
        }
        return result;
    }

    private Result factor() {
        in.skipBlanks();
        in.enter();
        int start = in.position();
        Result result;
        if (in.peek() == '+' || in.peek() == '-') {
            result = new Arithmetic(ExpressionParser.calculate(0, in.next(), number(factor()), start));
        } else if (in.accept('(')) {
            result = disjunction();
            in.expect(')');
            if (in.peek() == '\'') {
                result = new Characters(concatenation(number(result)));
            }
        } else if (in.peek() == '\'') {
            result = new Characters(concatenation(1));
        } else if (in.acceptAttribute('T')) {
            result = new Characters(String.valueOf(attributes.type(subject())));
        } else {
            result = new Arithmetic(term());
        }
        in.leave();
        return result;
    }

    /** A string, the value of a variable symbol, a type or a number, as a term of SET or DO. */
    String text() {
        if (in.peek() == '\'') {
            return concatenation(1);
        }
        if (in.acceptAttribute('T')) {
            return String.valueOf(attributes.type(subject()));
        }
        return in.peek() == '&' ? variable().value : Integer.toString(term());
    }

    private int term() {
        int start = in.position();
        if (in.acceptAttribute('L')) {
            return attributes.length(subject(), start);
        } else if (in.acceptAttribute('S')) {
            return attributes.constant(subject(), start).scale();
        } else if (in.acceptAttribute('I')) {
            return attributes.constant(subject(), start).integerAttribute();
        } else if (in.acceptAttribute('K')) {
            return variable().value.length();
        } else if (in.acceptAttribute('N')) {
            return variable().count.getAsInt();
        } else if (in.atSelfDefiningTerm()) {
            return in.selfDefiningTerm();
        } else if (in.peek() == '&') {
            Variable variable = variable();
            return variable.arithmetic ? Integer.parseInt(variable.value) : attributes.number(variable.value, start);
        } else if (Cursor.isLetter(in.peek())) {
            return attributes.number(in.symbol(), start);
        }
        throw in.expected("A number, a variable symbol or a character string");
    }

    /** What T' or L' asks about. Of a sublist, that is its first item. */
    private String subject() {
        return in.peek() == '&' ? item(variable().value, 1) : in.symbol();
    }

    /** string {[.] [(duplication)] string} */
    private String concatenation(int duplication) {
        StringBuilder text = new StringBuilder();
        int copies = duplication;
        while (true) {
            String piece = string();
            checkLength(text.length() + (long) copies * piece.length());
            attributes.read(copies > 1 ? copies * piece.length() : 0);
            text.append(StringUtils.repeat(piece, copies));
            if (!in.accept('.') && in.peek() != '\'') {
                return text.toString();
            }
            copies = 1;
            if (in.accept('(')) {
                copies = number();
                in.expect(')');
            }
        }
    }

    /** 'text' [(start,length)] */
    private String string() {
        int start = in.position();
        in.expect('\'');
        StringBuilder text = new StringBuilder();
        while (!in.accept('\'') || in.peek() == '\'') {
            if (in.atEnd()) {
                throw new SourceError(start, "The closing apostrophe is missing.");
            }
            copyNext(text);
        }
        if (!in.accept('(')) {
            return text.toString();
        }
        int first = number();
        in.expect(',');
        int length = in.accept('*') ? LONGEST_TEXT : number();
        in.expect(')');
        if (first < 1 || length < 0) {
            throw new SourceError(start, "A substring starts at 1 or later, and its length is not negative.");
        }
        return StringUtils.mid(text.toString(), first - 1, Math.min(length, LONGEST_TEXT));
    }

    private Variable variable() {
        Variable variable = reference();
        attributes.read(variable.value.length());
        return variable;
    }

    /** &name [(subscript,...)] */
    private Variable reference() {
        int start = in.position();
        in.expect('&');
        String name = in.symbol();
        Variables.SetSymbol set = variables.set(name);
        if (set != null) {
            boolean whole = set.dimension() > 0
                    && in.peek() != '('
                    && in.since(Math.max(0, start - 2)).startsWith("N'");
            return new Variable(set.get(whole ? 0 : subscript(set, name)), set.isNumeric(), set::count);
        }
        String value = variables.parameter(name);
        boolean list = variables.isList(name);
        if (list && in.peek() != '(') {
            return new Variable(Integer.toString(variables.operandCount()), false, variables::operandCount);
        }
        if (value == null && !list) {
            throw new SourceError(start, "Variable symbol &" + name + " is not defined.");
        }
        if ((list || !Variables.isSystem(name)) && in.accept('(')) {
            do {
                int index = bounded(value == null ? 0 : 1, Integer.MAX_VALUE, name);
                value = value == null ? variables.operand(index) : item(value, index);
            } while (in.accept(','));
            in.expect(')');
        }
        String found = Objects.requireNonNull(value);
        return new Variable(found, false, () -> items(found).size());
    }

    /** The subscript of a SET symbol, or zero if it takes none. */
    int subscript(Variables.SetSymbol symbol, String name) {
        if (symbol.dimension() == 0) {
            return 0;
        }
        if (!in.accept('(')) {
            throw in.expected("A subscript for &" + name);
        }
        int subscript = bounded(1, symbol.dimension(), name);
        in.expect(')');
        return subscript;
    }

    private int bounded(int least, int greatest, String name) {
        int start = in.position();
        int subscript = number();
        if (subscript < least || subscript > greatest) {
            throw new SourceError(start, "&" + name + " has no subscript " + subscript + ".");
        }
        return subscript;
    }

    private String item(String operand, int index) {
        attributes.read(operand.length());
        List<String> items = items(operand);
        return index <= items.size() ? items.get(index - 1) : "";
    }

    /** The items of a sublist. Any other operand is its own only item. */
    private static List<String> items(String operand) {
        Cursor list = new Cursor(operand);
        if (list.accept('(')) {
            List<String> items = new ArrayList<>();
            do {
                items.add(list.item());
            } while (list.accept(','));
            if (list.accept(')') && list.atEnd()) {
                return items;
            }
        }
        return operand.isEmpty() ? List.of() : List.of(operand);
    }
}
