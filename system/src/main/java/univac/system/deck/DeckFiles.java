package univac.system.deck;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.Strings;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.disks.HostFile;
import univac.disks.MediaException;

/** Host files as decks of cards. */
public final class DeckFiles {
    /** The cards that are looked at to tell an image from a deck. */
    private static final int SAMPLE = 20;

    private static final Pattern JOB = Pattern.compile("(?i)// +JOB .*");

    private static final Pattern OS3_STATEMENT = Pattern.compile("(?i)/\\$|//\\w* +(DVC|LFD|FIN)\\b");
    private static final Pattern IBM_STATEMENT = Pattern.compile("(?i)//[\\w.$#@]* +("
            + "DD +(\\*|DATA\\b|DUMMY|(DSN|DSNAME|SYSOUT|UNIT|DISP)=)|EXEC +(PGM=|PROC=|COBU|IGYW|FCOBOL)"
            + "|JOB +\\S*\\b(CLASS|MSGCLASS|MSGLEVEL|NOTIFY)=|ASSGN +SYS)");

    /** The longest record that a program may describe. */
    private static final int LONGEST_RECORD = 32_760;

    private DeckFiles() {}

    public static boolean isJobCard(String card) {
        return JOB.matcher(card).matches();
    }

    /** Whether these cards are the job control of IBM's OS or DOS, and have nothing that only OS/3 has. */
    public static boolean isIbmJob(List<String> cards) {
        if (cards.stream().anyMatch(card -> OS3_STATEMENT.matcher(card).lookingAt())) {
            return false;
        }
        // DOS runs what it has just linked with an EXEC that names nothing.
        boolean dos = cards.stream().anyMatch(card -> card.matches("(?i)// +EXEC *"))
                && cards.stream().anyMatch(card -> Strings.CI.contains(card, "PROGRAM-ID"));
        return dos
                || cards.stream().anyMatch(card -> IBM_STATEMENT.matcher(card).lookingAt());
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
        return dataOf(file, cards(file, CardDeck.COLUMNS), warnings);
    }

    /** The same for a program's data, whose lines may be as long as its records, and whose tabs may have a meaning. */
    public static List<String> wideData(Path file, Consumer<String> warnings) throws IOException {
        byte[] bytes = HostFile.readAll(file);
        String name = String.valueOf(file.getFileName());
        boolean text = CardFormat.of(name, bytes) == CardFormat.TEXT;
        CardDeck deck = text ? CardDeck.parse(name, bytes, LONGEST_RECORD) : CardDeck.of(name, bytes);
        if (text && requireText(file, deck).faults().isEmpty() && ArrayUtils.contains(bytes, (byte) '\t')) {
            warnings.accept(
                    "u9400: warning: " + name
                            + " has tabs, which on cards become blanks up to every eighth column; --assign NAME=FILE keeps them");
        }
        return dataOf(file, deck, warnings);
    }

    private static List<String> dataOf(Path file, CardDeck deck, Consumer<String> warnings) {
        List<String> cards = warned(deck.whole(file.toString()), warnings).cards();
        if (!cards.isEmpty() && cards.get(cards.size() - 1).isEmpty()) {
            warnings.accept("u9400: warning: " + file.getFileName() + ", card " + cards.size()
                    + ": the last line is empty, and is read as a blank card");
        }
        IntStream.range(0, deck.format() == CardFormat.TEXT ? cards.size() : 0)
                .filter(card -> cards.get(card).indexOf('\u00A0') >= 0)
                .findFirst()
                .ifPresent(card -> warnings.accept("u9400: warning: " + file.getFileName() + ", card " + (card + 1)
                        + ": a no-break space in data is the code X'41', and not a blank"));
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
        return requireText(file, CardDeck.read(file, columns));
    }

    private static CardDeck requireText(Path file, CardDeck deck) {
        boolean binary = deck.cards().stream().limit(SAMPLE).anyMatch(card -> card.contains("\0\0"));
        if (binary && deck.format() == CardFormat.TEXT && !deck.faults().isEmpty()) {
            throw new MediaException(file + ": not a text file; a reel or a pack is given with --mount");
        }
        return deck;
    }
}
