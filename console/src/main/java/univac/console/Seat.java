package univac.console;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import univac.os3.supervisor.Supervisor;

/** Where the operator's lines come from and the console's go, and so what makes the machine run between them. */
interface Seat extends AutoCloseable {
    /** Shows a line. Any thread may call it. */
    void type(String line);

    /** Is offered the print of a job that has ended. Any thread may call it. */
    default void print(List<Path> files) throws IOException {}

    /** Takes commands until SHUTDOWN, the end of the input or an interrupt. Gives false if a script's command failed. */
    boolean attend(Supervisor supervisor, Commands commands, ReaderFolder folder) throws IOException;

    /** Holds a script's next command back until a question is there to be answered, or nothing more can happen. */
    void expect(Supervisor supervisor, BooleanSupplier asked);

    /** WAIT: for so long on the emulated clock, or else until every job has ended or needs the operator. */
    void await(Supervisor supervisor, Optional<Duration> time);

    /** Whether someone is there to think again about a SHUTDOWN that would cancel jobs. */
    boolean isManned();

    @Override
    void close() throws IOException;
}
