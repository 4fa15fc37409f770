package univac.u9300.machine;

import java.util.List;
import univac.u9300.cards.Deck;

/** Whoever works the machine for a job: the command line, or the window. */
public interface Operator {
    /**
     * How a pass ended.
     *
     * @param normal whether its last halt was a normal end, with no processor error before it
     * @param printed the lines that were printed, for a pass of a translator
     * @param punched what is in the first stacker
     */
    record Result(boolean normal, List<String> printed, Deck punched) {}

    Result run(Pass pass);

    /** Tells the user what is wrong with the last pass, whose listing is then worth reading. */
    void complain(List<String> messages);

    void warn(String message);
}
