package univac.cobol.lower;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Alphabet;
import univac.cobol.data.SpecialNames;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Routine;
import univac.cobol.ir.RunMessage;
import univac.cobol.ir.Service;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;
import univac.codes.Ebcdic;

/** Numbers as people write them, with blanks, a sign and a point: what NUMVAL and NUMVAL-C read. */
final class WrittenNumbers {
    /** The two grammars. */
    enum Form {
        PLAIN,
        /** With a currency sign and separators of thousands too. */
        MONEY
    }

    private static final Format.Packed LONG_INTEGER = new Format.Packed(30, 0, true);
    private static final int ROW = 16;
    private static final int MOST_SHOWN = 30;

    /** The classes of characters, by their numbers: the end of the text, a digit, a blank, and so on. Others are in none. */
    private static final String CLASSES = "e9_+.,$CRDB";

    /**
     * Each state's moves, from state 1, as a class and the next state in hexadecimal. The states are: the start; after a sign,
     * a currency sign, or both; then the integer, a bare point and the fraction, first with a sign and then with none; the
     * blanks before a sign; after C; after D; and the end.
     */
    private static final List<String> MOVES = List.of(
            "_1 +2 $3 98 .9",
            "_2 $4 95 .6",
            "_3 +4 98 .9",
            "_4 95 .6",
            "95 ,5 .7 _E eE",
            "97",
            "97 _E eE",
            "98 ,8 .A _B +E CC DD eE",
            "9A",
            "9A _B +E CC DD eE",
            "_B +E CC DD eE",
            "RE",
            "BE",
            "_E eE");

    private final Context context;
    private final Operations ops;
    private @Nullable Reader reader;
    private @Nullable Warner warner;

    /** The routine that all of a program's MOVEs share, and the words through which they call it. */
    private record Reader(
            Op.Perform routine, Value.Load address, Value.Load length, Value.Load fault, Value.Load number) {}

    /** The routine that warns of the first MOVE that finds no number, and where it gets that MOVE's line and item. */
    private record Warner(Op.Perform routine, Value.Load line, Place item) {}

    WrittenNumbers(Context context, Operations ops) {
        this.context = context;
        this.ops = ops;
    }

    /** The position, from 1, at which the text stops being a number, or zero if it is one. */
    Value fault(Place text, Form form) {
        return ops.word(Value.call(
                Routine.MATCH,
                new Value.AddressOf(text),
                text.length(),
                new Value.AddressOf(classes(form)),
                new Value.AddressOf(moves())));
    }

    private Place classes(Form form) {
        SpecialNames names = context.program().specialNames();
        Map<Character, Character> classes = new HashMap<>(Map.of(' ', '_', '+', '+', '-', '+'));
        "0123456789".chars().forEach(digit -> classes.put((char) digit, '9'));
        "CRDBcrdb".chars().forEach(letter -> classes.put((char) letter, Character.toUpperCase((char) letter)));
        if (form == Form.MONEY) {
            classes.putAll(Map.of('.', ',', ',', ','));
            classes.put(names.currency(), '$');
        }
        classes.put(names.decimalPoint(), '.');
        byte[] table = new byte[Alphabet.CODES];
        Arrays.fill(table, (byte) CLASSES.length());
        classes.forEach((character, kind) -> table[Ebcdic.encode(character) & 0xFF] = (byte) CLASSES.indexOf(kind));
        return Place.constant(table);
    }

    private static Place moves() {
        byte[] table = new byte[Alphabet.CODES];
        for (int state = 1; state <= MOVES.size(); state++) {
            for (String move : StringUtils.split(MOVES.get(state - 1))) {
                table[ROW * state + CLASSES.indexOf(move.charAt(0))] =
                        (byte) (ROW * Character.digit(move.charAt(1), ROW));
            }
        }
        return Place.constant(table);
    }

    /** The number, with any stray characters passed over. The library gives its digits, and a power of ten to divide by. */
    Value value(Place text) {
        Value.Load digits = ops.variable(LONG_INTEGER);
        Value.Load divisor = ops.variable(LONG_INTEGER);
        Value point = Value.of(Ebcdic.encode(context.program().specialNames().decimalPoint()));
        ops.add(new Op.Evaluate(Value.call(
                Routine.NUMBER_VALUE,
                new Value.AddressOf(text),
                text.length(),
                point,
                new Value.AddressOf(digits.place()),
                new Value.AddressOf(divisor.place()))));
        return digits.over(divisor);
    }

