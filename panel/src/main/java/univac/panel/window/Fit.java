package univac.panel.window;

import univac.panel.draw.Box;
import univac.panel.draw.Picture;

/** How the picture fits a surface of so many pixels: as large as it can be, and in the middle. */
record Fit(int width, int height) {
    float scale() {
        return Math.max(0.01f, Math.min(width / Picture.WIDTH, height / Picture.HEIGHT));
    }

    /** The whole surface, in the picture's units. */
    Box wall() {
        return new Box(pictureX(0), pictureY(0), width / scale(), height / scale());
    }

    float pictureX(double x) {
        return (float) (x - width / 2.0) / scale() + Picture.WIDTH / 2;
    }

    float pictureY(double y) {
        return (float) (y - height / 2.0) / scale() + Picture.HEIGHT / 2;
    }
}
