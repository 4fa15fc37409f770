package univac.disks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;

/**
 * Host text read as cards. Every card fits its width and has an EBCDIC code for each character. What had to be cut or
 * replaced to make it so is listed in the faults, and a deck with faults must not be used as if it were whole.
 *
 * @param name the file's name, for messages
 * @param cards the text of each card, without trailing blanks
 */
public record CardDeck(String name, List<String> cards, List<Fault> faults) {
    public static final int COLUMNS = 80;

    private static final int TAB_STOPS = 8;

    /** Something that cannot be punched. Cards and columns count from 1. */
    public record Fault(int card, int column, String cause) {
        public String message() {
            return "card %d, column %d: %s".formatted(card, column, cause);
        }
    }

    public CardDeck {
        cards = List.copyOf(cards);
        faults = List.copyOf(faults);
    }

    public static CardDeck read(Path file) throws IOException {
        return parse(String.valueOf(file.getFileName()), Files.readAllBytes(file));
    }

    public static CardDeck parse(String name, byte[] text) {
        return parse(name, text, COLUMNS);
    }

    /** Reads lines as records of another width than a card's. */
    public static CardDeck parse(String name, byte[] text, int columns) {
        List<String> cards = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        Normalizer.normalize(HostText.decode(text), Normalizer.Form.NFC)
                .lines()
                .forEachOrdered(line -> cards.add(punch(line, cards.size() + 1, columns, faults)));
        return new CardDeck(name, cards, faults);
    }

    /** The cards as 80 EBCDIC codes each. */
    public List<byte[]> punched() {
        return cards.stream().map(card -> Ebcdic.encode(card, COLUMNS)).toList();
    }

    private static String punch(String line, int number, int columns, List<Fault> faults) {
        StringBuilder card = new StringBuilder(line.length());
        for (int character : line.codePoints().toArray()) {
            if (character == '\t') {
                card.append(" ".repeat(TAB_STOPS - card.length() % TAB_STOPS));
            } else if (card.length() >= columns && character != ' ') {
                faults.add(new Fault(number, card.length() + 1, "the text runs past column " + columns));
                break;
            } else if (Ebcdic.canEncode(character)) {
                card.append((char) character);
            } else {
                faults.add(new Fault(number, card.length() + 1, "EBCDIC has no character " + describe(character)));
                card.append('?');
            }
        }
        return StringUtils.stripEnd(card.toString(), " ");
    }

    private static String describe(int character) {
        String name = Character.getName(character);
        return "U+%04X".formatted(character) + (name == null ? "" : " (" + name + ")");
    }
}
