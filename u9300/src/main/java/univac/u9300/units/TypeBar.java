package univac.u9300.units;

/** The printer's bars. Only the low six bits of a byte choose a character. */
public enum TypeBar {
    /** EBCDIC prints as it stands. */
    CHARACTERS_63(" ABCDEFGHI¢.<(+|" + "&JKLMNOPQR!$*);¬" + "-/STUVWXYZ\\,%_>?" + "0123456789:#@'=\""),
    /** The program must translate for this one. Its last 16 characters print at twice the speed. */
    CHARACTERS_48("ABCDEFGHIJKLMNOP" + "                " + "QRSTUVWXYZ+&%#@'" + "0123456789.$*-/,");

    private static final int CODE_MASK = 0x3F;
    private static final int FIRST_NUMERIC = 0x30;

    private final String characters;

    TypeBar(String characters) {
        this.characters = characters;
    }

    /** The line as it is printed, with no trailing blanks. In numeric mode only the last 16 characters print. */
    String text(byte[] codes, boolean numeric) {
        StringBuilder text = new StringBuilder(codes.length);
        for (byte code : codes) {
            text.append(numeric && (code & CODE_MASK) < FIRST_NUMERIC ? ' ' : characters.charAt(code & CODE_MASK));
        }
        return text.toString().stripTrailing();
    }
}
