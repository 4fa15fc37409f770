package univac.u9300.live;

import univac.devices.Paper;
import univac.u9300.cards.PunchedCard;

/** Where a live job's results go, on the thread that collects them. */
public interface Output {
    Paper paper();

    /** A card has fallen into a stacker. */
    void stack(PunchedCard card);

    /** A line for the operator's log: a pass, a key, a halt or a fault. */
    void note(String line);
}
