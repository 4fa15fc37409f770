package univac.devices;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;
import univac.codes.Ebcdic;

/** A line printer with a vertical format buffer. It prints, and then moves the paper. */
public final class LinePrinter extends Device {
    public static final int PRINT = 0x01;
    public static final int ADVANCE = 0x07;
    public static final int LOAD_FORMAT = 0x63;
    public static final int READ_FORMAT = 0x12;

    /** The skip codes of the top of the form, and of the line that warns of its end. */
    public static final int HOME = 7;

    public static final int OVERFLOW = 1;

    /** The most lines that one command spaces, and the highest skip code. */
    public static final int LONGEST_MOTION = 15;

    public static final int POSITIONS = 132;
    public static final int LINES_A_MINUTE = 1100;

    private static final int SKIP = 0x80;
    private static final int MOTION_SHIFT = 3;
    private static final int OPERATION = 0x07;
    private static final int LONGEST_FORM = 144;
    private static final long LINE_FEED_MICROSECONDS = 5 * MILLISECOND;

    /** Most of a line is often blanks at its end, which are dropped so many at a time. */
    private static final byte[] BLANKS = Ebcdic.encode(" ".repeat(16));

    private final Paper paper;
    private final int positions;
    private byte[] format;

    /** The line under the hammers, from 0. */
    private int line;

    private boolean printedHere;

    /** A printer of the real width. */
    public LinePrinter(Paper paper, Form form) {
        this(paper, form, POSITIONS);
    }

    private LinePrinter(Paper paper, Form form, int positions) {
        super(2);
        this.paper = paper;
        this.positions = positions;
        format = form.buffer();
    }

    /** A printer whose paper is the spool, where a line may be as long as storage. */
    public static LinePrinter spooled(Paper paper, Form form) {
        return new LinePrinter(paper, form, Transfer.LONGEST_LINE);
    }

    /** Where the paper stands: twice the line, plus one if it has been printed on. */
    public int carriage() {
        return 2 * line + (printedHere ? 1 : 0);
    }

    /** What the operator does by hand, to line the paper up for a restart. */
    public void setCarriage(int carriage) {
        line = carriage / 2 % format.length;
        printedHere = carriage % 2 == 1;
    }

    /** What to add to {@link #PRINT} or {@link #ADVANCE} to space. */
    public static int space(int lines) {
        return lines << MOTION_SHIFT;
    }

    /** What to add to {@link #PRINT} or {@link #ADVANCE} to skip. */
    public static int skip(int code) {
        return SKIP | code << MOTION_SHIFT;
    }

    @Override
    DeviceState declareState() {
        return state(DeviceState.Kind.PRINTER, "LINE PRINTER", false, line, format.length);
    }

    @Override
    int execute(int command, Transfer transfer) {
        if (command == LOAD_FORMAT) {
            format = transfer.takeUpTo(LONGEST_FORM);
            line = 0;
            return 0;
        }
        if (command == READ_FORMAT) {
            transfer.give(format);
            return 0;
        }
        int operation = command & OPERATION;
        int motion = command >> MOTION_SHIFT & LONGEST_MOTION;
        boolean skipping = (command & SKIP) != 0;
        if (operation != PRINT && operation != ADVANCE) {
            throw UnitCheck.unknown(command);
        }
        if (skipping && (motion == 0 || !ArrayUtils.contains(format, (byte) motion))) {
            throw new UnitCheck(Sense.NO_SUCH_SKIP_CODE, "the form has no skip code " + motion);
        }
        if (operation == PRINT) {
            print(transfer.takeUpTo(positions));
        } else if (skipping ? !printedHere && format[line] == motion : motion == 0) {
            paper.stay();
        }
        if (skipping) {
            skipTo(motion);
            return 0;
        }
        return spaceDown(motion) ? Status.UNIT_EXCEPTION : 0;
    }

    private void print(byte[] text) {
        int length = text.length;
        while (length >= BLANKS.length
                && Arrays.equals(text, length - BLANKS.length, length, BLANKS, 0, BLANKS.length)) {
            length -= BLANKS.length;
        }
        while (length > 0 && text[length - 1] == Ebcdic.BLANK) {
            length--;
        }
        paper.print(Ebcdic.decode(text, 0, length));
        printedHere = true;
        spend(MINUTE / LINES_A_MINUTE - LINE_FEED_MICROSECONDS);
    }

    /** Gives whether the paper came to the overflow line on the way. */
    private boolean spaceDown(int lines) {
        boolean overflow = false;
        for (int done = 0; done < lines; done++) {
            feed();
            overflow |= format[line] == OVERFLOW;
        }
        if (lines > 0) {
            paper.space(lines);
        }
        return overflow;
    }

    /** Paper that already stands at the code, with nothing printed there, does not move. */
    private void skipTo(int code) {
        int lines = 0;
        while (printedHere || format[line] != code) {
            feed();
            lines++;
            if (line == 0) {
                paper.eject();
                lines = 0;
            }
        }
        if (lines > 0) {
            paper.space(lines);
        }
    }

    private void feed() {
        line = line + 1 < format.length ? line + 1 : 0;
        printedHere = false;
        spend(LINE_FEED_MICROSECONDS);
    }
}
