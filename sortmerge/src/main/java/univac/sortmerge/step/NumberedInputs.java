package univac.sortmerge.step;

import java.util.ArrayList;
import java.util.List;
import univac.os3.program.AssignedFile;
import univac.os3.program.Step;

/** The files INPUT, INPUT1, INPUT2 and so on. */
public final class NumberedInputs {
    /** The highest number that an LFD name has room for. */
    private static final int LAST = 999;

    private NumberedInputs() {}

    /** One with too high a number is a fault, since its records would be left out. */
    public static List<AssignedFile> of(Step step, int most, Faults faults) {
        List<AssignedFile> files = new ArrayList<>();
        for (int number = 0; number <= LAST; number++) {
            boolean allowed = number <= most;
            step.file(number == 0 ? "INPUT" : "INPUT" + number).ifPresent(file -> {
                if (allowed) {
                    files.add(file);
                } else {
                    faults.error(file.lfd() + " WOULD NOT BE READ; THE LAST INPUT IS INPUT" + most);
                }
            });
        }
        return files;
    }
}
