package univac.disks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;

/**
 * A host file read as cards. Every card fits its width and has an EBCDIC code for each character. What had to be cut or
 * replaced to make it so is listed in the faults, and a deck with faults must not be used as if it were whole.
 *
 * @param name the file's name, for messages
 * @param cards the text of each card, without trailing blanks
 * @param warnings what was read as it was meant, and not as it was written
 */
public record CardDeck(String name, CardFormat format, List<String> cards, List<Fault> faults, List<Fault> warnings) {
    public static final int COLUMNS = 80;

    private static final int MOST_CARDS = 1_000_000;
    private static final int WARNINGS_SHOWN = 5;
    private static final int FAULTS_SHOWN = 20;
    private static final String FALSE_BLANKS = "\u00A0\f";

    /** Something that cannot be punched as it is. Cards and columns count from 1. */
    public record Fault(int card, int column, String cause) {
        public String message() {
            return String.format(Locale.ROOT, "card %d, column %d: %s", card, column, cause);
        }
    }

    public CardDeck {
        cards = List.copyOf(cards);
        faults = List.copyOf(faults);
        warnings = List.copyOf(warnings);
    }

    public static CardDeck read(Path file) throws IOException {
        return read(file, COLUMNS);
    }

    /** Reads a file of any {@link CardFormat}. Lines of text may be this long. */
    public static CardDeck read(Path file, int columns) throws IOException {
        DeckFile deck = DeckFile.read(file);
        return of(
                String.valueOf(file.getFileName()),
                deck.content(),
                CardFormat.of(deck.name(), deck.content()),
                columns);
    }

    public static CardDeck of(String name, byte[] file) {
        return of(name, ByteBuffer.wrap(file));
    }

    public static CardDeck of(String name, ByteBuffer file) {
        return of(name, file, CardFormat.of(name, file), COLUMNS);
    }

    /** The codes of cards that need not hold characters, so that only the file's name can give its format. */
    public static List<byte[]> readBinary(Path file) throws IOException {
        String name = file.toString();
        DeckFile stored = DeckFile.read(file);
        CardDeck deck =
                of(name, stored.content(), CardFormat.ofName(stored.name()).orElse(CardFormat.EBCDIC), COLUMNS);
        return deck.whole(name).punched();
    }

    public static CardDeck parse(String name, byte[] text) {
        return parse(name, text, COLUMNS);
    }

    /** Reads lines as records of another width than a card's. */
    public static CardDeck parse(String name, byte[] text, int columns) {
        return of(name, ByteBuffer.wrap(text), CardFormat.TEXT, columns);
    }

    /** A long line counts as the cards that it would fill. */
    private static CardDeck of(String name, ByteBuffer file, CardFormat format, int width) {
        Keypunch punch = new Keypunch(file, format, width);
        List<String> cards = new ArrayList<>();
        int filled = 0;
        for (Optional<String> card = punch.next(); card.isPresent(); card = punch.next()) {
            cards.add(card.get());
            filled += 1 + (card.get().length() - 1) / COLUMNS;
            if (filled > MOST_CARDS) {
                throw new MediaException(String.format(
                        Locale.ROOT,
                        "%s: a deck may have at most %,d cards; divide it, or put its data on a reel with 'u9400 image put'",
                        name,
                        MOST_CARDS));
            }
        }
        return punch.deck(name, cards);
    }

    /** Whether the file had so many faults that its reading was given up. */
    public boolean isAbandoned() {
        return faults.size() >= Keypunch.MOST_NOTES;
    }

    /** This deck, unless it has faults. Then they are thrown, as faults of the file with this name. */
    public CardDeck whole(String file) {
        if (!faults.isEmpty()) {
            throw refusal(file, fault -> file + ", " + fault.message());
        }
        return this;
    }

    /** The first few faults in these words, and how many more the file has. */
    public MediaException refusal(String file, Function<Fault, String> wording) {
        return new MediaException(
                faults.stream().limit(FAULTS_SHOWN).map(wording).collect(Collectors.joining("\n"))
                        + (faults.size() > FAULTS_SHOWN ? "\n" + file + ": and " + more(faults, FAULTS_SHOWN) : ""));
    }

    /** As job control or source, where a no-break space or a form feed can only be meant as a blank. */
    public CardDeck asSource() {
        if (format != CardFormat.TEXT) {
            return this;
        }
        List<String> plain = new ArrayList<>();
        List<Fault> more = new ArrayList<>(warnings);
        for (String card : cards) {
            int at = StringUtils.indexOfAny(card, FALSE_BLANKS);
            if (at >= 0 && more.size() < Keypunch.MOST_NOTES) {
                more.add(new Fault(plain.size() + 1, at + 1, Typography.reading(card.charAt(at), " ")));
            }
            plain.add(at < 0 ? card : StringUtils.stripEnd(StringUtils.replaceChars(card, FALSE_BLANKS, "  "), " "));
        }
        more.sort(Comparator.comparingInt(Fault::card));
        return new CardDeck(name, format, plain, faults, more);
    }

    /** The first few warnings, and how many more there are. */
    public List<String> warningLines() {
        List<String> lines = new ArrayList<>();
        warnings.stream()
                .limit(WARNINGS_SHOWN)
                .forEach(warning -> lines.add("u9400: warning: " + name + ", " + warning.message()));
        if (warnings.size() > WARNINGS_SHOWN) {
            lines.add("u9400: warning: " + name + " has " + more(warnings, WARNINGS_SHOWN) + " of these");
        }
        return lines;
    }

    /** The cards as 80 EBCDIC codes each. */
    public List<byte[]> punched() {
        return cards.stream().map(card -> Ebcdic.encode(card, COLUMNS)).toList();
    }

    private static String more(List<Fault> notes, int shown) {
        return (notes.size() >= Keypunch.MOST_NOTES ? "many" : String.valueOf(notes.size() - shown)) + " more";
    }
}
