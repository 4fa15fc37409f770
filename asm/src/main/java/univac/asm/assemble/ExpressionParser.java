package univac.asm.assemble;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import univac.asm.source.Cursor;
import univac.asm.source.SourceError;

/** Parses the expressions and addresses in one statement's operands. */
public final class ExpressionParser {
    private static final int MOST_UNPAIRED = 16;

    /** An operator with the operand on its right. */
    private record Operation(Operator operator, Expression.Term right, int position) {}

    private final Cursor in;
    private final Symbols symbols;
    private final Function<ExpressionParser, Expression.Term> literals;
    private final int statement;
    private int locationUses;

    /** The symbols that it meets go into the cross-reference under the statement's number, unless that is zero. */
    ExpressionParser(Cursor in, Symbols symbols, Function<ExpressionParser, Expression.Term> literals, int statement) {
        this.in = in;
        this.symbols = symbols;
        this.literals = literals;
        this.statement = statement;
    }

    /** A parser for operands in which no literal may stand. */
    public ExpressionParser(Cursor in, Symbols symbols, int statement) {
        this(in, symbols, ExpressionParser::refuseLiteral, statement);
    }

    private Expression.Term refuseLiteral() {
        throw in.error("A literal can only be the storage operand of an instruction.");
    }

    ExpressionParser withoutLiterals() {
        return new ExpressionParser(in, symbols, statement);
    }

    public Cursor cursor() {
        return in;
    }

    /** Whether any expression so far has named the location counter. */
    boolean usedLocation() {
        return locationUses > 0;
    }

    /** expression [( [expression] [, expression] )] */
    Address address() {
        Expression displacement = expression();
        if (!in.accept('(')) {
            return new Address(displacement, null, null);
        }
        Expression first = in.peek() == ',' ? null : expression();
        Expression second = in.accept(',') ? expression() : null;
        in.expect(')');
        return new Address(displacement, first, second);
    }

    public Expression expression() {
        int start = in.position();
        Expression.Term term = chain(0);
        return new Expression(term, start, in.since(start));
    }

    /** Operands joined by the operators of one level. */
    private Expression.Term chain(int level) {
        if (level > Operator.HIGHEST_LEVEL) {
            return factor();
        }
        Expression.Term first = chain(level + 1);
        List<Operation> operations = new ArrayList<>();
        while (true) {
            int position = in.position();
            Operator operator = Operator.accept(in, level);
            if (operator == null) {
                return operations.isEmpty() ? first : inTurn(first, List.copyOf(operations));
            }
            operations.add(new Operation(operator, chain(level + 1), position));
        }
    }

    private static Expression.Term inTurn(Expression.Term first, List<Operation> operations) {
        return here -> {
            Value value = first.at(here);
            for (Operation next : operations) {
                value = combine(value, next.operator, next.right.at(here), next.position);
            }
            return value;
        };
    }

    private static Value combine(Value left, Operator operator, Value right, int position) {
        if (operator == Operator.PLUS || operator == Operator.MINUS) {
            Value sum = left.combine(operator == Operator.PLUS ? 1 : -1, right);
            if (!right.isAbsolute() && sum.unpaired() > MOST_UNPAIRED) {
                throw new SourceError(
                        position,
                        "An expression has at most " + MOST_UNPAIRED + " addresses that do not cancel each other.");
            }
            return sum;
        }
        boolean comparable = operator.isRelation() && left.sections().equals(right.sections());
        if (!comparable && !(left.isAbsolute() && right.isAbsolute())) {
            throw new SourceError(
                    position,
                    "An address cannot be multiplied or divided. It can be added, subtracted, or compared with one of its own section.");
        }
        return Value.absolute(operator.apply(left.number(), right.number(), position))
                .withLength(left.length());
    }

    /** One step of 32-bit arithmetic. Division by zero gives zero. */
    public static int calculate(long left, char operator, long right, int position) {
        long result = switch (operator) {
            case '+' -> left + right;
            case '-' -> left - right;
            case '*' -> left * right;
            default -> right == 0 ? 0 : left / right;
        };
        if (result != (int) result) {
            throw new SourceError(position, "The result does not fit in 32 bits.");
        }
        return (int) result;
    }

    private Expression.Term factor() {
        in.enter();
        Expression.Term factor;
        if (in.accept('-')) {
            Expression.Term negated = factor();
            factor = here -> Value.absolute(0).combine(-1, negated.at(here));
        } else if (in.accept('+')) {
            factor = factor();
        } else if (in.accept('(')) {
            factor = chain(0);
            in.expect(')');
        } else if (in.acceptAttribute('L')) {
            Expression.Term subject = term();
            factor = here -> Value.absolute(subject.at(here).length());
        } else {
            factor = term();
        }
        in.leave();
        return factor;
    }

    /** The location counter, a self-defining term, a literal or a symbol. */
    private Expression.Term term() {
        if (in.accept('*')) {
            locationUses++;
            return here -> here;
        }
        if (in.atSelfDefiningTerm()) {
            Value value = Value.absolute(in.selfDefiningTerm());
            return here -> value;
        }
        if (in.peek() == '=') {
            return literals.apply(this);
        }
        if (!Cursor.isLetter(in.peek())) {
            throw in.expected("A symbol or a number");
        }
        int position = in.position();
        String name = in.symbol();
        symbols.noteUse(name, statement);
        return symbols.term(name, position);
    }
}
