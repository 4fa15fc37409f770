package univac.panel.os3;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import univac.console.operator.ConsoleMessage;
import univac.console.operator.JobCommands;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.jcl.DeviceKind;
import univac.jcl.RunRequest;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Status;
import univac.os3.supervisor.Supervisor;
import univac.panel.machine.Card;
import univac.panel.machine.Deck;
import univac.panel.machine.Snapshot;
import univac.system.deck.CheckedDeck;
import univac.system.deck.DeckFiles;
import univac.system.deck.JobDeck;
import univac.system.symbiont.InputReader;
import univac.system.symbiont.OutputWriter;

/** The card reader's hopper. A deck's jobs are read in and queued, and its data cards wait there for the programs. */
final class Hopper {
    private final Session session;
    private final Map<Integer, DeviceKind> siteUnits;
    private final OutputWriter writer;
    private final Consumer<String> typewriter;
    private final InputReader input = new InputReader();
    private @Nullable Deck unstarted;
    private int decksFeeding;

    /** The data cards of the decks that are still being read in. */
    private int dataCards;

    private Status.Reader programs = new Status.Reader(0, "");
    private long readByPrograms;
    private Card last = Card.BLANK;

    Hopper(Session session, Map<Integer, DeviceKind> siteUnits, OutputWriter writer, Consumer<String> typewriter) {
        this.session = session;
        this.siteUnits = siteUnits;
        this.writer = writer;
        this.typewriter = typewriter;
    }

    void load(Deck deck) {
        unstarted = deck.cards().isEmpty() ? null : deck;
    }

    /** With no deck of the room's, START runs the cards that the console's LOAD has brought. */
    void start() {
        Deck deck = unstarted;
        unstarted = null;
        if (deck != null) {
            List<String> cards = deck.cards().stream().map(Card::text).toList();
            feed(new CardDeck("THE HOPPER", CardFormat.TEXT, cards, List.of(), List.of()), deck.listing());
        } else if (session.controls().status().hopper() > 0) {
            session.commands().obey("RUN");
        } else {
            throw new Refusal("There is no deck to start. Put one from the shelf in the hopper.");
        }
    }

    /** Loads a host's file and starts it. */
    void read(Path file) throws IOException {
        CardDeck source = DeckFiles.read(file, typewriter);
        if (JobDeck.of(source).divide(siteUnits).streams().isEmpty()) {
            session.commands().obey("LOAD \"" + file + "\"");
        } else {
            feed(source, true);
        }
    }

    void catchUp(Status status) {
        long before = input.state().operations();
        input.catchUp(status);
        if (input.state().operations() > before) {
            last = Card.of(input.lastCard());
        }
    }

    boolean isFeeding() {
        return input.isFeeding();
    }

    int decksFeeding() {
        return decksFeeding;
    }

    Snapshot.Reader look(Status status) {
        Status.Reader now = status.reader();
        if (!now.lastCard().equals(programs.lastCard())) {
            last = Card.of(now.lastCard());
            readByPrograms += Math.max(1, programs.cards() - now.cards());
        }
        programs = now;
        int lying = unstarted == null ? 0 : unstarted.cards().size();
        return new Snapshot.Reader(
                lying + input.state().position() + dataCards + now.cards(),
                last,
                input.state().operations() + readByPrograms,
                input.isFeeding(),
                unstarted != null);
    }

    private void feed(CardDeck source, boolean listing) {
        JobDeck deck = JobDeck.of(source);
        univac.jcl.Deck divided = deck.divide(siteUnits);
        if (divided.streams().isEmpty()) {
            session.controls().loadHopper(source.cards());
            typewriter.accept(ConsoleMessage.CARDS_LOADED.line(source.cards().size()));
            throw new Refusal("That deck has no JOB card, so it waits in the hopper as data for the next job.");
        }
        int data = divided.readerCards().size();
        dataCards += data;
        decksFeeding++;
        input.feed(source.cards().subList(0, source.cards().size() - data), () -> {
            dataCards -= data;
            decksFeeding--;
            session.commands().attempt(unused -> submit(deck.check(siteUnits, RunRequest.PLAIN), listing), "");
        });
    }

    /** The jobs are announced, and the writer is told of them, before any can run. */
    private void submit(CheckedDeck deck, boolean listing) {
        Controls controls = session.controls();
        controls.whileStill(() -> {
            List<Integer> numbers = session.supervisor().submit(List.of(deck.batch()), Supervisor.Start.PLAIN);
            numbers.forEach(number -> writer.list(number, listing));
            JobCommands.announce(controls, numbers, typewriter);
        });
        deck.unreadJob(deck.data().size()).ifPresent(typewriter);
        deck.errors().forEach(typewriter);
    }
}
