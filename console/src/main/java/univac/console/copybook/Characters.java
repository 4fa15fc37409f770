package univac.console.copybook;

import static java.nio.charset.StandardCharsets.UTF_8;

import univac.codes.page.CodePage;

/** A code page, with the UTF-8 of each of its characters made ready. */
public final class Characters {
    private static final int CODES = 256;

    private final CodePage page;

    /** For each code its character if that takes one byte, and else -1. */
    final byte[] narrow = new byte[CODES];

    /** For each code all the bytes of its character; none if it has no character. */
    final byte[][] wide = new byte[CODES][];

    Characters(CodePage page) {
        this.page = page;
        for (int code = 0; code < CODES; code++) {
            char character = page.decode((byte) code);
            wide[code] = (character == CodePage.NONE ? "" : String.valueOf(character)).getBytes(UTF_8);
            narrow[code] = wide[code].length == 1 ? wide[code][0] : -1;
        }
    }

    CodePage page() {
        return page;
    }
}
