package univac.u9300.live;

import java.util.List;
import java.util.Optional;
import univac.u9300.cards.PunchedCard;
import univac.u9300.machine.Key;

/**
 * All that can be seen of the machine at one moment.
 *
 * @param pass the title of the pass in hand, or nothing between jobs
 * @param display the number in the lights: that of a halt, or else the address of the next instruction
 * @param caption what is happening, or what the stop means
 * @param wanted the key that the job is waiting for
 * @param deck the name of the deck that the reader has come to
 * @param paper the last lines of paper, oldest first, with an empty string for a line that has no print
 * @param linesFed how far the paper has moved since the job began
 * @param microseconds the machine's time since the pass began
 */
public record MachineView(
        String pass,
        Lamp lamp,
        int display,
        String caption,
        Optional<Key> wanted,
        int cardsInHopper,
        String deck,
        Stacker read,
        Stacker punched,
        List<String> paper,
        long linesFed,
        long microseconds) {
    static final MachineView IDLE = new MachineView(
            "", Lamp.STOP, 0, "", Optional.empty(), 0, "", Stacker.EMPTY, Stacker.EMPTY, List.of(), 0, 0);

    /** The one that is lit, of the panel's three. */
    public enum Lamp {
        RUN,
        STOP,
        ERROR
    }

    /** The cards that have gone through a unit, and the last of them. */
    public record Stacker(int cards, PunchedCard last) {
        static final Stacker EMPTY = new Stacker(0, PunchedCard.BLANK);
    }
}
