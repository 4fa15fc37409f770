package univac.u9300.units;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import univac.cpu.Storage;
import univac.u9300.cards.Deck;
import univac.u9300.cards.PunchedCard;
import univac.u9300.processor.FixedAddress;
import univac.u9300.processor.Peripherals;

/** Device 1. Its hopper is a plain queue: the real one's wait station and FEED key are left out. */
public final class CardReader extends IntegratedUnit {
    public static final int ADDRESS = 1;

    private static final int READ = 0x02;
    private static final int CONTROL_CHECK = 0x80;
    private static final int NOT_READY = 0x40;

    private final Storage storage;
    private final long cardTime;
    private final Deque<PunchedCard> hopper = new ArrayDeque<>();
    private PunchedCard lastCard = PunchedCard.BLANK;
    private int cardsRead;

    /** Where the card in motion is going. It is null for an order that reads nothing. */
    private @Nullable CardBuffer buffer;

    /** Whether the last XIOF found the hopper empty, and no TIO has yet asked why. */
    private boolean refused;

    CardReader(Storage storage, int cardsAMinute) {
        super(ADDRESS);
        this.storage = storage;
        cardTime = MINUTE / cardsAMinute;
    }

    /** Puts cards behind those in the hopper. */
    public void load(Deck deck) {
        hopper.addAll(deck.cards());
    }

    public void emptyHopper() {
        hopper.clear();
    }

    public int cardsInHopper() {
        return hopper.size();
    }

    public boolean hasPunchedCards() {
        return !hopper.stream().allMatch(PunchedCard::isBlank);
    }

    public int cardsRead() {
        return cardsRead;
    }

    public PunchedCard lastCard() {
        return lastCard;
    }

    /** The LOAD key's read of one card to address 0. Tells whether there was a card. */
    public boolean readFirstCard() {
        if (hopper.isEmpty()) {
            return false;
        }
        feed();
        storage.write(0, lastCard.compressed());
        holdStatus();
        return true;
    }

    @Override
    int start(int function, long now) {
        refused = hopper.isEmpty();
        if (refused) {
            return Peripherals.BUSY;
        }
        buffer = (function & READ) == 0 ? null : CardBuffer.at(storage, FixedAddress.READER_BCW, function);
        if (buffer != null) {
            feed();
        }
        workUntil(buffer == null ? now : now + cardTime);
        return Peripherals.FREE;
    }

    @Override
    int finish() {
        if (buffer == null) {
            return CONTROL_CHECK;
        }
        buffer.fill(lastCard);
        return 0;
    }

    @Override
    public Peripherals.Answer test(int device) {
        if (!refused) {
            return super.test(device);
        }
        refused = false;
        return new Peripherals.Answer(Peripherals.STATUS_WAITING, NOT_READY);
    }

    @Override
    public void clear() {
        super.clear();
        refused = false;
    }

    private void feed() {
        lastCard = hopper.remove();
        cardsRead++;
    }
}
