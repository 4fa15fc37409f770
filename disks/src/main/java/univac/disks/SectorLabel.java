package univac.disks;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;

/**
 * What the VTOC of an 8410 says of a file, or of the part of one that is on this disc.
 *
 * <p>Its fields are EBCDIC characters.
 *
 * <table>
 * <caption>The label, by decimal offset</caption>
 * <tr><th>Offset<th>Field
 * <tr><td>0<td>Name (8)
 * <tr><td>8, 14, 18, 20<td>Created (YYMMDD), generation (4), volume from 01 (2), expires (YYMMDD). Dates compare as
 * characters.
 * <tr><td>26<td>{@code S} sequential, {@code R} direct, {@code I} indexed
 * <tr><td>27, 30, 32<td>Record size (3), which is 000 while the space is only reserved; records in a sector (2);
 * records (6)
 * <tr><td>38, 40, 43<td>Key length (2), key position (3), stagger (2)
 * <tr><td>45<td>{@code C} if the file goes on to another disc, {@code E} if it ends on this one, or a blank
 * <tr><td>48<td>Up to eleven extents: the first sector and the last (4 each)
 * </table>
 *
 * @param records how many there were when it was last closed
 */
public record SectorLabel(String name, Identity identity, Shape shape, int records, List<Run> extents, Sequel sequel) {
    public static final int NAME_LENGTH = 8;
    public static final int MOST_EXTENTS = 11;

    private static final int SEQUEL = 45;
    private static final int EXTENTS = 48;
    private static final int ADDRESS = 4;
    private static final String TYPES = "SRI";

    /**
     * The fields that OPEN compares, as characters. Dates are YYMMDD.
     *
     * @param volume this disc's place in the file, from 01
     */
    public record Identity(String created, String generation, String volume, String expires) {
        public static final Identity UNDATED = new Identity("000000", "0001", "01", "000000");

        /** That of a file of one volume. A date that is null is all zeros. */
        public static Identity dated(@Nullable LocalDate created, @Nullable LocalDate expires) {
            return new Identity(digits(created), UNDATED.generation, UNDATED.volume, digits(expires));
        }

        public boolean protects(LocalDate today) {
            return protects(digits(today));
        }

        /** Whether the file may not be written over by one that is created on this date. */
        public boolean protects(String date) {
            return Arrays.compareUnsigned(Ebcdic.encode(expires, 6), Ebcdic.encode(date, 6)) > 0;
        }

        private static String digits(@Nullable LocalDate date) {
            return date == null
                    ? UNDATED.created
                    : DateTimeFormatter.ofPattern("uuMMdd", Locale.ROOT).format(date);
        }
    }

    /**
     * How the records lie in the sectors.
     *
     * @param recordSize 0 while the space is only reserved
     * @param keyPosition counts from 0
     */
    public record Shape(
            Organization organization, int recordSize, int perSector, int keyLength, int keyPosition, int stagger) {
        private static final int MOST_PER_SECTOR = 99;

        /** Records without keys. */
        public static Shape of(Organization organization, int recordSize, int perSector) {
            return new Shape(organization, recordSize, perSector, 0, 0, 0);
        }

        /** The records in a full sector, as far as the label's two digits can count. */
        public static int mostPerSector(int recordSize) {
            return Math.min(MOST_PER_SECTOR, Sectors.SIZE / recordSize);
        }

        public boolean isReserved() {
            return recordSize == 0;
        }

        public RecordLayout layout() {
            return RecordLayout.blocked(RecordFormat.FIXED, recordSize, perSector);
        }
    }

    /** An extent: the addresses of its first sector and its last. */
    public record Run(int first, int last) {
        public int sectors() {
            return last - first + 1;
        }
    }

    /** Whether the file goes on to another disc. */
    @API(status = API.Status.INTERNAL)
    public enum Sequel {
        UNKNOWN(' '),
        NONE('E'),
        ANOTHER_DISC('C');

        private final char mark;

        Sequel(char mark) {
            this.mark = mark;
        }

        static Sequel of(char mark) {
            return Stream.of(values())
                    .filter(sequel -> sequel.mark == mark)
                    .findFirst()
                    .orElse(UNKNOWN);
        }
    }

    public SectorLabel {
        extents = List.copyOf(extents);
    }

    /** A label that does not say whether another disc follows. */
    public SectorLabel(String name, Identity identity, Shape shape, int records, List<Run> extents) {
        this(name, identity, shape, records, extents, Sequel.UNKNOWN);
    }

    /** A label that has no records yet, and no space. */
    public static SectorLabel of(String name, Identity identity, Shape shape) {
        return new SectorLabel(name, identity, shape, 0, List.of());
    }

