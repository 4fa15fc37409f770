package univac.u9300.machine;

import java.util.ArrayList;
import java.util.List;
import univac.devices.Paper;

/** Paper that also keeps the text of each line that is printed on it. */
public final class CopiedPaper implements Paper {
    private final Paper paper;
    private final List<String> lines = new ArrayList<>();

    public CopiedPaper(Paper paper) {
        this.paper = paper;
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }

    @Override
    public void print(String text) {
        lines.add(text);
        paper.print(text);
    }

    @Override
    public void space(int count) {
        paper.space(count);
    }

    @Override
    public void eject() {
        paper.eject();
    }
}
