package univac.os3.sequential;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.page.CodePage;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.disks.TapeLabels;
import univac.disks.records.BlockDecoder;
import univac.disks.records.BlockFormat;
import univac.disks.records.Framing;
import univac.os3.data.Deblocker;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;

/** Turns the blocks of an ASCII or spanned file into the system's own, so that no program need know of either. */
final class Reblocker {
    private static final int FIELD = RecordFormat.VARIABLE.prefix();

    private final BlockFormat format;
    private final int blockSize;
    private final Supplier<String> place;
    private final BlockDecoder decoder;
    private final ByteArrayOutputStream block = new ByteArrayOutputStream();
    private final Deque<byte[]> ready = new ArrayDeque<>();

    private Reblocker(BlockFormat format, int blockSize, Supplier<String> place, Consumer<FileException> onDamage) {
        this.format = format;
        this.blockSize = blockSize;
        this.place = place;
        decoder = new BlockDecoder(format, this::add, cause -> onDamage.accept(fault(cause)));
    }

    /** One for a file that may need it. Without a second label, only the blocks show whether records are spanned. */
    static Optional<Reblocker> of(
            @Nullable TapeLabels header,
            RecordLayout layout,
            Supplier<String> place,
            Consumer<FileException> onDamage) {
        boolean ascii = header != null && header.ascii();
        Framing described = switch (layout.format()) {
            case FIXED -> Framing.FIXED;
            case VARIABLE -> ascii ? Framing.DECIMAL : Framing.SPANNED;
            case UNDEFINED -> Framing.UNDEFINED;
        };
        BlockFormat format = Optional.ofNullable(header)
                .flatMap(TapeLabels::blockFormat)
                .orElse(new BlockFormat(described, layout.recordSize(), 0, ascii));
        return ascii || format.framing() == Framing.SPANNED
                ? Optional.of(new Reblocker(format, layout.blockSize(), place, onDamage))
                : Optional.empty();
    }

    /** One of the system's blocks as a reel with ASCII labels holds it. */
    static byte[] toAscii(byte[] block, RecordLayout layout, Supplier<String> place) {
        if (layout.format() != RecordFormat.VARIABLE) {
            return CodePage.EBCDIC.translate(block, CodePage.LATIN_1);
        }
        Deblocker records = new Deblocker(layout, place);
        ByteArrayOutputStream ascii = new ByteArrayOutputStream();
        for (int index = 0, count = records.split(block); index < count; index++) {
            byte[] record = records.record(index);
            String length = StringUtils.leftPad(String.valueOf(FIELD + record.length), FIELD, '0');
            ascii.writeBytes(length.getBytes(StandardCharsets.US_ASCII));
            ascii.writeBytes(CodePage.EBCDIC.translate(record, CodePage.LATIN_1));
        }
        return ascii.toByteArray();
    }

    /** Takes a block from the reel. It gives none of ours, or one, or several. */
    void take(byte[] recorded) {
        if (!format.ansi() && decoder.isBetweenRecords() && !BlockDecoder.hasSegments(recorded)) {
            ready.add(recorded);
            return;
        }
        block.reset();
        decoder.take(recorded);
        endBlock();
    }

    /** The next of our blocks that is ready, or null. */
    byte @Nullable [] poll(boolean reversed) {
        return reversed ? ready.pollLast() : ready.pollFirst();
    }

    /** Blocks are passed over here, and with them any record of which they have a part. */
    void skip() {
        ready.clear();
        decoder.lose();
    }

    void finish() {
        decoder.finish();
    }

    private void add(byte[] bytes, int offset, int length) {
        if (format.framing().varies()) {
            if (length > RecordLayout.LONGEST_BLOCK - 2 * FIELD) {
                throw fault(String.format(
                        Locale.ROOT,
                        "a spanned record has %d bytes, and a program can read at most %d",
                        length,
                        RecordLayout.LONGEST_BLOCK - 2 * FIELD));
            }
            if (FIELD + block.size() + FIELD + length > blockSize) {
                endBlock();
            }
            block.writeBytes(lengthField(length));
        }
        for (int at = offset; at < offset + length; at++) {
            block.write(format.ansi() ? CodePage.EBCDIC.encode(CodePage.LATIN_1.decode(bytes[at])) : bytes[at]);
        }
    }

    private void endBlock() {
        if (block.size() > 0) {
            byte[] field = format.framing().varies() ? lengthField(block.size()) : new byte[0];
            ready.add(ByteBuffer.allocate(field.length + block.size())
                    .put(field)
                    .put(block.toByteArray())
                    .array());
            block.reset();
        }
    }

    private static byte[] lengthField(int data) {
        return ByteBuffer.allocate(FIELD).putChar((char) (FIELD + data)).array();
    }

    private FileException fault(String cause) {
        return new FileException(FileStatus.PERMANENT_ERROR, place.get() + ": " + cause);
    }
}
