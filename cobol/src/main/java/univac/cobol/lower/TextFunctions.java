package univac.cobol.lower;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import univac.cobol.data.Alphabet;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;

/** The functions of characters that came after 1989. */
final class TextFunctions {
    private static final String HEXADECIMAL_DIGITS = "0123456789ABCDEF";

    private final Context context;
    private final Operations ops;

    TextFunctions(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    void define(Functions functions) {
        int any = Functions.ANY_NUMBER;
        functions.define("TRIM", 1, 2, arguments -> Operand.Field.text(trim(arguments)));
        functions.number("STORED-CHAR-LENGTH", 1, 1, arguments -> ByteTables.trimmedLength(ops, arguments.text(0)));
        functions.define("CONCATENATE", 1, any, this::concatenate);
        functions.define("CONCAT", 1, any, this::concatenate);
        functions.define("SUBSTITUTE", 3, any, arguments -> substitute(arguments, false));
        functions.define("SUBSTITUTE-CASE", 3, any, arguments -> substitute(arguments, true));
        functions.text("HEX-OF", 1, this::hexadecimal);
        functions.text(
                "MODULE-ID", 0, arguments -> Place.constant(context.program().name()));
        functions.text(
                "CURRENCY-SYMBOL",
                0,
                arguments -> Place.constant(
                        String.valueOf(context.program().specialNames().currency())));
        functions.number("HIGHEST-ALGEBRAIC", 1, 1, arguments -> extreme(arguments, true));
        functions.number("LOWEST-ALGEBRAIC", 1, 1, arguments -> extreme(arguments, false));
    }

    /** The result is a copy, since the statement may store into the argument. Of blanks alone, it is empty. */
    private Place trim(Arguments arguments) {
        String side = "";
        if (arguments.count() == 2) {
            if (!(arguments.written(1) instanceof Expression.Name name
                    && name.first().matches("LEADING|TRAILING"))) {
                throw context.reject(
                        Problem.BAD_ARGUMENTS,
                        arguments.written(1).position(),
                        "TRIM",
                        "only LEADING or TRAILING after its text");
            }
            side = name.first();
        }
        Place text = arguments.text(0);
        if (!side.equals("LEADING")) {
            text = text.withLength(ByteTables.trimmedLength(ops, text));
        }
        if (!side.equals("TRAILING")) {
            Value blanks = ByteTables.span(ops, text, ByteTables.codesOf(" "));
            text = text.part(blanks, ops.word(text.length().minus(blanks)));
        }
        return copy(text);
    }

    private Place copy(Place text) {
        Place copy = ops.allocate(text.size()).withLength(text.length());
        ops.copy(text, copy);
        return copy;
    }

    private Operand concatenate(Arguments arguments) {
        return Operand.Field.text(new RunTimeText(context)
                .join(IntStream.range(0, arguments.count())
                        .mapToObj(arguments::text)
                        .toList()));
    }

    /** At each position the pairs are tried in order. What has been put in is not looked at again. */
    private Operand substitute(Arguments arguments, boolean anyCase) {
        if (arguments.count() % 2 == 0) {
            throw context.reject(
                    Problem.BAD_ARGUMENTS,
                    arguments.written(0).position(),
                    "SUBSTITUTE",
                    "a text and then pairs of texts");
        }
        List<Place> texts =
                IntStream.range(0, arguments.count()).mapToObj(arguments::text).toList();
        Place text = texts.get(0);
        Place searched = anyCase ? capitals(text) : text;
        List<Place> sought = new ArrayList<>();
        long growth = 1;
        for (int i = 1; i < texts.size(); i += 2) {
            int shortest = texts.get(i).hasFixedLength() ? texts.get(i).size() : 1;
            growth = Math.max(growth, (texts.get(i + 1).size() + shortest - 1) / shortest);
            sought.add(anyCase ? capitals(texts.get(i)) : texts.get(i));
        }
        Place result = context.allocate(growth * text.size());
        Value.Load position = ops.word(Value.ZERO);
        Value.Load length = ops.word(Value.ZERO);
        Label top = ops.here();
        BiConsumer<Place, Value> put = (piece, used) -> {
            ops.copy(piece, result.part(length, piece.length()));
            ops.increase(length, piece.length());
            ops.increase(position, used);
            ops.jump(top);
        };
        ops.when(position, Relation.LESS, text.length(), () -> {
            for (int i = 0; i < sought.size(); i++) {
                Place match = sought.get(i);
                Label next = ops.label();
                ops.jumpIf(match.length(), Relation.EQUAL, Value.ZERO, next);
                ops.jumpIf(position.plus(match.length()), Relation.GREATER, text.length(), next);
                ops.jumpIf(searched.part(position, match.length()), Relation.NOT_EQUAL, match, next);
                put.accept(texts.get(2 * i + 2), match.length());
                ops.define(next);
            }
            put.accept(text.part(position, Value.ONE), Value.ONE);
        });
        return Operand.Field.text(result.withLength(length));
    }

    private Place capitals(Place text) {
        Place copy = copy(text);
        ops.add(new Op.Translate(copy, Functions.upperCase()));
        return copy;
    }

    /** The bytes as they are stored, whatever the usage. */
    private Place hexadecimal(Arguments arguments) {
        Place bytes = arguments.operand(0) instanceof Operand.Field field ? ops.pin(field.place()) : arguments.text(0);
        Place result = context.allocate(2L * bytes.size());
        Place pairs = Place.constant(IntStream.range(0, Alphabet.CODES)
                .mapToObj(code -> "" + HEXADECIMAL_DIGITS.charAt(code >> 4) + HEXADECIMAL_DIGITS.charAt(code & 0xF))
                .collect(Collectors.joining()));
        ops.repeat(
                bytes.length(),
                offset -> ops.copy(
                        pairs.indexed(new Value.Load(bytes.part(offset, Value.ONE), Format.BYTE), 2)
                                .part(0, 2),
                        result.indexed(offset, 2).part(0, 2)));
        return result.withLength(
                bytes.hasFixedLength()
                        ? Value.of(result.size())
                        : ops.word(bytes.length().plus(bytes.length())));
    }

    /** The greatest or the least number that an item can hold. */
    private Value extreme(Arguments arguments, boolean greatest) {
        if (!(arguments.operand(0) instanceof Operand.Field field
                && field.type().format() instanceof Format.Fixed format)) {
            throw context.wrongKind(arguments.written(0), arguments.operand(0), "an item with a numeric picture");
        }
        boolean full = format instanceof Format.Binary binary && binary.isFull();
        BigInteger magnitude = full ? ((Format.Binary) format).magnitude() : Shape.nines(format.digits());
        boolean signed = format instanceof Format.Edited edited
                ? !edited.editing().template().equals(edited.editing().negativeTemplate())
                : format.signed();
        BigInteger most = full && signed ? magnitude.subtract(BigInteger.ONE) : magnitude;
        BigInteger least = signed ? magnitude.negate() : BigInteger.ZERO;
        return new Value.Constant(new BigDecimal(greatest ? most : least, format.scale()));
    }
}
