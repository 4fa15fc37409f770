package univac.cobol.code;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HexFormat;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.ir.Format;

/**
 * A packed field that holds a value on its way through an operation.
 *
 * @param digits how many digits may be other than zero
 */
record Decimal(Address address, int length, int digits, int scale, State state) {
    enum State {
        /** A literal: its sign is as it should be, and it must not be changed. */
        CONSTANT,
        /** One of the program's items: it must not be changed. */
        ITEM,
        /** Scratch storage, whose sign may be F, or minus on a zero. */
        SCRATCH,
        /** Scratch storage with the sign C or D, and no minus zero. */
        CLEAN
    }

    static Decimal constant(BigDecimal number, int scale) {
        BigInteger units = number.setScale(scale, RoundingMode.DOWN).unscaledValue();
        int digits = new BigDecimal(units).precision();
        int length = Format.Packed.bytesFor(digits);
        return new Decimal(Address.bytes(pack(units, length), 1), length, digits, scale, State.CONSTANT);
    }

    static byte[] pack(BigInteger units, int length) {
        String digits = StringUtils.leftPad(new BigDecimal(units).abs().toString(), 2 * length - 1, '0');
        return HexFormat.of().parseHex(digits + (units.signum() < 0 ? "D" : "C"));
    }

    Address lastByte() {
        return address.plus(length - 1);
    }

    boolean isScratch() {
        return state == State.SCRATCH || state == State.CLEAN;
    }

    /** The same field without leading bytes that are sure to be zero. */
    Decimal trimmed() {
        int needed = Math.min(length, Format.Packed.bytesFor(digits));
        return new Decimal(address.plus(length - needed), needed, digits, scale, state);
    }

    Decimal with(int newDigits, int newScale, State newState) {
        return new Decimal(address, length, newDigits, newScale, newState);
    }
}
