package univac.console.copybook;

import java.text.Normalizer;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import univac.codes.page.CodePage;

/** Characters. Trailing blanks are only padding, and all else is kept, even controls. */
record TextField(int size, Characters characters) implements Field {
    private static final int LONGEST_CHARACTER = 3;

    @Override
    public boolean read(byte[] record, int at, Row row) {
        return read(record, at, size, row);
    }

    /** Reads the field's first so many bytes. */
    boolean read(byte[] record, int at, int length, Row row) {
        byte blank = characters.page().blank();
        int count = length;
        while (count > 0 && record[at + count - 1] == blank) {
            count--;
        }
        byte[] narrow = characters.narrow;
        byte[] cell = row.room(LONGEST_CHARACTER * length);
        int used = row.used;
        int all = 0;
        for (int index = 0; index < count; index++) {
            byte character = narrow[record[at + index] & 0xFF];
            cell[used + index] = character;
            all |= character;
        }
        if (all < 0) {
            return readWide(record, at, count, row);
        }
        row.used += count;
        return true;
    }

    /** The slower way, for text that has a character of several bytes. */
    private boolean readWide(byte[] record, int at, int count, Row row) {
        for (int index = at; index < at + count; index++) {
            byte[] wide = characters.wide[record[index] & 0xFF];
            if (wide.length == 0) {
                return false;
            }
            System.arraycopy(wide, 0, row.bytes, row.used, wide.length);
            row.used += wide.length;
        }
        return true;
    }

    @Override
    public String kind() {
        return "ASCII text; --code-page latin1 has a character for every code";
    }

    void write(String cell, byte[] record, int at) {
        CodePage page = characters.page();
        String text = StringUtils.stripEnd(Normalizer.normalize(cell, Normalizer.Form.NFC), " ");
        for (int index = 0; index < text.length(); index++) {
            if (!page.canEncode(text.charAt(index))) {
                int character = text.codePointAt(index);
                throw new CopybookException(String.format(
                        Locale.ROOT,
                        "%s has no character %s (U+%04X)",
                        page,
                        Character.toString(character),
                        character));
            }
        }
        if (text.length() > size) {
            throw new CopybookException(
                    "the text has %d characters, and the field holds %d".formatted(text.length(), size));
        }
        System.arraycopy(page.encode(text, size), 0, record, at, size);
    }
}
