package univac.console.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.disks.MediaException;
import univac.disks.RecordFormat;
import univac.disks.output.FileKind;
import univac.disks.output.OutputFile;

/**
 * Records on their way to a host file, which is replaced only by {@link #keep}. As text, each is a line. As EBCDIC they
 * lie end to end, and a variable one starts with its length field.
 */
public final class HostOutput implements AutoCloseable {
    private static final int PREFIX = RecordFormat.VARIABLE.prefix();

    private final OutputFile file;
    private final CardFormat form;
    private boolean begun;
    private RecordFormat format = RecordFormat.FIXED;
    private int count;

    /** A record cannot be put in the form that was asked for. The image is not at fault. */
    public static final class Unfit extends MediaException {
        private static final long serialVersionUID = 1L;

        Unfit(String message) {
            super(message);
        }
    }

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

    /** Makes what was added the host file. */
    public void keep() throws IOException {
        file.keep();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    void begin(RecordFormat records) {
        format = records;
        write(new byte[0]);
    }

    void add(byte[] record) {
        count++;
        if (form == CardFormat.EBCDIC && format == RecordFormat.VARIABLE) {
            write(ByteBuffer.allocate(PREFIX)
                    .putChar((char) (PREFIX + record.length))
                    .array());
        }
        write(
                switch (form) {
                    case TEXT -> line(record).getBytes(UTF_8);
                    case EBCDIC -> record;
                    case H16, H80 -> form.encode(card(record));
                });
    }

    void write(byte[] bytes) {
        begun = true;
        try {
            file.stream().write(bytes);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private String line(byte[] record) {
        String text = Ebcdic.decode(record);
        for (int at = 0; at < record.length; at++) {
            if (Character.isISOControl(text.charAt(at))) {
                throw new Unfit("record %d, byte %d: X'%02X' is not text; --binary gets the records as they are"
                        .formatted(count, at + 1, record[at]));
            }
        }
        return StringUtils.stripEnd(text, " ") + "\n";
    }

    private byte[] card(byte[] record) {
        if (record.length > CardDeck.COLUMNS) {
            throw new Unfit("record %d has %d bytes, and does not fit a card".formatted(count, record.length));
        }
        return Ebcdic.encode(Ebcdic.decode(record), CardDeck.COLUMNS);
    }
}
