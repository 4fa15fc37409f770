package univac.disks;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/** Text files as people's editors save them: UTF-8, UTF-16 with its mark, or Windows-1252. */
public final class HostText {
    private static final String END_OF_FILE = "\u001A";
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private HostText() {}

    /** The text, without a byte-order mark or a closing Ctrl-Z. */
    public static String decode(byte[] file) {
        return StringUtils.stripEnd(Strings.CS.removeStart(characters(file), BYTE_ORDER_MARK), END_OF_FILE);
    }

    /** Text that was copied from a web page or a book has no-break spaces where it seems to have blanks. */
    public static String plainBlanks(String text) {
        return text.replace('\u00A0', ' ');
    }

    private static String characters(byte[] file) {
        if (file.length >= 2 && ((file[0] == -1 && file[1] == -2) || (file[0] == -2 && file[1] == -1))) {
            return new String(file, StandardCharsets.UTF_16);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(file))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(file, Charset.forName("windows-1252"));
        }
    }
}
