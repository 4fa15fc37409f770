package univac.panel.view;

import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.CardFace;
import univac.panel.draw.Colour;
import univac.panel.room.Screen;

/** A small picture for each view, in a square. */
final class Icons {
    private Icons() {}

    static void draw(Canvas canvas, Box box, Screen screen) {
        float unit = box.width() / 12;
        switch (screen) {
            case ROOM, HELP -> {
                for (int place = 0; place < 2; place++) {
                    Box cabinet = box.inset(0, unit).cell(place, 2, 1, unit);
                    canvas.fill(cabinet, unit / 2, Colour.CABINET);
                    canvas.disc(cabinet.centreX(), cabinet.y() + 2.7f * unit, 1.8f * unit, Colour.OXIDE);
                    canvas.disc(cabinet.centreX(), cabinet.y() + 7 * unit, 1.8f * unit, Colour.BLUE);
                }
            }
            case SHELF, DECK, FILES -> {
                CardFace.blank(canvas, box.part(2 * unit, unit, 10 * unit, 5 * unit), Colour.ORANGE);
                CardFace.blank(canvas, box.part(unit, 3 * unit, 10 * unit, 5 * unit), Colour.GREEN.darker(0.2f));
                CardFace.blank(canvas, box.part(0, 5 * unit, 10 * unit, 5 * unit), Colour.CARD);
                canvas.fill(box.part(0, 10.4f * unit, 12 * unit, 1.2f * unit), 0, Colour.WOOD);
            }
            case KEYPUNCH -> {
                CardFace.blank(canvas, box.inset(0, 2 * unit), Colour.CARD);
                for (int hole = 0; hole < 5; hole++) {
                    float down = (3 + hole * 2 % 5) * unit;
                    canvas.fill(box.part((1.5f + 2 * hole) * unit, down, unit, 1.8f * unit), 0, Colour.INK);
                }
            }
            case RACK -> Media.reel(canvas, box, 1, 0.3f, true);
            case CONSOLE -> {
                canvas.fill(box.inset(0, unit), unit, Colour.CABINET);
                canvas.fill(box.inset(unit, 2 * unit), unit / 2, Colour.GLASS);
                canvas.fill(box.part(2 * unit, 3.5f * unit, 7 * unit, unit), 0, Colour.WHITE);
                canvas.fill(box.part(2 * unit, 6 * unit, 2 * unit, 2.5f * unit), 0, Colour.AMBER);
            }
            case PAPER -> {
                Box sheet = box.inset(unit / 2, unit / 2);
                canvas.fill(sheet, 0, Colour.PAPER);
                for (int bar = 0; bar < 3; bar++) {
                    float y = (1.2f + 3.3f * bar) * unit;
                    canvas.fill(sheet.part(2 * unit, y, 7 * unit, 1.8f * unit), 0, Colour.GREEN.darker(0.15f));
                    canvas.disc(sheet.x() + unit, sheet.y() + y + unit, unit / 2, Colour.INK);
                    canvas.disc(sheet.right() - unit, sheet.y() + y + unit, unit / 2, Colour.INK);
                }
            }
            case STACKER -> {
                for (int card = 0; card < 4; card++) {
                    canvas.fill(box.part(2 * unit, (3.5f + 1.7f * card) * unit, 8 * unit, 1.1f * unit), 0, Colour.CARD);
                }
                Box tray = box.inset(0.7f * unit, unit);
                canvas.line(
                        0.8f * unit,
                        Colour.STEEL,
                        tray.x(),
                        tray.y(),
                        tray.x(),
                        tray.bottom(),
                        tray.right(),
                        tray.bottom(),
                        tray.right(),
                        tray.y());
            }
        }
    }
}
