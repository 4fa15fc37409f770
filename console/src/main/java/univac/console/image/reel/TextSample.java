package univac.console.image.reel;

import org.apache.commons.lang3.CharUtils;
import univac.codes.page.CodePage;

/** Counts the codes at the start of some data, to tell whether they are text, and in which code. */
public final class TextSample {
    private static final int ENOUGH = 1 << 16;
    private static final int CODES = 256;
    private static final int FEWEST_LETTERS = 3;

    private final int[] counts = new int[CODES];
    private int size;

    public static TextSample of(byte[] bytes) {
        TextSample sample = new TextSample();
        sample.add(bytes, 0, bytes.length);
        return sample;
    }

    /** Whether a code may stand in a line of text. ASCII systems put tabs and form feeds there. */
    public static boolean isText(byte code, CodePage page) {
        return page.prints(code) || (page.isAscii() && (code == '\t' || code == '\f'));
    }

    public void add(byte[] bytes, int offset, int length) {
        for (int at = offset; at < offset + length && size < ENOUGH; at++, size++) {
            counts[bytes[at] & 0xFF]++;
        }
    }

    /** Whether such text as there is, is ASCII. */
    public boolean isAscii() {
        return outweighs(CodePage.ASCII, CodePage.EBCDIC);
    }

    public boolean isEbcdic() {
        return outweighs(CodePage.EBCDIC, CodePage.ASCII);
    }

    /** How many of the codes are characters in a page. Controls that lay out lines count for ASCII. */
    double printingShare(CodePage page) {
        long printing = 0;
        for (int code = 0; code < CODES; code++) {
            boolean layout = page.isAscii() && "\t\n\f\r".indexOf(code) >= 0;
            printing += layout || page.prints((byte) code) ? counts[code] : 0;
        }
        return printing / Math.max(1.0, size);
    }

    int count(int code) {
        return counts[code];
    }

    private boolean outweighs(CodePage page, CodePage other) {
        int letters = letters(page);
        return letters >= FEWEST_LETTERS && letters > 2 * letters(other) && 3 * letters > size - counts[0];
    }

    /** Letters, digits and blanks. */
    private int letters(CodePage page) {
        int letters = 0;
        for (int code = 0; code < CODES; code++) {
            char character = page.decode((byte) code);
            letters += character == ' ' || CharUtils.isAsciiAlphanumeric(character) ? counts[code] : 0;
        }
        return letters;
    }
}
