package univac.panel.room;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import univac.os3.supervisor.Speed;
import univac.panel.exhibit.Exhibit;
import univac.panel.machine.Computer;
import univac.panel.machine.Snapshot;

/** Runs the exhibit's stages in turn, and does what their jobs ask as an operator would. Each lap has a fresh computer. */
public final class Demonstration {
    /** The last report is left to be read for so many pauses. */
    private static final int PAUSES_AT_THE_END = 3;

    /** The lines that its stage has printed when the picture is taken. */
    private static final int PICTURE_LINES = 11;

    private static final long NOT_WAITING = -1;

    private final Room room;
    private final List<Exhibit.Stage> stages;
    private final Deque<String> replies = new ArrayDeque<>();
    private long pause;
    private boolean running;
    private boolean hurrying;
    private boolean atPicture;
    private boolean failed;
    private int stage;
    private long printedBefore;
    private Optional<Snapshot.Ended> endedBefore = Optional.empty();
    private long waitingSince;
    private int laps;

    Demonstration(Room room, Exhibit exhibit) {
        this.room = room;
        stages = exhibit.demonstration();
        pause = exhibit.pause().toMillis();
    }

    public boolean isRunning() {
        return running;
    }

    /** The laps that have been run to their end with no job failing. */
    public int laps() {
        return laps;
    }

    /** From now on it runs at full speed, and with no pauses, up to the stage that makes the best picture. */
    public void hurryToThePicture() {
        hurrying = true;
        pause = 0;
    }

    public boolean isAtThePicture() {
        return atPicture || !running;
    }

    void start() {
        running = !stages.isEmpty();
        failed = false;
        stage = -1;
        waitingSince = NOT_WAITING;
    }

    void stop() {
        running = false;
    }

    /** A caption never tells of success over a job that has failed. */
    Prompt caption() {
        if (failed) {
            return Prompt.of(Prompt.Tone.TROUBLE, "That job has failed, so the demonstration will start again.");
        }
        int shown = Math.max(0, stage);
        return new Prompt(
                Prompt.Tone.CAPTION,
                (shown + 1) + " of " + stages.size(),
                List.of(stages.get(shown).caption()),
                List.of());
    }

    /** Each act follows a pause in which nothing has happened, so that a visitor can keep up. */
    void tend(Snapshot seen, long now) {
        if (!running) {
            return;
        }
        boolean asked = !seen.requests().isEmpty();
        boolean done = !asked && !seen.isBusy();
        failed |= stage >= 0
                && !seen.lastEnded().equals(endedBefore)
                && seen.lastEnded().filter(end -> !end.well()).isPresent();
        if (hurrying && stage >= 0) {
            boolean printing = seen.printer().printed() - printedBefore >= PICTURE_LINES;
            atPicture = failed || (isPictured(stage) && (printing || done));
        }
        if (atPicture || !(asked || done)) {
            waitingSince = NOT_WAITING;
            return;
        }
        if (waitingSince == NOT_WAITING) {
            waitingSince = now;
        }
        boolean over = done && (failed || stage == stages.size() - 1);
        if (stage < 0 || now - waitingSince >= (over ? PAUSES_AT_THE_END : 1) * pause) {
            waitingSince = NOT_WAITING;
            if (asked) {
                answer(seen, seen.requests().get(0));
            } else if (over) {
                laps += failed ? 0 : 1;
                room.startDemonstration();
            } else {
                begin(seen, stages.get(++stage));
            }
        }
    }

    private void begin(Snapshot seen, Exhibit.Stage next) {
        replies.clear();
        replies.addAll(next.deck().replies());
        printedBefore = seen.printer().printed();
        endedBefore = seen.lastEnded();
        room.load(next.deck());
        if (hurrying) {
            Speed speed = isPictured(stage) ? Speed.PERIOD : Speed.FULL;
            room.order(computer -> computer.setSpeed(speed));
        }
        room.order(Computer::start);
    }

    /** A job whose request cannot be met is cancelled, so that the demonstration never stands still. */
    private void answer(Snapshot seen, Snapshot.Request request) {
        Optional<String> usual = request.answers().stream().findFirst();
        Optional<String> answer = switch (request.need()) {
            case REPLY -> Optional.ofNullable(replies.poll());
            case VOLUME -> usual.filter(serial -> seen.volume(serial).isPresent());
            case GO -> usual;
            case CARDS -> Optional.empty();
        };
        answer.ifPresentOrElse(text -> room.requests().reply(request, text), () -> room.cancel(request.jobNumber()));
    }

    /** If no stage is marked, the last is taken. */
    private boolean isPictured(int place) {
        return stages.get(place).picture() || place == stages.size() - 1;
    }
}
