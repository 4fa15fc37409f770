package univac.console.copybook;

import java.math.BigInteger;
import java.util.HexFormat;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.ir.Format;

/** A COMP-3 number. If the picture has an even number of digits, the half byte before them must be zero. */
final class PackedField extends FixedField {
    private final Format.Packed format;
    private final byte[] digits;

    PackedField(Format.Packed format) {
        super(format);
        this.format = format;
        digits = new byte[2 * format.size()];
    }

    @Override
    public boolean read(byte[] record, int at, Row row) {
        int count = digits.length - 1;
        for (int index = 0; index < count; index += 2) {
            int high = record[at + index / 2] >> 4 & 0xF;
            int low = record[at + index / 2] & 0xF;
            if (high > 9 || (low > 9 && index + 1 < count)) {
                return false;
            }
            digits[index] = (byte) ('0' + high);
            digits[index + 1] = (byte) ('0' + low);
        }
        int sign = digits[count] - '0';
        if (!isSign(sign) || (count > format.digits() && digits[0] != '0')) {
            return false;
        }
        show(isMinus(sign), digits, count, row);
        return true;
    }

    @Override
    void store(boolean negative, BigInteger number, byte[] record, int at) {
        String halves = StringUtils.leftPad(padded(number) + Integer.toHexString(sign(negative)), digits.length, '0');
        System.arraycopy(HexFormat.of().parseHex(halves), 0, record, at, size());
    }

    @Override
    public String kind() {
        return format.signed() ? "a packed number" : "an unsigned packed number";
    }
}
