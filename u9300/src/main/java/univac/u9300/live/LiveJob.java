package univac.u9300.live;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import univac.cpu.Stop;
import univac.u9300.cards.Deck;
import univac.u9300.machine.Computer;
import univac.u9300.machine.CopiedPaper;
import univac.u9300.machine.Halts;
import univac.u9300.machine.Job;
import univac.u9300.machine.Key;
import univac.u9300.machine.Operator;
import univac.u9300.machine.Pass;
import univac.u9300.message.JobRefusal;
import univac.u9300.processor.FixedAddress;
import univac.u9300.units.CardPunch;
import univac.u9300.units.CardReader;
import univac.u9300.units.Equipment;

/**
 * A job on a machine of its own, run by a thread of its own at the machine's true speed or a multiple of it. A window
 * looks at {@link #view} and presses keys. An unseen operator presses the key that the job wants if nobody else does,
 * and stacks the cards again if a visitor presses CLEAR or LOAD in the middle of a pass.
 */
public final class LiveJob implements AutoCloseable {
    /** Few enough for each card and each line to be seen. */
    private static final int SLICE = 200;

    /** Time that the host has lost beyond this is not made up. */
    private static final long MOST_LAG = TimeUnit.MILLISECONDS.toNanos(200);

    private final Equipment equipment;
    private final Duration patience;
    private final BlockingQueue<Key> keys = new LinkedBlockingQueue<>();
    private final CompletableFuture<Boolean> ending = new CompletableFuture<>();
    private final Thread thread;
    private volatile MachineView view = MachineView.IDLE;
    private volatile List<String> messages = List.of();
    private volatile double speed;

    // Only the job's thread uses this.
    private final PaperTail paper = new PaperTail();

    /**
     * Starts the job.
     *
     * @param speed 1 for the real machine's, or any multiple of it, which may be infinite
     * @param patience how long a stopped machine waits for a visitor to press the key
     */
    public LiveJob(Job job, Equipment equipment, double speed, Duration patience) {
        this.equipment = equipment;
        this.speed = speed;
        this.patience = patience;
        thread = new Thread(() -> work(job), "9300");
        thread.setDaemon(true);
        thread.start();
    }

    public MachineView view() {
        return view;
    }

    public void press(Key key) {
        keys.add(key);
    }

    public void setSpeed(double newSpeed) {
        speed = newSpeed;
    }

    /** Completes when the job is over, with whether it ended normally. */
    public CompletableFuture<Boolean> ending() {
        return ending;
    }

    /** The errors and warnings so far. */
    public List<String> messages() {
        return messages;
    }

    /** Abandons the job. */
    @Override
    public void close() {
        thread.interrupt();
    }

    private void work(Job job) {
        try {
            ending.complete(job.run(new UnseenOperator()));
        } catch (JobRefusal refusal) {
            note(String.valueOf(refusal.getMessage()).lines().toList());
        } catch (CancellationException closed) {
            Thread.currentThread().interrupt();
        } finally {
            ending.complete(false);
        }
    }

    private void note(List<String> more) {
        messages = Stream.concat(messages.stream(), more.stream()).toList();
    }

    private Optional<Key> awaitKey(long nanoseconds) {
        try {
            return Optional.ofNullable(keys.poll(nanoseconds, TimeUnit.NANOSECONDS));
        } catch (InterruptedException closed) {
            throw new CancellationException();
        }
    }

    private final class UnseenOperator implements Operator {
        @Override
        public Result run(Pass pass) {
            Optional<Result> result = new Attempt(pass).run(false);
            while (result.isEmpty()) {
                result = new Attempt(pass).run(true);
            }
            return result.get();
        }

        @Override
        public void complain(List<String> complaints) {
            note(complaints);
        }

        @Override
        public void warn(String message) {
            note(List.of(message));
        }
    }

    /** One try at a pass, on a fresh machine. */
    private final class Attempt {
        private final Pass pass;
        private final CopiedPaper printed = new CopiedPaper(paper);
        private final Computer computer;
        private final List<Pass.Answer> answers;

        Attempt(Pass pass) {
            this.pass = pass;
            answers = new ArrayList<>(pass.answers());
            computer = new Computer(equipment, pass.role() == Pass.Role.TRANSLATOR ? printed : paper);
            pass.hopper().forEach(computer.units().reader()::load);
            paper.toHome();
        }

