package univac.os3.data;

import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import univac.disks.DiscType;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;

/**
 * A file as a program describes it.
 *
 * @param byKey whether access is random or dynamic
 * @param blocking the records in a block of a new file; 0 leaves it to the system
 * @param keys those of an indexed file, the prime key first
 * @param greatestNumber the greatest relative record number that the program can hold
 * @param blockSize the bytes in a block of a new file, in place of the blocking; 0 if not given
 */
public record FileDescription(
        Organization organization,
        boolean byKey,
        RecordFormat format,
        int leastLength,
        int greatestLength,
        int blocking,
        boolean optional,
        boolean labelsOmitted,
        List<RecordKey> keys,
        int greatestNumber,
        int blockSize) {

    /** The most that a program may describe, which is all of its storage. */
    static final int LONGEST_RECORD = 0xFF_FFFF;

    /** A key's place in the record. */
    public record RecordKey(int offset, int length, boolean duplicates) {
        @API(status = API.Status.INTERNAL)
        public int end() {
            return offset + length;
        }

        @API(status = API.Status.INTERNAL)
        public String describe() {
            return String.format(
                    Locale.ROOT, "bytes %d to %d%s", offset + 1, end(), duplicates ? " with duplicates" : "");
        }
    }

    public FileDescription {
        keys = List.copyOf(keys);
    }

    public FileDescription(
            Organization organization,
            boolean byKey,
            RecordFormat format,
            int leastLength,
            int greatestLength,
            int blocking,
            boolean optional,
            boolean labelsOmitted,
            List<RecordKey> keys,
            int greatestNumber) {
        this(
                organization,
                byKey,
                format,
                leastLength,
                greatestLength,
                blocking,
                optional,
                labelsOmitted,
                keys,
                greatestNumber,
                0);
    }

    /** A sequential file with labels. */
    public static FileDescription sequential(RecordFormat format, int recordSize, int blocking) {
        return builder(format, recordSize).blocking(blocking).build();
    }

    public FileDescription withLabelsOmitted(boolean omitted) {
        return toBuilder().labelsOmitted(omitted).build();
    }

    void save(StateWriter out) {
        out.text(organization.name()).flag(byKey).text(format.name());
        out.number(leastLength)
                .number(greatestLength)
                .number(blocking)
                .flag(optional)
                .flag(labelsOmitted);
        out.each(keys, key -> out.number(key.offset()).number(key.length()).flag(key.duplicates()));
        out.number(greatestNumber).number(blockSize);
    }

    static FileDescription restored(StateReader in) {
        Organization organization = in.constant(Organization.class);
        boolean byKey = in.flag();
        RecordFormat format = in.constant(RecordFormat.class);
        int leastLength = in.integer();
        FileDescription file = builder(format, in.integer(1, LONGEST_RECORD))
                .organization(organization)
                .byKey(byKey)
                .leastLength(leastLength)
                .blocking(in.integer())
                .optional(in.flag())
                .labelsOmitted(in.flag())
                .keys(in.list(() -> new RecordKey(
                        in.integer(0, Character.MAX_VALUE), in.integer(0, Character.MAX_VALUE), in.flag())))
                .greatestNumber(in.integer())
                .blockSize(in.count())
                .build();
        in.require(FileCodes.ORGANIZATIONS.containsValue(file.organization)
                && file.keys.isEmpty() == (file.organization != Organization.INDEXED));
        return file;
    }

    /** The layout of a new sequential file on this kind of pack. */
    public RecordLayout layout(DiscType type) {
        return layout(type.trackCapacity(), type.trackCapacity(), "a track of an " + type.title());
    }

    /**
     * The layout of a new sequential file. Its blocks hold the records that were asked for, as far as the device allows.
     *
     * @param usualBlock the size to aim at when the program leaves it to the system
     */
    @API(status = API.Status.INTERNAL)
    public RecordLayout layout(int usualBlock, int longestBlock, String device) {
        int prefix = format.prefix();
        int most = (longestBlock - prefix) / (greatestLength + prefix);
        if (most == 0) {
            throw new FileException(
                    FileStatus.NOT_ALLOWED,
                    String.format(
                            Locale.ROOT,
                            "a record of %d bytes does not fit %s, which holds %d",
                            greatestLength,
                            device,
                            longestBlock - 2 * prefix));
        }
        if (blockSize > longestBlock) {
            throw new FileException(
                    FileStatus.NOT_ALLOWED,
                    String.format(
                            Locale.ROOT,
                            "a block of %d bytes does not fit %s, which holds %d",
                            blockSize,
                            device,
                            longestBlock));
        }
        if (blockSize > 0) {
            return new RecordLayout(format, greatestLength, Math.max(blockSize, greatestLength + 2 * prefix));
        }
        int wanted = blocking > 0 ? blocking : Math.max(1, (usualBlock - prefix) / (greatestLength + prefix));
        return RecordLayout.blocked(format, greatestLength, Math.min(most, wanted));
    }

    /** Only fixed records of another size conflict. Any other difference shows record by record. */
    @API(status = API.Status.INTERNAL)
    public void requireAgreement(RecordLayout labelled, String file) {
        if (format == RecordFormat.FIXED && labelled.format() == format && labelled.recordSize() != greatestLength) {
            throw new FileException(
                    FileStatus.CONFLICT,
                    String.format(
                            Locale.ROOT,
                            "%s has records of %d bytes, and the program's have %d",
                            file,
                            labelled.recordSize(),
                            greatestLength));
        }
    }

    /** Starts to describe a file. Unless more is said, it is sequential and has labels. */
    @API(status = API.Status.INTERNAL)
    public static Builder builder(RecordFormat format, int greatestLength) {
        return new Builder(format, greatestLength);
    }

    @API(status = API.Status.INTERNAL)
    public Builder toBuilder() {
        return builder(format, greatestLength)
                .organization(organization)
                .byKey(byKey)
                .leastLength(leastLength)
                .blocking(blocking)
                .optional(optional)
                .labelsOmitted(labelsOmitted)
                .keys(keys)
                .greatestNumber(greatestNumber)
                .blockSize(blockSize);
    }

    /** Sets the fields of a description by name. */
    @API(status = API.Status.INTERNAL)
    public static final class Builder {
        private Organization organization = Organization.SEQUENTIAL;
        private boolean byKey;
        private RecordFormat format;
        private int leastLength;
        private int greatestLength;
        private int blocking;
        private boolean optional;
        private boolean labelsOmitted;
        private List<RecordKey> keys = List.of();
        private int greatestNumber;
        private int blockSize;

        private Builder(RecordFormat format, int greatestLength) {
            this.format = format;
            this.greatestLength = greatestLength;
        }

        public Builder organization(Organization value) {
            organization = value;
            return this;
        }

        public Builder byKey(boolean value) {
            byKey = value;
            return this;
        }

        public Builder format(RecordFormat value) {
            format = value;
            return this;
        }

        public Builder leastLength(int value) {
            leastLength = value;
            return this;
        }

        public Builder greatestLength(int value) {
            greatestLength = value;
            return this;
        }

        public Builder blocking(int value) {
            blocking = value;
            return this;
        }

        public Builder optional(boolean value) {
            optional = value;
            return this;
        }

        public Builder labelsOmitted(boolean value) {
            labelsOmitted = value;
            return this;
        }

        public Builder keys(List<RecordKey> value) {
            keys = value;
            return this;
        }

        public Builder greatestNumber(int value) {
            greatestNumber = value;
            return this;
        }

        public Builder blockSize(int value) {
            blockSize = value;
            return this;
        }

        public FileDescription build() {
            return new FileDescription(
                    organization,
                    byKey,
                    format,
                    leastLength,
                    greatestLength,
                    blocking,
                    optional,
                    labelsOmitted,
                    keys,
                    greatestNumber,
                    blockSize);
        }
    }
}
