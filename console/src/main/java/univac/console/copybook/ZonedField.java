package univac.console.copybook;

import java.math.BigInteger;
import univac.cobol.ir.Format;
import univac.cobol.ir.Format.Sign;
import univac.codes.Ebcdic;
import univac.codes.page.CodePage;

/** A DISPLAY number. In ASCII, a digit with a sign is the character that it is in EBCDIC, such as J for -1. */
final class ZonedField extends FixedField {
    /** The zone that compilers for ASCII machines give to a digit with a minus sign. */
    private static final int ASCII_MINUS = 0x7;

    private final Format.Zoned format;
    private final CodePage page;
    private final int zero;
    private final int firstDigit;
    private final int signOffset;
    private final byte[] digits;

    ZonedField(Format.Zoned format, CodePage page) {
        super(format);
        this.format = format;
        this.page = page;
        zero = page.encode('0') & 0xFF;
        firstDigit = format.start();
        signOffset = format.signOffset();
        digits = new byte[format.digits()];
    }

    @Override
    public boolean read(byte[] record, int at, Row row) {
        int start = at + firstDigit;
        int signAt = at + signOffset;
        int signedDigit = -1;
        boolean negative;
        if (format.sign().isSeparate()) {
            char sign = page.decode(record[signAt]);
            negative = sign == '-';
            if (!negative && sign != '+') {
                return false;
            }
        } else {
            int code = asEbcdic(record[signAt]);
            if (!isSign(code >> 4) || (code & 0xF) > 9) {
                return false;
            }
            negative = isMinus(code >> 4);
            signedDigit = signAt - start;
            digits[signedDigit] = (byte) ('0' + (code & 0xF));
        }
        for (int index = 0; index < digits.length; index++) {
            if (index != signedDigit) {
                int digit = (record[start + index] & 0xFF) - zero;
                if (digit < 0 || digit > 9) {
                    return false;
                }
                digits[index] = (byte) ('0' + digit);
            }
        }
        show(negative, digits, digits.length, row);
        return true;
    }

    private int asEbcdic(byte code) {
        if (!page.isAscii()) {
            return code & 0xFF;
        }
        if (code >> 4 == ASCII_MINUS && (code & 0xF) <= 9) {
            return MINUS << 4 | (code & 0xF);
        }
        int same = Ebcdic.encode(CodePage.LATIN_1.decode(code)) & 0xFF;
        return same >> 4 == PLUS || same >> 4 == MINUS || same >> 4 == UNSIGNED ? same : 0;
    }

    @Override
    void store(boolean negative, BigInteger number, byte[] record, int at) {
        String text = padded(number);
        System.arraycopy(page.encode(text, text.length()), 0, record, at + format.start(), text.length());
        int signAt = at + format.signOffset();
        if (format.sign().isSeparate()) {
            record[signAt] = page.encode(negative ? '-' : '+');
        } else if (format.sign() == Sign.LEADING || format.sign() == Sign.TRAILING) {
            byte code = (byte) (sign(negative) << 4 | (record[signAt] & 0xF));
            record[signAt] = page.isAscii() ? page.encode(Ebcdic.decode(code)) : code;
        }
    }

    @Override
    public String kind() {
        return format.signed() ? "a DISPLAY number" : "an unsigned DISPLAY number";
    }
}
