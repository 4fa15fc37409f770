package univac.disks;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.disks.FileLabel.Contents;

/**
 * The 140 bytes of one label in a VTOC, key and data together.
 *
 * <table>
 * <caption>The format 1 label, by decimal offset from the start of its key</caption>
 * <tr><th>Offset<th>Field
 * <tr><td>0<td>Name (44)
 * <tr><td>44, 45<td>{@code 1}, and the pack's serial (6)
 * <tr><td>51<td>The pack's place in the file, from 1 (2)
 * <tr><td>53, 56<td>Created and expires: the year less 1900 (1), the day (2)
 * <tr><td>59<td>Number of extents
 * <tr><td>61<td>0 while the space is only reserved, else 1
 * <tr><td>62<td>Type: X'20' SQ, X'40' DA, X'60' NI, X'80' IS, X'90' MI or IR, X'02' ST
 * <tr><td>64, 66, 68<td>Block size (2), record size with any length field (2), format: X'80' fixed, X'40' variable,
 * X'C0' undefined, plus X'10' blocked
 * <tr><td>69<td>The version of the fields from 70 to 89, which is 1
 * <tr><td>70<td>Organization: 0 sequential, 1 relative, 2 indexed, 3 library
 * <tr><td>71<td>For a sequential file, its last track (3) and the blocks on it (1). For the others, the first header
 * page (4).
 * <tr><td>75<td>Number of records or modules (4)
 * <tr><td>79, 80<td>1 if the file goes on to another pack; a number that all its packs share, and that changes when it
 * is written afresh (2). Only the first pack's label has the fields from 61 to 78, and it counts tracks through all
 * the packs.
 * <tr><td>82 to 89<td>A sequential file's organization, format and sizes again, where IBM's labels have them
 * <tr><td>102<td>Cylinders to add when it is full
 * <tr><td>105<td>Three extents: type, number, first cylinder and head, last cylinder and head (10 each)
 * <tr><td>135<td>The cylinder, head and record of a format 3 label, with more extents
 * </table>
 */
final class DiscLabel {
    static final int KEY = 44;
    static final int DATA = 96;
    static final int MOST_EXTENTS = 255;

    static final int FREE = 0x00;
    static final int FILE = 0xF1;
    static final int MORE_EXTENTS = 0xF3;
    static final int VTOC = 0xF4;
    static final int FREE_SPACE = 0xF5;

    private static final int VERSION = 1;
    private static final int FIRST_YEAR = 1900;
    private static final int FREE_SPACE_NOT_KEPT = 0x80;
    private static final int IBM_SEQUENTIAL = 0x40;
    private static final int IBM_BLOCKED = 0x10;
    private static final int IBM_SPANNED = 0x08;
    private static final int IBM_FORMAT = 0xC0;
    private static final List<Integer> FILE_EXTENTS = List.of(105, 115, 125);
    private static final List<Integer> FURTHER_EXTENTS = List.of(4, 14, 24, 34, 45, 55, 65, 75, 85, 95, 105, 115, 125);

    // Every format.
    private static final int FORMAT = 44;
    private static final int EXTENT_COUNT = 59;
    private static final int NEXT = 135;

    // Format 4.
    private static final int LAST_FILE = 45;
    private static final int FREE_LABELS = 50;
    private static final int NEXT_SPARE = 52;
    private static final int CYLINDERS = 62;

    // Format 1.
    private static final int SERIAL = 45;
    private static final int VOLUME_SEQUENCE = 51;
    private static final int CREATED = 53;
    private static final int EXPIRES = 56;
    private static final int PARTITIONS = 61;
    private static final int TYPE = 62;
    private static final int BLOCK_SIZE = 64;
    private static final int RECORD_SIZE = 66;
    private static final int RECORD_FORMAT = 68;
    private static final int OWN_VERSION = 69;
    private static final int ORGANIZATION = 70;
    private static final int ANCHOR = 71;
    private static final int RECORDS = 75;
    private static final int CONTINUED = 79;
    private static final int EDITION = 80;
    private static final int IBM_ORGANIZATION = 82;
    private static final int IBM_RECORD_FORMAT = 84;
    private static final int IBM_BLOCK_SIZE = 86;
    private static final int IBM_RECORD_SIZE = 88;
    private static final int INCREMENT = 102;

    private final DiscType type;
    private final ByteBuffer bytes;

    /** A label's place: its track from the start of the pack, and its record. */
    record Address(int track, int number) {}

    DiscLabel(DiscType type, DiscRecord record) {
        this.type = type;
        bytes = ByteBuffer.wrap(record.keyAndData());
    }

    static DiscLabel free(DiscType type) {
        return new DiscLabel(type, new DiscRecord(new byte[KEY], new byte[DATA]));
    }

    /** A label whose key starts with its format's digit, so many times. */
    private static DiscLabel of(DiscType type, int format, int keyBytes) {
        DiscLabel label = free(type);
        Arrays.fill(label.bytes.array(), 0, keyBytes, (byte) (format & 0x0F));
        label.bytes.put(FORMAT, (byte) format);
        return label;
    }

