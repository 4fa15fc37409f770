package univac.panel.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.devices.Form;
import univac.devices.Paper;

/** The paper that has come out of a printer, as sheets. Only the latest are kept, and none that is blank. */
public final class PaperStack implements Paper {
    private static final int SHEETS_KEPT = 2000;
    private static final int LINES = Form.STANDARD.length();

    private final Deque<Sheet> finished = new ArrayDeque<>();
    private final List<String> lines = new ArrayList<>();
    private long sheetsUsed;
    private int line;
    private int jobNumber;
    private String job = "";
    private @Nullable List<Sheet> seen;

    /** Says whose print the present sheet and those after it are. */
    public void label(int number, String name) {
        jobNumber = number;
        job = name;
    }

    @Override
    public void print(String text) {
        while (lines.size() <= line) {
            lines.add("");
        }
        lines.set(line, lines.get(line).isEmpty() ? text : lines.get(line) + "\r" + text);
        seen = null;
    }

    @Override
    public void space(int count) {
        for (int done = 0; done < count; done++) {
            if (++line == LINES) {
                eject();
            }
        }
    }

    @Override
    public void eject() {
        if (!lines.isEmpty()) {
            finished.add(present());
            sheetsUsed++;
        }
        if (finished.size() > SHEETS_KEPT) {
            finished.remove();
        }
        lines.clear();
        line = 0;
        seen = null;
    }

    public void tearOff() {
        finished.clear();
        lines.clear();
        seen = null;
    }

    public List<Sheet> sheets() {
        if (seen == null) {
            List<Sheet> all = new ArrayList<>(finished);
            if (!lines.isEmpty()) {
                all.add(present());
            }
            seen = List.copyOf(all);
        }
        return seen;
    }

    private Sheet present() {
        return new Sheet(sheetsUsed, jobNumber, job, List.copyOf(lines));
    }
}
