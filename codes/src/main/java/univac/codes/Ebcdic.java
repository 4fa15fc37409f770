package univac.codes;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * The one code table: code page 037, which pairs the 256 EBCDIC codes with the 256 Latin-1 characters. Java's own
 * IBM037 is not used, since it changes X'25' on a round trip.
 */
public final class Ebcdic {
    public static final byte BLANK = 0x40;

    private static final byte[] TO_LATIN1 = HexFormat.ofDelimiter(" ")
            .parseHex("00 01 02 03 9C 09 86 7F 97 8D 8E 0B 0C 0D 0E 0F "
                    + "10 11 12 13 9D 85 08 87 18 19 92 8F 1C 1D 1E 1F "
                    + "80 81 82 83 84 0A 17 1B 88 89 8A 8B 8C 05 06 07 "
                    + "90 91 16 93 94 95 96 04 98 99 9A 9B 14 15 9E 1A "
                    + "20 A0 E2 E4 E0 E1 E3 E5 E7 F1 A2 2E 3C 28 2B 7C "
                    + "26 E9 EA EB E8 ED EE EF EC DF 21 24 2A 29 3B AC "
                    + "2D 2F C2 C4 C0 C1 C3 C5 C7 D1 A6 2C 25 5F 3E 3F "
                    + "F8 C9 CA CB C8 CD CE CF CC 60 3A 23 40 27 3D 22 "
                    + "D8 61 62 63 64 65 66 67 68 69 AB BB F0 FD FE B1 "
                    + "B0 6A 6B 6C 6D 6E 6F 70 71 72 AA BA E6 B8 C6 A4 "
                    + "B5 7E 73 74 75 76 77 78 79 7A A1 BF D0 DD DE AE "
                    + "5E A3 A5 B7 A9 A7 B6 BC BD BE 5B 5D AF A8 B4 D7 "
                    + "7B 41 42 43 44 45 46 47 48 49 AD F4 F6 F2 F3 F5 "
                    + "7D 4A 4B 4C 4D 4E 4F 50 51 52 B9 FB FC F9 FA FF "
                    + "5C F7 53 54 55 56 57 58 59 5A B2 D4 D6 D2 D3 D5 "
                    + "30 31 32 33 34 35 36 37 38 39 B3 DB DC D9 DA 9F");
    private static final byte[] FROM_LATIN1 = inverse(TO_LATIN1);

    private Ebcdic() {}

    public static boolean canEncode(int character) {
        return character >= 0 && character < FROM_LATIN1.length;
    }

    /** The code of a character. Readers of host text check {@link #canEncode} first, so as to name the place. */
    public static byte encode(char character) {
        if (!canEncode(character)) {
            throw new IllegalArgumentException("EBCDIC has no character U+%04X".formatted((int) character));
        }
        return FROM_LATIN1[character];
    }

    public static byte[] encode(String text) {
        return encode(text, text.length());
    }

    /** The text as a field of the given length: cut, or padded with blanks. */
    public static byte[] encode(String text, int length) {
        byte[] field = new byte[length];
        Arrays.fill(field, BLANK);
        for (int i = 0; i < Math.min(length, text.length()); i++) {
            field[i] = encode(text.charAt(i));
        }
        return field;
    }

    public static char decode(byte code) {
        return (char) (TO_LATIN1[code & 0xFF] & 0xFF);
    }

    public static String decode(byte[] codes) {
        return decode(codes, 0, codes.length);
    }

    public static String decode(byte[] codes, int offset, int length) {
        byte[] text = new byte[length];
        for (int i = 0; i < length; i++) {
            text[i] = TO_LATIN1[codes[offset + i] & 0xFF];
        }
        return new String(text, StandardCharsets.ISO_8859_1);
    }

    /** Only a to z are raised, since the capitals of some accented letters have no code. */
    public static char capital(char character) {
        return character >= 'a' && character <= 'z' ? Character.toUpperCase(character) : character;
    }

    /** The text with the {@link #capital} of each character. */
    public static String capitals(String text) {
        char[] characters = text.toCharArray();
        for (int at = 0; at < characters.length; at++) {
            characters[at] = capital(characters[at]);
        }
        return new String(characters);
    }

    private static byte[] inverse(byte[] table) {
        byte[] inverse = new byte[table.length];
        for (int i = 0; i < table.length; i++) {
            inverse[table[i] & 0xFF] = (byte) i;
        }
        return inverse;
    }
}
