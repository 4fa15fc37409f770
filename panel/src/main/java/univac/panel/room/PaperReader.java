package univac.panel.room;

import java.util.List;
import java.util.Optional;
import univac.panel.keep.Keepsakes;
import univac.panel.machine.Sheet;

/** The printer's paper at full size: the sheet that is being read, and how far down it the reader has come. */
public final class PaperReader {
    /** The lines that a view shows at once, unless it shows the whole page. */
    public static final int LINES_SHOWN = 22;

    private final Room room;
    private long sheetNumber;
    private int top;
    private boolean whole;

    PaperReader(Room room) {
        this.room = room;
    }

    /** Opens at the first sheet of the job that printed last. */
    public void open() {
        List<Sheet> sheets = sheets();
        if (!sheets.isEmpty()) {
            sheetNumber = printout(sheets.get(sheets.size() - 1)).get(0).number();
        }
        top = 0;
        room.show(Screen.PAPER);
    }

    /** Opens at the last lines that were printed. */
    public void openAtEnd() {
        turn(Integer.MAX_VALUE);
        top = lowestTop();
        room.show(Screen.PAPER);
    }

    public List<Sheet> sheets() {
        return room.snapshot().printer().sheets();
    }

    /** The place of the sheet that is being read, from 0. */
    public int place() {
        List<Sheet> sheets = sheets();
        int place = 0;
        while (place < sheets.size() - 1 && sheets.get(place).number() < sheetNumber) {
            place++;
        }
        return place;
    }

    public Optional<Sheet> sheet() {
        return sheets().stream().skip(place()).findFirst();
    }

    /** The first line that is shown, from 0. */
    public int top() {
        return Math.min(top, lowestTop());
    }

    public boolean isWhole() {
        return whole;
    }

    public void toggleWhole() {
        whole = !whole;
    }

    public boolean hasMoreBelow() {
        return top() < lowestTop();
    }

    public void turn(int pages) {
        List<Sheet> sheets = sheets();
        if (!sheets.isEmpty()) {
            sheetNumber = sheets.get((int) Math.max(0, Math.min(sheets.size() - 1, (long) place() + pages)))
                    .number();
        }
        top = 0;
    }

    /** Moves down so many lines, and from the end of a sheet on to its neighbour. */
    public void scroll(int lines) {
        if (lines > 0 && !hasMoreBelow() && place() < sheets().size() - 1) {
            turn(1);
        } else if (lines < 0 && top() == 0 && place() > 0) {
            turn(-1);
            top = lowestTop();
        } else {
            top = Math.max(0, Math.min(lowestTop(), top() + lines));
        }
    }

    /** Keeps all that was printed by the job whose sheet is being read. */
    public void keep() {
        Keepsakes keepsakes = room.keepsakes();
        List<Sheet> printout = sheet().map(this::printout).orElse(List.of());
        room.keep("The paper", computer -> keepsakes.paper(printout));
    }

    /** Keeps all the paper, and takes it off the printer. In an exhibit it keeps only the last job's. */
    public void tearOff() {
        if (room.isExhibit()) {
            open();
            keep();
            return;
        }
        room.keep("The paper", computer -> {
            var file = Keepsakes.HERE.paper(computer.look().printer().sheets());
            computer.tearOff();
            return file;
        });
    }

    private List<Sheet> printout(Sheet one) {
        return sheets().stream()
                .filter(sheet -> sheet.jobNumber() == one.jobNumber())
                .toList();
    }

    private int lowestTop() {
        return whole
                ? 0
                : Math.max(0, sheet().map(sheet -> sheet.lines().size()).orElse(0) - LINES_SHOWN);
    }
}
