package univac.u9300.cards;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.codes.Hollerith;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.disks.HostFile;
import univac.disks.MediaException;

/**
 * Cards that are handled together.
 *
 * @param name what the operator would write on the band round them
 */
public record Deck(String name, List<PunchedCard> cards) {
    /** As many as a punch's stacker is allowed, so that whatever was punched can be read. */
    public static final int MOST_CARDS = 200_000;

    /** Programs read a card ahead, so every deck needs some behind it. */
    public static final Deck TRAILING_BLANKS = blanks(2);

    public Deck {
        cards = List.copyOf(cards);
    }

    public static Deck ofText(String name, List<String> lines) {
        return new Deck(name, lines.stream().map(PunchedCard::ofText).toList());
    }

    /** The cards of several decks, one after another. */
    public static Deck joined(String name, List<Deck> decks) {
        return new Deck(
                name, decks.stream().flatMap(deck -> deck.cards().stream()).toList());
    }

    public static Deck blanks(int count) {
        return new Deck("blank cards", Collections.nCopies(count, PunchedCard.BLANK));
    }

    /** Reads a file of any {@link CardFormat}. Card images keep every hole, whether or not it makes a character. */
    public static Deck read(Path file, Consumer<String> warnings) throws IOException {
        String name = file.toString();
        ByteBuffer content = HostFile.read(file);
        CardFormat format = CardFormat.of(name, content);
        if (format == CardFormat.TEXT) {
            CardDeck text = CardDeck.of(name, content).whole(name);
            text.warningLines().forEach(warnings);
            checkSize(name, text.cards().size());
            return ofText(name, text.cards());
        }
        int size = format.cardSize();
        int count = content.limit() / size;
        if (content.limit() % size != 0) {
            throw new MediaException(String.format(
                    Locale.ROOT,
                    "%s, card %d: the file is cut short: a card has %d bytes in the %s format",
                    name,
                    count + 1,
                    size,
                    format.title()));
        }
        checkSize(name, count);
        List<PunchedCard> cards = new ArrayList<>();
        for (int card = 0; card < count; card++) {
            cards.add(PunchedCard.of(format.columns(HostFile.part(content, card * size, size))));
        }
        return new Deck(name, cards);
    }

    /** The bytes of a file that holds these cards. It fails if the format cannot keep some column's holes. */
    public byte[] encode(CardFormat format) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        for (int number = 0; number < cards.size(); number++) {
            file.writeBytes(
                    switch (format) {
                        case H16, H80 ->
                            format.punch(IntStream.range(0, PunchedCard.COLUMNS)
                                    .map(cards.get(number)::column)
                                    .toArray());
                        case EBCDIC -> codes(number, format);
                        case TEXT ->
                            (StringUtils.stripEnd(Ebcdic.decode(codes(number, format)), " ") + "\n")
                                    .getBytes(StandardCharsets.UTF_8);
                    });
        }
        return file.toByteArray();
    }

    public int size() {
        return cards.size();
    }

    public Deck named(String newName) {
        return new Deck(newName, cards);
    }

    private byte[] codes(int number, CardFormat format) {
        byte[] codes = new byte[PunchedCard.COLUMNS];
        for (int column = 0; column < codes.length; column++) {
            OptionalInt code = Hollerith.code(cards.get(number).column(column));
            if (code.isEmpty()
                    || (format == CardFormat.TEXT && Character.isISOControl(Ebcdic.decode((byte) code.getAsInt())))) {
                throw new MediaException(String.format(
                        Locale.ROOT,
                        "card %d, column %d: the %s format cannot keep these holes",
                        number + 1,
                        column + 1,
                        format.title()));
            }
            codes[column] = (byte) code.getAsInt();
        }
        return codes;
    }

    private static void checkSize(String name, int cards) {
        if (cards > MOST_CARDS) {
            throw new MediaException(
                    String.format(Locale.ROOT, "%s: a deck for the 9300 may have at most %,d cards", name, MOST_CARDS));
        }
    }
}
