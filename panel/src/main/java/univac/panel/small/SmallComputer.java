package univac.panel.small;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.devices.Paper;
import univac.jcl.Job.Priority;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Speed;
import univac.os3.supervisor.Status;
import univac.panel.exhibit.DeckKind;
import univac.panel.machine.Card;
import univac.panel.machine.Computer;
import univac.panel.machine.ConsoleRoll;
import univac.panel.machine.Deck;
import univac.panel.machine.PaperStack;
import univac.panel.machine.Snapshot;
import univac.u9300.cards.PunchedCard;
import univac.u9300.live.LiveJob;
import univac.u9300.live.MachineView;
import univac.u9300.live.Output;
import univac.u9300.machine.Key;
import univac.u9300.message.JobRefusal;
import univac.u9300.units.Equipment;

/** A 9200 or 9300 in the room. It has no console, so the roll is the operator's log of passes, keys and halts. */
final class SmallComputer implements Computer {
    private static final List<Key> KEYS = List.of(Key.Plain.CLEAR, Key.Plain.LOAD, Key.Plain.START);
    private static final int MOST_STACKED = 2000;
    private static final int LONGEST_JOB_NAME = 8;

    private final Equipment equipment;
    private final Recipe recipe;
    private final DeckKind.Setting setting;
    private final String jobName;
    private final PaperStack paper = new PaperStack();
    private final ConsoleRoll log = new ConsoleRoll();
    private final Collector collector = new Collector();
    private List<Card> stacker = List.of();
    private Speed speed = Speed.PERIOD;
    private @Nullable LiveJob live;
    private MachineView view = MachineView.IDLE;
    private Optional<Snapshot.Ended> lastEnded = Optional.empty();
    private int jobNumber;

    // These only rise, from one job to the next.
    private long readBefore;
    private long microsecondsBefore;
    private long printed;
    private long punched;

    SmallComputer(Equipment equipment, Recipe recipe, DeckKind.Setting setting) {
        this.equipment = equipment;
        this.recipe = recipe;
        this.setting = setting;
        jobName = StringUtils.left(StringUtils.substringBefore(recipe.name(), '.'), LONGEST_JOB_NAME)
                .toUpperCase(Locale.ROOT);
    }

    @Override
    public void load(Deck deck) {
        if (live != null && view.cardsRead() > 0) {
            throw new Refusal("This computer runs one job at a time. Let this one end, or press CLEAR and cancel it.");
        }
        List<PunchedCard> cards = deck.cards().stream()
                .map(card -> PunchedCard.of(card.holes().chars().toArray()))
                .toList();
        try {
            LiveJob.Limits limits = new LiveJob.Limits(
                    setting.limits().time(),
                    setting.limits().pages() * equipment.form().length());
            LiveJob next = LiveJob.stack(recipe.job(cards, equipment), equipment, limits);
            close();
            live = next;
        } catch (JobRefusal refusal) {
            String.valueOf(refusal.getMessage()).lines().forEach(log::type);
            throw new Refusal(String.valueOf(refusal.getMessage()));
        }
        readBefore += view.cardsRead();
        microsecondsBefore += view.microseconds();
        view = live.view();
        paper.eject();
        paper.label(++jobNumber, jobName);
        setSpeed(speed);
    }

    /** The real reader had no key that starts a job, so this one stands for whichever key is wanted. */
    @Override
    public void start() {
        LiveJob job = running();
        job.press(job.view()
                .wanted()
                .orElseThrow(() -> new Refusal("The program reads its cards when it wants them."))
                .key());
    }

    @Override
    public void press(String key) {
        Key.parse(key).ifPresent(running()::press);
    }

    @Override
    public void reply(Snapshot.Request request, String text) {
        if (live != null && request(live.view()).equals(Optional.of(request))) {
            press(text);
        }
    }

    @Override
    public void cancel(int job) {
        if (live != null && job == jobNumber) {
            log.type("The job is cancelled.");
            end(false);
        }
    }

