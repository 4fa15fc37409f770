package univac.sortmerge.exec8;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import univac.codes.Ebcdic;
import univac.sortmerge.engine.KeyFormat;
import univac.sortmerge.step.Word;

/**
 * A KEY or KEYW list.
 *
 * @param firstBit counts from 0 at the left of the record, six to a character
 * @param rank 0 if it is not given
 */
record Key(Word place, int firstBit, int bits, Type type, boolean descending, int rank) {
    private static final int SIGN_BIT = 1 << (Fieldata.BITS - 1);
    private static final int ALL_BITS = Fieldata.CODES - 1;
    private static final int MINUS = Fieldata.code('-');
    private static final int ZERO = Fieldata.code('0');

    /** The last digit of a P field, from 0 to 9, with a plus and then with a minus punched over it. */
    private static final String OVERPUNCHED = "?ABCDEFGHI!JKLMNOPQR";

    enum Type {
        /** Text. */
        A,
        /** Unsigned binary. */
        U,
        /** Ones' complement. */
        B,
        /** Sign and magnitude. */
        M,
        /** A sign, and then digits. */
        D,
        /** Digits, with the sign over the last. */
        P;

        boolean isCharacters() {
            return this == A || this == D || this == P;
        }
    }

    /** The characters that a record needs to hold it. */
    int reach() {
        return (firstBit + bits + Fieldata.BITS - 1) / Fieldata.BITS;
    }

    /** The length of what {@link #encode} makes: a sign, and then the field, six bits to a byte. */
    int encodedLength() {
        return 1 + (bits + Fieldata.BITS - 1) / Fieldata.BITS;
    }

    /** Adds the field of a record's codes to a key, as bytes that collate. The ranks are for text. */
    void encode(byte[] codes, byte[] ranks, ByteBuffer key) {
        byte[] field = new byte[encodedLength()];
        for (int bit = 0; bit < bits; bit++) {
            int from = firstBit + bit;
            if ((codes[from / Fieldata.BITS] << (from % Fieldata.BITS) & SIGN_BIT) != 0) {
                field[1 + bit / Fieldata.BITS] |= (byte) (SIGN_BIT >> (bit % Fieldata.BITS));
            }
        }
        boolean minus = false;
        switch (type) {
            case A -> KeyFormat.translate(field, 1, field.length, ranks);
            case U -> {}
            case B -> field[1] ^= (byte) SIGN_BIT;
            case M -> {
                minus = (field[1] & SIGN_BIT) != 0;
                field[1] &= (byte) (ALL_BITS ^ SIGN_BIT);
            }
            case D -> {
                minus = field[1] == MINUS;
                field[1] = 0;
            }
            case P -> minus = removeOverpunch(field);
        }
        field[0] = Byte.MIN_VALUE;
        if (minus != descending) {
            KeyFormat.complement(field, 1, field.length);
            field[0] = 0;
        }
        key.put(field);
    }

    /** A D field comes out of the sort with a blank for any sign but minus. */
    void alter(byte[] record) {
        int at = firstBit / Fieldata.BITS;
        if (type == Type.D && at < record.length && Fieldata.code(record[at]) != MINUS) {
            record[at] = Ebcdic.BLANK;
        }
    }

    /** Gives whether the number is below zero. */
    private static boolean removeOverpunch(byte[] field) {
        int last = field.length - 1;
        int punch = OVERPUNCHED.indexOf(Fieldata.character(field[last]));
        if (punch >= 0) {
            field[last] = (byte) (ZERO + punch % 10);
        }
        return punch >= 10 && IntStream.rangeClosed(1, last).anyMatch(at -> field[at] != ZERO);
    }
}
