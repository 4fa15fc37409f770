package univac.disks;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import univac.codes.Ebcdic;
import univac.codes.Hollerith;

/** The ways in which a host file holds cards. All but text have a fixed number of bits for each column. */
public enum CardFormat {
    TEXT("text", 0),
    EBCDIC("ebcdic", 8),
    /** A little-endian word for each column, with row 12 in its top bit. */
    H16("h16", 16),
    /** Twelve bits for each column, row 12 first. */
    H80("h80", 12);

    private static final int ROWS = 12;
    private static final int ALL_ROWS = (1 << ROWS) - 1;

    /** The bytes by which a file is judged: whole cards in every format. */
    private static final int SAMPLE = 480 * 100;

    private static final Set<String> OBJECT_CARDS = Set.of("\2ESD", "\2TXT", "\2RLD", "\2END", "\2SYM", "\2REP");

    private final String title;
    private final int bits;

    CardFormat(String title, int bits) {
        this.title = title;
        this.bits = bits;
    }

    /** The format with this title, or for which this is the usual end of a name. */
    public static Optional<CardFormat> titled(String title) {
        String word = title.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> word.equals(format.title) || word.equals(format.suffix()))
                .findFirst();
    }

    /** The format that a file's name gives, if that is not text. */
    public static Optional<CardFormat> ofName(String name) {
        return titled(StringUtils.substringAfterLast(name, '.')).filter(format -> format != TEXT);
    }

    /** A file's format: the one that its name gives, or else that in which it has most plain characters. */
    public static CardFormat of(String name, byte[] file) {
        return of(name, ByteBuffer.wrap(file));
    }

    public static CardFormat of(String name, ByteBuffer file) {
        return ofName(name).orElseGet(() -> likeliest(HostFile.part(file, 0, SAMPLE)));
    }

    public String title() {
        return title;
    }

    /** The bytes in a card; 0 for text. */
    public int cardSize() {
        return CardDeck.COLUMNS * bits / Byte.SIZE;
    }

    /** The punches of each whole column of a file that is not text, as {@link Hollerith} gives them. */
    public int[] columns(byte[] file) {
        return IntStream.range(0, (int) ((long) file.length * Byte.SIZE / bits))
                .map(column -> column(file, column))
                .toArray();
    }

    /** The file that holds these codes, a column for each, in a format other than text. */
    public byte[] encode(byte[] codes) {
        return this == EBCDIC
                ? codes
                : punch(IntStream.range(0, codes.length)
                        .map(at -> Hollerith.punches(codes[at]))
                        .toArray());
    }

    /** A file of the H16 or H80 format. */
    public byte[] punch(int[] columns) {
        byte[] file = new byte[(int) (((long) columns.length * bits + Byte.SIZE - 1) / Byte.SIZE)];
        for (int column = 0; column < columns.length; column++) {
            int at = (int) ((long) column * bits / Byte.SIZE);
            int word = columns[column] << shift(column);
            file[this == H16 ? at + 1 : at] |= (byte) (word >> Byte.SIZE);
            file[this == H16 ? at : at + 1] |= (byte) word;
        }
        return file;
    }

    /** Whether the four bits that h16 leaves unused in each word are all clear. */
    static boolean couldBeH16(byte[] sample) {
        return IntStream.range(0, sample.length / 2).allMatch(column -> (sample[2 * column] & 0x0F) == 0);
    }

    /** Whether these are the first cards of what TSO's TRANSMIT makes of a file, whose host name usually ends in .xmi. */
    @API(status = API.Status.INTERNAL)
    public static boolean isTransmission(byte[] start) {
        return start.length >= CardDeck.COLUMNS && Ebcdic.decode(start, 2, 6).equals("INMR01");
    }

    /** An object deck has few characters, but each of its cards starts with X'02' and the card's kind. */
    private static boolean hasObjectCards(byte[] sample) {
        int cards = sample.length / CardDeck.COLUMNS;
        long object = IntStream.range(0, cards)
                .filter(card -> OBJECT_CARDS.contains(Ebcdic.decode(sample, card * CardDeck.COLUMNS, 4)))
                .count();
        return object > 0 && object * 4 >= cards;
    }

    private String suffix() {
        return this == TEXT ? "txt" : StringUtils.left(title, 3);
    }

    private int column(byte[] file, int column) {
        int at = (int) ((long) column * bits / Byte.SIZE);
        if (this == EBCDIC) {
            return Hollerith.punches(file[at]);
        }
        int word = (file[this == H16 ? at + 1 : at] & 0xFF) << Byte.SIZE | (file[this == H16 ? at : at + 1] & 0xFF);
        return word >> shift(column) & ALL_ROWS;
    }

    /** How far a column lies from the low end of the two bytes that hold it. */
    private int shift(int column) {
        return this == H80 && column % 2 == 1 ? 0 : Short.SIZE - ROWS;
    }

    private static CardFormat likeliest(byte[] sample) {
        if (hasObjectCards(sample) || isTransmission(sample)) {
            return EBCDIC;
        }
        String text = HostText.decode(sample);
        boolean lines = StringUtils.containsAny(text, '\n', '\r') && !text.contains("\0");
        if (sample.length < CardDeck.COLUMNS
                || (lines && !HostText.isEbcdic(sample))
                || (AwsTape.canStartWith(sample) && (sample[0] != 0 || sample[1] != 0))) {
            return TEXT;
        }
        // An EBCDIC blank is ASCII's at sign, so that says nothing for text.
        double best = text.chars().filter(code -> code != '@' && isPlain(code)).count() / (text.length() + 1.0);
        best = Math.max(best, 0.5);
        CardFormat likeliest = TEXT;
        for (CardFormat format : Arrays.copyOfRange(values(), 1, values().length)) {
            double share = format.plainShare(sample);
            if (share > best && (format != H16 || couldBeH16(sample))) {
                best = share;
                likeliest = format;
            }
        }
        return likeliest;
    }

    private double plainShare(byte[] sample) {
        int[] columns = columns(sample);
        long plain = Arrays.stream(columns)
                .flatMap(punches -> Hollerith.code(punches).stream())
                .filter(code -> isPlain(Ebcdic.decode((byte) code)))
                .count();
        return plain / (double) columns.length;
    }

    private static boolean isPlain(int character) {
        return character >= ' ' && character <= '~';
    }
}
