package univac.os3.program;

/** A program of the system's own, such as a translator or a utility, which an EXEC statement runs. */
@FunctionalInterface
public interface SystemProgram {
    /** Does one job step. A fault that must cancel the job is thrown as a {@link StepFailure}. */
    Severity run(Step step);
}
