package univac.console.copybook;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;
import univac.codes.page.CodePage;

/** How an elementary item's bytes stand for a cell. */
public sealed interface Field permits TextField, Field.Numeric {
    /** A number with its sign apart, since a decimal field can hold minus zero. */
    record Amount(boolean negative, BigDecimal magnitude) {
        public static Amount of(String plain) {
            return new Amount(plain.startsWith("-"), new BigDecimal(plain).abs());
        }
    }

    sealed interface Numeric extends Field permits FixedField, FloatingField {
        /** Throws {@link CopybookException} rather than change a number that does not fit. */
        void write(Amount amount, byte[] record, int at);

        /** The digits after the point; -1 if their number varies. */
        int decimals();
    }

    /** A null format stands for characters. */
    static Field of(@Nullable Format format, int size, Characters characters) {
        CodePage page = characters.page();
        if (format instanceof Format.Zoned zoned) {
            return new ZonedField(zoned, page);
        }
        if (format instanceof Format.Packed packed) {
            return new PackedField(packed);
        }
        if (format instanceof Format.Binary binary) {
            return new BinaryField(binary);
        }
        return format instanceof Format.Floating ? new FloatingField(size) : new TextField(size, characters);
    }

    int size();

    /** Adds the field's value to the row. Gives false if the bytes are not a value of this kind. */
    boolean read(byte[] record, int at, Row row);

    /** What the bytes should be, as in "a packed number". */
    String kind();
}
