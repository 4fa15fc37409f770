package univac.panel.draw;

/** A rectangle. Every picture is laid out at 1920 by 1080, whatever the window's size. */
public record Box(float x, float y, float width, float height) {
    public static Box around(float x, float y, float radius) {
        return new Box(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    public float right() {
        return x + width;
    }

    public float bottom() {
        return y + height;
    }

    public float centreX() {
        return x + width / 2;
    }

    public float centreY() {
        return y + height / 2;
    }

    /** A part of this box, placed from its top left corner. */
    public Box part(float left, float top, float partWidth, float partHeight) {
        return new Box(x + left, y + top, partWidth, partHeight);
    }

    public Box moved(float across, float down) {
        return part(across, down, width, height);
    }

    public Box inset(float margin) {
        return inset(margin, margin);
    }

    public Box inset(float sides, float ends) {
        return part(sides, ends, width - 2 * sides, height - 2 * ends);
    }

    public Box topPart(float size) {
        return part(0, 0, width, size);
    }

    public Box bottomPart(float size) {
        return part(0, height - size, width, size);
    }

    public Box leftPart(float size) {
        return part(0, 0, size, height);
    }

    public Box rightPart(float size) {
        return part(width - size, 0, size, height);
    }

    public Box lessTop(float size) {
        return bottomPart(height - size);
    }

    public Box lessBottom(float size) {
        return topPart(height - size);
    }

    public Box lessLeft(float size) {
        return rightPart(width - size);
    }

    public Box lessRight(float size) {
        return leftPart(width - size);
    }

    /** One of the equal cells of a grid, which count along the rows. */
    public Box cell(int place, int columns, int rows, float gap) {
        float cellWidth = (width + gap) / columns;
        float cellHeight = (height + gap) / rows;
        int row = place / columns;
        return part(place % columns * cellWidth, row * cellHeight, cellWidth - gap, cellHeight - gap);
    }

    public boolean contains(float pointX, float pointY) {
        return pointX >= x && pointX < right() && pointY >= y && pointY < bottom();
    }
}
