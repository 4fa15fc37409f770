package univac.os3.spool;

import org.jspecify.annotations.Nullable;
import univac.devices.Form;
import univac.devices.LinePrinter;
import univac.devices.Paper;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;

/**
 * Paper as text: a form feed starts each ejected page. Motion is written only when something is printed after it, so
 * that neither a page nor the file ends in empty lines.
 */
final class TextPaper implements Paper {
    private final TextFile file;
    private final PageLimit limit;

    /** The latest printing on the present line, which a later one may still be merged with. */
    private @Nullable StringBuilder held;

    private int linesToWrite;
    private int pagesToWrite;
    private int linesOnPage;
    private boolean stayed;

    TextPaper(TextFile file, PageLimit limit) {
        this.file = file;
        this.limit = limit;
    }

    @Override
    public void print(String codes) {
        stayed = false;
        String text = TextFile.printable(codes);
        limit.charge((held == null ? 0 : 1) + Math.max(0, text.length() - 1) / LinePrinter.POSITIONS);
        if (held == null) {
            file.write(pagesToWrite + linesToWrite == 0 ? "" : "\f".repeat(pagesToWrite) + "\n".repeat(linesToWrite));
            pagesToWrite = 0;
            linesToWrite = 0;
            held = new StringBuilder(text);
        } else if (collides(held, text)) {
            file.write(held + "\r");
            held = new StringBuilder(text);
        } else {
            overprint(held, text);
        }
    }

    @Override
    public void space(int lines) {
        linesToWrite += lines - (endLine() ? 1 : 0);
        linesOnPage = (linesOnPage + lines) % Form.STANDARD.length();
        limit.charge(lines);
    }

    @Override
    public void eject() {
        endLine();
        linesToWrite = 0;
        pagesToWrite++;
        int rest = Form.STANDARD.length() - linesOnPage;
        linesOnPage = 0;
        limit.charge(rest);
    }

    /** A skip that moves no paper is free once. Repeated ones count as lines, so that a loop of them meets the page limit. */
    @Override
    public void stay() {
        limit.charge(stayed ? 1 : 0);
        stayed = true;
    }

    void save(StateWriter out) {
        file.save(out);
        out.flag(held != null).text(held == null ? "" : held.toString());
        out.number(linesToWrite).number(pagesToWrite).number(linesOnPage);
    }

    void restore(StateReader in) {
        file.restore(in);
        boolean holding = in.flag();
        String text = TextFile.printable(in.text());
        held = holding ? new StringBuilder(text) : null;
        linesToWrite = in.count();
        pagesToWrite = in.count();
        linesOnPage = in.integer(0, Form.STANDARD.length());
        limit.charge(Math.max(linesToWrite, pagesToWrite));
    }

    void close() {
        endLine();
        file.close();
    }

    private boolean endLine() {
        if (held == null) {
            return false;
        }
        file.write(held.append('\n').toString());
        held = null;
        return true;
    }

    /** Whether two different characters would fall in one position. */
    private static boolean collides(StringBuilder line, String text) {
        for (int i = 0; i < Math.min(line.length(), text.length()); i++) {
            if (line.charAt(i) != ' ' && text.charAt(i) != ' ' && line.charAt(i) != text.charAt(i)) {
                return true;
            }
        }
        return false;
    }

    /** In place, so that a short printing over a long line costs little. */
    private static void overprint(StringBuilder line, String text) {
        int shared = Math.min(line.length(), text.length());
        for (int i = 0; i < shared; i++) {
            if (text.charAt(i) != ' ') {
                line.setCharAt(i, text.charAt(i));
            }
        }
        line.append(text, shared, text.length());
    }
}
