package univac.u9300.units;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.cpu.Storage;
import univac.u9300.cards.Deck;
import univac.u9300.cards.PunchedCard;
import univac.u9300.processor.FixedAddress;
import univac.u9300.processor.Peripherals;

/**
 * Device 2. Each order punches and stacks the card in the punch station, and moves the next one past the read station
 * into its place. So a card that one order reads is punched by the next.
 */
public final class CardPunch extends IntegratedUnit {
    public static final int ADDRESS = 2;

    private static final int PUNCH = 0x01;
    private static final int READ = 0x02;
    private static final int SECOND_STACKER = 0x08;
    private static final int HOPPER_OR_STACKER = 0x02;

    /** The last column that is punched decides the speed, from 200 cards a minute down to 75. */
    private static final long SHORTEST_CYCLE = MINUTE / 200;

    private static final long LONGEST_CYCLE = MINUTE / 75;

    private final Storage storage;
    private final List<PunchedCard> firstStacker = new ArrayList<>();
    private final List<PunchedCard> secondStacker = new ArrayList<>();
    private final Deque<PunchedCard> hopper = new ArrayDeque<>();
    private boolean endlessBlanks = true;
    private PunchedCard station = PunchedCard.BLANK;
    private @Nullable CardBuffer punching;
    private @Nullable CardBuffer reading;
    private int status;

    CardPunch(Storage storage) {
        super(ADDRESS);
        this.storage = storage;
    }

    /** Puts cards in the hopper, in place of its endless supply of blank ones. The first card to be punched is blank. */
    public void load(Deck deck) {
        endlessBlanks = false;
        hopper.addAll(deck.cards());
    }

    /** The cards in the first stacker, but for so many at its bottom. */
    public List<PunchedCard> stackedSince(int count) {
        return List.copyOf(firstStacker.subList(count, firstStacker.size()));
    }

    public Deck emptyFirstStacker() {
        return emptied("the first stacker", firstStacker);
    }

    public Deck emptySecondStacker() {
        return emptied("the second stacker", secondStacker);
    }

    @Override
    int start(int function, long now) {
        punching = null;
        reading = null;
        status = (hopper.isEmpty() && !endlessBlanks) || cardsStacked() == Deck.MOST_CARDS ? HOPPER_OR_STACKER : 0;
        if (status != 0) {
            workUntil(now);
            return Peripherals.FREE;
        }
        punching = (function & PUNCH) == 0 ? null : CardBuffer.at(storage, FixedAddress.PUNCH_BCW, function);
        reading = (function & READ) == 0 ? null : CardBuffer.at(storage, FixedAddress.PUNCH_READ_BCW, function);
        int[] holes = punching == null ? new int[0] : punching.holes();
        ((function & SECOND_STACKER) == 0 ? firstStacker : secondStacker).add(station.punched(holes));
        station = endlessBlanks ? PunchedCard.BLANK : hopper.remove();
        workUntil(now + SHORTEST_CYCLE + (LONGEST_CYCLE - SHORTEST_CYCLE) * holes.length / PunchedCard.COLUMNS);
        return Peripherals.FREE;
    }

    @Override
    int finish() {
        if (punching != null) {
            punching.markDone();
        }
        if (reading != null) {
            reading.fill(station);
        }
        return status;
    }

    private int cardsStacked() {
        return firstStacker.size() + secondStacker.size();
    }

    private static Deck emptied(String name, List<PunchedCard> stacker) {
        Deck deck = new Deck(name, stacker);
        stacker.clear();
        return deck;
    }
}
