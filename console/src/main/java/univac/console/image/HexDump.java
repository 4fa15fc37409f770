package univac.console.image;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import univac.codes.page.CodePage;
import univac.console.image.reel.TextSample;

/** Shows some of an image's numbered parts, which are blocks, tracks, sectors or cards, in hexadecimal and characters. */
public final class HexDump {
    private static final int WIDTH = 16;
    private static final int GROUP = 4;
    private static final char SOFT_HYPHEN = '\u00AD';
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final Consumer<String> screen;
    private final int from;
    private final Optional<CodePage> page;
    private int left;

    /** Shows so many parts, from the one with this number. */
    public HexDump(Consumer<String> screen, int from, int count) {
        this(screen, from, count, Optional.empty());
    }

    /** Without a page, each part is shown in EBCDIC unless it seems to be ASCII. */
    HexDump(Consumer<String> screen, int from, int count, Optional<CodePage> page) {
        this.page = page;
        this.screen = screen;
        this.from = from;
        left = count;
    }

    /** Whether the part with this number is to be shown. If so, it is counted. */
    boolean admits(int number) {
        boolean wanted = hasReached(number) && !isFull();
        left -= wanted ? 1 : 0;
        return wanted;
    }

    boolean hasReached(int number) {
        return number >= from;
    }

    boolean isFull() {
        return left == 0;
    }

    void line(String text) {
        screen.accept(text);
    }

    void part(String title, byte[] data) {
        part(title, data, CodePage.EBCDIC);
    }

    /** Shows a part in its volume's usual code, unless it is plainly in the other. */
    void part(String title, byte[] data, CodePage usual) {
        TextSample sample = TextSample.of(data);
        boolean ascii = usual.isAscii() ? !sample.isEbcdic() : sample.isAscii();
        line(title + (ascii && page.isEmpty() ? ", shown as ASCII" : ""));
        bytes(data, page.orElse(ascii ? CodePage.ASCII : CodePage.EBCDIC));
    }

    /** A run of lines that repeat the one before is shown as one star. */
    private void bytes(byte[] data, CodePage code) {
        boolean repeating = false;
        for (int at = 0; at < data.length; at += WIDTH) {
            int end = Math.min(data.length, at + WIDTH);
            boolean same = at > 0 && end < data.length && Arrays.equals(data, at - WIDTH, at, data, at, end);
            if (!same) {
                line(row(data, at, end, code));
            } else if (!repeating) {
                line("  *");
            }
            repeating = same;
        }
    }

    private String row(byte[] data, int from, int to, CodePage code) {
        StringBuilder hex = new StringBuilder();
        StringBuilder text = new StringBuilder();
        for (int at = from; at < to; at++) {
            hex.append(at % GROUP == 0 ? " " : "").append(HEX.toHexDigits(data[at]));
            char character = code.decode(data[at]);
            // Accented letters would make binary data look like text, so they are shown only in a page that was asked
            // for.
            boolean plain = (character >= ' ' && character <= '~') || character == '¢' || character == '¬';
            text.append(
                    plain || (page.isPresent() && code.prints(data[at]) && character != SOFT_HYPHEN) ? character : '.');
        }
        return "  %06X %-36s  |%s|".formatted(from, hex, text);
    }
}
