package univac.devices;

import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.disks.CardDeck;

/** A card punch. */
public final class CardPunch extends Device {
    public static final int PUNCH = 0x01;
    public static final int PUNCH_IMAGE = 0x05;
    public static final int CARDS_A_MINUTE = 200;

    private final Consumer<String> stacker;

    /** The stacker is given the text of each card, without its trailing blanks. */
    public CardPunch(Consumer<String> stacker) {
        super(2);
        this.stacker = stacker;
    }

    @Override
    DeviceState declareState() {
        return state(DeviceState.Kind.PUNCH, "CARD PUNCH", false, 0, 0);
    }

    @Override
    int execute(int command, Transfer transfer) {
        byte[] card = switch (command) {
            case PUNCH -> transfer.takeUpTo(CardDeck.COLUMNS);
            case PUNCH_IMAGE -> CardImage.codes(transfer.takeUpTo(2 * CardDeck.COLUMNS));
            default -> throw UnitCheck.unknown(command);
        };
        spend(MINUTE / CARDS_A_MINUTE);
        stacker.accept(StringUtils.stripEnd(Ebcdic.decode(card), " "));
        return 0;
    }
}
