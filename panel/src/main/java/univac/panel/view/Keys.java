package univac.panel.view;

import java.util.List;
import java.util.function.Consumer;
import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.Canvas.Align;
import univac.panel.draw.Lettering;
import univac.panel.view.Widgets.Look;

/** A keyboard to touch, for the keypunch and the console. */
final class Keys {
    static final Box AREA = Widgets.BODY.bottomPart(304);

    /** How the name of each key's control starts. */
    static final String CONTROL_NAME = "Key ";

    private static final List<String> ROWS =
            List.of("1234567890-/*=+()", "QWERTYUIOP$#@%&<>", "ASDFGHJKL;:'\"?!_¢", "ZXCVBNM,.¬|");
    private static final int COLUMNS = 17;
    private static final float GAP = 8;

    private Keys() {}

    /** Gives the place that is left for two keys of the view's own. */
    static Box draw(Canvas canvas, Consumer<Character> typist) {
        for (int row = 0; row < ROWS.size(); row++) {
            for (int column = 0; column < ROWS.get(row).length(); column++) {
                char character = ROWS.get(row).charAt(column);
                Box box = AREA.cell(row * COLUMNS + column, COLUMNS, ROWS.size(), GAP);
                Look look = Character.isLetterOrDigit(character) ? Look.KEY : Look.SIGN;
                Widgets.key(canvas, box, look);
                canvas.text(box.lessBottom(4), Align.CENTRE, Lettering.bold(36, look.ink), String.valueOf(character));
                canvas.control(CONTROL_NAME + character, box, () -> typist.accept(character));
            }
        }
        Box last = AREA.cell(ROWS.size() - 1, 1, ROWS.size(), GAP);
        float pitch = (AREA.width() + GAP) / COLUMNS;
        Box rest = last.lessLeft(ROWS.get(ROWS.size() - 1).length() * pitch);
        Widgets.button(canvas, rest.leftPart(2 * pitch - GAP), Look.KEY, "Space", () -> typist.accept(' '));
        return rest.lessLeft(2 * pitch);
    }
}
