package univac.console.panel;

/** A rectangle of the room, which is laid out at 1920 by 1080 whatever the window's size. */
record Box(float x, float y, float width, float height) {
    float right() {
        return x + width;
    }

    float bottom() {
        return y + height;
    }

    float centreX() {
        return x + width / 2;
    }

    float centreY() {
        return y + height / 2;
    }

    /** A part of this box, placed from its top left corner. */
    Box part(float left, float top, float partWidth, float partHeight) {
        return new Box(x + left, y + top, partWidth, partHeight);
    }

    Box inset(float margin) {
        return part(margin, margin, width - 2 * margin, height - 2 * margin);
    }

    boolean contains(float pointX, float pointY) {
        return pointX >= x && pointX < right() && pointY >= y && pointY < bottom();
    }
}
