package univac.console.cobol.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import univac.cobol.FileUse.Trait;
import univac.console.process.CommandFailure;

/** Shares out the decks. There is one card reader, so where several files read cards, each has its deck copied to disc. */
final class CardSupply {
    /** The work files that job control has for cards. */
    private static final int MOST_COPIED = 40;

    private final boolean accepts;
    private final Consumer<String> notes;
    private DataDeck hopper = DataDeck.EMPTY;
    private boolean hopperWasGiven;
    private int copied;

    /** @param accepts whether the program has an ACCEPT that would read cards */
    CardSupply(boolean accepts, Consumer<String> notes) {
        this.accepts = accepts;
        this.notes = notes;
    }

    /** The cards for the reader. */
    DataDeck hopper() {
        return hopper;
    }

    /** Whether ACCEPT is to read cards, even if there are none, and not the standard input. */
    boolean servesAccept() {
        return hopperWasGiven;
    }

    /** A place in which a file has these lines to itself. */
    Location ownCopy(DataDeck deck) {
        return deck.canBeEmbedded() && !deck.lines().isEmpty() && ++copied <= MOST_COPIED
                ? new Location.CopiedCards(deck)
                : new Location.LoadedLines(deck);
    }

    /** Gives back the files for which there was no deck. */
    List<DataSet> deal(List<DataSet> files, List<DataDeck> given) {
        if (given.isEmpty()) {
            return files;
        }
        if (files.size() <= 1) {
            dealWhole(files, DataDeck.joined(given));
            return List.of();
        }
        List<DataSet> takers = new ArrayList<>(files);
        List<DataDeck> decks = given;
        if (given.size() == 1 && given.get(0).parts().size() > 1) {
            // In one hopper, the files would have come to their cards in this order.
            takers.sort(Comparator.comparingInt(file -> file.first().firstOpened()));
            decks = given.get(0).parts();
        }
        for (int i = 0; i < Math.min(takers.size(), decks.size()); i++) {
            takers.get(i).locate(ownCopy(firstPart(decks.get(i), takers.get(i))));
        }
        if (decks.size() > takers.size() && !accepts) {
            throw new CommandFailure("there are %d decks of --cards, and only %d card files: %s"
                    .formatted(
                            decks.size(),
                            takers.size(),
                            takers.stream().map(DataSet::name).collect(Collectors.joining(", "))));
        }
        if (decks.size() > takers.size()) {
            load(DataDeck.joined(decks.subList(takers.size(), decks.size())));
        }
        return takers.subList(Math.min(takers.size(), decks.size()), takers.size());
    }

    private void dealWhole(List<DataSet> files, DataDeck deck) {
        if (files.isEmpty()) {
            load(deck);
            if (!accepts) {
                notes.accept("u9400: warning: no file of the program is on the card reader, so " + deck.name()
                        + " may go unread; --assign NAME=FILE gives it to a file");
            }
            return;
        }
        DataSet file = files.get(0);
        boolean rereads = file.is(Trait.REREAD) && deck.parts().size() == 1 && !accepts;
        if (!deck.fitsCards() || rereads) {
            file.locate(ownCopy(firstPart(deck, file)));
        } else {
            load(deck);
            if (!accepts && !file.is(Trait.REREAD)) {
                firstPart(deck, file);
            }
        }
    }

    /** Warns if more follows the card that ends the file. */
    private DataDeck firstPart(DataDeck deck, DataSet file) {
        List<DataDeck> parts = deck.parts();
        int end = parts.get(0).lines().size() + 1;
        if (parts.size() > 1) {
            notes.accept(
                    "u9400: warning: %s, card %d: /* ends a card file, so the cards after it are left unread; --assign %s=FILE reads every line"
                            .formatted(deck.name(), end, file.name()));
        }
        return parts.get(0);
    }

    private void load(DataDeck deck) {
        if (!deck.fitsCards()) {
            throw new CommandFailure(
                    deck.name() + ": a line runs past column 80, and the program has no card file that is wider;"
                            + " ACCEPT reads lines of any length from standard input, and --assign NAME=FILE gives them to a file");
        }
        hopper = deck;
        hopperWasGiven = true;
    }
}
