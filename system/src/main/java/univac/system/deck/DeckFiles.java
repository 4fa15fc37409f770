package univac.system.deck;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.disks.MediaException;

/** Host files as decks of cards. */
public final class DeckFiles {
    /** The cards that are looked at to tell an image from a deck. */
    private static final int SAMPLE = 20;

    private static final Pattern JOB = Pattern.compile("(?i)// +JOB .*");

    private DeckFiles() {}

    public static boolean isJobCard(String card) {
        return JOB.matcher(card).matches();
    }

    /** A deck of jobs. Its faults are left for the jobs that they belong to. */
    public static CardDeck read(Path file, Consumer<String> warnings) throws IOException {
        return asJobs(cards(file, CardDeck.COLUMNS), file.toString(), warnings);
    }

    /** A deck of jobs that is held as text. */
    public static CardDeck parse(String name, String text, Consumer<String> warnings) {
        return asJobs(CardDeck.parse(name, text.getBytes(UTF_8)), name, warnings);
    }

    public static List<CardDeck> read(List<Path> files, Consumer<String> warnings) throws IOException {
        List<CardDeck> decks = new ArrayList<>();
        for (Path file : files) {
            decks.add(read(file, warnings));
        }
        return decks;
    }

    /** A program's source, whose lines may be this long. */
    public static CardDeck source(Path file, int columns, Consumer<String> warnings) throws IOException {
        return warned(cards(file, columns).whole(file.toString()).asSource(), warnings);
    }

    /** The cards of a file for the reader's hopper. */
    public static List<String> data(Path file, Consumer<String> warnings) throws IOException {
        List<String> cards = warned(cards(file, CardDeck.COLUMNS).whole(file.toString()), warnings)
                .cards();
        if (!cards.isEmpty() && cards.get(cards.size() - 1).isEmpty()) {
            warnings.accept("u9400: warning: " + file.getFileName() + ", card " + cards.size()
                    + ": the last line is empty, and is read as a blank card");
        }
        return cards;
    }

    private static CardDeck asJobs(CardDeck deck, String name, Consumer<String> warnings) {
        return warned((deck.isAbandoned() ? deck.whole(name) : deck).asSource(), warnings);
    }

    private static CardDeck warned(CardDeck deck, Consumer<String> warnings) {
        deck.warningLines().forEach(warnings);
        return deck;
    }

    private static CardDeck cards(Path file, int columns) throws IOException {
        if (Files.isDirectory(file)) {
            throw new MediaException(file + ": a directory, not a deck");
        }
        CardDeck deck = CardDeck.read(file, columns);
        boolean binary = deck.cards().stream().limit(SAMPLE).anyMatch(card -> card.contains("\0\0"));
        if (binary && deck.format() == CardFormat.TEXT && !deck.faults().isEmpty()) {
            throw new MediaException(file + ": not a text file; a reel or a pack is given with --mount");
        }
        return deck;
    }
}
