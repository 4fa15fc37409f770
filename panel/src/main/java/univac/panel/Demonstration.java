package univac.panel;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.console.process.Launcher;
import univac.disks.Medium;
import univac.os3.supervisor.Speed;
import univac.os3.supervisor.Status;
import univac.system.host.TemporaryFolder;

/** Runs the decks of examples/demo in turn, for ever, and answers their question as an operator would. */
final class Demonstration {

    private static final String DISC = "STORE1";
    private static final String QUESTION = "The program stops to ask the operator a question, and waits for the reply.";

    private record Stage(String deck, String caption) {}

    private static final List<Stage> STAGES = List.of(
            new Stage("1-prep.jcl", "Two reels of tape are labelled, so that no job can use the wrong one."),
            new Stage(
                    "2-compile.jcl",
                    "COBOL programs arrive on punched cards, a line to a card, and are compiled into machine code."),
            new Stage(
                    "3-trade.jcl",
                    "The stock file is loaded on a disc pack, and the day's 2,000 sales are written on tape."),
            new Stage("4-sort.jcl", "The sales are sorted from one reel to another, into the order of the stock file."),
            new Stage(
                    "5-update.jcl",
                    "In one pass, sales from tape and deliveries from cards bring the master file on disc up to date."),
            new Stage("6-report.jcl", "The printer lists the parts to order, at up to 1,100 lines a minute."));

    /** The stage whose middle makes the best picture. */
    private static final int UPDATE = 4;

    private final Path decks = Launcher.home().resolve("examples/demo");
    private final RoomUnits units;
    private final Path disc;
    private final Duration pause;
    private int stage = -1;
    private volatile boolean running;
    private @Nullable LocalDateTime waitingSince;

    Demonstration(RoomUnits units, TemporaryFolder scratch, Duration pause) {
        this.pause = pause;
        this.units = units;
        this.disc = scratch.resolve(DISC + ".8410");
    }

    /** Starts, or goes on from where the operator took over. */
    void start() {
        if (!Files.exists(disc)) {
            new Medium.Disc8410().create(disc, DISC, false);
            units.mount(disc);
        }
        running = true;
        waitingSince = null;
    }

    void stop() {
        running = false;
    }

    boolean isRunning() {
        return running;
    }

    boolean isUpdating() {
        return stage == UPDATE;
    }

    String caption(Status status) {
        if (!running || stage < 0) {
            return "";
        }
        return status.requests().isEmpty() ? STAGES.get(stage).caption() : QUESTION;
    }

    /** Each act follows a pause in which nothing has happened, so that a visitor can keep up. */
    void tend(Status status, boolean unitsIdle) {
        boolean asked = !status.requests().isEmpty();
        if (!running || !(asked || (unitsIdle && status.jobs().isEmpty()))) {
            waitingSince = null;
        } else if (waitingSince == null) {
            waitingSince = status.clock();
        } else if (stage < 0
                || Duration.between(waitingSince, status.clock()).abs().compareTo(pause(status.speed())) >= 0) {
            waitingSince = null;
            if (asked) {
                units.obey(status.requests().get(0).id() + " YES");
            } else {
                stage = (stage + 1) % STAGES.size();
                units.read(decks.resolve(STAGES.get(stage).deck()));
            }
        }
    }

    private Duration pause(Speed speed) {
        return pause.multipliedBy(Math.max(1, speed.factor()));
    }
}
