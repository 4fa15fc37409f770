package univac.panel.view;

import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.Colour;

/** Drawings of reels, packs and stacks of cards. */
final class Media {
    /** The radius of a reel's hub, as a share of the reel's. */
    static final float HUB = 0.44f;

    private static final float FULL = 0.92f;
    private static final int SPOKES = 3;
    private static final int PLATTERS = 6;

    private Media() {}

    /** The radius of the tape on a reel that holds so much of its full length, as a share of the reel's. */
    static float tapeRadius(float share) {
        return (float) Math.sqrt(HUB * HUB + share * (FULL - HUB * HUB));
    }

    static void reel(Canvas canvas, Box place, float share, float angle, boolean ring) {
        float x = place.centreX();
        float y = place.centreY();
        float radius = Math.min(place.width(), place.height()) / 2;
        canvas.disc(x, y, radius, Colour.RECESS);
        float tape = radius * tapeRadius(share);
        canvas.shade(Box.around(x, y, tape), tape, Colour.OXIDE.lighter(0.1f), Colour.OXIDE.darker(0.25f));
        for (int spoke = 0; spoke < SPOKES; spoke++) {
            float from = angle + spoke * 2 * (float) Math.PI / SPOKES;
            canvas.arc(x, y, radius * (1 + HUB) / 2 - 1, from, from + 0.62f, radius * (1 - HUB), Colour.STEEL);
        }
        canvas.ring(x, y, radius - 1, Math.max(2, radius / 16), Colour.STEEL);
        canvas.disc(x, y, HUB * radius, ring ? Colour.RED : Colour.STEEL.darker(0.15f));
        float boss = 0.74f * HUB * radius;
        canvas.shade(Box.around(x, y, boss), boss, Colour.DARK_STEEL, Colour.RECESS);
        float across = 0.62f * boss * (float) Math.cos(angle);
        float down = 0.62f * boss * (float) Math.sin(angle);
        canvas.line(radius / 9, Colour.STEEL, x - across, y - down, x + across, y + down);
    }

    /** A pack from the side, under its cover. */
    static void pack(Canvas canvas, Box box) {
        Box cover =
                box.inset(0.03f * box.width(), 0).lessTop(0.26f * box.height()).lessBottom(0.14f * box.height());
        canvas.fill(
                box.inset(0.33f * box.width(), 0)
                        .part(0, 0.1f * box.height(), 0.34f * box.width(), 0.09f * box.height()),
                6,
                Colour.BLUE.lighter(0.2f));
        canvas.fill(
                new Box(
                        box.centreX() - 0.06f * box.width(),
                        box.y() + 0.17f * box.height(),
                        0.12f * box.width(),
                        0.66f * box.height()),
                0,
                Colour.DARK_STEEL);
        Box platters = cover.inset(0.05f * box.width(), 0.07f * box.height());
        for (int platter = 0; platter < PLATTERS; platter++) {
            Box edge = platters.cell(platter, 1, PLATTERS, 0.04f * box.height());
            canvas.shade(edge, edge.height() / 2, Colour.OXIDE.lighter(0.3f), Colour.OXIDE);
        }
        canvas.shade(cover, 12, Colour.WHITE.faded(0.22f), Colour.WHITE.faded(0.06f));
        canvas.outline(cover, 12, 2, Colour.STEEL.faded(0.8f));
        canvas.fill(
                new Box(box.x(), cover.bottom() - 4, box.width(), 0.08f * box.height()), 5, Colour.BLUE.lighter(0.2f));
    }

    /** Cards that lie flat in a well, seen from their edge. Gives the stack's box. */
    static Box stack(Canvas canvas, Box well, int cards, int full) {
        float height = cards == 0 ? 0 : 4 + (well.height() - 4) * (float) Math.sqrt(Math.min(1f, (float) cards / full));
        Box stack = well.bottomPart(height);
        if (cards > 0) {
            canvas.fill(stack, 0, Colour.CARD);
        }
        for (float y = stack.bottom() - 4; y > stack.y() + 1; y -= 4) {
            canvas.fill(new Box(stack.x(), y, stack.width(), 1.2f), 0, Colour.CARD_PRINT);
        }
        Box walls = well.inset(-5);
        canvas.line(
                4,
                Colour.STEEL,
                walls.x(),
                walls.y(),
                walls.x(),
                walls.bottom(),
                walls.right(),
                walls.bottom(),
                walls.right(),
                walls.y());
        return stack;
    }
}
