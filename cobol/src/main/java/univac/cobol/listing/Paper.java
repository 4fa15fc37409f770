package univac.cobol.listing;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import univac.asm.step.PagedPrinter;
import univac.cobol.source.SourceLine;
import univac.os3.program.Printer;

/** The pages of the listing, each with a heading and the titles of the section in hand. */
final class Paper {
    private static final int LEAST_SECTION_LINES = 8;

    private final PagedPrinter printer;
    private final String heading;
    private List<String> titles = List.of();

    Paper(Printer printer, Translation translation) {
        this.printer = new PagedPrinter(printer, this::headings);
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
        if (printer.room() < LEAST_SECTION_LINES) {
            eject();
        } else {
            titles.forEach(printer::line);
        }
    }

    /** Starts a new page under another title. */
    void retitle(String title, String columns) {
        titles = List.of("", title, "", columns);
        eject();
    }

    void eject() {
        printer.eject();
    }

    void line(String text) {
        printer.line(text);
    }

    /** Prints the text after the label, and what does not fit on further lines beneath it. */
    void wrapped(String label, String text) {
        printer.wrapped(label, text);
    }

    private List<String> headings(int page) {
        return Stream.concat(Stream.of(String.format(Locale.ROOT, "%-120sPAGE %4d", heading, page)), titles.stream())
                .toList();
    }

    /** A line's number, or for COPY text its member and its number there. */
    static String number(SourceLine line) {
        return line.copied() ? line.card().origin() + ":" + line.number() : Integer.toString(line.number());
    }
}
