package univac.console.cobol.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.CharUtils;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.FileUse;
import univac.cobol.FileUse.Trait;
import univac.codes.Ebcdic;
import univac.console.process.CommandFailure;
import univac.disks.HostText;
import univac.disks.Organization;
import univac.disks.RecordFormat;

/**
 * The records of a program's file in a host file. As text each is a line. As binary they are EBCDIC and lie end to end,
 * and a variable one starts with its length field. A record of a relative file is numbered by its place, so an empty
 * line, or a binary record of X'FF', stands for a number that has none.
 */
final class RecordConverter {
    private static final int PREFIX = RecordFormat.VARIABLE.prefix();
    private static final int LONGEST_PADDING = 512;
    private static final byte UNUSED = (byte) 0xFF;
    private static final String CONTROLS_IN_TEXT = "\t\n\r\u001A";

    private final String name;
    private final FileUse use;
    private final int width;
    private final boolean fixed;
    private final boolean relative;
    private final HostSigns signs;

    /** How a host file is to be written, which is how it was found. */
    record Form(boolean binary, Charset encoding, String lineEnd, HostSigns.Style signs) {
        static final Form TEXT = new Form(false, UTF_8, "\n", HostSigns.Style.UNKNOWN);
        static final Form BINARY = new Form(true, UTF_8, "", HostSigns.Style.MAINFRAME);
    }

    /** @param name the host file's, for messages */
    RecordConverter(String name, FileUse use) {
        this.name = name;
        this.use = use;
        signs = new HostSigns(name, use.signedNumbers());
        width = use.description().greatestLength();
        fixed = use.description().format() == RecordFormat.FIXED;
        relative = use.description().organization() == Organization.RELATIVE;
    }

    /** Gives each record with its place in the file, from 1, and then the form that the file turned out to have. */
    Form read(byte[] content, boolean binary, ObjIntConsumer<byte[]> records, Consumer<String> notes) {
        if (binary || isBinary(content)) {
            if (!binary) {
                notes.accept(
                        "u9400: note: %s is not text, and is read as EBCDIC records, as with ,binary".formatted(name));
            }
            readBinary(ByteBuffer.wrap(content), records);
            return Form.BINARY;
        }
        String text = HostText.decode(content);
        boolean unbroken = fixed && !use.is(Trait.LINE_SEQUENTIAL) && !StringUtils.containsAny(text, '\n', '\r');
        if (unbroken && text.length() > width && text.length() % width == 0) {
            // Compilers for small computers write a sequential file so.
            readLines(
                    IntStream.range(0, text.length() / width)
                            .mapToObj(index -> text.substring(index * width, (index + 1) * width))
                            .iterator(),
                    0,
                    records,
                    notes);
            return new Form(false, encodingOf(content, text), "", signs.found());
        }
        readLines(withoutPadding(text).lines().iterator(), 0, records, notes);
        return new Form(false, encodingOf(content, text), text.contains("\r\n") ? "\r\n" : "\n", signs.found());
    }

