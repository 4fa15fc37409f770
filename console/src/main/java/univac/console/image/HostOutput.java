package univac.console.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.disks.MediaException;
import univac.disks.RecordFormat;

/**
 * Records on their way to a host file, which is replaced only by {@link #keep}. As text, each is a line. As EBCDIC they
 * lie end to end, and a variable one starts with its length field.
 */
public final class HostOutput implements AutoCloseable {
    private static final int PREFIX = RecordFormat.VARIABLE.prefix();

    private final Path file;
    private final Path unfinished;
    private final CardFormat form;
    private @Nullable OutputStream stream;
    private RecordFormat format = RecordFormat.FIXED;
    private int count;

    /** A record cannot be put in the form that was asked for. The image is not at fault. */
    public static final class Unfit extends MediaException {
        private static final long serialVersionUID = 1L;

        Unfit(String message) {
            super(message);
        }
    }

    public HostOutput(Path file, CardFormat form) throws IOException {
        boolean present = Files.isRegularFile(file);
        if (present && !Files.isWritable(file)) {
            throw new MediaException(file + ": permission denied");
        }
        this.file = present ? file.toRealPath() : file;
        this.form = form;
        // A pipe or a terminal cannot be replaced, and is written as the records come.
        boolean device = !present && Files.exists(file);
        unfinished = device ? file : this.file.resolveSibling("." + this.file.getFileName() + ".unfinished");
    }

    /** Whether the file in the image has been found, and its reading begun. */
    public boolean hasBegun() {
        return stream != null;
    }

    public int count() {
        return count;
    }

    /** Makes what was added the host file. */
    public void keep() throws IOException {
        try {
            stream().close();
        } catch (IOException fault) {
            throw named(fault);
        }
        if (!unfinished.equals(file)) {
            Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        if (stream != null) {
            try {
                stream.close();
            } finally {
                if (!unfinished.equals(file)) {
                    Files.deleteIfExists(unfinished);
                }
            }
        }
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
        try {
            stream().write(bytes);
        } catch (IOException fault) {
            throw new UncheckedIOException(named(fault));
        }
    }

    private OutputStream stream() throws IOException {
        if (stream == null) {
            stream = new BufferedOutputStream(Files.newOutputStream(unfinished), 1 << 16);
        }
        return stream;
    }

    private IOException named(IOException fault) {
        return new IOException(file + ": " + MediaException.causeOf(fault), fault);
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
