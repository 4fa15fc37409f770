package univac.console.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The DejaVu fonts that come with the product. */
public enum Typeface {
    MONO("DejaVuSansMono"),
    SANS("DejaVuSans"),
    BOLD("DejaVuSans-Bold");

    private final String name;

    Typeface(String name) {
        this.name = name;
    }

    /** The TrueType file. */
    public byte[] bytes() throws IOException {
        try (InputStream font =
                Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf")) {
            return Objects.requireNonNull(font, name).readAllBytes();
        }
    }
}
