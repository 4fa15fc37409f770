package univac.u9300.live;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import univac.devices.Form;
import univac.devices.Paper;

/** The last pages of paper to have come out of the printer. */
final class PaperTail implements Paper {
    private static final int PAGE = Form.STANDARD.length();
    private static final int KEPT = 4 * PAGE;

    private final Deque<String> lines = new ArrayDeque<>(List.of(""));
    private List<String> copy = List.of();
    private long linesFed;

    List<String> lines() {
        if (copy.isEmpty()) {
            copy = List.copyOf(lines);
        }
        return copy;
    }

    long linesFed() {
        return linesFed;
    }

    /** What the operator does between passes. */
    void toHome() {
        if (linesFed % PAGE != 0) {
            eject();
        }
    }

    @Override
    public void print(String text) {
        StringBuilder line = new StringBuilder(StringUtils.rightPad(lines.removeLast(), text.length()));
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) != ' ') {
                line.setCharAt(i, text.charAt(i));
            }
        }
        lines.add(line.toString());
        copy = List.of();
    }

    @Override
    public void space(int count) {
        lines.addAll(Collections.nCopies(count, ""));
        while (lines.size() > KEPT) {
            lines.removeFirst();
        }
        linesFed += count;
        copy = List.of();
    }

    @Override
    public void eject() {
        space(PAGE - (int) (linesFed % PAGE));
    }
}
