package univac.panel.os3;

import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.console.operator.JobCommands;
import univac.console.operator.Verb;
import univac.console.process.Interrupt;
import univac.disks.Medium;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Speed;
import univac.os3.supervisor.Status;
import univac.panel.exhibit.Exhibit;
import univac.panel.keep.Keepsakes;
import univac.panel.machine.Card;
import univac.panel.machine.Computer;
import univac.panel.machine.ConsoleRoll;
import univac.panel.machine.Deck;
import univac.panel.machine.PanelMessage;
import univac.panel.machine.PaperStack;
import univac.panel.machine.Snapshot;
import univac.system.Machine;
import univac.system.symbiont.OutputWriter;

/** A machine with its operating system, an operator's session, and the room's reader, printer and punch. */
public final class Os3Computer implements Computer {
    private static final int CARDS_STACKED = 10_000;
    private static final int MOST_WAITING = 200_000;

    /**
     * How one is fitted out.
     *
     * @param visitors whether the exhibit's limits hold, and its console takes only harmless commands
     * @param mounts whether the exhibit's volumes that start on a drive are put there
     * @param cards data for the reader's hopper
     */
    public record Fitting(Exhibit exhibit, boolean visitors, boolean mounts, List<String> cards) {}

    private final Machine machine;
    private final ConsoleRoll console = new ConsoleRoll();
    private final PaperStack paper = new PaperStack();
    private final Deque<Card> stacker = new ArrayDeque<>();
    private final Conversations conversations = new Conversations();
    private final OutputWriter writer;
    private final @Nullable Watchdog watchdog;
    private final Session session;
    private final Controls controls;
    private final Hopper reader;
    private final VolumeRack rack;
    private final TypedLines typed;
    private List<Card> stackerSeen = List.of();
    private boolean stackerChanged;
    private String remark = "";
    private volatile Snapshot.@Nullable Ended lastEnded;

    private Os3Computer(Machine machine, Fitting fitting, Interrupt interrupt) throws IOException {
        this.machine = machine;
        watchdog = fitting.visitors() ? new Watchdog(fitting.exhibit().limits()) : null;
        int mostWaiting = watchdog == null ? MOST_WAITING : (int) Math.min(MOST_WAITING, 2 * watchdog.mostLines());
        writer = new OutputWriter(paper, new Tray(), !fitting.visitors(), mostWaiting);
        session = Session.start(machine, interrupt, fitting, console::type, this::notice);
        controls = session.controls();
        reader = new Hopper(session, machine.site().configuration().devices(), writer, console::type);
        rack = new VolumeRack(controls, machine.site().volumes(), fitting.visitors());
        typed = new TypedLines(session, this, fitting, console::type);
    }

    /** Switches on a machine, which the computer closes when it is closed itself. */
    public static Computer open(Machine machine, Fitting fitting, Interrupt interrupt) throws IOException {
        Os3Computer computer = null;
        try {
            computer = new Os3Computer(machine, fitting, interrupt);
            computer.fitOut(fitting);
            return computer;
        } catch (IOException | RuntimeException fault) {
            if (computer == null) {
                machine.close();
            } else {
                computer.close();
            }
            throw fault;
        }
    }

    private void fitOut(Fitting fitting) {
        controls.spinUpSystemPack();
        fitting.exhibit().volumes().forEach(volume -> rack.stock(volume, fitting.mounts()));
        session.commands()
                .add(new Verb("READ", "deck...", "Puts decks through the card reader, and runs them", names -> {
                    for (Path file : JobCommands.files(names)) {
                        reader.read(file);
                    }
                }));
        session.commands().add(new Verb("TEAR", "[file]", "Tears the printer's paper off, as a PDF", this::tear));
    }

    @Override
    public Snapshot look() {
        session.tend();
        reader.catchUp(controls.status());
        Status status = controls.status();
        if (watchdog != null) {
            watchdog.check(status, this::stopRunaway);
        }
        writer.catchUp(status);
        if (stackerChanged) {
            stackerSeen = List.copyOf(stacker);
            stackerChanged = false;
        }
        boolean idle = status.jobs().isEmpty() && !reader.isFeeding();
        return new Snapshot(
                machine.model().title(),
                status.clock().truncatedTo(ChronoUnit.MINUTES),
                status.speed(),
                ProcessorPanel.of(status, status.stopped() ? ProcessorPanel.position(controls) : List.of()),
                reader.look(status),
                new Snapshot.Printer(
                        paper.sheets(), writer.linesWaiting(), writer.printer().operations()),
                new Snapshot.Punch(
                        stackerSeen, writer.cardsWaiting(), writer.punch().operations()),
                console.look(),
                status.units(),
                rack.look(status),
                status.jobs(),
                conversations.requests(status),
                Optional.ofNullable(lastEnded),
                idle ? remark : "",
                session.isOver(idle && writer.linesWaiting() == 0));
    }

