package univac.panel.view;

import static univac.panel.view.Widgets.BODY;
import static univac.panel.view.Widgets.GAP;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.Canvas.Align;
import univac.panel.draw.Colour;
import univac.panel.draw.Lettering;
import univac.panel.room.FileChooser;
import univac.panel.view.Widgets.Look;

/** A folder of the host's, from which a file is chosen. */
final class FilesView {
    private static final int COLUMNS = 4;
    private static final int ROWS = 8;
    private static final int PATH_CHARACTERS = 70;

    private FilesView() {}

    static void draw(Canvas canvas, FileChooser files) {
        Box heading = BODY.topPart(64);
        canvas.text(heading.leftPart(760), Align.LEFT, Lettering.bold(34, Colour.WHITE), files.title());
        String folder = StringUtils.abbreviateMiddle(files.folder().toString(), "…", PATH_CHARACTERS);
        canvas.text(heading.lessLeft(780), Align.RIGHT, Lettering.plain(26, Colour.PALE), folder);

        Box row = BODY.bottomPart(72);
        Box board = BODY.lessTop(heading.height()).lessBottom(row.height() + GAP);
        Widgets.board(canvas, board);
        List<FileChooser.Entry> entries = files.entries();
        int size = COLUMNS * ROWS;
        for (int place = files.page() * size; place < Math.min(entries.size(), (files.page() + 1) * size); place++) {
            FileChooser.Entry entry = entries.get(place);
            Box box = board.inset(GAP).cell(place % size, COLUMNS, ROWS, 8);
            Look look = entry.folder() ? Look.SIGN : Look.KEY;
            Widgets.key(canvas, box, look);
            String name = entry.name() + (entry.folder() ? "/" : "");
            canvas.text(box.inset(16, 0).lessBottom(4), Align.LEFT, Lettering.plain(28, look.ink), name);
            canvas.control(name, box, () -> files.choose(entry));
        }
        Widgets.button(canvas, row.leftPart(340), files.folder().getParent() != null, "▲ Folder above", files::goUp);
        Widgets.pager(canvas, row.inset(600, 0), files.page(), Widgets.pages(entries.size(), size), files::turnTo);
        Widgets.button(canvas, row.rightPart(340), Look.PLAIN, "Choose none", files::close);
    }
}