    public int sectors() {
        return extents.stream().mapToInt(Run::sectors).sum();
    }

    /** The records for which a sequential or direct file has room. */
    public int capacity() {
        return sectors() * shape.perSector();
    }

    /** The address of one of the file's sectors, counted from 0 through its extents. */
    public int address(int relative) {
        int rest = relative;
        for (Run extent : extents) {
            if (rest >= 0 && rest < extent.sectors()) {
                return extent.first() + rest;
            }
            rest -= extent.sectors();
        }
        throw new MediaException("sector " + relative + " of " + name + " lies outside its extents");
    }

    /** The label of a new, empty file in the same space. */
    public SectorLabel afresh(Identity newIdentity, Shape newShape) {
        return new SectorLabel(name, newIdentity, newShape, 0, extents);
    }

    public SectorLabel named(String newName) {
        return new SectorLabel(newName, identity, shape, records, extents, sequel);
    }

    @API(status = API.Status.INTERNAL)
    public SectorLabel with(Sequel newSequel) {
        return new SectorLabel(name, identity, shape, records, extents, newSequel);
    }

    public SectorLabel holding(int count) {
        return new SectorLabel(name, identity, shape, count, extents, sequel);
    }

    public SectorLabel in(List<Run> newExtents) {
        return new SectorLabel(name, identity, shape, records, newExtents, sequel);
    }

    byte[] encode() {
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "%-8.8s%-6.6s%-4.4s%-2.2s%-6.6s%c%03d%02d%06d%02d%03d%02d%c  ",
                name,
                identity.created(),
                identity.generation(),
                identity.volume(),
                identity.expires(),
                TYPES.charAt(shape.organization().code()),
                shape.recordSize(),
                shape.perSector(),
                records,
                shape.keyLength(),
                shape.keyPosition(),
                shape.stagger(),
                sequel.mark));
        extents.forEach(run -> text.append(String.format(Locale.ROOT, "%04d%04d", run.first(), run.last())));
        return Ebcdic.encode(text.toString(), Sectors.SIZE);
    }

    /** Throws {@link MediaException} if the sector is not a sound label. */
    static SectorLabel decode(byte[] sector) {
        String text = Ebcdic.decode(sector).replace('\0', ' ');
        int type = TYPES.indexOf(text.charAt(26));
        if (type < 0) {
            throw new MediaException("the label's type is not S, R or I");
        }
        List<Run> extents = new ArrayList<>();
        for (int at = EXTENTS; extents.size() < MOST_EXTENTS && number(text, at, 2 * ADDRESS) > 0; at += 2 * ADDRESS) {
            extents.add(new Run(number(text, at, ADDRESS), number(text, at + ADDRESS, ADDRESS)));
        }
        return new SectorLabel(
                        Ebcdic.decode(sector, 0, NAME_LENGTH).stripTrailing(),
                        new Identity(
                                text.substring(8, 14),
                                text.substring(14, 18),
                                text.substring(18, 20),
                                text.substring(20, 26)),
                        new Shape(
                                Organization.ofCode(type),
                                number(text, 27, 3),
                                number(text, 30, 2),
                                number(text, 38, 2),
                                number(text, 40, 3),
                                number(text, 43, 2)),
                        number(text, 32, 6),
                        extents,
                        Sequel.of(text.charAt(SEQUEL)))
                .checked();
    }

    /** This label, unless its fields contradict each other. */
    SectorLabel checked() {
        if (extents.stream()
                .anyMatch(run ->
                        run.first() < Sectors.FIRST_DATA || run.sectors() < 1 || run.last() >= Sectors.FASTBAND)) {
            throw new MediaException("an extent of " + name + " lies outside sectors 0055 to 9999");
        }
        if (!shape.isReserved()
                && (shape.perSector() < 1 || shape.perSector() > Shape.mostPerSector(shape.recordSize()))) {
            throw new MediaException(String.format(
                    Locale.ROOT,
                    "%s cannot have %d records of %d bytes in a sector",
                    name,
                    shape.perSector(),
                    shape.recordSize()));
        }
        if (shape.organization() != Organization.INDEXED && records > capacity()) {
            throw new MediaException(
                    String.format(Locale.ROOT, "%s counts %d records, and has room for %d", name, records, capacity()));
        }
        return this;
    }

    private static int number(String text, int at, int length) {
        String digits = text.substring(at, at + length).strip();
        if (!StringUtils.containsOnly(digits, "0123456789")) {
            throw new MediaException("the label's field at offset " + at + " is not a number");
        }
        return digits.isEmpty() ? 0 : Integer.parseInt(digits);
    }
}