    @Override
    public void load(Deck deck) {
        remark = "";
        reader.load(deck);
    }

    @Override
    public void start() {
        if (watchdog != null) {
            watchdog.requireRoom(controls.status().jobs().size() + reader.decksFeeding());
        }
        reader.start();
    }

    @Override
    public void press(String key) {
        switch (key) {
            case ProcessorPanel.RUN -> controls.stopMachine(false);
            case ProcessorPanel.STOP -> controls.stopMachine(true);
            case ProcessorPanel.STEP -> {
                if (controls.status().jobs().stream().anyMatch(Os3Computer::canRun)) {
                    controls.stepMachine();
                } else {
                    throw new Refusal("There is no instruction to do, because no job can run now.");
                }
            }
            default -> throw new Refusal("This processor has no key " + key + ".");
        }
    }

    @Override
    public void reply(Snapshot.Request request, String text) {
        if (request.need() == Snapshot.Need.VOLUME) {
            console.type("> MOUNT " + text);
            rack.mount(text);
        } else if (request.need() == Snapshot.Need.REPLY) {
            console.type("> " + request.id() + " " + text);
            controls.reply(request.id(), text);
        } else {
            console.type("> GO " + request.job());
            controls.go("#" + request.jobNumber());
        }
    }

    @Override
    public void cancel(int job) {
        controls.whileStill(() -> {
            if (controls.status().jobs().stream().anyMatch(found -> found.number() == job)) {
                controls.cancel("#" + job);
            }
            writer.discard(job);
        });
    }

    @Override
    public void enter(String line, String shown) {
        typed.enter(line, shown, conversations.requests(controls.status()));
    }

    @Override
    public void bring(Path file) {
        if (Medium.SUFFIXES.contains(Medium.suffixOf(file))) {
            session.commands().obey("MOUNT " + file);
        } else {
            session.commands().attempt(unused -> reader.read(file), "");
        }
    }

    @Override
    public void setSpeed(Speed speed) {
        controls.setSpeed(speed);
    }

    @Override
    public void tearOff() {
        paper.tearOff();
    }

    @Override
    public void emptyStacker() {
        stacker.clear();
        stackerChanged = true;
    }

    @Override
    public VolumeRack rack() {
        return rack;
    }

    @Override
    public void close() throws IOException {
        try (machine) {
            session.close();
        }
    }

    private static boolean canRun(Status.JobStatus job) {
        return List.of(Status.State.RUNNING, Status.State.WAITING, Status.State.QUEUED)
                .contains(job.state());
    }

    /** Jobs' own threads call this. */
    private void notice(Event event) {
        conversations.notice(event);
        if (watchdog == null || watchdog.allows(event)) {
            writer.notice(event);
        }
        if (event instanceof Event.Ended end) {
            lastEnded = new Snapshot.Ended(
                    end.number(), end.job(), end.report().failure().isEmpty());
        }
    }

    private void stopRunaway(Status.JobStatus job, String limit) {
        remark = "Job " + job.name() + " was stopped, because it had used its " + limit.toLowerCase(Locale.ROOT) + ".";
        console.type(PanelMessage.RUNAWAY.line(job.name(), limit));
        cancel(job.number());
    }

    private void tear(String name) throws IOException {
        Path file = name.isEmpty()
                ? Keepsakes.HERE.paper(paper.sheets())
                : Keepsakes.paper(paper.sheets(), Path.of(StringUtils.unwrap(name, '"')));
        paper.tearOff();
        console.type(PanelMessage.PAPER_SAVED.line(file.toAbsolutePath()));
    }

    private final class Tray implements OutputWriter.Tray {
        @Override
        public void begin(int number, String job) {
            paper.label(number, job);
        }

        @Override
        public void punched(String card) {
            stacker.add(Card.of(card));
            if (stacker.size() > CARDS_STACKED) {
                stacker.remove();
            }
            stackerChanged = true;
        }

        @Override
        public void leftOut(String job) {
            console.type(PanelMessage.PRINT_LEFT_OUT.line(job));
        }
    }
}