    /** @param allowed the columns that a line may have in any case, as a card has, though the record takes fewer */
    void readLines(Iterator<String> lines, int allowed, ObjIntConsumer<byte[]> records, Consumer<String> notes) {
        boolean warned = false;
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            int length = StringUtils.stripEnd(line, " ").length();
            if (length > Math.max(width, allowed) && !warned) {
                String excess = "%s, line %d: it has %d characters, and a record of %s has %d"
                        .formatted(name, number, length, use.name(), width);
                if (line.contains("\0")) {
                    throw new CommandFailure(
                            name + " is not lines of text. If another compiler wrote it in a form of its own,"
                                    + " have that one copy it to a LINE SEQUENTIAL file; if it holds EBCDIC records, add ,binary");
                }
                if (!use.is(Trait.LINE_SEQUENTIAL) || use.isWritten()) {
                    throw new CommandFailure(excess);
                }
                notes.accept("u9400: warning: " + excess + "; the rest of such lines is not read");
                warned = true;
            }
            if (length == 0 && !lines.hasNext() && !use.isKeyed() && !use.is(Trait.CREATED) && allowed == 0) {
                notes.accept("u9400: warning: %s, line %d: the last line is empty, and is read as a blank record"
                        .formatted(name, number));
            }
            if (!line.isEmpty() || !use.isKeyed()) {
                records.accept(encode(signs.read(StringUtils.left(line, width), number, notes), number), number);
            }
        }
    }

    /** Whether a line could not hold this record, or would hide that it has binary numbers. */
    boolean needsBinary(byte[] record) {
        for (byte code : record) {
            char character = Ebcdic.decode(code);
            if (character == '\n'
                    || character == '\r'
                    || (use.is(Trait.COMPUTATIONAL) && Character.isISOControl(character))) {
                return true;
            }
        }
        return false;
    }

    void write(byte[] record, Form form, OutputStream out, Consumer<String> notes) throws IOException {
        if (form.binary()) {
            writePrefix(record.length, out);
            out.write(record);
            return;
        }
        String text = signs.write(Ebcdic.decode(record), form.signs(), notes);
        boolean exact = form.lineEnd().isEmpty() || (use.is(Trait.MEASURED) && !use.is(Trait.LINE_SEQUENTIAL));
        String line = exact ? text : StringUtils.stripEnd(text, " ");
        out.write(((line.isEmpty() && use.isKeyed() ? " " : line) + form.lineEnd()).getBytes(form.encoding()));
    }

    /** Stands in for a record that a relative file lacks. */
    void writeGap(Form form, OutputStream out) throws IOException {
        if (form.binary()) {
            byte[] unused = new byte[fixed ? width : 0];
            Arrays.fill(unused, UNUSED);
            writePrefix(unused.length, out);
            out.write(unused);
        } else {
            out.write(form.lineEnd().getBytes(form.encoding()));
        }
    }

    private void writePrefix(int length, OutputStream out) throws IOException {
        if (!fixed) {
            out.write(ByteBuffer.allocate(PREFIX)
                    .putChar((char) (PREFIX + length))
                    .array());
        }
    }

    /** An editor drops the blanks at the end of a line, so they are put back unless the program asks for the length. */
    private byte[] encode(String line, int number) {
        for (int at = 0; at < line.length(); at++) {
            if (!Ebcdic.canEncode(line.charAt(at))) {
                throw new CommandFailure("%s, line %d, column %d: EBCDIC has no character U+%04X"
                        .formatted(name, number, at + 1, line.codePointAt(at)));
            }
        }
        boolean measured = !fixed && (use.is(Trait.MEASURED) || use.is(Trait.LINE_SEQUENTIAL));
        return Ebcdic.encode(
                line, measured ? Math.max(line.length(), use.description().leastLength()) : width);
    }

    private boolean isBinary(byte[] content) {
        boolean hasControls = IntStream.range(0, content.length)
                .anyMatch(at -> content[at] >= 0 && content[at] < ' ' && CONTROLS_IN_TEXT.indexOf(content[at]) < 0);
        if (HostText.isEbcdic(content)) {
            return true;
        }
        if (!hasControls || !use.is(Trait.COMPUTATIONAL)) {
            return false;
        }
        long ascii = IntStream.range(0, content.length)
                .filter(at -> content[at] == ' ' || CharUtils.isAsciiAlpha((char) content[at]))
                .count();
        if (ascii > content.length / 3) {
            throw new CommandFailure(
                    "%s mixes ASCII text with binary numbers, and %s needs lines of text or EBCDIC records; ,binary after its name takes the bytes as they are"
                            .formatted(name, use.name()));
        }
        return true;
    }

    private void readBinary(ByteBuffer content, ObjIntConsumer<byte[]> records) {
        if (fixed && content.remaining() % width != 0) {
            throw new CommandFailure("%s: its %d bytes are not a whole number of the %d-byte records of %s"
                    .formatted(name, content.remaining(), width, use.name()));
        }
        for (int number = 1; content.hasRemaining(); number++) {
            byte[] record = new byte[fixed ? width : variableLength(content, number)];
            content.get(record);
            if (!relative || IntStream.range(0, record.length).anyMatch(at -> record[at] != UNUSED)) {
                records.accept(record, number);
            }
        }
    }

    private int variableLength(ByteBuffer content, int number) {
        int start = content.position();
        int length = content.remaining() < PREFIX ? -1 : (content.getInt() >>> Character.SIZE) - PREFIX;
        if (length < 0 || length > width || length > content.remaining()) {
            throw new CommandFailure(
                    "%s, record %d at byte %d: the records of %s vary in length, and this has no length field that suits them"
                            .formatted(name, number, start, use.name()));
        }
        return length;
    }

    /** CP/M fills out the last sector of a file after a Ctrl-Z, which starts a line. */
    private static String withoutPadding(String text) {
        int end = text.indexOf("\n\u001A");
        return end >= 0 && text.length() - end <= LONGEST_PADDING ? text.substring(0, end + 1) : text;
    }

    private static Charset encodingOf(byte[] content, String text) {
        return content.length == text.length() && text.chars().anyMatch(character -> character > 0x7F)
                ? ISO_8859_1
                : UTF_8;
    }
}
