package univac.panel.room;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import univac.os3.supervisor.Faults;
import univac.os3.supervisor.Speed;
import univac.panel.exhibit.Exhibit;
import univac.panel.keep.Keepsakes;
import univac.panel.machine.Computer;
import univac.panel.machine.Deck;
import univac.panel.machine.Link;
import univac.panel.machine.PanelMessage;
import univac.panel.machine.Snapshot;
import univac.panel.sound.Sound;
import univac.panel.sound.Speaker;

/**
 * The machine room: a computer, the person at it, and the demonstration that runs when there is nobody. One thread uses
 * it, and it knows the time only from {@link #tick}.
 */
public final class Room {
    private static final List<Speed> SPEEDS = List.of(Speed.PERIOD, new Speed(4), new Speed(20), Speed.FULL);
    private static final long NOTICE_MILLISECONDS = 7000;

    /** A visitor who only watches a job is given so many times the usual idle time. */
    private static final int WATCHING_FACTOR = 4;

    /** A computer that fails as soon as it is switched on is not tried more often than this. */
    private static final long RETRY_MILLISECONDS = 5000;

    /**
     * How a room is set up.
     *
     * @param fresh makes the demonstration's computer; absent if the room's own volumes are too precious to swap
     * @param log takes what the curator should know of
     */
    public record Setup(
            Exhibit exhibit, Mode mode, Optional<Computer.Factory> fresh, Speaker speaker, Consumer<String> log) {}

    /** Work on the computer's thread that gives no result. */
    interface Order {
        void give(Computer computer) throws IOException;
    }

    private final Setup setup;
    private final Link link;
    private final Activity activity = new Activity(this::play);
    private final Demonstration demonstration;

    /** Makes the computer for decks that ask for no other. */
    private Computer.Factory home;

    private Visit visit;
    private Screen screen = Screen.ROOM;
    private @Nullable Note note;
    private @Nullable Prompt notice;
    private long noticeEnds;
    private boolean muted;
    private boolean usuallyMuted;

    /** Whether nobody has touched the room since it started afresh. */
    private boolean untouched;

    /** Whether a person has taken over from the demonstration, and has yet to give the computer an order. */
    private boolean takenOver;

    private long now;
    private long lastTouch;
    private long lastMotion;
    private long retryAt = Long.MAX_VALUE;

    /** What a person has done in the room, all of which goes when it starts afresh. */
    private record Visit(
            Shelf shelf,
            Keypunch keypunch,
            Rack rack,
            PaperReader paper,
            Typewriter typewriter,
            Requests requests,
            FileChooser files) {}

    public Room(Setup setup, Link link) {
        this.setup = setup;
        this.link = link;
        home = link.factory();
        untouched = setup.mode() != Mode.OPERATOR;
        usuallyMuted = !setup.exhibit().sound();
        muted = usuallyMuted;
        visit = newVisit();
        demonstration = new Demonstration(this, setup.exhibit());
        if (setup.mode() != Mode.OPERATOR) {
            demonstration.start();
        }
    }

    /** Brings the room up to a time, in milliseconds since it was opened. */
    public void tick(long time) {
        now = time;
        List<Snapshot.Request> asked = snapshot().requests();
        Snapshot seen = link.collect();
        recover();
        activity.follow(seen, now);
        setup.speaker().tend();
        if (now >= noticeEnds || !asked.containsAll(seen.requests())) {
            notice = null;
        }
        if (seen.isMoving()) {
            lastMotion = now;
        }
        if (link.isSettled() && retryAt == Long.MAX_VALUE) {
            demonstration.tend(seen, now);
        }
        if (untilReset() <= 0) {
            startDemonstration();
        }
    }

    /** A person has touched the room, and so has it from now on. */
    public void touch() {
        lastTouch = now;
        notice = null;
        untouched = false;
        takenOver |= demonstration.isRunning();
        demonstration.stop();
    }

    public Snapshot snapshot() {
        return link.snapshot();
    }

    public Exhibit exhibit() {
        return setup.exhibit();
    }

    public boolean isExhibit() {
        return setup.mode() == Mode.EXHIBIT;
    }

    /** Whether SHUTDOWN has been obeyed. */
    public boolean isOver() {
        return snapshot().shutDown();
    }

    /** Whether every order has had its effect. */
    public boolean isSettled() {
        return link.isSettled();
    }

    public Activity activity() {
        return activity;
    }

    public Demonstration demonstration() {
        return demonstration;
    }

    public Shelf shelf() {
        return visit.shelf();
    }

    public Keypunch keypunch() {
        return visit.keypunch();
    }

    public Rack rack() {
        return visit.rack();
    }

    public PaperReader paper() {
        return visit.paper();
    }

    public Typewriter typewriter() {
        return visit.typewriter();
    }

    public Requests requests() {
        return visit.requests();
    }

    public FileChooser files() {
        return visit.files();
    }

    public Screen screen() {
        return screen;
    }

    public void show(Screen wanted) {
        screen = wanted;
        note = null;
    }

    public Optional<Note> note() {
        return Optional.ofNullable(note);
    }

    public void show(Note wanted) {
        note = wanted;
    }

    public void closeNote() {
        note = null;
    }

    public Prompt prompt() {
        return new Guide(this).prompt();
    }

    public boolean isMuted() {
        return muted;
    }

    /** Turns the sound off, for every visitor to come. */
    public void mute() {
        usuallyMuted = true;
        muted = true;
    }

    public void toggleSound() {
        muted = !muted;
    }

    public void play(Sound sound) {
        if (!muted) {
            setup.speaker().play(sound);
        }
    }

    public void pressStart() {
        order(Computer::start);
    }

    /** Presses a key of the processor. */
    public void press(String key) {
        order(computer -> computer.press(key));
    }

