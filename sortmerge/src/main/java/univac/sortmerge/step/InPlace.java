package univac.sortmerge.step;

import java.util.Collections;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import univac.os3.program.AssignedFile;
import univac.os3.program.Step;

/** A sort whose output takes the place of an input, which may be the only copy of its records. */
@API(status = API.Status.INTERNAL)
public final class InPlace {
    private InPlace() {}

    /** Has the output put back as it is now if the step fails, should it be one of the inputs. */
    public static void protect(Step step, AssignedFile output, Stream<AssignedFile> inputs) {
        if (inputs.anyMatch(input -> overwrites(output, input))) {
            step.replaceWhole(output.lfd());
        }
    }

    /** Writing on a reel erases every file that lies further on, whatever its name. */
    public static boolean overwrites(AssignedFile output, AssignedFile input) {
        return !Collections.disjoint(output.volumes(), input.volumes())
                && (output.device() == AssignedFile.Device.TAPE
                        || output.label().equals(input.label()));
    }
}
