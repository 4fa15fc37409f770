package univac.cobol.listing;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import univac.cobol.source.SourceLine;
import univac.os3.program.Printer;

/** Breaks the listing into pages, each with a heading and the titles of the section in hand. */
final class Paper {
    private static final int WIDTH = 132;
    private static final int PAGE_LINES = 58;
    private static final int LEAST_SECTION_LINES = 8;

    private final Printer printer;
    private final String heading;
    private List<String> titles = List.of();
    private int page;
    private int room;

    Paper(Printer printer, Translation translation) {
        this.printer = printer;
        this.heading = "%-40s%-50s%s"
                .formatted(
                        "U9400 COBOL (%s) FOR THE %s"
                                .formatted(
                                        translation.dialect().year(),
                                        translation.model().title()),
                        translation.units().isEmpty()
                                ? ""
                                : translation.units().get(0).program().name(),
                        DateTimeFormatter.ofPattern("yyyy-MM-dd  HH:mm", Locale.ROOT)
                                .format(translation.time()));
    }

    void section(String title, String columns) {
        titles = columns.isEmpty() ? List.of("", title, "") : List.of("", title, "", columns);
        if (room < LEAST_SECTION_LINES) {
            eject();
        } else {
            titles.forEach(this::put);
        }
    }

    void eject() {
        room = 0;
    }

    void line(String text) {
        if (room == 0) {
            printer.newPage();
            room = PAGE_LINES;
            put("%-120sPAGE %4d".formatted(heading, ++page));
            titles.forEach(this::put);
        }
        put(text);
    }

    /** Prints the text after the label, and what does not fit on further lines beneath it. */
    void wrapped(String label, String text) {
        String start = label;
        int from = 0;
        while (start.length() + text.length() - from > WIDTH) {
            String fitting = text.substring(from, from + WIDTH - start.length() + 1);
            int blank = fitting.lastIndexOf(' ');
            int length = blank > 0 ? blank : fitting.length() - 1;
            line(start + fitting.substring(0, length));
            start = " ".repeat(Math.max(label.length(), 7));
            from += length;
            while (text.startsWith(" ", from)) {
                from++;
            }
        }
        line(start + text.substring(from));
    }

    private void put(String text) {
        printer.line(text);
        room--;
    }

    /** A line's number, or for COPY text its member and its number there. */
    static String number(SourceLine line) {
        return line.copied() ? line.card().origin() + ":" + line.number() : Integer.toString(line.number());
    }
}
