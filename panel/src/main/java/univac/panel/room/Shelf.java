package univac.panel.room;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import univac.panel.keep.Keepsakes;
import univac.panel.machine.Card;
import univac.panel.machine.Computer;
import univac.panel.machine.Deck;
import univac.system.deck.DeckFiles;

/** The decks on the shelf, and the one that is being leafed through, which may be the cards in the punch's stacker. */
public final class Shelf {
    /** The cards that may be added to a deck by hand, which is what one box holds. */
    private static final int MOST_ADDED = 2000;

    private static final Deck OWN = Deck.of(
            "Your own deck", "The cards that you punch, in order: a whole job, or data for one.", List.of(), true);

    private final Room room;
    private final List<Deck> original = new ArrayList<>();
    private final List<Deck> decks = new ArrayList<>();
    private final int own;
    private int page;
    private int chosen;
    private int place;

    Shelf(Room room, List<Deck> curators) {
        this.room = room;
        own = curators.size();
        original.addAll(curators);
        original.add(OWN);
        decks.addAll(original);
    }

    public List<Deck> decks() {
        return List.copyOf(decks);
    }

    public int page() {
        return page;
    }

    public void turnTo(int wanted) {
        page = wanted;
    }

    /** A deck that wants a visitor's card opens at the one that it will replace. */
    public void open(int deck) {
        chosen = deck;
        room.show(Screen.DECK);
        place = deck().punch().isEmpty() ? 0 : deck().lastDataCard();
    }

    public void openOwn() {
        open(own);
    }

    public void openStacker() {
        place = 0;
        room.show(Screen.STACKER);
    }

    public boolean isStacker() {
        return room.screen() == Screen.STACKER;
    }

    /** The one that is being leafed through. */
    public Deck deck() {
        return isStacker()
                ? Deck.of(
                        "The punch's stacker",
                        "What jobs have punched.",
                        room.snapshot().punch().stacker(),
                        false)
                : decks.get(chosen);
    }

    /** Where the card that is shown lies in its deck, from 0. */
    public int place() {
        return Math.max(0, Math.min(place, deck().cards().size() - 1));
    }

    public Card card() {
        List<Card> cards = deck().cards();
        return cards.isEmpty() ? Card.BLANK : cards.get(place());
    }

    public void leaf(int cards) {
        place = (int) Math.max(0, Math.min(deck().cards().size() - 1, (long) place() + cards));
    }

    /** Whether the deck still has the curator's card where the visitor's should be. */
    public boolean wantsCard() {
        return !isStacker() && !deck().punch().isEmpty() && !isDeckChanged();
    }

    public boolean isDeckChanged() {
        return !isStacker() && !decks.get(chosen).equals(original.get(chosen));
    }

    public void putInHopper() {
        room.offer(deck());
    }

    public void takeCardOut() {
        List<Card> cards = new ArrayList<>(deck().cards());
        cards.remove(place());
        decks.set(chosen, deck().with(cards));
    }

    public void restore() {
        decks.set(chosen, original.get(chosen));
        open(chosen);
    }

    public void emptyStacker() {
        room.order(Computer::emptyStacker);
    }

    public void saveDeck() {
        Keepsakes keepsakes = room.keepsakes();
        List<Card> cards = deck().cards();
        room.keep("The deck", computer -> keepsakes.deck(cards));
    }

    public void saveCard() {
        saveCard(card());
    }

    /** Lets the room's owner choose a deck of the host's. */
    public void chooseFile() {
        room.files().open("Choose a deck", Screen.SHELF, file -> room.ask(computer -> read(file), this::add));
    }

    void saveCard(Card card) {
        Keepsakes keepsakes = room.keepsakes();
        room.keep("The picture", computer -> keepsakes.card(card));
    }

    boolean isChanged() {
        return !decks.equals(original);
    }

    int chosen() {
        return chosen;
    }

    int ownCards() {
        return decks.get(own).cards().size();
    }

    /** The places of the decks that have a use for a visitor's card. */
    List<Integer> punchable() {
        return IntStream.range(0, decks.size())
                .filter(deck -> !decks.get(deck).punch().isEmpty())
                .boxed()
                .toList();
    }

    /** Puts a card behind the one that was last shown. */
    void insert(Card card) {
        room.show(Screen.DECK);
        int at = deck().cards().isEmpty() ? 0 : place() + 1;
        if (insert(chosen, at, card)) {
            place = at;
        }
    }

    boolean addToOwn(Card card) {
        return insert(own, ownCards(), card);
    }

    /** Gives a deck the visitor's card in place of the curator's. */
    void personalise(int deck, Card card) {
        Deck whole = original.get(deck);
        List<Card> cards = new ArrayList<>(whole.cards());
        cards.set(whole.lastDataCard(), card);
        decks.set(deck, whole.with(cards));
        open(deck);
        place = whole.lastDataCard();
    }

    String advice() {
        if (deck().cards().isEmpty()) {
            return "This deck has no cards yet. Punch some.";
        }
        if (wantsCard()) {
            return "Punch " + deck().punch() + " on a card of your own, to go in place of this one.";
        }
        return isDeckChanged() && !deck().punch().isEmpty()
                ? "Your card is in the deck. Now put the deck in the hopper."
                : "A card holds one line of a job. Leaf through them, then put the deck in the hopper.";
    }

    private boolean insert(int deck, int at, Card card) {
        List<Card> cards = new ArrayList<>(decks.get(deck).cards());
        if (cards.size() >= original.get(deck).cards().size() + MOST_ADDED) {
            room.complain("That deck can take no more cards.");
            return false;
        }
        cards.add(at, card);
        decks.set(deck, decks.get(deck).with(cards));
        return true;
    }

    private void add(Deck deck) {
        original.add(deck);
        decks.add(deck);
        open(decks.size() - 1);
    }

    private static Deck read(Path file) throws IOException {
        List<String> cards =
                DeckFiles.read(file, warning -> {}).whole(file.toString()).cards();
        return Deck.of(
                String.valueOf(file.getFileName()),
                "A copy of your file, which is not changed by what you do here.",
                Card.ofAll(cards),
                true);
    }
}
