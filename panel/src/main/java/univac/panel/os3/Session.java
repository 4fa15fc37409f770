package univac.panel.os3;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import univac.console.operator.Commands;
import univac.console.operator.ConsoleFrontEnd;
import univac.console.operator.OperatorSession;
import univac.console.operator.ReaderFolder;
import univac.console.process.Background;
import univac.console.process.Interrupt;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Supervisor;
import univac.system.Machine;

/** An operator's session that keeps the machine running on a thread of its own, while another gives the commands. */
final class Session implements ConsoleFrontEnd {
    private static final long FOLDER_NANOSECONDS = TimeUnit.MILLISECONDS.toNanos(500);

    private record Attended(Supervisor supervisor, Commands commands, ReaderFolder folder) {}

    private final boolean visitors;
    private final Consumer<String> typewriter;
    private final Consumer<Event> listener;
    private final CompletableFuture<Attended> attended = new CompletableFuture<>();
    private CompletableFuture<Boolean> running = new CompletableFuture<>();
    private long lastLook = System.nanoTime();
    private volatile boolean closed;

    private Session(boolean visitors, Consumer<String> typewriter, Consumer<Event> listener) {
        this.visitors = visitors;
        this.typewriter = typewriter;
        this.listener = listener;
    }

    /** Returns when the supervisor is ready. */
    static Session start(
            Machine machine,
            Interrupt interrupt,
            Os3Computer.Fitting fitting,
            Consumer<String> typewriter,
            Consumer<Event> listener) {
        Session session = new Session(fitting.visitors(), typewriter, listener);
        session.running = Background.supply(() -> {
            try {
                return new OperatorSession(machine, session, interrupt).run(fitting.cards());
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        });
        join(CompletableFuture.anyOf(session.attended, session.running));
        return session;
    }

    Supervisor supervisor() {
        return attended.join().supervisor();
    }

    Controls controls() {
        return supervisor().controls();
    }

    Commands commands() {
        return attended.join().commands();
    }

    /** Throws whatever has stopped the machine, and now and then looks into the site's reader folder. */
    void tend() {
        if (running.isDone()) {
            join(running);
        }
        if (System.nanoTime() - lastLook >= FOLDER_NANOSECONDS) {
            lastLook = System.nanoTime();
            attended.join().folder().takeSettled();
        }
    }

    /** SHUTDOWN waits until all is done, and SHUTDOWN NOW for nothing. */
    boolean isOver(boolean allDone) {
        return commands().isShuttingDown() && (allDone || !commands().letsJobsRun());
    }

    @Override
    public void type(String line) {
        typewriter.accept(line);
    }

    @Override
    public void notice(Event event) {
        listener.accept(event);
    }

    @Override
    public boolean attend(Supervisor supervisor, Commands commands, ReaderFolder folder) {
        attended.complete(new Attended(supervisor, commands, folder));
        supervisor.serve(() -> closed);
        return true;
    }

    @Override
    public void expect(Supervisor supervisor, BooleanSupplier asked) {
        // A person's reply is never held back.
    }

    @Override
    public void await(Supervisor supervisor, Optional<Duration> time) {
        throw new Refusal("WAIT IS FOR SCRIPTS; HERE THE MACHINE RUNS ALL THE TIME");
    }

    /** A visitor cannot PRINT, so a job's folder need not outlast the job. */
    @Override
    public boolean isInteractive() {
        return !visitors;
    }

    /** Cancels the jobs, and waits until they have closed their files. A fault has been thrown by {@link #tend}. */
    @Override
    public void close() {
        boolean failed = running.isDone();
        controls().whileStill(() -> closed = true);
        if (!failed) {
            join(running);
        }
    }

    private static void join(CompletableFuture<?> work) {
        try {
            work.join();
        } catch (CompletionException wrapped) {
            throw ExceptionUtils.<RuntimeException>asRuntimeException(
                    Objects.requireNonNullElse(wrapped.getCause(), wrapped));
        }
    }
}
