package univac.utilities.print;

import java.util.Optional;
import univac.os3.program.Step;

/** What the operator types to a print routine without being asked. */
final class Typeins {
    private Typeins() {}

    /** Whether END has been typed. */
    static boolean endTheRoutine(Step step) {
        step.obeyCancel();
        Optional<String> typed = step.typein().map(String::strip);
        if (typed.isPresent() && !typed.get().equalsIgnoreCase("END")) {
            step.console(PrintMessage.WRONG_TYPEIN.line());
            return false;
        }
        return typed.isPresent();
    }
}
