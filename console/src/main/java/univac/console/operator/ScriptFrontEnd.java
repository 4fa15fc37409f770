package univac.console.operator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.console.output.SpoolPrinter;
import univac.console.process.Background;
import univac.console.process.Interrupt;
import univac.os3.supervisor.JobReport;
import univac.os3.supervisor.Supervisor;

/** A script of commands. The machine and the script take turns, so that a script always gives the same console. */
public final class ScriptFrontEnd implements ConsoleFrontEnd {
    /** How long jobs may run after a command before the next is read. It lets a script cancel a job that loops. */
    private static final Duration TURN = Duration.ofMinutes(10);

    /** A script that is silent for so long has fallen behind the machine, which then runs on without it. */
    private static final long SILENCE_MILLISECONDS = 1000;

    /** A byte-order mark, and Ctrl-Z. */
    private static final String EDITORS_MARKS = "\uFEFF\u001A";

    private final BufferedReader script;
    private final PrintWriter screen;
    private final @Nullable SpoolPrinter printer;
    private final Interrupt interrupt;

    /** @param printer null if the jobs' output is filed, and not printed */
    public ScriptFrontEnd(InputStream input, PrintWriter screen, @Nullable SpoolPrinter printer, Interrupt interrupt) {
        script = new BufferedReader(new InputStreamReader(input, UTF_8));
        this.screen = screen;
        this.printer = printer;
        this.interrupt = interrupt;
    }

    @Override
    public void type(String line) {
        screen.println(line);
        screen.flush();
    }

    @Override
    public void print(JobReport job) throws IOException {
        if (printer != null) {
            printer.print(job);
        }
    }

    @Override
    public boolean attend(Supervisor supervisor, Commands commands, ReaderFolder folder) {
        boolean obeyed = true;
        folder.takeAll();
        supervisor.run(TURN);
        while (!commands.isShuttingDown()) {
            Optional<String> line = nextLine(supervisor, folder);
            if (line.isEmpty()) {
                break;
            }
            if (!Commands.isComment(line.get())) {
                type("> " + line.get());
                obeyed &= commands.obey(line.get());
                supervisor.run(commands.isShuttingDown() ? Duration.ZERO : TURN);
            }
        }
        supervisor.run(() -> !commands.letsJobsRun());
        return obeyed;
    }

    @Override
    public void expect(Supervisor supervisor, BooleanSupplier asked) {
        supervisor.run(asked);
    }

    @Override
    public void await(Supervisor supervisor, Optional<Duration> time) {
        time.ifPresentOrElse(supervisor::run, supervisor::run);
    }

    @Override
    public boolean isInteractive() {
        return false;
    }

    @Override
    public boolean showsHints() {
        return true;
    }

    @Override
    public void close() {
        screen.flush();
    }

    private Optional<String> nextLine(Supervisor supervisor, ReaderFolder folder) {
        CompletableFuture<Optional<String>> line = Background.supply(this::readLine);
        while (!interrupt.hasCome()) {
            CompletableFuture<Boolean> came = line.handle((text, fault) -> true);
            if (came.completeOnTimeout(false, SILENCE_MILLISECONDS, TimeUnit.MILLISECONDS)
                    .join()) {
                return line.join();
            }
            folder.takeSettled();
            supervisor.run(line::isDone);
        }
        return Optional.empty();
    }

    private Optional<String> readLine() {
        try {
            return Optional.ofNullable(script.readLine()).map(line -> StringUtils.strip(line, EDITORS_MARKS));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
