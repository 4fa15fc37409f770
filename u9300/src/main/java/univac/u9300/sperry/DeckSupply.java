package univac.u9300.sperry;

import java.util.Map;
import java.util.Set;
import univac.u9300.cards.Deck;

/** Where a job gets Sperry's decks. */
public interface DeckSupply {
    /** Gives these decks, or throws a {@link JobRefusal} that names every one that is missing or altered. */
    Map<SperryDeck, Deck> take(Set<SperryDeck> wanted);
}
