package univac.cobol.lower;

import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import univac.cobol.data.Alphabet;
import univac.cobol.data.Item;
import univac.cobol.ir.Format;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Routine;
import univac.cobol.ir.Value;
import univac.cobol.source.FunctionNames;
import univac.cobol.source.Problem;
import univac.cobol.source.Spelling;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;

/** The intrinsic functions. Those of characters from the 1989 amendment are here, and each other family enters its own. */
final class Functions {
    static final int ANY_NUMBER = Integer.MAX_VALUE;

    private static final String NO_TIME_ZONE = "00000";

    private record Definition(int least, int most, Function<Arguments, Operand> rule) {}

    private final Context context;
    private final Operations ops;
    private final Map<String, Definition> definitions = new HashMap<>();

    Functions(Context context) {
        this.context = context;
        this.ops = context.ops();
        Alphabet alphabet = context.program().specialNames().collatingSequence();
        text(
                "CHAR",
                1,
                arguments -> ops.pin(alphabet.characters()
                        .part(arguments.integer(0, 1, Alphabet.CODES).minus(1), Value.ONE)));
        number(
                "ORD",
                1,
                1,
                arguments -> byteAt(alphabet.ranks(), byteAt(arguments.text(0), Value.ZERO))
                        .plus(1));
        Stream.of("LENGTH", "BYTE-LENGTH", "LENGTH-AN").forEach(name -> number(name, 1, 1, this::length));
        text("UPPER-CASE", 1, arguments -> translated(arguments.text(0), upperCase()));
        text(
                "LOWER-CASE",
                1,
                arguments -> translated(
                        arguments.text(0),
                        ByteTables.translation(
                                letter -> letter >= 'A' && letter <= 'Z' ? Character.toLowerCase(letter) : letter)));
        text("REVERSE", 1, arguments -> reversed(arguments.text(0)));
        WrittenNumbers numbers = context.writtenNumbers();
        number(
                "NUMVAL",
                1,
                1,
                arguments -> numbers.checked(
                        arguments.text(0), WrittenNumbers.Form.PLAIN, "THE ARGUMENT OF FUNCTION NUMVAL"));
        number(
                "NUMVAL-C",
                1,
                2,
                arguments -> numbers.checked(
                        withoutCurrency(arguments), WrittenNumbers.Form.MONEY, "THE ARGUMENT OF FUNCTION NUMVAL-C"));
        number("NUMVAL-F", 1, 1, arguments -> withExponent(translated(arguments.text(0), upperCase())));
        number("TEST-NUMVAL", 1, 1, arguments -> numberFault(arguments.text(0)));
        number(
                "TEST-NUMVAL-C",
                1,
                2,
                arguments -> numbers.fault(withoutCurrency(arguments), WrittenNumbers.Form.MONEY));
        text(
                "CURRENT-DATE",
                0,
                arguments -> new RunTimeText(context)
                        .join(List.of(
                                new ClockAccess(context).read().part(0, ClockAccess.DATE_AND_TIME_SIZE),
                                Place.constant(NO_TIME_ZONE))));
        text(
                "WHEN-COMPILED",
                0,
                arguments -> Place.constant(DateTimeFormatter.ofPattern("yyyyMMddHHmmssSS", Locale.ROOT)
                                .format(context.compilation().time())
                        + NO_TIME_ZONE));
        new MathFunctions(ops).define(this);
        new ListFunctions(context).define(this);
        new DateFunctions(context).define(this);
        new TextFunctions(context).define(this);
    }

    static Place upperCase() {
        return ByteTables.translation(
                letter -> letter >= 'a' && letter <= 'z' ? Character.toUpperCase(letter) : letter);
    }

    void define(String name, int least, int most, Function<Arguments, Operand> rule) {
        definitions.put(name, new Definition(least, most, rule));
    }

    void number(String name, int least, int most, Function<Arguments, Value> rule) {
        define(name, least, most, rule.andThen(Operand.Computed::new));
    }

    void text(String name, int count, Function<Arguments, Place> rule) {
        define(name, count, count, rule.andThen(Operand.Field::text));
    }

