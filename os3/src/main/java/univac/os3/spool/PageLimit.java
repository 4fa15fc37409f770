package univac.os3.spool;

import univac.devices.Form;
import univac.devices.LinePrinter;
import univac.os3.program.StepFailure;

/** Stops a job that prints without end. It counts in lines of the standard form, so that no paper motion escapes it. */
final class PageLimit {
    private final int pages;
    private long linesLeft;
    private boolean inForce;

    PageLimit(int pages) {
        this.pages = pages;
        linesLeft = (long) pages * Form.STANDARD.length();
    }

    void charge(int lines) {
        linesLeft -= lines;
        if (inForce && linesLeft < 0) {
            throw new StepFailure("U915 THE JOB HAS PASSED ITS LIMIT OF " + pages
                    + " PAGES; IF IT IS NOT LOOPING, RAISE IT WITH PAGES=n ON THE JOB CARD");
        }
    }

    /** Charges for a line, and for as many more as its length would fill. */
    void chargeLine(String text) {
        charge(1 + Math.max(0, text.length() - 1) / LinePrinter.POSITIONS);
    }

    void enforce(boolean enforcing) {
        inForce = enforcing;
    }
}
