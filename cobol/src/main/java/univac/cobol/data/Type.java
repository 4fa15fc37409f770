package univac.cobol.data;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;

/**
 * How an item's bytes are to be understood.
 *
 * @param format for a numeric, numeric edited or index item
 * @param symbols the picture with its repetitions written out, for the edited items that have no format and the binary
 *     items whose format has more digits
 */
public record Type(Category category, @Nullable Format format, String symbols, boolean justified) {
    public static final Type GROUP = new Type(Category.GROUP, null, "", false);
    public static final Type ALPHANUMERIC = new Type(Category.ALPHANUMERIC, null, "", false);
    public static final Type INDEX = new Type(Category.INDEX, Format.WORD, "", false);

    @API(status = API.Status.INTERNAL)
    public static final Type POINTER = new Type(Category.POINTER, Format.WORD, "", false);

    public static Type of(Format format) {
        return new Type(
                format instanceof Format.Edited ? Category.NUMERIC_EDITED : Category.NUMERIC, format, "", false);
    }

    /** The type of an editing picture that the compiler itself uses. */
    public static Type edited(String picture) {
        return new Picture(picture, Picture.Signs.USUAL, length -> {}).type(false);
    }

    public boolean isInteger() {
        return category == Category.NUMERIC && format instanceof Format.Fixed fixed && fixed.scale() <= 0;
    }

    /** Whether it is a DISPLAY number whose sign is punched over a digit. */
    @API(status = API.Status.INTERNAL)
    public boolean hasSignInDigit() {
        return format instanceof Format.Zoned zoned
                && zoned.signed()
                && !zoned.sign().isSeparate();
    }

    /** Whether the bytes are characters. */
    public boolean isDisplay() {
        return format == null || format instanceof Format.Zoned || format instanceof Format.Edited;
    }
}
