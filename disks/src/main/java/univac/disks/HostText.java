package univac.disks;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.CharUtils;
import org.apiguardian.api.API;
import univac.codes.Ebcdic;

/** The lines of a text file as people's editors save it: in UTF-8, UTF-16 or Windows-1252, with any line ends. */
public final class HostText {
    /** Longer than any record. Of what lies beyond it in a line, only the first character that is not blank is kept. */
    private static final int LONGEST_LINE = 1 << 17;

    private static final int PIECE = 1 << 14;
    private static final char CTRL_Z = '\u001A';

    private record Mark(String bytes, String encoding) {}

    private static final List<Mark> BYTE_ORDER_MARKS = List.of(
            new Mark("EFBBBF", "UTF-8"),
            new Mark("FFFE0000", "UTF-32LE"),
            new Mark("0000FEFF", "UTF-32BE"),
            new Mark("FFFE", "UTF-16LE"),
            new Mark("FEFF", "UTF-16BE"));

    private final ByteBuffer bytes;
    private final CharsetDecoder decoder;
    private final CharBuffer piece = CharBuffer.allocate(PIECE).flip();
    private final StringBuilder line = new StringBuilder();
    private boolean afterReturn;

    HostText(ByteBuffer file) {
        bytes = file.duplicate();
        Charset encoding = takeMark(bytes).orElseGet(() -> likelyEncoding(bytes));
        dropCtrlZ(encoding);
        decoder = encoding.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
    }

    /** The text, without a byte-order mark or a closing Ctrl-Z. */
    public static String decode(byte[] file) {
        HostText text = new HostText(ByteBuffer.wrap(file));
        return text.decoder.charset().decode(text.bytes).toString();
    }

    /** A file's text, which can be read as often as need be. */
    @API(status = API.Status.INTERNAL)
    public record Decoded(ByteBuffer bytes, Charset encoding) {
        public Reader reader() {
            ByteBuffer rest = bytes.duplicate();
            InputStream stream = new InputStream() {
                @Override
                public int read() {
                    return rest.hasRemaining() ? rest.get() & 0xFF : -1;
                }

                @Override
                public int read(byte[] target, int offset, int length) {
                    int count = Math.min(length, rest.remaining());
                    rest.get(target, offset, count);
                    return count == 0 && length > 0 ? -1 : count;
                }
            };
            return new InputStreamReader(stream, encoding);
        }
    }

    /** As {@link #decode}, for a file of any size. */
    @API(status = API.Status.INTERNAL)
    public static Decoded decoded(ByteBuffer file) {
        HostText text = new HostText(file);
        return new Decoded(text.bytes, text.decoder.charset());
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
        return likely > file.length / 2 && ArrayUtils.contains(file, Ebcdic.BLANK) && !isUtf8(ByteBuffer.wrap(file));
    }

    Optional<String> nextLine() {
        line.setLength(0);
        while (piece.hasRemaining() || refill()) {
            char character = piece.get();
            boolean secondHalf = afterReturn && character == '\n';
            afterReturn = character == '\r';
            if (secondHalf) {
                continue;
            }
            if (afterReturn || character == '\n') {
                return Optional.of(line.toString());
            }
            if (line.length() < LONGEST_LINE || (line.length() == LONGEST_LINE && character != ' ')) {
                line.append(character);
            }
        }
        return line.isEmpty() ? Optional.empty() : Optional.of(line.toString());
    }

    private boolean refill() {
        decoder.decode(bytes, piece.clear(), true);
        return piece.flip().hasRemaining();
    }

    /** An editor may have put a line end after the Ctrl-Z, and DOS adds it as one byte even to UTF-16. */
    private void dropCtrlZ(Charset encoding) {
        byte[] mark = String.valueOf(CTRL_Z).getBytes(encoding);
        if (bytes.remaining() % mark.length == 1) {
            dropEnding(new byte[] {CTRL_Z});
        }
        for (String lineEnd : List.of("\r\n", "\n", "\r")) {
            dropEnding((CTRL_Z + lineEnd).getBytes(encoding));
        }
        boolean dropped = true;
        while (dropped) {
            dropped = dropEnding(mark);
        }
    }

    private boolean dropEnding(byte[] ending) {
        int start = bytes.limit() - ending.length;
        boolean found = start >= bytes.position() && Arrays.equals(HostFile.part(bytes, start, ending.length), ending);
        if (found) {
            bytes.limit(start);
        }
        return found;
    }

    private static Optional<Charset> takeMark(ByteBuffer file) {
        String start = HexFormat.of().withUpperCase().formatHex(HostFile.part(file, 0, Integer.BYTES));
        for (Mark mark : BYTE_ORDER_MARKS) {
            if (start.startsWith(mark.bytes())) {
                file.position(mark.bytes().length() / 2);
                return Optional.of(Charset.forName(mark.encoding()));
            }
        }
        return Optional.empty();
    }

    private static Charset likelyEncoding(ByteBuffer file) {
        boolean paired = file.limit() % 2 == 0 || file.get(file.limit() - 1) == CTRL_Z;
        byte[] sample = HostFile.part(file, 0, PIECE);
        if (paired && isWide(sample, 0) != isWide(sample, 1)) {
            return isWide(sample, 0) ? UTF_16BE : UTF_16LE;
        }
        return isUtf8(file.duplicate()) ? UTF_8 : Charset.forName("windows-1252");
    }

    /** With no mark, UTF-16 shows by the zero half of nearly every character. */
    private static boolean isWide(byte[] sample, int half) {
        int pairs = sample.length / 2;
        int zeros = 0;
        for (int pair = 0; pair < pairs; pair++) {
            zeros += sample[2 * pair + half] == 0 ? 1 : 0;
        }
        return zeros * 10 > pairs * 9;
    }

    private static boolean isUtf8(ByteBuffer file) {
        CharsetDecoder strict = UTF_8.newDecoder();
        CharBuffer waste = CharBuffer.allocate(PIECE);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = strict.decode(file, waste.clear(), true);
        }
        return !result.isError();
    }
}
