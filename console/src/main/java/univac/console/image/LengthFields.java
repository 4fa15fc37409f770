package univac.console.image;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import univac.disks.HostFile;
import univac.disks.MediaException;

/**
 * How a binary host file gives the length of each variable record. Without any of the words of {@code --lengths}, that is
 * IBM's way: a big-endian halfword that counts itself, and two more bytes.
 */
record LengthFields(Set<Word> words) {
    static final LengthFields USUAL = new LengthFields(Set.of());

    /** What {@code --lengths} may say. */
    enum Word {
        /** The records are in blocks, each after a field of its own. */
        BLOCKS,
        /** A length leaves out its own field. */
        EXCLUSIVE,
        LITTLE,
        /** The field is only the halfword. */
        SHORT,
        /** The length takes all four bytes. */
        LONG,
        /** The halfword comes after the two spare bytes. */
        LAST
    }

    /** The forms that are tried on a file that does not have the one that was asked for. */
    private static final List<String> COMMON = List.of(
            "blocks",
            "exclusive",
            "little",
            "exclusive,little",
            "exclusive,little,last",
            "little,last",
            "long",
            "exclusive,long",
            "exclusive,short",
            "exclusive,little,short",
            "short",
            "little,short",
            "blocks,little");

    private static final int FIRST_SEGMENT = 1;
    private static final int LAST_SEGMENT = 2;
    private static final int MIDDLE_SEGMENT = 3;

    static LengthFields parse(String list) {
        try {
            Set<Word> words = Set.copyOf(Stream.of(list.toUpperCase(Locale.ROOT).split(",", -1))
                    .map(Word::valueOf)
                    .toList());
            if (Stream.of(Word.SHORT, Word.LONG, Word.LAST)
                            .filter(words::contains)
                            .count()
                    <= 1) {
                return new LengthFields(words);
            }
        } catch (IllegalArgumentException unknown) {
            // The message below serves for both.
        }
        throw new MediaException(
                "--lengths takes blocks, exclusive, little, and one of short, long and last, unlike '" + list + "'");
    }

    /** The words for the first of the common forms that the whole file has. */
    static Optional<String> fitting(ByteBuffer file) {
        return COMMON.stream().filter(words -> parse(words).fits(file)).findFirst();
    }

    boolean has(Word word) {
        return words.contains(word);
    }

    boolean fits(ByteBuffer file) {
        Cursor records = new Cursor(file, Integer.MAX_VALUE);
        try {
            while (records.hasNext()) {
                records.next();
            }
            return file.hasRemaining();
        } catch (MediaException wrong) {
            return false;
        }
    }

    /** The most data that a field can count. */
    int most() {
        return (has(Word.LONG) ? Integer.MAX_VALUE : Character.MAX_VALUE) - (has(Word.EXCLUSIVE) ? 0 : size());
    }

    int size() {
        return has(Word.SHORT) ? Short.BYTES : Integer.BYTES;
    }

    /** The field that goes before so many bytes. */
    byte[] field(int data) {
        int length = data + (has(Word.EXCLUSIVE) ? 0 : size());
        ByteBuffer field = ByteBuffer.allocate(size()).order(order());
        return (has(Word.LONG) ? field.putInt(length) : field.putChar(place(), (char) length)).array();
    }

    Cursor records(ByteBuffer file, int longest) {
        return new Cursor(file, longest);
    }

    private int place() {
        return has(Word.LAST) ? Short.BYTES : 0;
    }

    private ByteOrder order() {
        return has(Word.LITTLE) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    /** Goes through a file's records, and joins the segments of spanned ones. Its faults have no file's name. */
    final class Cursor {
        private final ByteBuffer file;
        private final int longest;
        private int at;
        private int blockEnd;

        private Cursor(ByteBuffer file, int longest) {
            this.file = file.duplicate().order(order());
            this.longest = longest;
            blockEnd = has(Word.BLOCKS) ? 0 : file.limit();
        }

        boolean hasNext() {
            return at < file.limit();
        }

        byte[] next() {
            int start = enterBlock();
            int code = segmentCode();
            byte[] data = segment();
            if (code == 0) {
                return data;
            }
            ByteArrayOutputStream joined = new ByteArrayOutputStream();
            joined.writeBytes(data);
            boolean sound = code == FIRST_SEGMENT;
            while (sound && code != LAST_SEGMENT) {
                enterBlock();
                code = segmentCode();
                joined.writeBytes(segment());
                sound = (code == MIDDLE_SEGMENT || code == LAST_SEGMENT) && joined.size() <= longest;
            }
            if (!sound) {
                throw wrongField(start);
            }
            return joined.toByteArray();
        }

        private int enterBlock() {
            if (at == blockEnd && has(Word.BLOCKS)) {
                blockEnd = at + size() + length(file.limit(), Integer.MAX_VALUE);
                at += size();
            }
            return at;
        }

        private int segmentCode() {
            boolean ibm = words.size() == (has(Word.BLOCKS) ? 1 : 0);
            int code = ibm && at + size() <= blockEnd && file.get(at + 3) == 0 ? file.get(at + 2) : 0;
            return code >= FIRST_SEGMENT && code <= MIDDLE_SEGMENT ? code : 0;
        }

        private byte[] segment() {
            int length = length(blockEnd, longest);
            byte[] data = HostFile.part(file, at + size(), length);
            at += size() + length;
            return data;
        }

        /** The data that the field at hand counts, which must end within a limit. */
        private int length(int limit, int most) {
            if (at + size() > limit) {
                throw wrongField(at);
            }
            long length = has(Word.LONG) ? file.getInt(at) : file.getChar(at + place());
            long data = length - (has(Word.EXCLUSIVE) ? 0 : size());
            if (data < 0 || data > most || at + size() + data > limit) {
                throw wrongField(at);
            }
            return (int) data;
        }

        private MediaException wrongField(int offset) {
            return new MediaException("offset %d: this is not the length field of a whole record of up to %d bytes"
                    .formatted(offset, longest));
        }
    }
}
