package univac.disks;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;

/**
 * The pair of standard labels before or after a file on a reel.
 *
 * @param fileSerial the serial of the file's first reel
 * @param blocks the blocks of this file on this reel, modulo a million; 0 in a header
 * @param layout null when there is no second label, or it names a format that we cannot read
 * @param format the record format as the second label spells it, such as FB; empty without that label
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
        String format) {
    public static final int NAME_LENGTH = 17;

    /** The bytes of a block number. */
    public static final int BLOCK_NUMBER = 3;

    private static final int BLOCK_COUNT_MODULUS = 1_000_000;

    private static final int SEQUENCE_MODULUS = 10_000;
    private static final LocalDate FIRST_DATE = LocalDate.of(1900, 1, 1);
    private static final LocalDate LAST_DATE = LocalDate.of(2999, 12, 31);
    private static final int LENGTH = 80;
    private static final int BLOCK_ATTRIBUTE = 38;

    /** Header, end of file, and end of a volume after which the file goes on. */
    public enum Kind {
        HDR,
        EOF,
        EOV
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
                return Optional.of(
                        parse(kind, first.get(), starting(texts, kind + "2").orElse("")));
            }
        }
        return Optional.empty();
    }

    /** Whether a label starts with a block number, as every block of its reel then does. */
    public static boolean isNumbered(byte[] label) {
        return label.length == BLOCK_NUMBER + LENGTH;
    }

    /** The 80 characters of a block that has a label's length. */
    static Optional<String> text(byte[] block) {
        return block.length == LENGTH || isNumbered(block)
                ? Optional.of(Ebcdic.decode(block, block.length - LENGTH, LENGTH))
                : Optional.empty();
    }

    /** The lone HDR1 of a reel that has been labelled and holds no file. */
    public static byte[] emptyHeader() {
        return Ebcdic.encode(StringUtils.rightPad("HDR1", LENGTH, '0'));
    }

    /** Whether this only stands in for a file on a freshly labelled reel. */
    public boolean isPlaceholder() {
        return format.isEmpty() && (StringUtils.containsOnly(name, '0', ' ') || name.equals("SCRATCH"));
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
                format);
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
                format);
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
                format);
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
                format);
    }

    /** The labels as they are written. */
    public List<byte[]> encode() {
        byte[] first = label(
                "%s1%-17.17s%-6.6s%04d%04d%04d%02d%s%s0%06dU9400",
                kind,
                name,
                fileSerial,
                volumeSequence % SEQUENCE_MODULUS,
                fileSequence % SEQUENCE_MODULUS,
                generation,
                version,
                digits(created),
                digits(expires),
                blocks);
        if (layout == null) {
            return List.of(first);
        }
        byte[] second = label(
                "%s2%c%05d%05d3%d%21s%s",
                kind,
                layout.format().letter(),
                layout.blockSize(),
                layout.format() == RecordFormat.UNDEFINED ? 0 : layout.labelRecordSize(),
                volumeSequence > 1 ? 1 : 0,
                "",
                format.substring(1));
        return List.of(first, second);
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation's library is not one of ours
    private static byte[] label(String pattern, Object... fields) {
        return Ebcdic.encode(String.format(Locale.ROOT, pattern, fields), LENGTH);
    }

    private static Optional<String> starting(List<String> texts, String identifier) {
        return texts.stream().filter(text -> text.startsWith(identifier)).findFirst();
    }

    private static TapeLabels parse(Kind kind, String first, String second) {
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
                second.isEmpty() ? null : layout(second),
                second.isEmpty() ? "" : (second.substring(4, 5) + second.charAt(BLOCK_ATTRIBUTE)).strip());
    }

    private static @Nullable RecordLayout layout(String second) {
        char attribute = second.charAt(BLOCK_ATTRIBUTE);
        boolean spanned = second.charAt(4) == 'V' && (attribute == 'S' || attribute == 'R');
        return Arrays.stream(RecordFormat.values())
                .filter(format -> format.letter() == second.charAt(4) && !spanned)
                .map(format -> RecordLayout.fromLabel(format, number(second, 10, 15), number(second, 5, 10)))
                .filter(layout -> layout.recordSize() > 0)
                .findFirst()
                .orElse(null);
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
