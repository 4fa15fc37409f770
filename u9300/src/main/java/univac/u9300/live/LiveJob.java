package univac.u9300.live;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import univac.cpu.Stop;
import univac.devices.Paper;
import univac.u9300.cards.Deck;
import univac.u9300.cards.PunchedCard;
import univac.u9300.machine.Computer;
import univac.u9300.machine.CopiedPaper;
import univac.u9300.machine.Halts;
import univac.u9300.machine.Job;
import univac.u9300.machine.Key;
import univac.u9300.machine.Operator;
import univac.u9300.machine.Pass;
import univac.u9300.message.JobRefusal;
import univac.u9300.message.SmallMessage;
import univac.u9300.processor.FixedAddress;
import univac.u9300.processor.Processor;
import univac.u9300.units.CardReader;
import univac.u9300.units.Equipment;

/**
 * A job on a machine of its own, run by a thread of its own at the machine's true speed or a multiple of it. A window
 * looks at {@link #view}, collects the output and presses keys. No key can do harm: after CLEAR or LOAD in the middle of
 * a pass, its cards are stacked again.
 */
public final class LiveJob implements AutoCloseable {
    /** Few enough instructions for each card and each line to be seen. */
    private static final int SLICE = 200;

    /** Time that the host has lost beyond this is not made up. */
    private static final long MOST_LAG = TimeUnit.MILLISECONDS.toNanos(200);

    /** A program that does nothing but halt would never reach a limit of time. */
    private static final int MOST_UNEXPECTED_HALTS = 10;

    /** Several times what the longest of Sperry's programs needs. */
    private static final Limits TRANSLATOR_LIMITS = new Limits(Duration.ofMinutes(20), 5000);

    /** What one pass may use: the machine's time, and lines of paper and punched cards together. */
    public record Limits(Duration time, int lines) {}

    private final Equipment equipment;
    private final Limits programLimits;
    private final BlockingQueue<Key> keys = new LinkedBlockingQueue<>();
    private final Queue<Consumer<Output>> results = new ConcurrentLinkedQueue<>();
    private final CompletableFuture<Boolean> ready = new CompletableFuture<>();
    private final CompletableFuture<Boolean> ending = new CompletableFuture<>();
    private final Thread thread;
    private volatile MachineView view = MachineView.IDLE;
    private volatile double speed = 1;

    private LiveJob(Job job, Equipment equipment, Limits programLimits) {
        this.equipment = equipment;
        this.programLimits = programLimits;
        thread = new Thread(() -> work(job), "9300");
        thread.setDaemon(true);
    }

    /** Stacks the first pass of a job, which then waits for LOAD, unless the job has failed already. */
    public static LiveJob stack(Job job, Equipment equipment, Limits programLimits) {
        LiveJob live = new LiveJob(job, equipment, programLimits);
        live.thread.start();
        CompletableFuture.anyOf(live.ready, live.ending).join();
        return live;
    }

    public MachineView view() {
        return view;
    }

    /** Hands over what has come out since the last call. */
    public void collect(Output output) {
        for (Consumer<Output> result = results.poll(); result != null; result = results.poll()) {
            result.accept(output);
        }
    }

    /** A key that was wanted is no longer shown as wanted once this returns. */
    public void press(Key key) {
        MachineView seen = view;
        if (seen.wanted().filter(wanted -> wanted.key().equals(key)).isPresent()) {
            view = seen.answered();
        }
        keys.add(key);
    }

    /** Sets the multiple of the real machine's speed, which may be infinite. */
    public void setSpeed(double newSpeed) {
        speed = newSpeed;
    }

    /** Completes when the job is over, with whether it ended normally. */
    public CompletableFuture<Boolean> ending() {
        return ending;
    }

    /** Abandons the job. */
    @Override
    public void close() {
        thread.interrupt();
    }

    private void work(Job job) {
        try {
            ending.complete(job.run(new LiveOperator()));
        } catch (JobRefusal refusal) {
            String.valueOf(refusal.getMessage()).lines().forEach(this::note);
            ending.complete(false);
        } catch (CancellationException closed) {
            ending.complete(false);
        } catch (RuntimeException | Error fault) {
            ending.completeExceptionally(fault);
        }
    }

    private void note(String line) {
        results.add(output -> output.note(line));
    }

    private Optional<Key> nextKey(long nanoseconds) {
        try {
            return Optional.ofNullable(keys.poll(nanoseconds, TimeUnit.NANOSECONDS));
        } catch (InterruptedException closed) {
            throw new CancellationException();
        }
    }

    private final class LiveOperator implements Operator {
        @Override
        public Result run(Pass pass) {
            note(pass.title());
            Optional<Result> result = new Attempt(pass).run(false);
            while (result.isEmpty()) {
                note("The cards are stacked again.");
                result = new Attempt(pass).run(true);
            }
            return result.get();
        }

        @Override
        public void complain(List<String> complaints) {
            complaints.forEach(LiveJob.this::note);
        }

        @Override
        public void warn(String message) {
            note(message);
        }
    }

    /** One try at a pass, on a fresh machine. It is also that machine's paper. */
    private final class Attempt implements Paper {
        private final Pass pass;
        private final Limits limits;
        private final MachineView before = view;
        private final CopiedPaper printed = new CopiedPaper(this);
        private final Computer computer = new Computer(equipment, printed);
        private final List<Pass.Answer> answers;
        private int display = before.display();
        private int stops = before.stops();
        private int lines;
        private int cardsHandedOver;

