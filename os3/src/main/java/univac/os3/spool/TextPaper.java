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
    private @Nullable String held;

    private int linesToWrite;
    private int pagesToWrite;
    private int linesOnPage;

    TextPaper(TextFile file, PageLimit limit) {
        this.file = file;
        this.limit = limit;
    }

    @Override
    public void print(String codes) {
        String text = TextFile.printable(codes);
        limit.charge((held == null ? 0 : 1) + Math.max(0, text.length() - 1) / LinePrinter.POSITIONS);
        if (held == null) {
            file.write("\f".repeat(pagesToWrite) + "\n".repeat(linesToWrite));
            pagesToWrite = 0;
            linesToWrite = 0;
            held = text;
            return;
        }
        String merged = merge(held, text);
        if (merged == null) {
            file.write(held + "\r");
        }
        held = merged == null ? text : merged;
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

    void save(StateWriter out) {
        file.save(out);
        out.flag(held != null).text(held == null ? "" : held);
        out.number(linesToWrite).number(pagesToWrite).number(linesOnPage);
    }

    void restore(StateReader in) {
        file.restore(in);
        boolean holding = in.flag();
        String text = in.text();
        held = holding ? text : null;
        linesToWrite = in.integer();
        pagesToWrite = in.integer();
        linesOnPage = in.integer();
    }

    void close() {
        endLine();
        file.close();
    }

    private boolean endLine() {
        if (held == null) {
            return false;
        }
        file.write(held + "\n");
        held = null;
        return true;
    }

    /** Two printings as one line, or null when two different characters fall in one position. */
    private static @Nullable String merge(String first, String second) {
        StringBuilder merged = new StringBuilder(first.length() >= second.length() ? first : second);
        String other = first.length() >= second.length() ? second : first;
        for (int i = 0; i < other.length(); i++) {
            if (merged.charAt(i) == ' ') {
                merged.setCharAt(i, other.charAt(i));
            } else if (other.charAt(i) != ' ' && other.charAt(i) != merged.charAt(i)) {
                return null;
            }
        }
        return merged.toString();
    }
}
