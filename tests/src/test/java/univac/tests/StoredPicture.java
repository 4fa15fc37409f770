package univac.tests;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;

/** A numeric item. */
record StoredPicture(int digits, int scale, boolean signed, Usage usage) implements NumberPicture {
    enum Usage {
        DISPLAY("DISPLAY"),
        PACKED("COMP-3"),
        BINARY("COMP"),
        LEADING("SIGN LEADING"),
        LEADING_SEPARATE("SIGN LEADING SEPARATE"),
        TRAILING_SEPARATE("SIGN TRAILING SEPARATE");

        private final String clause;

        Usage(String clause) {
            this.clause = clause;
        }
    }

    static StoredPicture random(Random random, int digits, int scale) {
        boolean signed = random.nextInt(3) > 0;
        Usage usage = Usage.values()[random.nextInt(signed && random.nextInt(3) == 0 ? Usage.values().length : 3)];
        return new StoredPicture(digits, scale, signed, usage);
    }

    @Override
    public String clauses() {
        String positions = scale < 0
                ? times('9', digits) + times('P', -scale)
                : scale > digits
                        ? times('P', scale - digits) + times('9', digits)
                        : times('9', digits - scale) + (scale > 0 ? "V" : "") + times('9', scale);
        return "PIC " + (signed ? "S" : "") + positions + " " + usage.clause;
    }

    private static String times(char symbol, int count) {
        return count < 4 ? StringUtils.repeat(symbol, count) : symbol + "(" + count + ")";
    }

    @Override
    public byte[] bytes(BigDecimal value) {
        String text = digitsOf(value);
        int sign = !signed ? 0xF : value.signum() < 0 ? 0xD : 0xC;
        String separate = value.signum() < 0 ? "-" : "+";
        return switch (usage) {
            case DISPLAY -> overpunched(text, digits - 1, sign);
            case LEADING -> overpunched(text, 0, sign);
            case LEADING_SEPARATE -> Ebcdic.encode(separate + text);
            case TRAILING_SEPARATE -> Ebcdic.encode(text + separate);
            case PACKED -> HexFormat.of().parseHex((digits % 2 == 0 ? "0" : "") + text + Integer.toHexString(sign));
            case BINARY ->
                Arrays.copyOfRange(
                        ByteBuffer.allocate(8)
                                .putLong(units(value).longValueExact())
                                .array(),
                        digits <= 4 ? 6 : digits <= 9 ? 4 : 0,
                        8);
        };
    }

    private static byte[] overpunched(String text, int position, int sign) {
        byte[] bytes = Ebcdic.encode(text);
        bytes[position] = (byte) (sign << 4 | bytes[position] & 0xF);
        return bytes;
    }
}
