package univac.utilities.copy;

import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.utilities.step.WrongCard;

/**
 * One move of an FS statement. Places count from 0 here, and from 1 on the card.
 *
 * @param width the bytes that it fills in the output record
 */
record FieldMove(int from, int length, Conversion conversion, int to, int width) {
    private static final Pattern FORM = Pattern.compile(
            "([1-9]\\d{0,4}),(?:([1-9]\\d{0,4})|\\(([PUX]),([1-9]\\d{0,4})(?:,([1-9]\\d{0,4}))?\\)),([1-9]\\d{0,4})");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    enum Conversion {
        NONE,
        /** Zoned decimal to packed. */
        P,
        /** Packed decimal to zoned. */
        U,
        /** Each byte to two hexadecimal characters. */
        X
    }

    /** {@code from,length,to} or {@code from,(P|U|X,length[,new length]),to}. Throws {@link WrongCard}. */
    static FieldMove parse(String text) {
        Matcher parts = FORM.matcher(text.toUpperCase(Locale.ROOT));
        WrongCard.unless(parts.matches(), text + " IS NOT FROM,LENGTH,TO OR FROM,(P|U|X,LENGTH,NEW LENGTH),TO");
        Conversion conversion = parts.group(3) == null ? Conversion.NONE : Conversion.valueOf(parts.group(3));
        int length = Integer.parseInt(parts.group(conversion == Conversion.NONE ? 2 : 4));
        int natural = switch (conversion) {
            case NONE -> length;
            case P -> length / 2 + 1;
            case U -> 2 * length - 1;
            case X -> 2 * length;
        };
        int width = parts.group(5) == null ? natural : Integer.parseInt(parts.group(5));
        WrongCard.unless(conversion != Conversion.X || width == natural, "X GIVES TWO CHARACTERS FOR EACH BYTE");
        return new FieldMove(
                Integer.parseInt(parts.group(1)) - 1, length, conversion, Integer.parseInt(parts.group(6)) - 1, width);
    }

    /** Part of a record. Blanks stand for what lies beyond the end of a short one. */
    static byte[] field(byte[] record, int from, int length) {
        byte[] field = Ebcdic.encode("", length);
        if (from < record.length) {
            System.arraycopy(record, from, field, 0, Math.min(length, record.length - from));
        }
        return field;
    }

    /** Numbers are converted as PACK and UNPK do it: nothing is checked, and leading digits may be lost. */
    void apply(byte[] input, byte[] output) {
        byte[] field = field(input, from, length);
        byte[] moved = switch (conversion) {
            case NONE -> field;
            case P -> packed(field);
            case U -> unpacked(field);
            case X -> Ebcdic.encode(HEX.formatHex(field));
        };
        System.arraycopy(moved, 0, output, to, width);
    }

    private byte[] packed(byte[] zoned) {
        StringBuilder digits = new StringBuilder();
        for (byte each : zoned) {
            digits.append(HEX.toLowHexDigit(each));
        }
        digits.append(HEX.toHighHexDigit(zoned[zoned.length - 1]));
        return HEX.parseHex(rightmost(digits.toString(), 2 * width));
    }

    private byte[] unpacked(byte[] packed) {
        String digits = rightmost(HEX.formatHex(packed), width + 1);
        byte[] zoned = new byte[width];
        for (int at = 0; at < width; at++) {
            int zone = at == width - 1 ? HexFormat.fromHexDigit(digits.charAt(width)) : 0xF;
            zoned[at] = (byte) (zone << 4 | HexFormat.fromHexDigit(digits.charAt(at)));
        }
        return zoned;
    }

    private static String rightmost(String digits, int count) {
        return StringUtils.right(StringUtils.leftPad(digits, count, '0'), count);
    }
}
