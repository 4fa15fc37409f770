package univac.system.symbiont;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import univac.devices.CardReader;
import univac.devices.ChannelProgram;
import univac.devices.DeviceState;
import univac.os3.supervisor.Status;

/** Reads decks through a card reader, and says of each when its last card is in. One thread uses it. */
public final class InputReader {
    private final CardReader reader = new CardReader();
    private final Pacer pacer = new Pacer(reader);
    private final Deque<Loaded> decks = new ArrayDeque<>();
    private long loaded;

    /** @param end the count of the reader's operations when this deck has been read */
    private record Loaded(long end, Runnable whenRead) {}

    /** Puts a deck behind those that are being read. */
    public void feed(List<String> cards, Runnable whenRead) {
        reader.load(cards);
        loaded += cards.size();
        decks.add(new Loaded(loaded, whenRead));
    }

    /** Reads as far as the machine's clock has come. */
    public void catchUp(Status machine) {
        pacer.catchUp(machine, this::readCard);
    }

    public boolean isFeeding() {
        return !decks.isEmpty();
    }

    public DeviceState state() {
        return reader.state();
    }

    public String lastCard() {
        return reader.lastCard();
    }

    private boolean readCard() {
        while (!decks.isEmpty() && decks.element().end() == reader.operations()) {
            decks.remove().whenRead().run();
        }
        if (decks.isEmpty()) {
            return false;
        }
        new ChannelProgram().read(CardReader.READ).run(reader);
        return true;
    }
}
