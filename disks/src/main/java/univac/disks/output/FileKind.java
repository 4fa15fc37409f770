package univac.disks.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.List;

/** What a host file is, judged by its content. */
public enum FileKind {
    /** Lines of text, such as a deck, a listing, CSV or JSON. */
    TEXT("text"),

    /** Bytes with no form that we know: raw records, or a deck in EBCDIC or in punches. */
    BINARY("binary data"),

    PDF("a PDF"),
    PNG("a PNG picture"),
    WORKBOOK("a workbook"),

    /** A reel or a disc, even one that is damaged or that we cannot read, or the undo record of one. */
    IMAGE("the image of a reel or a disc"),

    /** Something that we never write. */
    FOREIGN("an archive, a picture or another program's file");

    /** The bytes by which a file is judged. */
    static final int SAMPLE = 1 << 16;

    /** Gzip, bzip2, xz, 7-Zip, zstd, a Linux program, JPEG, GIF, an old Office file and SQLite. */
    private static final List<String> FOREIGN_STARTS = List.of(
            "\u001F\u008B\u0008",
            "BZh91AY",
            "\u00FD7zXZ",
            "7z\u00BC\u00AF",
            "(\u00B5/\u00FD",
            "\u007FELF",
            "\u00FF\u00D8\u00FF",
            "GIF89a",
            "\u00D0\u00CF\u0011\u00E0",
            "SQLite format 3\0");

    /** An undo record may be all that is left of what an image held. */
    private static final String UNDO_START = "u9400U\0";

    private static final String CONTROLS_IN_TEXT = "\t\n\f\r\u001A\u001B";

    private final String title;

    FileKind(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    /** Judges a file's first bytes. An image counts as {@link #BINARY} here, since only opening it can tell. */
    static FileKind of(byte[] sample) {
        String start = new String(sample, ISO_8859_1);
        if (start.startsWith(UNDO_START)) {
            return IMAGE;
        }
        if (start.startsWith("%PDF")) {
            return PDF;
        }
        if (start.startsWith("\u0089PNG")) {
            return PNG;
        }
        if (start.startsWith("PK\u0003\u0004")) {
            return start.contains("xl/") && start.contains(".xml") ? WORKBOOK : FOREIGN;
        }
        if (FOREIGN_STARTS.stream().anyMatch(start::startsWith)) {
            return FOREIGN;
        }
        return isText(sample, start) ? TEXT : BINARY;
    }

    /** Text is UTF-16 with its mark, UTF-8, or lines in a code of single bytes that are mostly ASCII. */
    private static boolean isText(byte[] sample, String bytes) {
        if (bytes.startsWith("\u00FF\u00FE") || bytes.startsWith("\u00FE\u00FF")) {
            return true;
        }
        if (bytes.chars().anyMatch(code -> code < ' ' && CONTROLS_IN_TEXT.indexOf(code) < 0)) {
            return false;
        }
        boolean utf8 = !UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(sample.length), sample.length < SAMPLE)
                .isError();
        long beyondAscii = bytes.chars().filter(code -> code > '~').count();
        return utf8 || (bytes.contains("\n") && beyondAscii < sample.length / 4);
    }
}
