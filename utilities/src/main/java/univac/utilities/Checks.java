package univac.utilities;

import java.util.ArrayList;
import java.util.List;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;

/** Gathers what is wrong with a program's cards, so that all of it is told before anything is done. */
final class Checks {
    private final Step step;
    private final String program;
    private final List<String> errors = new ArrayList<>();

    Checks(Step step, String program) {
        this.step = step;
        this.program = program;
    }

    /** Does work that may throw {@link WrongCard}, and gives whether the card was right. */
    boolean card(SourceCard card, Runnable work) {
        try {
            work.run();
            return true;
        } catch (WrongCard wrong) {
            errors.add("U974 %s, CARD %d: %s".formatted(program, card.number(), wrong.getMessage()));
            return false;
        }
    }

    void require(boolean right, String cause) {
        if (!right) {
            errors.add("U974 " + program + ": " + cause);
        }
    }

    void noParameters() {
        step.parameters().forEach(card -> card(card, () -> WrongCard.unless(false, "THIS PROGRAM TAKES NO PARAM")));
    }

    void noData() {
        require(step.data().isEmpty(), "THIS PROGRAM TAKES NO DATA BETWEEN /$ AND /*");
    }

    /** Tells the errors on the console and the printer. Gives whether there are any. */
    boolean failed() {
        errors.forEach(message -> Report.tell(step, message));
        return !errors.isEmpty();
    }
}