    static DiscLabel moreExtents(DiscType type) {
        return of(type, MORE_EXTENTS, 4);
    }

    static DiscLabel freeSpace(DiscType type) {
        return of(type, FREE_SPACE, 4);
    }

    static DiscLabel vtoc(DiscType type, int cylinders, Extent extent) {
        DiscLabel label = of(type, VTOC, KEY);
        DiscType.Gaps gaps = type.gaps();
        label.bytes
                .position(NEXT_SPARE)
                .putShort((short) Math.min(cylinders, type.dataCylinders()))
                .putShort((short) 0)
                .putShort((short) (Math.max(0, cylinders - type.dataCylinders()) * type.heads()))
                .put((byte) FREE_SPACE_NOT_KEPT)
                .put((byte) 1)
                .position(CYLINDERS)
                .putShort((short) cylinders)
                .putShort((short) type.heads())
                .putShort((short) gaps.track())
                .put((byte) gaps.overhead())
                .put((byte) gaps.lastOverhead())
                .put((byte) gaps.noKey())
                .put((byte) 1)
                .putShort((short) gaps.tolerance())
                .put((byte) type.recordsPerTrack(KEY, DATA))
                .put((byte) type.recordsPerTrack(8, 256));
        label.putExtents(List.of(extent), 0);
        return label;
    }

    /** A format 1 label, as yet without its extents. */
    static DiscLabel file(DiscType type, String serial, FileLabel file) {
        DiscLabel label = of(type, FILE, 0);
        label.bytes
                .put(0, Ebcdic.encode(file.name(), KEY))
                .put(SERIAL, Ebcdic.encode(serial, 6))
                .putShort(VOLUME_SEQUENCE, (short) file.part().sequence())
                .put(CONTINUED, (byte) (file.part().continued() ? 1 : 0))
                .putShort(EDITION, (short) file.part().edition())
                .put(EXTENT_COUNT, (byte) file.extents().size())
                .put(TYPE, (byte) file.type().code())
                .put(OWN_VERSION, (byte) VERSION)
                .put(INCREMENT, (byte) Math.min(0xFF, file.increment()));
        label.putDate(CREATED, file.created());
        label.putDate(EXPIRES, file.expires());
        if (file.contents() != null) {
            label.putContents(file.contents());
        }
        return label;
    }

    DiscRecord record() {
        return new DiscRecord(Arrays.copyOf(bytes.array(), KEY), Arrays.copyOfRange(bytes.array(), KEY, KEY + DATA));
    }

    DiscLabel copy() {
        return new DiscLabel(type, record());
    }

    /** This format 1 label for a file on another pack, as yet without its extents. */
    DiscLabel moved(String serial, FileLabel file) {
        DiscLabel label = copy();
        label.bytes
                .put(0, Ebcdic.encode(file.name(), KEY))
                .put(FORMAT, (byte) FILE)
                .put(SERIAL, Ebcdic.encode(serial, 6))
                .put(EXTENT_COUNT, (byte) file.extents().size());
        Arrays.fill(label.bytes.array(), FILE_EXTENTS.get(0), KEY + DATA, (byte) 0);
        return label;
    }

    boolean sameAs(DiscLabel other) {
        return Arrays.equals(bytes.array(), other.bytes.array());
    }

    int format() {
        return unsigned(FORMAT);
    }

    /** Whether a format 1 label may lead to this one. */
    boolean isContinuation() {
        return format() != FREE && format() != FILE;
    }

    int extentCount() {
        return unsigned(EXTENT_COUNT);
    }

    int cylinders() {
        return bytes.getChar(CYLINDERS);
    }

    /** How many extents this kind of label has room for. */
    int extentRoom() {
        return extentFields().size();
    }

    Extent extent(int index) {
        int at = extentFields().get(index);
        int first = track(at + 2);
        return new Extent(first, track(at + 6) - first + 1);
    }

    /** Fills this label with extents, starting with the one of this number. */
    void putExtents(List<Extent> extents, int from) {
        for (int index = 0; index < extentRoom() && from + index < extents.size(); index++) {
            Extent extent = extents.get(from + index);
            int at = extentFields().get(index);
            bytes.put(at, (byte) 1).put(at + 1, (byte) (from + index));
            bytes.put(at + 2, DiscRecord.identifier(type, extent.first(), 0), 0, 4);
            bytes.put(at + 6, DiscRecord.identifier(type, extent.end() - 1, 0), 0, 4);
        }
    }

    @Nullable
    Address next() {
        return unsigned(NEXT + 4) == 0 ? null : new Address(track(NEXT), unsigned(NEXT + 4));
    }

    void putNext(Address next) {
        bytes.put(NEXT, DiscRecord.identifier(type, next.track(), next.number()));
    }

    /** Brings a format 4 label up to date, and tells other systems not to trust the format 5. */
    void putSummary(Address lastFile, int freeLabels) {
        bytes.put(LAST_FILE, DiscRecord.identifier(type, lastFile.track(), lastFile.number()));
        bytes.putShort(FREE_LABELS, (short) freeLabels);
        bytes.put(EXTENT_COUNT - 1, (byte) (unsigned(EXTENT_COUNT - 1) | FREE_SPACE_NOT_KEPT));
    }

