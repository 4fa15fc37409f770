package univac.asm.step;

import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import univac.asm.source.Diagnostic;
import univac.os3.program.Step;

/** A listing's pages: each starts with the program's heading, a title and the headings of the columns. */
public final class ListingPages {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final PagedPrinter printer;
    private final Translator translator;
    private final String program;
    private final String time;
    private String title = "";
    private String columns = "";

    public ListingPages(Step step, Translator translator) {
        printer = new PagedPrinter(step.printer(), this::headings);
        this.translator = translator;
        program = "U9400 " + translator.title() + " FOR THE " + step.model().title();
        LocalDateTime now = step.now();
        time = now.toLocalDate() + "  " + now.toLocalTime().toString().substring(0, "hh:mm".length());
    }

    /** An address as six hexadecimal digits. */
    public static String address(int address) {
        return HEX.toHexDigits(address, 6);
    }

    public static String hex(byte[] bytes, int from, int to) {
        return HEX.formatHex(bytes, from, Math.min(to, bytes.length));
    }

    /** The next line starts a page with this title. */
    public void title(String text) {
        title = text;
        eject();
    }

    public void eject() {
        printer.eject();
    }

    /** Starts a table, whose headings are repeated on each page. */
    public void table(String headings) {
        columns = headings;
        space(1);
        if (printer.room() > 2) {
            line(headings);
        } else {
            eject();
        }
    }

    public void space(int lines) {
        for (int left = Math.min(lines, printer.room()); left > 0; left--) {
            line("");
        }
    }

    /** What does not fit goes on further lines. */
    public void line(String text) {
        printer.wrapped("", text.stripTrailing());
    }

    /** The closing part of every listing. */
    public void diagnostics(List<Diagnostic> diagnostics, String outcome) {
        table(diagnostics.isEmpty() ? "" : "DIAGNOSTICS");
        for (Diagnostic diagnostic : diagnostics) {
            line(translator.line(diagnostic));
        }
        line(Diagnostic.summary(diagnostics) + " " + outcome);
    }

    private List<String> headings(int page) {
        String first = StringUtils.rightPad(program, 40) + StringUtils.rightPad(StringUtils.left(title, 62), 63) + time
                + "   PAGE" + StringUtils.leftPad(Integer.toString(page), 5);
        return List.of(first, "", columns);
    }
}
