package univac.utilities.print;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;
import univac.os3.program.Printer;
import univac.utilities.step.Report;

/** The ways of printing a block, by the letters that the dump routines have for them. */
public enum BlockFormat {
    /** Alphanumeric. */
    A(96),
    /** Hexadecimal. */
    X(48),
    /** Both. */
    B(32);

    private final int width;

    BlockFormat(int width) {
        this.width = width;
    }

    /**
     * The first line starts with the count of bytes, and the others with their place. Two asterisks mark a line whose
     * repetitions are left out.
     */
    public void print(Printer printer, byte[] block) {
        int at = 0;
        do {
            byte[] part = ArrayUtils.subarray(block, at, at + width);
            int next = at + width;
            while (next + width <= block.length && Arrays.equals(block, at, at + width, block, next, next + width)) {
                next += width;
            }
            printer.line(
                    "%06X%s %s".formatted(at == 0 ? block.length : at, next > at + width ? "**" : "  ", text(part)));
            at = next;
        } while (at < block.length);
    }

    private String text(byte[] part) {
        return switch (this) {
            case A -> Report.characters(part);
            case X -> Report.hexadecimal(part);
            case B -> "%-71s  %s".formatted(Report.hexadecimal(part), Report.characters(part));
        };
    }
}