    String name() {
        return Ebcdic.decode(bytes.array(), 0, KEY).stripTrailing();
    }

    FileLabel toFile(List<Extent> extents) {
        boolean ours = unsigned(OWN_VERSION) == VERSION;
        return new FileLabel(
                name(),
                FileType.ofCode(unsigned(TYPE)),
                date(CREATED),
                date(EXPIRES),
                ours ? unsigned(INCREMENT) : 1,
                ours ? contents() : foreignContents(),
                extents,
                ours ? part() : FileLabel.Part.WHOLE);
    }

    private FileLabel.Part part() {
        return new FileLabel.Part(
                Math.max(1, bytes.getChar(VOLUME_SEQUENCE)), unsigned(CONTINUED) != 0, bytes.getChar(EDITION));
    }

    private @Nullable Contents contents() {
        if (unsigned(PARTITIONS) == 0) {
            return null;
        }
        RecordFormat format = recordFormat(unsigned(RECORD_FORMAT));
        RecordLayout layout =
                new RecordLayout(format, bytes.getChar(RECORD_SIZE) - format.prefix(), bytes.getChar(BLOCK_SIZE));
        Organization organization = Organization.ofCode(unsigned(ORGANIZATION));
        boolean possible = layout.recordSize() > 0
                && (organization != Organization.SEQUENTIAL
                        || layout.blockSize() >= layout.labelRecordSize() + format.prefix());
        return new Contents(
                possible ? organization : Organization.FOREIGN, layout, bytes.getInt(ANCHOR), bytes.getInt(RECORDS));
    }

    /** IBM's labels have text where ours has its version. Their plain sequential files can be read. */
    private Contents foreignContents() {
        int flags = unsigned(IBM_RECORD_FORMAT);
        RecordFormat format = recordFormat(flags);
        RecordLayout layout =
                RecordLayout.fromLabel(format, bytes.getChar(IBM_RECORD_SIZE), bytes.getChar(IBM_BLOCK_SIZE));
        boolean readable = unsigned(OWN_VERSION) >= Ebcdic.BLANK
                && (unsigned(IBM_ORGANIZATION) & IBM_SEQUENTIAL) != 0
                && (format != RecordFormat.VARIABLE || (flags & IBM_SPANNED) == 0)
                && layout.recordSize() > 0;
        Organization organization = readable ? Organization.SEQUENTIAL : Organization.FOREIGN;
        return new Contents(organization, layout, Contents.UNKNOWN, Contents.UNKNOWN);
    }

    private void putContents(Contents contents) {
        RecordLayout layout = contents.layout();
        int format = formatCode(layout.format()) | (layout.isBlocked() ? IBM_BLOCKED : 0);
        bytes.put(PARTITIONS, (byte) 1)
                .putShort(BLOCK_SIZE, (short) layout.blockSize())
                .putShort(RECORD_SIZE, (short) layout.labelRecordSize())
                .put(RECORD_FORMAT, (byte) format)
                .put(ORGANIZATION, (byte) contents.organization().code())
                .putInt(ANCHOR, contents.anchor())
                .putInt(RECORDS, contents.records());
        if (contents.organization() == Organization.SEQUENTIAL) {
            bytes.put(IBM_ORGANIZATION, (byte) IBM_SEQUENTIAL)
                    .put(IBM_RECORD_FORMAT, (byte) format)
                    .putShort(IBM_BLOCK_SIZE, (short) layout.blockSize())
                    .putShort(IBM_RECORD_SIZE, (short) layout.labelRecordSize());
        }
    }

    private static int formatCode(RecordFormat format) {
        return switch (format) {
            case FIXED -> 0x80;
            case VARIABLE -> 0x40;
            case UNDEFINED -> 0xC0;
        };
    }

    private static RecordFormat recordFormat(int flags) {
        return Arrays.stream(RecordFormat.values())
                .filter(format -> formatCode(format) == (flags & IBM_FORMAT))
                .findFirst()
                .orElse(RecordFormat.UNDEFINED);
    }

    private List<Integer> extentFields() {
        return switch (format()) {
            case FILE, VTOC -> FILE_EXTENTS;
            case MORE_EXTENTS -> FURTHER_EXTENTS;
            default -> List.of();
        };
    }

    private int track(int at) {
        return bytes.getChar(at) * type.heads() + bytes.getChar(at + 2);
    }

    private @Nullable LocalDate date(int at) {
        return Expiry.date(FIRST_YEAR + unsigned(at), bytes.getChar(at + 1));
    }

    private void putDate(int at, @Nullable LocalDate date) {
        if (date != null) {
            bytes.put(at, (byte) Math.max(0, Math.min(0xFF, date.getYear() - FIRST_YEAR)));
            bytes.putShort(at + 1, (short) date.getDayOfYear());
        }
    }

    private int unsigned(int at) {
        return bytes.get(at) & 0xFF;
    }
}
