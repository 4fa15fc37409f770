package univac.disks;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.CharUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import univac.codes.Ebcdic;

/** Text files as people's editors save them: UTF-8, UTF-16, or Windows-1252. */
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

    /** Whether most bytes are EBCDIC's blank, letters and digits, which in any host text are rare. */
    public static boolean isEbcdic(byte[] file) {
        long likely = IntStream.range(0, file.length)
                .filter(at -> file[at] == Ebcdic.BLANK
                        || (file[at] < 0 && CharUtils.isAsciiAlphanumeric(Ebcdic.decode(file[at]))))
                .count();
        return likely > file.length / 2 && ArrayUtils.contains(file, Ebcdic.BLANK) && !isUtf8(file);
    }

    private static boolean isUtf8(byte[] file) {
        return Arrays.equals(file, new String(file, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
    }

    /** With no mark, UTF-16 shows by the zero half of nearly every character. */
    private static boolean isWide(byte[] file, int half) {
        long zeros = IntStream.range(0, file.length / 2)
                .filter(pair -> file[2 * pair + half] == 0)
                .count();
        return file.length % 2 == 0 && zeros * 10 > file.length / 2 * 9L;
    }

    private static String characters(byte[] file) {
        if (file.length >= 2 && ((file[0] == -1 && file[1] == -2) || (file[0] == -2 && file[1] == -1))) {
            return new String(file, StandardCharsets.UTF_16);
        }
        if (isWide(file, 0) != isWide(file, 1)) {
            return new String(file, isWide(file, 0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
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
