package univac.u9300.units;

import java.util.List;
import univac.cpu.Storage;
import univac.devices.Form;
import univac.devices.Paper;
import univac.u9300.processor.FixedAddress;
import univac.u9300.processor.Peripherals;

/**
 * Device 3. It prints the line at address 80, and then moves the paper. An order ends before its paper motion does, so
 * what that motion meets is reported by the next order, which is not carried out.
 */
public final class BarPrinter extends IntegratedUnit {
    public static final int ADDRESS = 3;

    /** The codes of the paper loop that have a fixed meaning. */
    public static final int OVERFLOW_CODE = 1;

    public static final int HOME_CODE = 7;

    // The function.
    private static final int OPERATE = 0x01;
    private static final int PAPER_ONLY = 0x02;
    private static final int SHORT_BAR = 0x80;
    private static final int NUMERIC = 0x40;

    // The first byte of the buffer control word.
    private static final int SKIP = 0x08;
    private static final int AMOUNT = 0x07;

    // The status.
    private static final int RUNAWAY = 0x40;
    private static final int WRONG_BAR = 0x08;
    private static final int OVERFLOW = 0x02;

    /** Six lines to the inch, at 25 inches a second. */
    private static final long LINE_FEED_TIME = 6667;

    private static final long PRINT_TIME = MINUTE / 250 - LINE_FEED_TIME;

    private final Storage storage;
    private final Paper paper;
    private final Form form;
    private final TypeBar bar;
    private final int positions;

    /** The line under the bar, from 1. */
    private int line = 1;

    private long paperStopsAt;
    private boolean overflowed;
    private boolean ranAway;
    private boolean printing;
    private int status;

    BarPrinter(Storage storage, Paper paper, Form form, TypeBar bar, int positions) {
        super(ADDRESS);
        this.storage = storage;
        this.paper = paper;
        this.form = form;
        this.bar = bar;
        this.positions = positions;
    }

    boolean isPrinting() {
        return printing && isWorking();
    }

    /** What the operator does about a runaway. */
    void makeReady() {
        ranAway = false;
    }

    @Override
    int start(int function, long now) {
        // Sperry's RPG compiler can repeat an order that it never set up, and survives only if that does nothing.
        if ((function & OPERATE) == 0) {
            return Peripherals.FREE;
        }
        long ready = Math.max(now, paperStopsAt);
        boolean shortBar = (function & SHORT_BAR) != 0;
        boolean prints = (function & PAPER_ONLY) == 0;
        status = (ranAway ? RUNAWAY : 0)
                | (overflowed ? OVERFLOW : 0)
                | (prints && shortBar != (bar == TypeBar.CHARACTERS_48) ? WRONG_BAR : 0);
        overflowed = false;
        printing = prints && status == 0;
        if (printing) {
            boolean numeric = shortBar && (function & NUMERIC) != 0;
            paper.print(bar.text(storage.read(FixedAddress.PRINT_LINE, positions), numeric));
            ready += numeric ? (PRINT_TIME - LINE_FEED_TIME) / 2 : PRINT_TIME;
        }
        if (status == 0) {
            int motion = storage.getByte(FixedAddress.PRINTER_BCW);
            int lines = (motion & SKIP) == 0 ? space(motion & AMOUNT) : skip(motion & AMOUNT);
            paperStopsAt = ready + lines * LINE_FEED_TIME;
        }
        workUntil(ready);
        return Peripherals.FREE;
    }

    @Override
    int finish() {
        return status;
    }

    @Override
    public void clear() {
        super.clear();
        overflowed = false;
        ranAway = false;
    }

    private int space(int lines) {
        for (int done = 0; done < lines; done++) {
            line = line % form.length() + 1;
            overflowed |= line == form.overflow();
        }
        if (lines > 0) {
            paper.space(lines);
        }
        return lines;
    }

    /** A skip moves at least one line. Gives how many it moved. */
    private int skip(int code) {
        List<Integer> stops = switch (code) {
            case HOME_CODE -> List.of(1);
            case OVERFLOW_CODE -> List.of(form.overflow());
            default -> form.skipCodes().getOrDefault(code, List.of());
        };
        ranAway = stops.isEmpty();
        if (ranAway) {
            return 0;
        }
        int moved = 0;
        int onThisPage = 0;
        do {
            line = line % form.length() + 1;
            moved++;
            onThisPage++;
            if (line == 1) {
                paper.eject();
                onThisPage = 0;
            }
        } while (!stops.contains(line));
        if (onThisPage > 0) {
            paper.space(onThisPage);
        }
        return moved;
    }
}