    public void cancel(int job) {
        order(computer -> computer.cancel(job));
    }

    public void changeSpeed() {
        order(computer ->
                computer.setSpeed(SPEEDS.get((SPEEDS.indexOf(computer.look().speed()) + 1) % SPEEDS.size())));
    }

    /** A file has been dropped on the window. */
    public void bring(Path file) {
        if (!isExhibit()) {
            order(computer -> computer.bring(file));
        }
    }

    /** Starts the demonstration, after asking the room's owner if that would lose their work. */
    public void askForDemonstration() {
        if (setup.fresh().isEmpty()) {
            order(Computer::demonstrate);
        } else if (exhibit().demonstration().isEmpty()) {
            complain("There is no demonstration here.");
        } else if (setup.mode() == Mode.OPERATOR && !takenOver && hasWork()) {
            show(new Note(
                    "Start the demonstration?",
                    List.of("It needs a fresh machine. The jobs, the paper, your cards and the temporary volumes"
                            + " will be thrown away."),
                    List.of(),
                    List.of(new Choice("Start it", this::startDemonstration))));
        } else {
            startDemonstration();
        }
    }

    boolean hasTakenOver() {
        return takenOver;
    }

    Optional<Prompt> notice() {
        return Optional.ofNullable(notice);
    }

    void tell(String news) {
        notify(Prompt.of(Prompt.Tone.SUCCESS, news));
    }

    void complain(String trouble) {
        notify(Prompt.of(Prompt.Tone.TROUBLE, trouble.lines().findFirst().orElse("")));
    }

    void notify(Prompt prompt) {
        notice = prompt;
        noticeEnds = now + NOTICE_MILLISECONDS;
    }

    void order(Order order) {
        ask(
                computer -> {
                    order.give(computer);
                    return true;
                },
                done -> {});
    }

    <T> void ask(Link.Order<T> order, Consumer<T> done) {
        takenOver = false;
        Visit asking = visit;
        link.send(
                order,
                result -> {
                    if (asking.equals(visit)) {
                        done.accept(result);
                    }
                },
                this::complain);
    }

    /** Puts a deck in the hopper of the computer that it needs. A newcomer need not wait for the demonstration's job. */
    void load(Deck deck) {
        Computer.Factory needed = deck.computer().orElse(home);
        if (!needed.equals(link.factory()) || (takenOver && snapshot().isBusy())) {
            Speed speed = snapshot().speed();
            link.replace(needed);
            order(computer -> computer.setSpeed(speed));
        }
        requests().expect(deck.replies());
        order(computer -> computer.load(deck));
    }

    /** The same for a person. The room's owner is asked first, if a change of computer could lose their work. */
    void offer(Deck deck) {
        show(Screen.ROOM);
        boolean leavesHome = deck.computer().isPresent() && home.equals(link.factory());
        if (setup.mode() == Mode.OPERATOR && leavesHome && (setup.fresh().isEmpty() || hasWork())) {
            show(new Note(
                    "Change computers?",
                    List.of(
                            "This deck needs another computer, so this one will be switched off. Its jobs will be cancelled,"
                                    + " and its paper and temporary volumes thrown away."),
                    List.of(),
                    List.of(new Choice("Change", () -> {
                        closeNote();
                        load(deck);
                    }))));
        } else {
            load(deck);
        }
    }

    Keepsakes keepsakes() {
        return isExhibit()
                ? new Keepsakes(exhibit().keepsakes(), exhibit().limits().keepsakes())
                : Keepsakes.HERE;
    }

    /** Saves something on the computer's thread, and says where it is. A visitor is told only the file's name. */
    void keep(String what, Link.Order<Path> saving) {
        ask(
                saving,
                file -> tell(
                        isExhibit()
                                ? what + " is kept as " + file.getFileName() + ". Ask the staff for it by that name."
                                : what + " is in " + file.toAbsolutePath()));
    }

    /** The milliseconds until a room that has been left alone starts afresh. */
    long untilReset() {
        if (setup.mode() == Mode.OPERATOR || untouched || demonstration.isRunning()) {
            return Long.MAX_VALUE;
        }
        long idle = exhibit().idle().toMillis();
        return Math.min(Math.max(lastTouch, lastMotion) + idle, lastTouch + WATCHING_FACTOR * idle) - now;
    }

    /** Switches on a fresh computer with fresh volumes, clears away all else, and starts from the first stage. */
    void startDemonstration() {
        home = setup.fresh().orElseThrow();
        link.replace(home);
        visit = newVisit();
        notice = null;
        untouched = true;
        takenOver = false;
        muted = isExhibit() ? usuallyMuted : muted;
        retryAt = Long.MAX_VALUE;
        show(Screen.ROOM);
        demonstration.start();
    }

    private boolean hasWork() {
        Snapshot seen = snapshot();
        return seen.isBusy() || seen.lastEnded().isPresent() || shelf().isChanged();
    }

    /** Only an exhibit outlives the failure of its computer. */
    private void recover() {
        Throwable failure = link.takeFailure();
        if (failure != null && !isExhibit()) {
            throw ExceptionUtils.<RuntimeException>asRuntimeException(failure);
        }
        if (failure != null && retryAt == Long.MAX_VALUE) {
            setup.log().accept(PanelMessage.RESTARTED.line(Faults.describe(failure)));
            complain("The computer has broken down. It will start again in a moment.");
            retryAt = now + RETRY_MILLISECONDS;
        } else if (now >= retryAt) {
            startDemonstration();
        }
    }

    private Visit newVisit() {
        return new Visit(
                new Shelf(this, setup.exhibit().shelf()),
                new Keypunch(this),
                new Rack(this),
                new PaperReader(this),
                new Typewriter(this),
                new Requests(this),
                new FileChooser(this));
    }
}
