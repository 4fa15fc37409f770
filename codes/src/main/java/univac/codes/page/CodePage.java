package univac.codes.page;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;

/** A character for each code. No two codes share one, so text goes both ways unchanged. */
public final class CodePage {
    public static final CodePage EBCDIC = new CodePage("037", false, code -> Ebcdic.decode((byte) code));
    public static final CodePage ASCII = new CodePage("ascii", true, code -> code < 0x80 ? code : CodePage.NONE);
    public static final CodePage LATIN_1 = new CodePage("latin1", true, code -> code);

    /** The names, for messages. */
    public static final String NAMES =
            "037, 273, 277, 278, 280, 284, 285, 297, 500, 870, 871, 1025, 1026, 1047, 1140 to 1149, ascii or latin1";

    /** What {@link #decode} gives for a code that has no character. */
    public static final char NONE = '\uFFFD';

    private static final List<Integer> NATIONAL =
            List.of(273, 277, 278, 280, 284, 285, 297, 500, 870, 871, 1025, 1026, 1047);
    private static final int FIRST_EURO = 1140;
    private static final int LAST_EURO = 1149;
    private static final int CODES = 256;

    private final String name;
    private final boolean ascii;
    private final char[] characters = new char[CODES];
    private final short[] codes;

    private CodePage(String name, boolean ascii, IntUnaryOperator character) {
        this.name = name;
        this.ascii = ascii;
        int greatest = 0;
        for (int code = 0; code < CODES; code++) {
            characters[code] = (char) character.applyAsInt(code);
            greatest = characters[code] == NONE ? greatest : Math.max(greatest, characters[code]);
        }
        codes = new short[greatest + 1];
        Arrays.fill(codes, (short) -1);
        for (int code = 0; code < CODES; code++) {
            if (characters[code] != NONE) {
                codes[characters[code]] = (short) code;
            }
        }
    }

    /** The page with this name or number, which may be spelt as in cp273 or IBM-273. */
    public static Optional<CodePage> named(String spelling) {
        String word = StringUtils.replaceChars(spelling.toLowerCase(Locale.ROOT), "-_ ", "");
        return switch (word) {
            case "ascii", "usascii" -> Optional.of(ASCII);
            case "latin1", "iso88591" -> Optional.of(LATIN_1);
            case "ebcdic" -> Optional.of(EBCDIC);
            default ->
                Optional.of(word.replaceFirst("^(cp|ibm|ccsid)", ""))
                        .filter(digits -> digits.matches("[0-9]{2,5}"))
                        .flatMap(digits -> numbered(Integer.parseInt(digits)));
        };
    }

    /** Java's tables give the printing characters. The controls are the same in every page, and Java confuses two. */
    private static Optional<CodePage> numbered(int number) {
        if (number == 37) {
            return Optional.of(EBCDIC);
        }
        boolean known = NATIONAL.contains(number) || (number >= FIRST_EURO && number <= LAST_EURO);
        if (!known || !Charset.isSupported("cp" + number)) {
            return Optional.empty();
        }
        Charset table = Charset.forName("cp" + number);
        return Optional.of(new CodePage(String.valueOf(number), false, code -> {
            char usual = Ebcdic.decode((byte) code);
            return Character.isISOControl(usual) ? usual : new String(new byte[] {(byte) code}, table).charAt(0);
        }));
    }

    public String name() {
        return name;
    }

    /** Whether its digits, letters and blank are ASCII's, and not EBCDIC's. */
    public boolean isAscii() {
        return ascii;
    }

    public byte blank() {
        return ascii ? (byte) ' ' : Ebcdic.BLANK;
    }

    public char decode(byte code) {
        return characters[code & 0xFF];
    }

    public String decode(byte[] bytes, int offset, int length) {
        char[] text = new char[length];
        for (int at = 0; at < length; at++) {
            text[at] = decode(bytes[offset + at]);
        }
        return new String(text);
    }

    /** Whether the code has a character that is not a control. */
    public boolean prints(byte code) {
        return decode(code) != NONE && !Character.isISOControl(decode(code));
    }

    public boolean canEncode(int character) {
        return character >= 0 && character < codes.length && codes[character] >= 0;
    }

    /** The code of a character that the page {@link #canEncode}. */
    public byte encode(char character) {
        if (!canEncode(character)) {
            throw new IllegalArgumentException("%s has no character U+%04X".formatted(this, (int) character));
        }
        return (byte) codes[character];
    }

    /** The text as a field that is padded with blanks to a length, which is at least its own. */
    public byte[] encode(String text, int length) {
        byte[] field = new byte[length];
        for (int at = 0; at < text.length(); at++) {
            field[at] = encode(text.charAt(at));
        }
        Arrays.fill(field, text.length(), length, blank());
        return field;
    }

    /** The same characters in another page, which must have them all. */
    public byte[] translate(byte[] bytes, CodePage into) {
        byte[] translated = new byte[bytes.length];
        for (int at = 0; at < bytes.length; at++) {
            translated[at] = into.encode(decode(bytes[at]));
        }
        return translated;
    }

    /** The page as a message names it. */
    @Override
    public String toString() {
        return switch (name) {
            case "037" -> "EBCDIC";
            case "ascii" -> "ASCII";
            default -> "code page " + name;
        };
    }
}
