package univac.u9300.live;

import java.util.Optional;
import univac.u9300.cards.PunchedCard;
import univac.u9300.machine.Key;

/**
 * What can be seen of the machine at one moment. The counts are for the whole job.
 *
 * @param pass the title of the pass in hand
 * @param display the number in the lights: the address of the next instruction, or else that of the last halt
 * @param wanted the key that the job is waiting for
 * @param stops how often it has waited for a key, which tells one wait from the next
 * @param deck the name of the deck that the reader has come to
 */
public record MachineView(
        String pass,
        Lamp lamp,
        int display,
        Optional<Wanted> wanted,
        int stops,
        int cardsInHopper,
        String deck,
        int cardsRead,
        PunchedCard lastRead,
        long microseconds) {
    public static final MachineView IDLE =
            new MachineView("", Lamp.STOP, 0, Optional.empty(), 0, 0, "", 0, PunchedCard.BLANK, 0);

    /** The one that is lit, of the panel's three. */
    public enum Lamp {
        RUN,
        STOP,
        ERROR
    }

    /** A key, and why it is wanted. */
    public record Wanted(Key key, String reason) {}

    MachineView answered() {
        return new MachineView(
                pass,
                Lamp.RUN,
                display,
                Optional.empty(),
                stops,
                cardsInHopper,
                deck,
                cardsRead,
                lastRead,
                microseconds);
    }
}