    @Override
    public void setSpeed(Speed wanted) {
        speed = wanted;
        if (live != null) {
            live.setSpeed(speed.equals(Speed.FULL) ? Double.POSITIVE_INFINITY : speed.factor());
        }
    }

    @Override
    public void tearOff() {
        paper.tearOff();
    }

    @Override
    public void emptyStacker() {
        stacker = List.of();
    }

    @Override
    public void close() {
        if (live != null) {
            live.close();
            live = null;
        }
    }

    @Override
    public Snapshot look() {
        if (live != null) {
            boolean over = live.ending().isDone();
            view = live.view();
            live.collect(collector);
            if (over) {
                end(live.ending().join());
            }
        }
        boolean active = live != null;
        boolean running = active && view.lamp() == MachineView.Lamp.RUN;
        return new Snapshot(
                equipment.model().title(),
                setting.start().plus(microsecondsBefore + view.microseconds(), ChronoUnit.MICROS),
                speed,
                processor(active, running),
                new Snapshot.Reader(
                        active ? view.cardsInHopper() : 0,
                        Card.punched(view.lastRead()::column),
                        readBefore + view.cardsRead(),
                        false,
                        false),
                new Snapshot.Printer(paper.sheets(), 0, printed),
                new Snapshot.Punch(stacker, 0, punched),
                log.look(),
                List.of(),
                List.of(),
                active ? List.of(status(running)) : List.of(),
                request(view).filter(any -> active).stream().toList(),
                lastEnded,
                running ? view.pass() + ". The reader has come to " + view.deck() + "." : "",
                false);
    }

    /** The readout names the lamp that would be lit, and gives the sixteen lights below it in hexadecimal. */
    private Snapshot.Processor processor(boolean active, boolean running) {
        String stopped = view.lamp() == MachineView.Lamp.ERROR ? "ERROR" : "STOP";
        String state = running ? "RUN" : stopped;
        return new Snapshot.Processor(
                !running,
                String.format(Locale.ROOT, "%s %04X", state, view.display()),
                List.of(new Snapshot.Lamps(view.display(), Short.SIZE, false)),
                KEYS.stream()
                        .map(key -> new Snapshot.Key(key.toString(), active && wants(view, key)))
                        .toList(),
                List.of());
    }

    private Status.JobStatus status(boolean running) {
        return new Status.JobStatus(
                jobNumber,
                jobName,
                Priority.NORMAL,
                1,
                running ? Status.State.RUNNING : Status.State.NEEDS_OPERATOR,
                "",
                1,
                view.pass(),
                Duration.of(view.microseconds(), ChronoUnit.MICROS),
                0);
    }

    private Optional<Snapshot.Request> request(MachineView seen) {
        return seen.wanted()
                .map(wanted -> new Snapshot.Request(
                        jobNumber + "." + seen.stops(),
                        jobNumber,
                        jobName,
                        Snapshot.Need.GO,
                        List.of(wanted.reason() + " Press " + wanted.key() + "."),
                        List.of(wanted.key().toString())));
    }

    private static boolean wants(MachineView seen, Key key) {
        return seen.wanted().filter(wanted -> wanted.key().equals(key)).isPresent();
    }

    private LiveJob running() {
        if (live == null) {
            throw new Refusal("The hopper is empty. Take a deck from the shelf.");
        }
        return live;
    }

    private void end(boolean well) {
        close();
        lastEnded = Optional.of(new Snapshot.Ended(jobNumber, jobName, well));
    }

    /** Takes what the job gives out. */
    private final class Collector implements Output, Paper {
        @Override
        public Paper paper() {
            return this;
        }

        @Override
        public void stack(PunchedCard card) {
            punched++;
            stacker = Stream.concat(
                            stacker.stream().skip(stacker.size() < MOST_STACKED ? 0 : 1),
                            Stream.of(Card.punched(card::column)))
                    .toList();
        }

        @Override
        public void note(String line) {
            log.type(line);
        }

        @Override
        public void print(String text) {
            printed++;
            paper.print(text);
        }

        @Override
        public void space(int lines) {
            paper.space(lines);
        }

        @Override
        public void eject() {
            paper.eject();
        }
    }
}
