package univac.disks;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.codes.page.CodePage;
import univac.disks.records.BlockFormat;
import univac.disks.records.Framing;

/**
 * The pair of standard labels before or after a file on a reel.
 *
 * <table>
 * <caption>The labels</caption>
 * <tr><th>Label<th>Fields, by decimal offset
 * <tr><td>VOL1<td>4 serial (6)
 * <tr><td>HDR1, EOF1, EOV1<td>4 name (17), 21 serial of the first reel, 27 reel number (4), 31 file number (4), 41
 * created and 47 expires ({@code cyyddd}, where c is blank for the 1900s), 54 blocks (6), 60 {@code U9400}
 * <tr><td>HDR2, EOF2, EOV2<td>4 format, 5 block size (5), 10 record size (5), 38 {@code B} if blocked, {@code S} if
 * spanned or {@code R} if both; in ASCII, 50 the size of a block's prefix (2)
 * </table>
 *
 * @param fileSerial the serial of the file's first reel
 * @param blocks the blocks of this file on this reel, modulo a million; 0 in a header
 * @param layout null when there is no second label, or it names a format that we cannot read. Spanned records and
 *     ANSI's are given as the variable ones that a program gets.
 * @param format the record format of the second label, such as FB or VBS; empty without that label
 * @param ascii whether the labels are ANSI's, and so they and the file are in ASCII
 * @param blockPrefix the bytes before the records of each block of such a file
 */
