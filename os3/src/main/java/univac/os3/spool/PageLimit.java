package univac.os3.spool;

import java.util.function.LongPredicate;
import univac.devices.Form;
import univac.devices.LinePrinter;
import univac.os3.message.ProgramMessage;
import univac.os3.program.StepFailure;

/** Stops a job that prints without end. It counts in lines of the standard form, so that spacing and skipping count too. */
final class PageLimit {
    private long pages;
    private long lines;
    private LongPredicate mayOverrun = limit -> false;
    private boolean inForce;

    PageLimit(int pages) {
        this.pages = pages;
    }

    void onOverrun(LongPredicate operator) {
        mayOverrun = operator;
    }

    long pagesUsed() {
        return (lines + Form.STANDARD.length() - 1) / Form.STANDARD.length();
    }

    void charge(int more) {
        lines += more;
        if (inForce && lines > pages * Form.STANDARD.length() && !isDoubled()) {
            throw new StepFailure(ProgramMessage.PAGE_LIMIT, pages);
        }
    }

    /** The question to the operator goes to the log, which must not pass the limit again. */
    private boolean isDoubled() {
        inForce = false;
        boolean allowed = mayOverrun.test(pages);
        inForce = true;
        pages *= allowed ? 2 : 1;
        return allowed;
    }

    /** Charges for a line, and for as many more as its length would fill. */
    void chargeLine(String text) {
        charge(1 + Math.max(0, text.length() - 1) / LinePrinter.POSITIONS);
    }

    void enforce(boolean enforcing) {
        inForce = enforcing;
    }
}