        /** Gives nothing if the pass must be begun again. LOAD has then been pressed for that already. */
        Optional<Operator.Result> run(boolean loadPressed) {
            if (!loadPressed) {
                await(0, "THE CARDS ARE IN THE HOPPER. PRESS LOAD", Key.Plain.LOAD);
            }
            Key key = Key.Plain.LOAD;
            while (true) {
                computer.press(key);
                Optional<Stop> stop = runPaced();
                if (stop.isEmpty()) {
                    return Optional.empty();
                }
                int display = stop.get() instanceof Stop.Halt halt ? halt.display() : -1;
                String caption = display < 0 ? computer.describe(stop.get()) : Halts.meaning(display);
                Optional<Key> answer = Pass.takeAnswer(answers, display);
                if (answer.isEmpty()) {
                    return Optional.of(end(stop.get(), display, caption));
                }
                key = answer.get();
                if (!await(display, caption, key)) {
                    return Optional.empty();
                }
            }
        }

        /** Waits for a key, or for the unseen operator to press it. Tells whether the pass can go on. */
        private boolean await(int display, String caption, Key wanted) {
            show(display, caption, Optional.of(wanted));
            Key key = awaitKey(patience.toNanos()).orElse(wanted);
            // Before the first card is in, no other key can do any harm.
            while (!key.equals(wanted) && (computer.units().reader().cardsRead() == 0 || !spoils(key))) {
                key = awaitKey(patience.toNanos()).orElse(wanted);
            }
            return key.equals(wanted);
        }

        /** CLEAR and LOAD abandon the program. After CLEAR, this waits for the LOAD that begins it again. */
        private boolean spoils(Key key) {
            if (key == Key.Plain.CLEAR) {
                computer.press(key);
                show(FixedAddress.RESTART, "THE MACHINE IS CLEARED. LOAD BEGINS AGAIN", Optional.of(Key.Plain.LOAD));
                Key next = key;
                while (next != Key.Plain.LOAD) {
                    next = awaitKey(patience.toNanos()).orElse(Key.Plain.LOAD);
                }
            }
            return key == Key.Plain.CLEAR || key == Key.Plain.LOAD;
        }

        private Operator.Result end(Stop stop, int display, String caption) {
            boolean normal = Halts.isNormalEnd(display);
            if (!normal) {
                note(List.of(computer.describe(stop)));
            }
            show(display, caption, Optional.empty());
            awaitKey(patience.toNanos());
            return new Operator.Result(
                    normal, printed.lines(), computer.units().punch().emptyFirstStacker());
        }

        /** Runs until the machine stops, or gives nothing when a key has spoilt the pass. */
        private Optional<Stop> runPaced() {
            long due = System.nanoTime();
            while (true) {
                long before = computer.processor().microseconds();
                Stop stop = computer.run(SLICE);
                if (!computer.isRunning()) {
                    return Optional.of(stop);
                }
                show(computer.processor().address(), "RUNNING", Optional.empty());
                due = Math.max(due, System.nanoTime() - MOST_LAG)
                        + (long) (1000 * (computer.processor().microseconds() - before) / speed);
                if (awaitKey(due - System.nanoTime()).filter(this::spoils).isPresent()) {
                    return Optional.empty();
                }
            }
        }

        private void show(int display, String caption, Optional<Key> wanted) {
            CardReader reader = computer.units().reader();
            CardPunch punch = computer.units().punch();
            MachineView.Lamp stopped =
                    computer.processor().error().isPresent() ? MachineView.Lamp.ERROR : MachineView.Lamp.STOP;
            view = new MachineView(
                    pass.title(),
                    computer.isRunning() ? MachineView.Lamp.RUN : stopped,
                    Math.max(0, display),
                    caption,
                    wanted,
                    reader.cardsInHopper(),
                    deckAt(reader.cardsRead()),
                    new MachineView.Stacker(reader.cardsRead(), reader.lastCard()),
                    new MachineView.Stacker(punch.cardsStacked(), punch.lastCard()),
                    paper.lines(),
                    paper.linesFed(),
                    computer.processor().microseconds());
        }

        private String deckAt(int cardsRead) {
            int end = 0;
            for (Deck deck : pass.hopper()) {
                end += deck.size();
                if (cardsRead <= end) {
                    return deck.name();
                }
            }
            return "";
        }
    }
}