    Operand evaluate(Expression.FunctionCall call) {
        Definition definition = definitions.get(call.name());
        if (definition == null && FunctionNames.contains(call.name())) {
            throw context.diagnostics().abandon(Problem.NOT_SUPPORTED, call.position(), "FUNCTION " + call.name());
        }
        if (definition == null) {
            throw context.diagnostics()
                    .abandon(
                            Problem.UNDEFINED,
                            call.position(),
                            "FUNCTION " + call.name(),
                            Spelling.suggest(call.name(), definitions.keySet()));
        }
        int count = call.arguments().size();
        if (count < definition.least() || count > definition.most()) {
            String range = definition.most() == definition.least()
                    ? ""
                    : definition.most() == ANY_NUMBER ? " or more" : " or " + definition.most();
            throw context.reject(
                    Problem.BAD_ARGUMENTS,
                    call.position(),
                    call.name(),
                    definition.least() + range + " argument(s), not " + count);
        }
        if (call.name().equals("RANDOM")) {
            context.portability().warn(Problem.OWN_RANDOM_NUMBERS, call.position());
        }
        return definition.rule().apply(new Arguments(context, call));
    }

    private static Value byteAt(Place table, Value offset) {
        return new Value.Load(table.part(offset, Value.ONE), Format.BYTE);
    }

    /** An element of a table needs no subscript to be measured, nor a parameter any storage. */
    private Value length(Arguments arguments) {
        if (arguments.written(0) instanceof Expression.Name name
                && name.subscripts().isEmpty()
                && name.slice() == null
                && context.scope().resolve(name) instanceof Item item
                && item.varyingTables().isEmpty()) {
            return Value.of(item.size());
        }
        return (arguments.operand(0) instanceof Operand.Field field ? field.place() : arguments.text(0)).length();
    }

    private Place translated(Place text, Place table) {
        Place result = ops.allocate(text.size()).withLength(text.length());
        ops.copy(text, result);
        ops.add(new Op.Translate(result, table));
        return result;
    }

    private Place reversed(Place text) {
        if (text.hasFixedLength() && text.size() <= Alphabet.CODES) {
            // The text serves as the table that translates its own offsets.
            byte[] offsets = new byte[text.size()];
            for (int i = 0; i < offsets.length; i++) {
                offsets[i] = (byte) (offsets.length - 1 - i);
            }
            return translated(Place.constant(offsets), text);
        }
        Place result = ops.allocate(text.size()).withLength(text.length());
        ops.repeat(
                text.length(),
                offset -> ops.copy(
                        text.part(offset, Value.ONE),
                        result.part(text.length().minus(1).minus(offset), Value.ONE)));
        return result;
    }

    /** A written number, which E and a power of ten may follow. */
    private Value withExponent(Place text) {
        WrittenNumbers numbers = context.writtenNumbers();
        String subject = "A PART OF THE ARGUMENT OF FUNCTION NUMVAL-F";
        Value.Load mark = ops.word(ByteTables.find(ops, text, Place.constant("E")));
        Value.Load exponent = ops.word(Value.ZERO);
        ops.when(mark, Relation.LESS, text.length(), () -> {
            Place rest = ops.allocate(text.size()).withLength(text.length());
            ops.copy(text, rest);
            ops.fill(rest.withLength(mark.plus(1)), ' ');
            ops.set(exponent, numbers.checked(rest, WrittenNumbers.Form.PLAIN, subject));
            ops.fill(text.from(mark), ' ');
        });
        return ops.hold(numbers.checked(text, WrittenNumbers.Form.PLAIN, subject), null)
                .times(Value.wide(Routine.POWER, Value.of(10), exponent));
    }

    /** The text with blanks in place of the currency string that the second argument gives. */
    private Place withoutCurrency(Arguments arguments) {
        Place text = arguments.text(0);
        if (arguments.count() == 1) {
            return text;
        }
        Place currency = arguments.text(1);
        Place copy = ops.allocate(text.size()).withLength(text.length());
        ops.copy(text, copy);
        Value found = ByteTables.find(ops, copy, currency);
        ops.when(found, Relation.LESS, copy.length(), () -> ops.fill(copy.part(found, currency.length()), ' '));
        return copy;
    }

    /** The number in the text, with any stray characters passed over. */
    Value numberValue(Place text) {
        return context.writtenNumbers().value(text);
    }

    /** The position, from 1, at which the text stops being a number for NUMVAL, or zero if it is one. */
    Value numberFault(Place text) {
        return context.writtenNumbers().fault(text, WrittenNumbers.Form.PLAIN);
    }
}
