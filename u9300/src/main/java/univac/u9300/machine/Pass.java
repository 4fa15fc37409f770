package univac.u9300.machine;

import java.util.List;
import java.util.Optional;
import univac.u9300.cards.Deck;

/**
 * One trip to the machine: the cards are stacked in the hopper of a cleared machine, and LOAD is pressed.
 *
 * @param title what is being done, such as {@code Assemble payroll.asm}
 * @param answers the halts that are expected on the way. Each is answered once.
 * @param afterwards a deck that is loaded when the program has stopped, with storage kept, as the memory dump is
 */
public record Pass(String title, Role role, List<Deck> hopper, List<Answer> answers, Optional<Deck> afterwards) {
    /** Whose program runs. */
    public enum Role {
        /** One that prepares the user's: its print is a listing, and what it punches goes into a later pass. */
        TRANSLATOR,
        /** The user's own. */
        PROGRAM
    }

    /** The key to press at a halt with this display. */
    public record Answer(int display, Key key) {}

    public static Pass translator(String title, List<Deck> hopper, Answer... answers) {
        return new Pass(title, Role.TRANSLATOR, hopper, List.of(answers), Optional.empty());
    }

    public static Pass program(String title, List<Deck> hopper, Answer... answers) {
        return new Pass(title, Role.PROGRAM, hopper, List.of(answers), Optional.empty());
    }

    public Pass followedBy(Optional<Deck> deck) {
        return new Pass(title, role, hopper, answers, deck);
    }

    /** Takes the first answer to a display out of those that are still unused. */
    public static Optional<Key> takeAnswer(List<Answer> unused, int display) {
        Optional<Answer> answer =
                unused.stream().filter(each -> each.display() == display).findFirst();
        answer.ifPresent(unused::remove);
        return answer.map(Answer::key);
    }
}
