package univac.cobol.lower;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import univac.cobol.data.Alphabet;
import univac.cobol.ir.Format;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Routine;
import univac.cobol.ir.Value;
import univac.codes.Ebcdic;

/** Tables of 256 bytes, and the library's searches. */
final class ByteTables {
    private ByteTables() {}

    /** For TR: what each character becomes. */
    static Place translation(IntUnaryOperator change) {
        byte[] table = new byte[Alphabet.CODES];
        for (int code = 0; code < table.length; code++) {
            table[code] = Ebcdic.encode((char) change.applyAsInt(Ebcdic.decode((byte) code)));
        }
        return Place.constant(table);
    }

    /** How many characters at the start of the text have codes that pass the test. */
    static Value span(Operations ops, Place text, IntPredicate codes) {
        Value.Load count = ops.word();
        ops.add(new Op.Scan(text, marks(codes.negate()), count));
        return count;
    }

    /** The length of the text without its trailing blanks. */
    static Value trimmedLength(Operations ops, Place text) {
        return lengthWithout(ops, text, " ");
    }

    /** The length of the text without any of these characters at its end. */
    static Value lengthWithout(Operations ops, Place text, String trailing) {
        return ops.word(Value.call(
                Routine.SCAN_BACK,
                new Value.AddressOf(text),
                text.length(),
                new Value.AddressOf(marks(codesOf(trailing).negate()))));
    }

    /** How many characters of the text have codes that pass the test. */
    static Value count(Operations ops, Place text, IntPredicate codes) {
        return ops.word(
                Value.call(Routine.COUNT, new Value.AddressOf(text), text.length(), new Value.AddressOf(marks(codes))));
    }

    /** One if the code of a single character passes the test, and otherwise zero. */
    static Value mark(Place character, IntPredicate codes) {
        return new Value.Load(marks(codes).part(new Value.Load(character, Format.BYTE), Value.ONE), Format.BYTE);
    }

    private static Place marks(IntPredicate marked) {
        byte[] marks = new byte[Alphabet.CODES];
        for (int code = 0; code < marks.length; code++) {
            marks[code] = (byte) (marked.test(code) ? 1 : 0);
        }
        return Place.constant(marks);
    }

    static IntPredicate codesOf(String characters) {
        return code -> characters.indexOf(Ebcdic.decode((byte) code)) >= 0;
    }

    /** The offset at which the text first holds what is sought, or else the text's length. */
    static Value find(Operations ops, Place text, Place sought) {
        if (sought.size() == 1 && sought.text().isPresent()) {
            return span(ops, text, codesOf(sought.text().get()).negate());
        }
        return ops.word(Value.call(
                Routine.FIND, new Value.AddressOf(text), text.length(), new Value.AddressOf(sought), sought.length()));
    }

    /** Moves a position past the characters with which none of the operands starts, if all of them are literals. */
    static void skipToAny(Operations ops, Place text, Value.Load position, List<Place> operands) {
        if (operands.stream().allMatch(operand -> operand.text().isPresent())) {
            String starts = operands.stream()
                    .map(operand -> operand.text().orElseThrow().substring(0, 1))
                    .collect(Collectors.joining());
            ops.set(
                    position,
                    span(ops, text.from(position), codesOf(starts).negate()).plus(position));
        }
    }
}
