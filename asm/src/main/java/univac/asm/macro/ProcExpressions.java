package univac.asm.macro;

import univac.asm.assemble.ExpressionParser;
import univac.asm.assemble.Operator;
import univac.asm.source.Cursor;

/** Evaluates the operands of SET and DO. A value is text, which counts as a number where one is needed. */
final class ProcExpressions {
    private final Cursor in;
    private final MacroExpressions terms;
    private final Attributes attributes;

    ProcExpressions(Cursor in, Variables variables, Attributes attributes) {
        this.in = in;
        this.attributes = attributes;
        terms = new MacroExpressions(in, variables, attributes);
    }

    String value() {
        return chain(0);
    }

    int number() {
        return number(value());
    }

    private int number(String value) {
        return value.isEmpty() ? 0 : attributes.number(value, in.position());
    }

    private String chain(int level) {
        if (level > Operator.HIGHEST_LEVEL) {
            return factor();
        }
        String left = chain(level + 1);
        while (true) {
            int position = in.position();
            Operator operator = Operator.accept(in, level);
            if (operator == null) {
                return left;
            }
            String right = chain(level + 1);
            left = Integer.toString(
                    operator.isRelation() && !(isNumber(left) && isNumber(right))
                            ? operator.apply(MacroExpressions.compare(left, right), 0, position)
                            : operator.apply(number(left), number(right), position));
        }
    }

    private boolean isNumber(String value) {
        return attributes.type(value.startsWith("-") ? value.substring(1) : value) == 'N';
    }

    private String factor() {
        in.enter();
        int position = in.position();
        String value;
        if (in.peek() == '+' || in.peek() == '-') {
            value = Integer.toString(ExpressionParser.calculate(0, in.next(), number(factor()), position));
        } else if (in.accept('(')) {
            value = value();
            in.expect(')');
        } else {
            value = terms.text();
        }
        in.leave();
        return value;
    }
}