    /** The number. Blanks are zero, and any other text that is no number is a size error or cancels the job. */
    Value checked(Place text, Form form, String subject) {
        ops.when(fault(text, form), Relation.NOT_EQUAL, Value.ZERO, () -> {
            Value length = ByteTables.trimmedLength(ops, text);
            Label sizeError = context.operands().sizeError();
            ops.when(length, Relation.GREATER, Value.ZERO, () -> {
                if (sizeError != null) {
                    ops.jump(sizeError);
                } else {
                    context.fail(
                            Place.constant(subject + " IS NOT A NUMBER: '"),
                            text.withLength(length),
                            Place.constant("'"));
                }
            });
        });
        return value(text);
    }

    /**
     * For a MOVE of characters that are not all digits, which the standard leaves undefined. If they are a written number,
     * stores that and goes to the label. Otherwise it falls through.
     */
    void moveIfWritten(Place text, Operand.Field target, Label moved) {
        Label plain = ops.label();
        if (text.hasFixedLength() && text.size() <= Alphabet.CODES) {
            Place marks = ops.allocate(text.size());
            ops.copy(text, marks);
            ops.add(new Op.Translate(
                    marks, ByteTables.translation(character -> character >= '0' && character <= '9' ? '9' : ' ')));
            ops.jumpIf(marks, Relation.EQUAL, "9".repeat(text.size()), plain);
        } else {
            ops.jumpIf(
                    ByteTables.span(ops, text, ByteTables.codesOf("0123456789")),
                    Relation.NOT_LESS,
                    text.length(),
                    plain);
        }
        Reader shared = reader();
        ops.set(shared.address(), new Value.AddressOf(text));
        ops.set(shared.length(), text.length());
        ops.add(shared.routine());
        ops.when(shared.fault(), Relation.EQUAL, Value.ZERO, () -> {
            context.moves().store(shared.number(), target, false, null);
            ops.jump(moved);
        });
        if (context.portability().isWanted()) {
            if (!Moves.takesCharactersAsTheyAre(target)) {
                // Blanks become zero, as they do under any compiler.
                ops.jumpIf(text, Relation.EQUAL, " ", plain);
            }
            Warner warning = warner(shared);
            ops.set(warning.line(), Value.of(context.verb().position().line().number()));
            ops.copy(Place.constant(target.name()), warning.item());
            ops.add(warning.routine());
        }
        ops.define(plain);
    }

    private Warner warner(Reader shared) {
        if (warner == null) {
            Value.Load line = ops.word();
            Value.Load given = ops.word();
            Place item = ops.allocate(MOST_SHOWN);
            Op.Perform routine = ops.subroutine(() -> ops.when(given, Relation.EQUAL, Value.ZERO, () -> {
                ops.set(given, Value.ONE);
                Value.Load length = ops.word(shared.length());
                ops.when(length, Relation.GREATER, Value.of(MOST_SHOWN), () -> ops.set(length, Value.of(MOST_SHOWN)));
                RunTimeText texts = new RunTimeText(context);
                ops.supervisor(
                        Service.OPR,
                        texts.join(List.of(
                                Place.constant(RunMessage.MOVED_NO_NUMBER.line()),
                                texts.number(line),
                                Place.constant(", TO "),
                                item.withLength(ByteTables.trimmedLength(ops, item)),
                                Place.constant(": '"),
                                shared.address().place().pointee(MOST_SHOWN).withLength(length),
                                Place.constant("'"))));
            }));
            warner = new Warner(routine, line, item);
        }
        return warner;
    }

    private Reader reader() {
        if (reader == null) {
            Value.Load address = ops.word();
            Value.Load length = ops.word();
            Value.Load fault = ops.word();
            Value.Load number = ops.variable(new Format.Wide());
            Op.Perform routine = ops.subroutine(() -> {
                Place text = address.place().pointee(1).withLength(length);
                ops.set(fault, fault(text, Form.MONEY));
                ops.when(fault, Relation.EQUAL, Value.ZERO, () -> ops.set(number, value(text)));
            });
            reader = new Reader(routine, address, length, fault, number);
        }
        return reader;
    }
}
