package univac.os3.supervisor;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * How a job went.
 *
 * @param failure the first thing that went wrong; absent when the job ended normally, with no serious errors
 * @param printed the job log, then the printer files in the order that they were first written
 * @param punched the punch files
 * @param volumes the serials of those that the job was given
 * @param abnormal whether it was cancelled. A job may have serious errors, and still end normally.
 */
public record JobReport(
        Optional<String> failure,
        List<StepUsage> steps,
        List<Path> printed,
        List<Path> punched,
        Set<String> volumes,
        boolean abnormal) {
    /** For a job that, if it failed at all, was cancelled. */
    public JobReport(
            Optional<String> failure,
            List<StepUsage> steps,
            List<Path> printed,
            List<Path> punched,
            Set<String> volumes) {
        this(failure, steps, printed, punched, volumes, failure.isPresent());
    }

    /** What a step used. The host time is the only figure of a run that does not come from the emulated clock. */
    public record StepUsage(int number, String program, long instructions, Duration hostTime) {}
}
