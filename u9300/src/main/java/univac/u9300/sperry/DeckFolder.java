package univac.u9300.sperry;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import univac.disks.CardFormat;
import univac.disks.MediaException;
import univac.u9300.cards.Deck;
import univac.u9300.message.JobRefusal;
import univac.u9300.message.SmallMessage;

/** A folder that holds Sperry's decks as card images, under any names, up to a few folders down. */
public final class DeckFolder implements DeckSupply {
    private static final int DEEPEST = 5;

    private final Path folder;

    /** The files that hold card images, with the count of cards that the size of each gives. */
    private final Map<Path, Long> images = new TreeMap<>();

    public DeckFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + ": not a folder; give the one that holds Sperry's decks");
        }
        this.folder = folder;
        Files.walkFileTree(folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), DEEPEST, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                CardFormat.ofName(file.toString())
                        .filter(format -> attributes.isRegularFile())
                        .ifPresent(format -> images.put(file, attributes.size() / format.cardSize()));
                return FileVisitResult.CONTINUE;
            }

            /** A deck that cannot be reached is reported as missing, if it is needed. */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException fault) {
                return FileVisitResult.CONTINUE;
            }
        });
    }

    /** The files that may be read, which no output should replace. */
    public Set<Path> files() {
        return Collections.unmodifiableSet(images.keySet());
    }

    @Override
    public Map<SperryDeck, Deck> take(Set<SperryDeck> wanted) {
        Map<SperryDeck, Deck> found = new EnumMap<>(SperryDeck.class);
        List<String> faults = new ArrayList<>();
        for (SperryDeck deck : wanted) {
            find(deck, faults).ifPresent(cards -> found.put(deck, cards));
        }
        if (!faults.isEmpty()) {
            throw new JobRefusal(String.join("\n", faults));
        }
        return found;
    }

    private Optional<Deck> find(SperryDeck wanted, List<String> faults) {
        String fault =
                SmallMessage.DECK_MISSING.line(wanted.fileName(), wanted.title().toUpperCase(Locale.ROOT), folder);
        for (Map.Entry<Path, Long> image : images.entrySet()) {
            Path file = image.getKey();
            boolean named = SperryDeck.named(file).equals(Optional.of(wanted));
            if (!named && image.getValue() != wanted.cards()) {
                continue;
            }
            try {
                Deck deck = Deck.read(file, warning -> {});
                Optional<String> difference = wanted.difference(deck);
                if (difference.isEmpty()) {
                    return Optional.of(deck.named(wanted.title() + ", " + file.getFileName()));
                }
                fault = named ? difference.get() : fault;
            } catch (IOException unreadable) {
                fault = named ? wanted.altered(file.toString(), MediaException.causeOf(unreadable)) : fault;
            } catch (MediaException damaged) {
                fault = named ? wanted.altered(file.toString(), String.valueOf(damaged.getMessage())) : fault;
            }
        }
        faults.add(fault);
        return Optional.empty();
    }
}
