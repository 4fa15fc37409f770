package univac.panel.room;

import java.util.ArrayList;
import java.util.List;
import univac.panel.machine.Card;
import univac.panel.machine.Deck;
import univac.panel.sound.Sound;

/** A keypunch. It holds the card that is being punched, and the one before, from which columns can be duplicated. */
public final class Keypunch {
    /** What its keys punch, besides capitals, digits and the blank. */
    private static final String SIGNS = "-/*=+()$#@%&<>;:'\"?!_¢,.¬|";

    private static final int MOST_USES = 2;

    /** Where a finished card goes. */
    private enum Purpose {
        OWN_DECK,
        INSERTION,
        REPLACEMENT
    }

    private final Room room;
    private final StringBuilder punched = new StringBuilder();
    private Card master = Card.BLANK;
    private Purpose purpose = Purpose.OWN_DECK;

    Keypunch(Room room) {
        this.room = room;
    }

    public void open() {
        open(Purpose.OWN_DECK);
    }

    /** For a card to go behind the one that the shelf shows. */
    public void openToInsert() {
        open(Purpose.INSERTION);
    }

    /** The same, with that card to duplicate from. */
    public void openToDuplicate() {
        master = room.shelf().card();
        punched.setLength(0);
        open(room.shelf().isStacker() ? Purpose.OWN_DECK : Purpose.INSERTION);
    }

    /** For the card that the shelf's deck asks a visitor for. */
    public void openToReplace() {
        punched.setLength(0);
        open(Purpose.REPLACEMENT);
    }

    public Card card() {
        return Card.of(punched.toString());
    }

    /** The column under the dies, from 0. It is 80 when the card is full. */
    public int column() {
        return punched.length();
    }

    /** The card that can be duplicated. */
    public Card master() {
        return master;
    }

    public void type(char typed) {
        char key = Character.toUpperCase(typed);
        if (key == ' ' || (key >= 'A' && key <= 'Z') || (key >= '0' && key <= '9') || SIGNS.indexOf(key) >= 0) {
            punch(key);
        } else {
            room.complain("The keypunch has no key for " + typed + ". It has only capitals, digits and a few signs.");
        }
    }

    public void duplicateColumn() {
        punch(column() < master.text().length() ? master.text().charAt(column()) : ' ');
    }

    public void duplicateRest() {
        if (column() < master.text().length()) {
            punched.append(master.text().substring(column()));
            room.play(Sound.CARD_PUNCHED);
        }
    }

    public void backspace() {
        room.notify(Prompt.of(
                Prompt.Tone.TROUBLE,
                "A hole cannot be rubbed out. Throw the card away, and duplicate the part that was right.",
                new Choice("Throw it away", this::throwAway)));
    }

    /** The wrong card stays at hand, so that its good columns can be duplicated. */
    public void throwAway() {
        release();
        room.play(Sound.CARD_READ);
    }

    /** What can be done with the finished card. The first is the usual thing. */
    public List<Choice> uses() {
        Shelf shelf = room.shelf();
        List<Choice> uses = new ArrayList<>();
        switch (purpose) {
            case INSERTION -> uses.add(new Choice("Insert it in the deck", () -> shelf.insert(release())));
            case REPLACEMENT -> uses.add(replacing("Put it in the deck", shelf.chosen()));
            case OWN_DECK -> {
                uses.add(new Choice("Add it to your own deck", this::addToOwn));
                for (int deck : shelf.punchable().stream().limit(MOST_USES).toList()) {
                    uses.add(replacing("Use in " + shelf.decks().get(deck).title(), deck));
                }
            }
        }
        return uses;
    }

    public void savePicture() {
        room.shelf().saveCard(card());
    }

    String advice() {
        Deck deck = room.shelf().decks().get(room.shelf().chosen());
        return purpose == Purpose.REPLACEMENT
                ? "Punch " + deck.punch() + ", and then put the card in the deck."
                : "Each key punches its own pattern of holes in one column. A card has 80 columns.";
    }

    private void open(Purpose wanted) {
        purpose = wanted;
        room.show(Screen.KEYPUNCH);
    }

    private void punch(char character) {
        if (column() == Card.COLUMNS) {
            room.complain("The card is full: it has only 80 columns.");
        } else {
            punched.append(character);
            room.play(character == ' ' ? Sound.KEY : Sound.COLUMN_PUNCHED);
        }
    }

    private Choice replacing(String label, int deck) {
        return new Choice(label, () -> {
            if (card().equals(Card.BLANK)) {
                room.complain("The card is blank. Punch "
                        + room.shelf().decks().get(deck).punch() + " first.");
            } else {
                room.shelf().personalise(deck, release());
            }
        });
    }

    private void addToOwn() {
        Shelf shelf = room.shelf();
        if (shelf.addToOwn(card())) {
            release();
            room.notify(Prompt.of(
                    Prompt.Tone.SUCCESS,
                    "Your own deck now has " + Words.counted(shelf.ownCards(), "card") + ".",
                    new Choice("See the deck", shelf::openOwn)));
        }
    }

    /** Moves the card on to where it can be duplicated, and feeds a blank one. */
    private Card release() {
        Card finished = card();
        master = finished.equals(Card.BLANK) ? master : finished;
        punched.setLength(0);
        return finished;
    }
}
