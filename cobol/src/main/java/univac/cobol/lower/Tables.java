package univac.cobol.lower;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import univac.cobol.data.Alphabet;
import univac.cobol.ir.Place;
import univac.cobol.ir.Routine;
import univac.cobol.ir.Value;
import univac.codes.Ebcdic;

/** Tables of 256 bytes, and the library's searches. */
final class Tables {
    private Tables() {}

    /** For TR: what each character becomes. */
    static Place translation(IntUnaryOperator change) {
        byte[] table = new byte[Alphabet.CODES];
        for (int code = 0; code < table.length; code++) {
            table[code] = Ebcdic.encode((char) change.applyAsInt(Ebcdic.decode((byte) code)));
        }
        return Place.constant(table);
    }

    /** How many characters at the start of the text have codes that pass the test. */
    static Value span(Place text, IntPredicate codes) {
        byte[] stops = new byte[Alphabet.CODES];
        for (int code = 0; code < stops.length; code++) {
            stops[code] = (byte) (codes.test(code) ? 0 : 1);
        }
        return Value.call(
                Routine.SCAN, new Value.AddressOf(text), text.length(), new Value.AddressOf(Place.constant(stops)));
    }

    static IntPredicate codesOf(String characters) {
        return code -> characters.indexOf(Ebcdic.decode((byte) code)) >= 0;
    }

    /** The offset at which the text first holds what is sought, or else the text's length. */
    static Value find(Place text, Place sought) {
        return Value.call(
                Routine.FIND, new Value.AddressOf(text), text.length(), new Value.AddressOf(sought), sought.length());
    }
}
