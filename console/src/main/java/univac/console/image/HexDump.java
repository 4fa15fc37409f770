package univac.console.image;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Consumer;
import univac.codes.Ebcdic;

/** Shows some of an image's numbered parts, which are blocks, tracks, sectors or cards, in hexadecimal and characters. */
public final class HexDump {
    private static final int WIDTH = 16;
    private static final int GROUP = 4;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final Consumer<String> screen;
    private final int from;
    private int left;

    /** Shows so many parts, from the one with this number. */
    public HexDump(Consumer<String> screen, int from, int count) {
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

    /** A run of lines that repeat the one before is shown as one star. */
    void bytes(byte[] data) {
        boolean repeating = false;
        for (int at = 0; at < data.length; at += WIDTH) {
            int end = Math.min(data.length, at + WIDTH);
            boolean same = at > 0 && end < data.length && Arrays.equals(data, at - WIDTH, at, data, at, end);
            if (!same) {
                line(row(data, at, end));
            } else if (!repeating) {
                line("  *");
            }
            repeating = same;
        }
    }

    private static String row(byte[] data, int from, int to) {
        StringBuilder hex = new StringBuilder();
        StringBuilder text = new StringBuilder();
        for (int at = from; at < to; at++) {
            hex.append(at % GROUP == 0 ? " " : "").append(HEX.toHexDigits(data[at]));
            char character = Ebcdic.decode(data[at]);
            text.append(
                    (character >= ' ' && character <= '~') || character == '¢' || character == '¬' ? character : '.');
        }
        return "  %06X %-36s  |%s|".formatted(from, hex, text);
    }
}
