package univac.panel;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import univac.console.operator.Commands;
import univac.console.operator.ConsoleFrontEnd;
import univac.console.operator.ReaderFolder;
import univac.console.panel.Button;
import univac.console.panel.Hands;
import univac.console.panel.Room;
import univac.console.panel.Window;
import univac.console.process.Background;
import univac.console.process.Interrupt;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.JobReport;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Speed;
import univac.os3.supervisor.Status;
import univac.os3.supervisor.Supervisor;
import univac.system.Machine;

/**
 * An operator at the window. The window has the first thread, as macOS requires, and the machine another. A third obeys
 * the operator and looks at the machine, since either may have to wait for a running job.
 */
final class WindowFrontEnd implements ConsoleFrontEnd, Hands {
    private static final Duration PAUSE = Duration.ofSeconds(4);
    private static final long BUSY_MILLISECONDS = 30;
    private static final long IDLE_MILLISECONDS = 500;
    private static final List<Speed> SPEEDS = List.of(Speed.PERIOD, new Speed(4), new Speed(20), Speed.FULL);

    /** How far the sales tape has wound when the demonstration's picture is taken. */
    private static final int PICTURE_FEET = 40;

    private final String model;
    private final Interrupt interrupt;
    private final boolean temporary;
    private final Window window;
    private final RoomUnits units = new RoomUnits();
    private final Demonstration demonstration;
    private final boolean demonstrating;
    private final @Nullable Path screenshot;
    private final BlockingQueue<Consumer<Controls>> orders = new LinkedBlockingQueue<>();
    private volatile @Nullable Room room;
    private volatile boolean closed;

    WindowFrontEnd(
            Machine machine,
            Interrupt interrupt,
            Window window,
            boolean temporary,
            boolean demonstrating,
            @Nullable Path screenshot) {
        this.model = machine.model().title();
        this.interrupt = interrupt;
        this.temporary = temporary;
        this.window = window;

        this.demonstration =
                new Demonstration(units, machine.site().scratch(), screenshot == null ? PAUSE : Duration.ZERO);
        this.demonstrating = demonstrating;
        this.screenshot = screenshot;
    }

    @Override
    public void type(String line) {
        units.type(line);
    }

    @Override
    public void print(JobReport job) throws IOException {
        units.print(job.printed());
    }

    @Override
    public boolean attend(Supervisor supervisor, Commands commands, ReaderFolder folder) throws IOException {
        Controls controls = supervisor.controls();
        controls.spinUpSystemPack();
        units.use(commands);
        if (demonstrating) {
            demonstration.start();
        }
        look(controls.status());
        CompletableFuture<Boolean> machine = Background.supply(() -> {
            supervisor.serve(() -> closed);
            return true;
        });
        CompletableFuture<Boolean> tending = Background.supply(() -> tend(controls, commands, folder, machine));
        try {
            window.attend(this::room, this, () -> closed);
            if (screenshot != null) {
                window.photograph(room(), screenshot);
            }
        } finally {
            closed = true;
            orders.add(any -> {});
            CompletableFuture.allOf(machine, tending)
                    .exceptionally(fault -> null)
                    .join();
        }
        List.of(machine, tending).forEach(WindowFrontEnd::rethrow);
        return true;
    }

    private static void rethrow(CompletableFuture<Boolean> work) {
        try {
            work.join();
        } catch (CompletionException wrapped) {
            throw ExceptionUtils.<RuntimeException>asRuntimeException(
                    Objects.requireNonNullElse(wrapped.getCause(), wrapped));
        }
    }

    private boolean tend(
            Controls controls, Commands commands, ReaderFolder folder, CompletableFuture<Boolean> machine) {
        try {
            long nextLook = 0;
            while (!closed && !machine.isDone() && !interrupt.hasCome() && !isOver(commands)) {
                Consumer<Controls> order =
                        orders.poll(isAtRest() ? IDLE_MILLISECONDS : BUSY_MILLISECONDS, TimeUnit.MILLISECONDS);
                if (order != null) {
                    order.accept(controls);
                }
                if (System.currentTimeMillis() >= nextLook) {
                    folder.takeSettled();
                    nextLook = System.currentTimeMillis() + IDLE_MILLISECONDS;
                }
                units.tend(controls.status());
                demonstration.tend(controls.status(), units.isIdle());
                if (screenshot != null && demonstrating) {
                    hurryToThePicture(controls);
                }
                look(controls.status());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            closed = true;
            window.wake();
        }
        return true;
    }

    private void hurryToThePicture(Controls controls) {
        Speed wanted = demonstration.isUpdating() ? Speed.PERIOD : Speed.FULL;
        if (!controls.status().speed().equals(wanted)) {
            controls.setSpeed(wanted);
        }
    }

    private boolean isAtRest() {
        return units.isIdle() && room().status().jobs().isEmpty() && !demonstration.isRunning();
    }

    private boolean isOver(Commands commands) {
        Status status = room().status();
        if (screenshot == null) {
            return commands.isShuttingDown() && status.jobs().isEmpty() && units.isIdle();
        }
        boolean updating = demonstration.isUpdating() && !status.jobs().isEmpty();
        return !demonstrating
                || (updating
                        && status.units().stream().anyMatch(unit -> unit.tape() && unit.position() >= PICTURE_FEET));
    }

    /** The window shows no seconds, so that an idle room changes once a minute. */
    private void look(Status status) {
        Room seen = units.room(
                model, status.at(status.clock().truncatedTo(ChronoUnit.MINUTES)), demonstration.caption(status));
        if (!seen.equals(room)) {
            room = seen;
            window.wake();
        }
    }

    private Room room() {
        return Objects.requireNonNull(room);
    }

    @Override
    public void enter(String line) {
        takeOver();
        orders.add(controls -> units.enter(line, controls.status()));
    }

    @Override
    public void bring(Path file) {
        takeOver();
        orders.add(controls -> units.bring(file));
    }

    @Override
    public void takeOver() {
        demonstration.stop();
    }

    @Override
    public void press(Button button) {
        orders.add(controls -> {
            switch (button) {
                case HELP -> units.obey("HELP");
                case RUN, STOP -> controls.stopMachine(button == Button.STOP);
                case STEP -> {
                    controls.stopMachine(true);
                    controls.stepMachine();
                }
                case LOAD -> units.obey("RUN");
                case SPEED ->
                    controls.setSpeed(
                            SPEEDS.get((SPEEDS.indexOf(controls.status().speed()) + 1) % SPEEDS.size()));
                case TEAR_OFF -> units.obey("TEAR");
                case DEMONSTRATION -> toggleDemonstration();
            }
        });
    }

    private void toggleDemonstration() {
        if (demonstration.isRunning()) {
            demonstration.stop();
        } else if (temporary) {
            demonstration.start();
        } else {
            type(PanelMessage.NO_DEMONSTRATION.line());
        }
    }

    @Override
    public void expect(Supervisor supervisor, BooleanSupplier asked) {}

    @Override
    public void await(Supervisor supervisor, Optional<Duration> time) {
        throw new Refusal("WAIT IS FOR SCRIPTS; HERE THE MACHINE RUNS ALL THE TIME");
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    @Override
    public void close() {
        closed = true;
    }
}