public record TapeLabels(
        Kind kind,
        String name,
        String fileSerial,
        int volumeSequence,
        int fileSequence,
        int generation,
        int version,
        @Nullable LocalDate created,
        @Nullable LocalDate expires,
        int blocks,
        @Nullable RecordLayout layout,
        String format,
        boolean ascii,
        int blockPrefix) {
    public static final int NAME_LENGTH = 17;

    /** The bytes of a block number. */
    public static final int BLOCK_NUMBER = 3;

    private static final int BLOCK_COUNT_MODULUS = 1_000_000;

    private static final int SEQUENCE_MODULUS = 10_000;
    private static final LocalDate FIRST_DATE = LocalDate.of(1900, 1, 1);
    private static final LocalDate LAST_DATE = LocalDate.of(2999, 12, 31);
    private static final int LENGTH = 80;
    private static final int BLOCK_ATTRIBUTE = 38;
    private static final int BUFFER_OFFSET = 50;
    private static final int SYSTEM_CODE = 60;
    private static final Pattern IDENTIFIER = Pattern.compile("(VOL|HDR|EOF|EOV)[1-9]|(UVL|UHL|UTL).");
    private static final int IDENTIFIER_LENGTH = 4;

    /** Machines with words pad a label to a whole number of them. ANSI allows more, and DEC's systems fill a block. */
    private static final int LONGEST_EBCDIC = 96;

    private static final int LONGEST_ASCII = 2048;

    /** The longest variable record that a block of ours can hold. */
    private static final int LONGEST_VARIABLE = RecordLayout.LONGEST_BLOCK - 8;

    /** What IBM's labels give as the size of spanned records that have no limit. */
    private static final int UNLIMITED = 32_768;

    /** Header, end of file, and end of a volume after which the file goes on. */
    public enum Kind {
        HDR,
        EOF,
        EOV
    }

    /** Labels in EBCDIC. */
    public TapeLabels(
            Kind kind,
            String name,
            String fileSerial,
            int volumeSequence,
            int fileSequence,
            int generation,
            int version,
            @Nullable LocalDate created,
            @Nullable LocalDate expires,
            int blocks,
            @Nullable RecordLayout layout,
            String format) {
        this(
                kind,
                name,
                fileSerial,
                volumeSequence,
                fileSequence,
                generation,
                version,
                created,
                expires,
                blocks,
                layout,
                format,
                false,
                0);
    }

    /** The header labels for a new file's first reel. */
    public static TapeLabels header(
            String name,
            String serial,
            int sequence,
            LocalDate created,
            @Nullable LocalDate expires,
            RecordLayout layout) {
        return new TapeLabels(
                Kind.HDR, name, serial, 1, sequence, 1, 0, created, expires, 0, layout, layout.formatTitle());
    }

    /** Finds the pair among the blocks between two tape marks. */
    public static Optional<TapeLabels> parse(List<byte[]> group) {
        List<String> texts =
                group.stream().flatMap(block -> text(block).stream()).toList();
        for (Kind kind : Kind.values()) {
            Optional<String> first = starting(texts, kind + "1");
            if (first.isPresent()) {
                boolean ascii = group.stream().anyMatch(TapeLabels::isAscii);
                return Optional.of(
                        parse(kind, first.get(), starting(texts, kind + "2").orElse(""), ascii));
            }
        }
        return Optional.empty();
    }

    /** Whether a label starts with a block number, as every block of its reel then does. */
    public static boolean isNumbered(byte[] label) {
        return label.length == BLOCK_NUMBER + LENGTH && !isAscii(label) && !startsLabel(label, 0, CodePage.EBCDIC);
    }

    /** Whether a block is one of ANSI's labels. */
    public static boolean isAscii(byte[] block) {
        return block.length <= LONGEST_ASCII && startsLabel(block, 0, CodePage.LATIN_1);
    }

    /** Whether a block is a first label that this system wrote. */
    public static boolean isOurs(byte[] block) {
        return text(block)
                .filter(label -> label.startsWith("U9400", SYSTEM_CODE))
                .isPresent();
    }

    static boolean isLabel(byte[] block) {
        return text(block).isPresent();
    }

    /** The 80 characters of a block that is a label. */
    static Optional<String> text(byte[] block) {
        if (isAscii(block)) {
            return Optional.of(CodePage.LATIN_1.decode(block, 0, LENGTH));
        }
        int start = block.length <= LONGEST_EBCDIC && isNumbered(block) ? BLOCK_NUMBER : 0;
        return block.length <= LONGEST_EBCDIC && startsLabel(block, start, CodePage.EBCDIC)
                ? Optional.of(Ebcdic.decode(block, start, LENGTH))
                : Optional.empty();
    }

    private static boolean startsLabel(byte[] block, int start, CodePage page) {
        return block.length >= start + LENGTH
                && "VHEU".indexOf(page.decode(block[start])) >= 0
                && IDENTIFIER
                        .matcher(page.decode(block, start, IDENTIFIER_LENGTH))
                        .matches();
    }

    /** The lone HDR1 of a reel that has been labelled and holds no file. */
    public static byte[] emptyHeader() {
        return Ebcdic.encode(StringUtils.rightPad("HDR1", LENGTH, '0'));
    }

    /** Whether this looks like what stands in for a file on a freshly labelled reel. */
    public boolean isPlaceholder() {
        return format.isEmpty() && (StringUtils.containsOnly(name, '0', ' ') || name.equals("SCRATCH"));
    }

    /** Whether this is a file's header. One that looks like a placeholder is, if data follows and it is not all zeros. */
    public boolean startsFile(boolean dataFollows) {
        boolean zeros = name.startsWith("0") && created == null && expires == null;
        return kind == Kind.HDR && (!isPlaceholder() || (dataFollows && !zeros));
    }

    /** How the records lie in the blocks, if the second label tells. */
    public Optional<BlockFormat> blockFormat() {
        return layout == null
                ? Optional.empty()
                : framing(format, ascii)
                        .map(framing -> new BlockFormat(framing, layout.recordSize(), blockPrefix, ascii));
    }

    /** Whether we can write blocks like the file's own: none with a prefix, and no spanned records. */
    public boolean isWritable() {
        return blockPrefix == 0 && !format.endsWith("S") && !(ascii && (layout == null || format.startsWith("V")));
    }

    /** These labels for a new file on a reel whose volume label is in ASCII, where variable records are ANSI's. */
    public TapeLabels inAscii() {
        String letter = format.startsWith("V") ? "D" : StringUtils.left(format, 1);
        return new TapeLabels(
                kind,
                name,
                fileSerial,
                volumeSequence,
                fileSequence,
                generation,
                version,
                created,
                expires,
                blocks,
                layout,
                letter,
                true,
                0);
    }

    /** Whether a trailer agrees with the blocks that were read. Some systems leave its count zero. */
    public boolean counts(int read) {
        return blocks == 0 || blocks == read % BLOCK_COUNT_MODULUS;
    }

    public TapeLabels trailer(Kind trailer, int count) {
        int kept = count % BLOCK_COUNT_MODULUS;
        return new TapeLabels(
                trailer,
                name,
                fileSerial,
                volumeSequence,
                fileSequence,
                generation,
                version,
                created,
                expires,
                kept,
                layout,
                format,
                ascii,
                blockPrefix);
    }

    public TapeLabels identified(LocalDate date, int newGeneration, int newVersion) {
        return new TapeLabels(
                kind,
                name,
                fileSerial,
                volumeSequence,
                fileSequence,
                newGeneration,
                newVersion,
                date,
                expires,
                blocks,
                layout,
                format,
                ascii,
                blockPrefix);
    }

    /** These labels without their expiry date. */
    public TapeLabels unprotected() {
        return new TapeLabels(
                kind,
                name,
                fileSerial,
                volumeSequence,
                fileSequence,
                generation,
                version,
                created,
                null,
                blocks,
                layout,
                format,
                ascii,
                blockPrefix);
    }

    public TapeLabels onNextReel() {
        return new TapeLabels(
                Kind.HDR,
                name,
                fileSerial,
                volumeSequence + 1,
                fileSequence,
                generation,
                version,
                created,
                expires,
                0,
                layout,
                format,
                ascii,
                blockPrefix);
    }

    /** The labels as they are written. */
    public List<byte[]> encode() {
        byte[] first = label(
                "%s1%-17.17s%-6.6s%04d%04d%04d%02d%s%s%c%06dU9400",
                kind,
                name,
                fileSerial,
                volumeSequence % SEQUENCE_MODULUS,
                fileSequence % SEQUENCE_MODULUS,
                generation,
                version,
                digits(created),
                digits(expires),
                ascii ? ' ' : '0',
                blocks);
        if (layout == null) {
            return List.of(first);
        }
        byte[] second = label(
                "%s2%c%05d%05d3%d%21s%-12s%s",
                kind,
                format.isEmpty() ? layout.format().letter() : format.charAt(0),
                layout.blockSize(),
                layout.format() == RecordFormat.UNDEFINED ? 0 : layout.labelRecordSize(),
                volumeSequence > 1 ? 1 : 0,
                "",
                StringUtils.substring(format, 1).replace("BS", "R"),
                ascii ? String.format(Locale.ROOT, "%02d", blockPrefix) : "");
        return List.of(first, second);
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation's library is not one of ours
    private byte[] label(String pattern, Object... fields) {
        byte[] label = Ebcdic.encode(String.format(Locale.ROOT, pattern, fields), LENGTH);
        return ascii ? CodePage.EBCDIC.translate(label, CodePage.LATIN_1) : label;
    }

    private static Optional<String> starting(List<String> texts, String identifier) {
        return texts.stream().filter(text -> text.startsWith(identifier)).findFirst();
    }

    private static TapeLabels parse(Kind kind, String first, String second, boolean ascii) {
        String format = second.isEmpty() ? "" : format(second, ascii);
        int prefix = ascii && !second.isEmpty() ? number(second, BUFFER_OFFSET, BUFFER_OFFSET + 2) : 0;
        return new TapeLabels(
                kind,
                first.substring(4, 21).stripTrailing(),
                first.substring(21, 27).stripTrailing(),
                number(first, 27, 31),
                number(first, 31, 35),
                number(first, 35, 39),
                number(first, 39, 41),
                date(first, 41),
                date(first, 47),
                number(first, 54, 60),
                framing(format, ascii)
                        .map(framing -> layout(framing, second, prefix))
                        .orElse(null),
                format,
                ascii,
                prefix);
    }

    /** IBM's labels add B for blocked, S for spanned, or R for both. ANSI leaves that column to each system. */
    private static String format(String second, boolean ascii) {
        char letter = second.charAt(4);
        char attribute = second.charAt(BLOCK_ATTRIBUTE);
        boolean ibm = !ascii || attribute == 'B' || (letter == 'V' && (attribute == 'S' || attribute == 'R'));
        return (letter + (!ibm ? "" : attribute == 'R' ? "BS" : String.valueOf(attribute))).strip();
    }

    private static Optional<Framing> framing(String format, boolean ascii) {
        return Optional.ofNullable(
                switch (StringUtils.left(format, 1)) {
                    case "F" -> Framing.FIXED;
                    case "U" -> Framing.UNDEFINED;
                    case "V" -> format.endsWith("S") ? Framing.SPANNED : Framing.VARIABLE;
                    case "D" -> ascii ? Framing.DECIMAL : null;
                    case "S" -> ascii ? Framing.DECIMAL_SPANNED : null;
                    default -> null;
                });
    }

    private static @Nullable RecordLayout layout(Framing framing, String second, int prefix) {
        int block = number(second, 5, 10);
        int record = number(second, 10, 15);
        int field = RecordFormat.VARIABLE.prefix();
        RecordLayout layout = switch (framing) {
            case FIXED -> RecordLayout.fromLabel(RecordFormat.FIXED, record, block - prefix);
            case UNDEFINED -> RecordLayout.fromLabel(RecordFormat.UNDEFINED, record, block - prefix);
            case VARIABLE -> RecordLayout.fromLabel(RecordFormat.VARIABLE, record, block - prefix);
            case DECIMAL -> variable((record > field ? record : block - prefix) - field, block);
            case SPANNED -> variable(record > field && record < UNLIMITED ? record - field : LONGEST_VARIABLE, block);
            case DECIMAL_SPANNED -> variable(record > 0 ? record : LONGEST_VARIABLE, block);
        };
        return layout.recordSize() > 0 ? layout : null;
    }

    private static RecordLayout variable(int recordSize, int blockSize) {
        RecordLayout least = RecordLayout.blocked(RecordFormat.VARIABLE, Math.min(recordSize, LONGEST_VARIABLE), 1);
        int size = Math.min(RecordLayout.LONGEST_BLOCK, Math.max(blockSize, least.blockSize()));
        return new RecordLayout(RecordFormat.VARIABLE, least.recordSize(), size);
    }

    private static int number(String label, int from, int to) {
        return Math.max(0, NumberUtils.toInt(label.substring(from, to).strip()));
    }

    /** A date is cyyddd, where c is blank for the 1900s and 0 for the 2000s. */
    private static @Nullable LocalDate date(String label, int at) {
        int century = label.charAt(at) == ' ' ? 1900 : 2000 + 100 * number(label, at, at + 1);
        return Expiry.date(century + number(label, at + 1, at + 3), number(label, at + 3, at + 6));
    }

    /** A date that a label cannot hold becomes the nearest that it can. */
    private static String digits(@Nullable LocalDate given) {
        if (given == null) {
            return " 00000";
        }
        LocalDate date = ObjectUtils.median(FIRST_DATE, given, LAST_DATE);
        String century = date.getYear() < 2000 ? " " : String.valueOf(date.getYear() / 100 % 10);
        return String.format(Locale.ROOT, "%s%02d%03d", century, date.getYear() % 100, date.getDayOfYear());
    }
}
