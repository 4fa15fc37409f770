package univac.devices;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import univac.codes.Ebcdic;
import univac.disks.CardDeck;

/** A card reader and its hopper. */
public final class CardReader extends Device {
    public static final int READ = 0x02;
    public static final int READ_IMAGE = 0x06;
    public static final int CARDS_A_MINUTE = 500;

    private static final int SHORT_CARD = 0x18;

    private final Deque<String> hopper = new ArrayDeque<>();
    private String lastCard = "";

    public CardReader() {
        super(2);
    }

    /** Puts cards behind those in the hopper. Each is the text of a {@link CardDeck}'s card. */
    public void load(List<String> cards) {
        hopper.addAll(cards);
    }

    /** The text of the card that was read last, or nothing. */
    public String lastCard() {
        return lastCard;
    }

    public int cardsLeft() {
        return hopper.size();
    }

    /** Takes out the cards that were not read. */
    public void empty() {
        hopper.clear();
    }

    @Override
    DeviceState declareState() {
        return state(DeviceState.Kind.READER, "CARD READER", false, hopper.size(), 0);
    }

    @Override
    int execute(int command, Transfer transfer) {
        int mode = command & ~SHORT_CARD;
        int columns = switch (command & SHORT_CARD) {
            case 0x00 -> CardDeck.COLUMNS;
            case 0x08 -> 51;
            case 0x18 -> 66;
            default -> throw UnitCheck.unknown(command);
        };
        if (mode != READ && mode != READ_IMAGE) {
            throw UnitCheck.unknown(command);
        }
        if (hopper.isEmpty()) {
            throw new UnitCheck(Sense.INTERVENTION | Sense.STOPPED, "the hopper is empty");
        }
        lastCard = hopper.remove();
        byte[] card = Ebcdic.encode(lastCard, columns);
        spend(MINUTE / CARDS_A_MINUTE);
        transfer.give(mode == READ ? card : CardImage.of(card));
        return 0;
    }
}
