package univac.sortmerge.step;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.disks.Sectors;
import univac.disks.records.Framing;
import univac.disks.records.RecordBounds;
import univac.os3.program.Access;
import univac.os3.program.AssignedFile;
import univac.os3.program.FileInput;
import univac.os3.program.FileOutput;

/**
 * How a file's records lie in its blocks.
 *
 * @param recordSize that of the longest, with its length field
 * @param blockSize that of the longest, with its prefix
 * @param prefix the bytes at the start of each block that are no record's
 */
public record Blocking(RecordType type, int recordSize, int blockSize, int prefix) {
    /** What a file's labels say. A block of undefined format is taken as one fixed record. */
    public static Blocking of(RecordLayout labelled) {
        RecordType type = labelled.format() == RecordFormat.VARIABLE ? RecordType.V : RecordType.F;
        return new Blocking(type, labelled.labelRecordSize(), labelled.blockSize(), 0);
    }

    public static Blocking fixed(int recordSize, int blockSize) {
        return new Blocking(RecordType.F, recordSize, blockSize, 0);
    }

    /** Opens a file with these records, to be read a block at a time. */
    public FileInput open(AssignedFile file, Access.Option... options) {
        return file.read(Access.of(new RecordLayout(format(), recordSize - format().prefix(), 0), options));
    }

    /** The blocking of a file that has been opened with this one. A DD statement or an old label may have changed it. */
    public Blocking asOpened(FileOutput output) {
        RecordLayout opened = output.layout();
        if (opened.format() != format()) {
            throw Faults.failure("THE OUTPUT HAS BEEN GIVEN THE RECORD FORMAT " + opened.format()
                    + ", AND THE SORT'S IS " + format());
        }
        int size = format() == RecordFormat.UNDEFINED ? recordSize : opened.labelRecordSize();
        return new Blocking(type, size, opened.blockSize(), prefix);
    }

    /** The most that a block of this file can hold. */
    public static int longestBlock(AssignedFile file) {
        if (file.device() != AssignedFile.Device.DISC) {
            return RecordLayout.LONGEST_BLOCK;
        }
        return file.sectorDisc().isPresent() ? Sectors.SIZE : file.pack().type().trackCapacity();
    }

    /** Says that a disc file is not there to be read. */
    public static String absence(AssignedFile file) {
        return "THE FILE " + file.label().orElse("") + ", FOR " + file.lfd() + ", IS NOT ON "
                + file.volumes().get(0) + ", OR HAS NEVER BEEN WRITTEN";
    }

    /** The size of a block that has just the longest record. */
    public int leastBlock() {
        return prefix + type.blockHeader() + recordSize;
    }

    public Blocking withBlockSize(int size) {
        return new Blocking(type, recordSize, size, prefix);
    }

    /** What the labels of a new file are to say. */
    public RecordLayout layout() {
        return switch (format()) {
            case UNDEFINED -> new RecordLayout(format(), blockSize, blockSize);
            case VARIABLE -> new RecordLayout(format(), recordSize - type.header(), blockSize);
            case FIXED -> new RecordLayout(format(), recordSize, blockSize - blockSize % recordSize);
        };
    }

    /** Whether a block is whole records of this kind. */
    @API(status = API.Status.INTERNAL)
    public boolean holds(byte[] block) {
        return fault(block, bounds()) == null;
    }

    RecordBounds bounds() {
        Framing framing = switch (type) {
            case F -> Framing.FIXED;
            case V -> Framing.VARIABLE;
            case D -> Framing.DECIMAL;
        };
        return new RecordBounds(framing, recordSize, prefix);
    }

    /** Finds a block's records, and gives what is wrong with it, if anything. */
    @Nullable
    String fault(byte[] block, RecordBounds bounds) {
        if (block.length > blockSize) {
            return "HAS " + block.length + " BYTES, AND THE BLOCK SIZE IS " + blockSize;
        }
        if (type == RecordType.F && (block.length < prefix || (block.length - prefix) % recordSize != 0)) {
            return "HAS " + block.length + " BYTES, WHICH ARE NOT WHOLE RECORDS OF " + recordSize;
        }
        int wrong = bounds.find(block);
        if (block.length < prefix || (type == RecordType.V && wrong == prefix)) {
            return "HAS A WRONG LENGTH FIELD";
        }
        if (wrong != RecordBounds.SOUND) {
            return "HAS NO RECORD'S LENGTH FIELD AT BYTE " + (wrong + 1);
        }
        for (int index = 0; type != RecordType.F && index < bounds.count(); index++) {
            if (bounds.length(index) > recordSize) {
                return "HAS A RECORD OF " + bounds.length(index) + " BYTES, AND THE GREATEST LENGTH IS " + recordSize;
            }
        }
        return null;
    }

    /** Labels cannot describe a block prefix or type D, so such a file is labelled as of undefined format. */
    private RecordFormat format() {
        if (prefix > 0 || type == RecordType.D) {
            return RecordFormat.UNDEFINED;
        }
        return type == RecordType.V ? RecordFormat.VARIABLE : RecordFormat.FIXED;
    }
}
