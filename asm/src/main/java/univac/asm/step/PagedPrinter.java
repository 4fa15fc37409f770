package univac.asm.step;

import java.util.List;
import java.util.function.IntFunction;
import univac.os3.program.Printer;

/** Breaks a translator's listing into pages, each of which starts with its headings. */
public final class PagedPrinter {
    private static final int PAGE_LINES = 58;
    private static final int WIDTH = 132;
    private static final int LEAST_INDENT = 7;

    private final Printer printer;
    private final IntFunction<List<String>> headings;
    private int page;
    private int room;

    /** @param headings gives the first lines of the page with a number, when that page is begun */
    public PagedPrinter(Printer printer, IntFunction<List<String>> headings) {
        this.printer = printer;
        this.headings = headings;
    }

    /** The lines that are left on the page. */
    public int room() {
        return room;
    }

    /** Makes the next line start a page. */
    public void eject() {
        room = 0;
    }

    public void line(String text) {
        if (room == 0) {
            List<String> lines = headings.apply(++page);
            printer.newPage();
            lines.forEach(printer::line);
            room = PAGE_LINES - lines.size();
        }
        printer.line(text);
        room--;
    }

    /** Prints text after a label. What does not fit goes on further lines, broken at a blank if one is near. */
    public void wrapped(String label, String text) {
        String start = label;
        int from = 0;
        while (start.length() + text.length() - from > WIDTH) {
            String fitting = text.substring(from, from + WIDTH - start.length() + 1);
            int blank = fitting.lastIndexOf(' ');
            int length = blank > 0 && start.length() + blank > WIDTH / 2 ? blank : fitting.length() - 1;
            line(start + fitting.substring(0, length));
            start = " ".repeat(Math.max(label.length(), LEAST_INDENT));
            from += length;
            while (text.startsWith(" ", from)) {
                from++;
            }
        }
        line(start + text.substring(from));
    }
}
