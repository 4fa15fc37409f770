package univac.console.operator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import univac.console.process.Background;
import univac.console.process.Interrupt;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Supervisor;
import univac.system.OpenSite;

/** An operator at a terminal. The machine runs all the time, and its messages appear above the line being typed. */
public final class TerminalFrontEnd implements ConsoleFrontEnd {
    private static final long LOOK_MILLISECONDS = 500;

    private final Terminal terminal;
    private final Attributes asFound;
    private final LineReaderImpl reader;
    private final Interrupt interrupt;

    public TerminalFrontEnd(OpenSite site, Interrupt interrupt) throws IOException {
        this.interrupt = interrupt;
        terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                // Asking the terminal about these would swallow what has been typed ahead.
                .graphemeCluster(false)
                .encoding(UTF_8)
                .build();
        asFound = terminal.getAttributes();
        terminal.handle(Terminal.Signal.INT, signal -> interrupt.raise());
        reader = new LineReaderImpl(terminal, "u9400");
        reader.setParser(new DefaultParser().quoteChars(new char[] {'"'}).escapeChars(null));
        reader.setOpt(LineReader.Option.CASE_INSENSITIVE);
        reader.setOpt(LineReader.Option.DISABLE_EVENT_EXPANSION);
        reader.unsetOpt(LineReader.Option.INSERT_TAB);
        site.folder()
                .ifPresent(folder -> reader.setVariable(LineReader.HISTORY_FILE, folder.resolve("console.history")));
    }

    /** A job may type any bytes at all, and none of them is to command the terminal. */
    @Override
    public void type(String line) {
        reader.printAbove(line.replaceAll("\\p{Cc}", " "));
    }

    @Override
    public boolean attend(Supervisor supervisor, Commands commands, ReaderFolder folder) {
        reader.setCompleter(new TabKey(commands, supervisor.controls()));
        ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor(
                BasicThreadFactory.builder().daemon(true).build());
        ScheduledFuture<?> looking =
                watch.scheduleWithFixedDelay(folder::takeSettled, 0, LOOK_MILLISECONDS, TimeUnit.MILLISECONDS);
        try {
            CompletableFuture<Boolean> typing = Background.supply(() -> takeCommands(commands));
            supervisor.serve(() -> typing.isDone() || interrupt.hasCome());
            typing.getNow(true);
        } finally {
            looking.cancel(false);
            watch.shutdown();
        }
        supervisor.run(() -> !commands.letsJobsRun());
        return true;
    }

    @Override
    public void expect(Supervisor supervisor, BooleanSupplier asked) {}

    @Override
    public void await(Supervisor supervisor, Optional<Duration> time) {
        throw new Refusal("WAIT IS FOR SCRIPTS; AT A TERMINAL THE MACHINE RUNS ALL THE TIME");
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    @Override
    public boolean showsHints() {
        return true;
    }

    @Override
    public void close() throws IOException {
        terminal.setAttributes(asFound);
        terminal.close();
    }

    /** Ctrl-C throws a half-typed line away, and on an empty line shuts the machine down at once. */
    private boolean takeCommands(Commands commands) {
        while (!commands.isShuttingDown() && !interrupt.hasCome()) {
            try {
                commands.obey(reader.readLine("> "));
            } catch (UserInterruptException pressed) {
                if (pressed.getPartialLine().isEmpty()) {
                    commands.obey("SHUTDOWN NOW");
                }
            } catch (EndOfFileException end) {
                return true;
            }
        }
        return true;
    }
}
