package univac.console.operator;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.JobReport;
import univac.os3.supervisor.Supervisor;

/** A terminal, a script or a window. It brings the operator's lines, shows the console's, and keeps the machine running. */
public interface ConsoleFrontEnd extends AutoCloseable {
    /** Shows a line. Any thread may call it. */
    void type(String line);

    /** Is told of all that the supervisor reports, while the machine stands still. Any thread may call it. */
    default void notice(Event event) {}

    /** Is offered the print of a job that has ended. Any thread may call it. */
    default void print(JobReport job) throws IOException {}

    /** Takes commands until SHUTDOWN, the end of the input or an interrupt. Gives false if a script's command failed. */
    boolean attend(Supervisor supervisor, Commands commands, ReaderFolder folder) throws IOException;

    /** Holds a script's next command back until a question is there to be answered, or nothing more can happen. */
    void expect(Supervisor supervisor, BooleanSupplier asked);

    /** WAIT: for so long on the emulated clock, or else until every job has ended or needs the operator. */
    void await(Supervisor supervisor, Optional<Duration> time);

    /** Whether someone is there to think again about a SHUTDOWN that would cancel jobs. */
    boolean isInteractive();

    /** Whether a request for action is followed by what to type. A window has buttons for that. */
    default boolean showsHints() {
        return false;
    }

    @Override
    void close() throws IOException;
}