        Attempt(Pass pass) {
            this.pass = pass;
            limits = pass.role() == Pass.Role.PROGRAM ? programLimits : TRANSLATOR_LIMITS;
            answers = new ArrayList<>(pass.answers());
            pass.hopper().forEach(computer.units().reader()::load);
            results.add(output -> output.paper().eject());
        }

        /** Gives nothing if the pass must be begun again. LOAD has then been pressed for that already. */
        Optional<Operator.Result> run(boolean loadPressed) {
            if (!loadPressed) {
                await(Key.Plain.LOAD, pass.title() + ": the cards are in the hopper.", false);
            }
            Key key = Key.Plain.LOAD;
            int haltsAllowed = pass.role() == Pass.Role.PROGRAM ? MOST_UNEXPECTED_HALTS : 0;
            while (true) {
                note("Press " + key);
                computer.press(key);
                Optional<Stop> stop = runPaced();
                if (stop.isEmpty()) {
                    return Optional.empty();
                }
                if (!(stop.get() instanceof Stop.Halt halt)) {
                    note(computer.isRunning() ? SmallMessage.OVER_LIMIT.line(display) : computer.describe(stop.get()));
                    return Optional.of(end(false));
                }
                display = halt.display();
                note(computer.describe(halt));
                Optional<Key> answer = Pass.takeAnswer(answers, display);
                if (answer.isEmpty() && (Halts.isNormalEnd(display) || haltsAllowed-- == 0)) {
                    return Optional.of(end(Halts.isNormalEnd(display)));
                }
                key = answer.orElse(Key.Plain.START);
                if (!await(
                        key,
                        String.format(Locale.ROOT, "The program has halted with %04X in the lights.", display),
                        true)) {
                    return Optional.empty();
                }
            }
        }

        /**
         * Waits for a key, and tells whether the pass can go on.
         *
         * @param spoilable whether a program is in storage, which CLEAR or LOAD would abandon
         */
        private boolean await(Key wanted, String reason, boolean spoilable) {
            keys.clear();
            stops++;
            show(MachineView.Lamp.STOP, Optional.of(new MachineView.Wanted(wanted, reason)));
            ready.complete(true);
            while (true) {
                Optional<Key> key = nextKey(Long.MAX_VALUE);
                if (key.equals(Optional.of(wanted))) {
                    return true;
                }
                if (spoilable && key.filter(this::spoils).isPresent()) {
                    return false;
                }
            }
        }

        /** CLEAR and LOAD abandon the program. After CLEAR, this waits for the LOAD that begins it again. */
        private boolean spoils(Key key) {
            if (key == Key.Plain.CLEAR) {
                display = FixedAddress.RESTART;
                await(Key.Plain.LOAD, "CLEAR has stopped the program, so it must begin again.", false);
            }
            return key == Key.Plain.CLEAR || key == Key.Plain.LOAD;
        }

        private Operator.Result end(boolean normal) {
            show(
                    computer.processor().error().isPresent() ? MachineView.Lamp.ERROR : MachineView.Lamp.STOP,
                    Optional.empty());
            return new Operator.Result(
                    normal, printed.lines(), computer.units().punch().emptyFirstStacker());
        }

        /** Runs until the machine stops or passes a limit. Gives nothing when a key has spoilt the pass. */
        private Optional<Stop> runPaced() {
            Processor processor = computer.processor();
            long due = System.nanoTime();
            while (true) {
                long start = processor.microseconds();
                Stop stop = computer.run(SLICE);
                List<PunchedCard> cards = computer.units().punch().stackedSince(cardsHandedOver);
                cardsHandedOver += cards.size();
                cards.forEach(card -> results.add(output -> output.stack(card)));
                display = processor.address();
                show(MachineView.Lamp.RUN, Optional.empty());
                due = Math.max(due, System.nanoTime() - MOST_LAG)
                        + (long) (1000 * (processor.microseconds() - start) / speed);
                for (Optional<Key> key = nextKey(due - System.nanoTime());
                        key.isPresent();
                        key = nextKey(due - System.nanoTime())) {
                    if (spoils(key.get())) {
                        return Optional.empty();
                    }
                }
                if (!computer.isRunning()
                        || lines + cardsHandedOver > limits.lines()
                        || processor.microseconds() / 1000 > limits.time().toMillis()) {
                    return Optional.of(stop);
                }
            }
        }

        private void show(MachineView.Lamp lamp, Optional<MachineView.Wanted> wanted) {
            CardReader reader = computer.units().reader();
            view = new MachineView(
                    pass.title(),
                    lamp,
                    display,
                    wanted,
                    stops,
                    reader.cardsInHopper(),
                    deckAt(reader.cardsRead()),
                    before.cardsRead() + reader.cardsRead(),
                    reader.lastCard(),
                    before.microseconds() + computer.processor().microseconds());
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

        @Override
        public void print(String text) {
            results.add(output -> output.paper().print(text));
        }

        @Override
        public void space(int count) {
            lines += count;
            results.add(output -> output.paper().space(count));
        }

        @Override
        public void eject() {
            lines += equipment.form().length() - lines % equipment.form().length();
            results.add(output -> output.paper().eject());
        }
    }
}
