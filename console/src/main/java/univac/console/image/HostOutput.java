package univac.console.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import univac.codes.page.CodePage;
import univac.console.image.reel.TextSample;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.disks.FaultList;
import univac.disks.MediaException;
import univac.disks.RecordFormat;
import univac.disks.output.FileKind;
import univac.disks.output.OutputFile;

/**
 * Records on their way to a host file, which is replaced only by {@link #keep}. As text, each is a line. As EBCDIC they
 * lie end to end, and a variable one starts with its length field.
 */
public final class HostOutput implements AutoCloseable, RecordSink {
    /** The longest block that IBM's systems take. */
    private static final int HOST_BLOCK = 32_760;

    /**
     * How records are to be written.
     *
     * @param salvaging whether a code that is not text becomes a blank, and is reported
     */
    record Style(RecordFormat format, CodePage page, LengthFields lengths, boolean salvaging) {
        static Style usual(RecordFormat format, CodePage page) {
            return new Style(format, page, LengthFields.USUAL, false);
        }
    }

    /** A record cannot be put in the form that was asked for. The image is not at fault. */
    public static final class Unfit extends MediaException {
        private static final long serialVersionUID = 1L;

        Unfit(String message) {
            super(message);
        }
    }

    private final OutputFile file;
    private final CardFormat form;
    private final FaultList faults = new FaultList(Volume.MOST_REPORTED);
    private final ByteArrayOutputStream block = new ByteArrayOutputStream();
    private final TextSample sample = new TextSample();
    private Style style = Style.usual(RecordFormat.FIXED, CodePage.EBCDIC);
    private boolean begun;
    private int count;

    /** Fails at once if the file is there already, and is of another kind. */
    public HostOutput(Path file, CardFormat form) throws IOException {
        this(OutputFile.open(file, kindOf(form), List.of(), System.out), form);
    }

    HostOutput(OutputFile file, CardFormat form) {
        this.file = file;
        this.form = form;
    }

    static FileKind kindOf(CardFormat form) {
        return form == CardFormat.TEXT ? FileKind.TEXT : FileKind.BINARY;
    }

    /** Whether the file in the image has been found, and its reading begun. */
    public boolean hasBegun() {
        return begun;
    }

    public int count() {
        return count;
    }

    @Override
    public void keep() throws IOException {
        endBlock();
        file.keep();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    @Override
    public List<String> faults() {
        return faults.lines();
    }

    @Override
    public List<String> warnings() {
        return form == CardFormat.TEXT && !style.page().isAscii() && sample.isAscii()
                ? List.of("the text seems to be ASCII; if so, --code-page ascii reads it")
                : List.of();
    }

    @Override
    public void add(byte[] bytes, int offset, int length) {
        count++;
        switch (form) {
            case TEXT -> write(line(bytes, offset, length).getBytes(UTF_8));
            case EBCDIC -> raw(bytes, offset, length);
            case H16, H80 -> write(form.encode(card(bytes, offset, length)));
        }
    }

    void begin(Style chosen) {
        style = chosen;
        begun = true;
    }

    void write(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    private void write(byte[] bytes, int offset, int length) {
        try {
            file.stream().write(bytes, offset, length);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private void raw(byte[] bytes, int offset, int length) {
        if (style.format() != RecordFormat.VARIABLE) {
            write(bytes, offset, length);
            return;
        }
        LengthFields lengths = style.lengths();
        boolean blocked = lengths.has(LengthFields.Word.BLOCKS);
        if (length > lengths.most() - (blocked ? lengths.size() : 0)) {
            throw new Unfit("record %d has %d bytes, which its length field cannot count; --lengths long can"
                    .formatted(count, length));
        }
        if (block.size() + 2 * lengths.size() + length > HOST_BLOCK) {
            endBlock();
        }
        if (blocked) {
            block.writeBytes(lengths.field(length));
            block.write(bytes, offset, length);
        } else {
            write(lengths.field(length));
            write(bytes, offset, length);
        }
    }

    private void endBlock() {
        if (block.size() > 0) {
            write(style.lengths().field(block.size()));
            write(block.toByteArray());
            block.reset();
        }
    }

    private String line(byte[] bytes, int offset, int length) {
        CodePage page = style.page();
        sample.add(bytes, offset, length);
        char[] text = new char[length + 1];
        int end = 0;
        int first = -1;
        int strays = 0;
        for (int at = 0; at < length; at++) {
            text[at] = page.decode(bytes[offset + at]);
            if (!TextSample.isText(bytes[offset + at], page)) {
                first = strays++ == 0 ? at : first;
                text[at] = ' ';
            }
            end = text[at] == ' ' ? end : at + 1;
        }
        if (strays > 0
                && count == 1
                && style.format() == RecordFormat.UNDEFINED
                && hasOwnLength(bytes, offset, length)) {
            throw new Unfit(
                    "the first block starts with its length, which is not text; --variable takes such blocks apart");
        }
        if (strays > 0) {
            notText(first, bytes[offset + first], strays);
        }
        text[end] = '\n';
        return new String(text, 0, end + 1);
    }

    private static boolean hasOwnLength(byte[] bytes, int offset, int length) {
        return length >= Integer.BYTES && ByteBuffer.wrap(bytes).getInt(offset) == length << Short.SIZE;
    }

    private void notText(int at, byte code, int strays) {
        String fault = "record %d, byte %d: X'%02X' is not text".formatted(count, at + 1, code);
        String otherPage = "";
        if (style.page().isAscii() ? sample.isEbcdic() : sample.isAscii()) {
            otherPage = style.page().isAscii()
                    ? "it seems to be EBCDIC, which --code-page 037 reads"
                    : "it seems to be ASCII, which --code-page ascii reads";
        }
        if (!style.salvaging() || (!otherPage.isEmpty() && count == 1)) {
            String cure = code < 0 && style.page().equals(CodePage.ASCII)
                    ? "--code-page latin1 reads it as a character"
                    : "--copybook reads packed and binary numbers, and --salvage makes it a blank";
            throw new Unfit(
                    fault + "; --binary gets the records as they are\n" + (otherPage.isEmpty() ? cure : otherPage));
        }
        faults.add(() -> fault
                + (strays == 1 ? ", and becomes a blank" : "; it and %d more become blanks".formatted(strays - 1)));
    }

    private byte[] card(byte[] bytes, int offset, int length) {
        if (length > CardDeck.COLUMNS) {
            throw new Unfit("record %d has %d bytes, and does not fit a card".formatted(count, length));
        }
        byte[] card = Arrays.copyOf(Arrays.copyOfRange(bytes, offset, offset + length), CardDeck.COLUMNS);
        Arrays.fill(card, length, card.length, style.page().blank());
        return style.page().isAscii() ? CodePage.LATIN_1.translate(card, CodePage.EBCDIC) : card;
    }
}
