package univac.sortmerge.exec8;

import univac.codes.Ebcdic;

/** The six-bit code. Three of its characters are not in EBCDIC, so others stand for them, at 04, 76 and 77. */
final class Fieldata {
    static final int BITS = 6;
    static final int CODES = 1 << BITS;
    static final int WORD = 36;

    private static final String CHARACTERS = "@[]#^ ABCDEFGHIJKLMNOPQRSTUVWXYZ)-+<=>&$*(%:?!,\\0123456789';/.\"_";

    private Fieldata() {}

    /** The code that a byte stands for, or -1. */
    static int code(byte ebcdic) {
        return code(Ebcdic.decode(ebcdic));
    }

    static int code(char character) {
        return CHARACTERS.indexOf(character);
    }

    static char character(int code) {
        return CHARACTERS.charAt(code);
    }
}
