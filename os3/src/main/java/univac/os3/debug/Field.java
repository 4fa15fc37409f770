package univac.os3.debug;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.os3.module.SourceMap.Usage;
import univac.os3.spool.Listing;

/** How some bytes stand for a value. */
record Field(Usage usage, int length, int scale) {
    static final HexFormat HEX = HexFormat.of().withUpperCase();

    private static final int EXCESS = 64;

    boolean isNumeric() {
        return usage.isNumeric();
    }

    String show(byte[] bytes) {
        String text = Listing.characters(bytes);
        String hex = "X'" + HEX.formatHex(bytes) + "'";
        if (isNumeric()) {
            return number(bytes).map(BigDecimal::toPlainString).orElse("NOT A NUMBER") + "  " + hex;
        }
        return "'" + text + "'" + (text.equals(Ebcdic.decode(bytes)) ? "" : "  " + hex);
    }

    /** The value, unless a digit or the sign is bad. */
    Optional<BigDecimal> number(byte[] bytes) {
        String nibbles = HEX.formatHex(bytes);
        return switch (usage) {
            case BINARY -> Optional.of(new BigDecimal(new BigInteger(bytes), scale));
            case UNSIGNED_BINARY -> Optional.of(new BigDecimal(new BigInteger(1, bytes), scale));
            case FLOATING -> Optional.of(floating(bytes));
            case PACKED, UNSIGNED_PACKED -> decimal(StringUtils.chop(nibbles), nibbles.charAt(2 * length - 1));
            case ZONED, UNSIGNED_ZONED -> decimal(digits(nibbles), nibbles.charAt(2 * length - 2));
            case LEADING_SIGN -> decimal(digits(nibbles), nibbles.charAt(0));
            case LEADING_SEPARATE -> decimal(digits(nibbles).substring(1), sign(bytes[0]));
            case TRAILING_SEPARATE -> decimal(StringUtils.chop(digits(nibbles)), sign(bytes[length - 1]));
            default -> Optional.empty();
        };
    }

    /** The bytes for a constant as it was typed: a number, text in apostrophes, or hexadecimal. */
    byte[] encode(String constant) {
        if (constant.startsWith("X'")) {
            byte[] bytes = hex(constant);
            if (bytes.length != length) {
                throw new BadCommand(constant + " HAS " + bytes.length + " BYTES, AND THE PLACE HAS " + length);
            }
            return bytes;
        }
        if (constant.endsWith("'")) {
            String text = text(constant);
            if (text.length() > length) {
                throw new BadCommand(constant + " IS LONGER THAN THE " + length + " BYTES OF THE PLACE");
            }
            return Ebcdic.encode(text, length);
        }
        if (!isNumeric() || usage == Usage.FLOATING) {
            throw new BadCommand("GIVE THIS PLACE 'TEXT' OR X'HEX', NOT " + constant);
        }
        BigDecimal value = new BigDecimal(constant);
        byte[] bytes = encode(value.movePointRight(scale).toBigInteger());
        if (number(bytes).filter(stored -> stored.compareTo(value) == 0).isEmpty()) {
            throw new BadCommand(constant + " DOES NOT FIT THE PLACE");
        }
        return bytes;
    }

    /** The bytes that a constant has by itself. A number is a word. */
    static int lengthOf(String constant) {
        if (!constant.endsWith("'")) {
            return Integer.BYTES;
        }
        return constant.startsWith("X'") ? hex(constant).length : text(constant).length();
    }

    private byte[] encode(BigInteger value) {
        String digits = value.abs().toString();
        boolean negative = value.signum() < 0;
        boolean unsigned = usage == Usage.UNSIGNED_PACKED || usage == Usage.UNSIGNED_ZONED;
        String sign = unsigned ? "F" : negative ? "D" : "C";
        String separate = negative ? "60" : "4E";
        String zoned = fitted(digits, length).replaceAll("\\d", "F$0");
        return HEX.parseHex(
                switch (usage) {
                    case PACKED, UNSIGNED_PACKED -> fitted(digits + sign, 2 * length);
                    case ZONED, UNSIGNED_ZONED -> StringUtils.overlay(zoned, sign, 2 * length - 2, 2 * length - 1);
                    case LEADING_SIGN -> sign + zoned.substring(1);
                    case LEADING_SEPARATE -> separate + zoned.substring(2);
                    case TRAILING_SEPARATE -> zoned.substring(2) + separate;
                    default -> fitted(HEX.toHexDigits(value.longValue()), 2 * length);
                });
    }

    private static String fitted(String digits, int count) {
        return StringUtils.right(StringUtils.leftPad(digits, count, '0'), count);
    }

    private static byte[] hex(String constant) {
        if (!constant.matches("X'\\p{XDigit}+'") || constant.length() % 2 == 0) {
            throw new BadCommand(constant + " IS NOT PAIRS OF HEXADECIMAL DIGITS");
        }
        return HEX.parseHex(constant, 2, constant.length() - 1);
    }

    private static String text(String constant) {
        String text = constant.substring(constant.indexOf('\'') + 1, constant.length() - 1)
                .replace("''", "'");
        if (text.isEmpty() || !text.chars().allMatch(Ebcdic::canEncode)) {
            throw new BadCommand(constant + " IS EMPTY, OR HAS A CHARACTER THAT EBCDIC LACKS");
        }
        return text;
    }

    private static String digits(String nibbles) {
        return nibbles.replaceAll(".(.)", "$1");
    }

    private static char sign(byte separate) {
        return switch (Ebcdic.decode(separate)) {
            case '+' -> 'C';
            case '-' -> 'D';
            default -> '0';
        };
    }

    private Optional<BigDecimal> decimal(String digits, char sign) {
        return StringUtils.isNumeric(digits) && sign >= 'A'
                ? Optional.of(new BigDecimal(new BigInteger((sign == 'B' || sign == 'D' ? "-" : "") + digits), scale))
                : Optional.empty();
    }

    private static BigDecimal floating(byte[] bytes) {
        BigDecimal fraction = new BigDecimal(new BigInteger(1, Arrays.copyOfRange(bytes, 1, bytes.length)));
        int power = (bytes[0] & 0x7F) - EXCESS - 2 * (bytes.length - 1);
        MathContext precision = bytes.length == Float.BYTES ? MathContext.DECIMAL32 : MathContext.DECIMAL64;
        BigDecimal value = fraction.multiply(BigDecimal.valueOf(16).pow(power, MathContext.DECIMAL128), precision);
        return (bytes[0] < 0 ? value.negate() : value).stripTrailingZeros();
    }
}
