package univac.asm;

import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import univac.os3.program.Printer;
import univac.os3.program.Step;

/** A listing's pages: each starts with the program's heading, a title and the headings of the columns. */
final class Pages {
    private static final int PAGE_LINES = 58;
    private static final int WIDTH = 132;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final Printer printer;
    private final String program;
    private final String time;
    private String title = "";
    private String columns = "";
    private int page;
    private int room;

    Pages(Step step, String program) {
        printer = step.printer();
        this.program = "U9400 " + program + " FOR THE " + step.model().title();
        LocalDateTime now = step.now();
        time = now.toLocalDate() + "  " + now.toLocalTime().toString().substring(0, "hh:mm".length());
    }

    /** An address as six hexadecimal digits. */
    static String address(int address) {
        return HEX.toHexDigits(address, 6);
    }

    static String hex(byte[] bytes, int from, int to) {
        return HEX.formatHex(bytes, from, Math.min(to, bytes.length));
    }

    /** The next line starts a page with this title. */
    void title(String text) {
        title = text;
        eject();
    }

    void eject() {
        room = 0;
    }

    /** Starts a table, whose headings are repeated on each page. */
    void table(String headings) {
        columns = headings;
        space(1);
        if (room > 2) {
            line(headings);
        } else {
            eject();
        }
    }

    void space(int lines) {
        for (int left = Math.min(lines, room); left > 0; left--) {
            line("");
        }
    }

    /** What does not fit goes on further lines. */
    void line(String text) {
        if (room == 0) {
            printer.newPage();
            printer.line(StringUtils.rightPad(program, 40)
                    + StringUtils.rightPad(StringUtils.left(title, 62), 63)
                    + time
                    + "   PAGE"
                    + StringUtils.leftPad(Integer.toString(++page), 5));
            printer.line("");
            printer.line(columns);
            room = PAGE_LINES - 3;
        }
        String whole = text.stripTrailing();
        int blank = whole.lastIndexOf(' ', WIDTH);
        int end = whole.length() <= WIDTH ? whole.length() : blank > WIDTH / 2 ? blank : WIDTH;
        printer.line(whole.substring(0, end));
        room--;
        if (end < whole.length()) {
            line(" ".repeat(7) + whole.substring(end).stripLeading());
        }
    }

    /** The closing part of every listing. */
    void diagnostics(List<Diagnostic> diagnostics, String prefix, String outcome) {
        table(diagnostics.isEmpty() ? "" : "DIAGNOSTICS");
        for (Diagnostic diagnostic : diagnostics) {
            line(diagnostic.message(prefix));
        }
        line(Diagnostic.summary(diagnostics) + " " + outcome);
    }
}
