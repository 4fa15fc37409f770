package univac.os3.task;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cpu.Processor;
import univac.cpu.Psw;
import univac.os3.abi.Svc;
import univac.os3.message.ProgramMessage;
import univac.os3.program.StepFailure;
import univac.os3.program.SupervisorService;

/**
 * ATTACH, DETACH, AWAKE, TYIELD and the waits of a step's tasks. They share its storage and files, and take turns on the
 * processor by a count of instructions, so every run is the same.
 */
final class Subtasks {
    /** An ECB starts with this bit, which a CCB lacks. */
    private static final int ECB_MARK = 0x80;

    /** The ECB's byte with the bit that says that its task has yielded or ended. */
    private static final int ECB_FLAGS = 2;

    private static final int POSTED = 0x80;
    private static final int ECB_LENGTH = 8;
    private static final int MOST_SUBTASKS = 255;
    private static final int TURN_MICROSECONDS = 50_000;

    /** Where a subtask's R14 leads: SR 1,1, SR 15,15 and a DETACH, in low storage. */
    private static final int EXIT = Region.START - 8;

    private static final byte[] EXIT_CODE = {0x1B, 0x11, 0x1B, (byte) 0xFF, 0x0A, Svc.DETACH};

    /** Why a request is refused, with the code that an error routine gets in R0. */
    private enum Refusal {
        NOT_AN_ECB(1, "THERE IS NO ECB AT %06X"),
        IN_USE(2, "THE ECB AT %06X HAS A SUBTASK ALREADY"),
        NO_SUBTASK(3, "THE ECB AT %06X HAS NO SUBTASK"),
        TOO_MANY(4, "A STEP HAS AT MOST " + MOST_SUBTASKS + " SUBTASKS");

        private final int code;
        private final String cause;

        Refusal(int code, String cause) {
            this.code = code;
            this.cause = cause;
        }
    }

    private enum State {
        READY,
        YIELDED,
        WAITING,
        SLEEPING,
        ENDED
    }

    /** A task, with its registers while another has the processor. */
    private static final class Context {
        /** Zero for the primary task. */
        final int ecb;

        final int[] general = new int[16];
        final long[] floating = new long[4];
        Psw psw;
        State state = State.READY;

        /** Whether an AWAKE has come before the TYIELD that it is to end. */
        boolean awoken;

        int awaitedEcb;
        long wakeAt;

        Context(int ecb, Psw psw) {
            this.ecb = ecb;
            this.psw = psw;
        }
    }

    private final Processor processor;
    private final Region region;
    private final TaskSupport support;
    private final Islands islands;
    private final BooleanSupplier inRoutine;
    private final Context primary;

    /** The tasks that do not have the processor, in the order of their next turns. */
    private final Deque<Context> others = new ArrayDeque<>();

    private Context running;
    private long turnEnds;

    /** @param inRoutine whether the system has called a routine of the program, and waits for its return */
    Subtasks(Processor processor, Region region, TaskSupport support, Islands islands, BooleanSupplier inRoutine) {
        this.processor = processor;
        this.region = region;
        this.support = support;
        this.islands = islands;
        this.inRoutine = inRoutine;
        primary = new Context(0, processor.psw());
        running = primary;
    }

    Map<Integer, SupervisorService> byNumber() {
        return Map.of(
                Svc.ATTACH,
                unused -> attach(),
                Svc.DETACH,
                unused -> detach(),
                Svc.AWAKE,
                unused -> awake(),
                Svc.TYIELD,
                unused -> pause(),
                Svc.SETIME,
                unused -> islands.setTimer().ifPresent(this::sleep));
    }

    boolean exist() {
        return !others.isEmpty();
    }

    /** Gives the processor to the next task if the running one is blocked, or has had its turn. */
    void dispatch() {
        if (running.state != State.READY || (exist() && maySwitch() && processor.instructions() >= turnEnds)) {
            switchTask();
        }
    }

    /** The instructions after which {@link #dispatch} is due. */
    long turnLeft() {
        return exist() && maySwitch() ? Math.max(1, turnEnds - processor.instructions()) : Long.MAX_VALUE;
    }

    /** Island code for the timer or the operator has been entered. */
    void interrupted() {
        if (primary.state == State.YIELDED) {
            primary.state = State.READY;
        }
    }

    /** Whether a WAIT is for an ECB, and not for a CCB. */
    boolean isEventWait() {
        return isEcb(region.register(1));
    }

    /** R1 is the ECB. */
    void await() {
        int ecb = region.register(1) & Region.ADDRESS_MASK;
        if ((region.fetch(ecb + ECB_FLAGS, 1)[0] & POSTED) != 0) {
            return;
        }
        if (find(ecb).isEmpty()) {
            refuse("WAIT", Refusal.NO_SUBTASK, ecb, region.register(0));
            return;
        }
        block("WAIT", State.WAITING);
        running.awaitedEcb = ecb;
    }

    /** R1 is the ECB, R0 the entry point and R15 the error routine. */
    private void attach() {
        int ecb = region.register(1) & Region.ADDRESS_MASK;
        int entry = region.register(0) & Region.ADDRESS_MASK;
        if (!isEcb(ecb)) {
            refuse("ATTACH", Refusal.NOT_AN_ECB, ecb, region.register(15));
        } else if (find(ecb).isPresent()) {
            refuse("ATTACH", Refusal.IN_USE, ecb, region.register(15));
        } else if (others.size() == MOST_SUBTASKS) {
            refuse("ATTACH", Refusal.TOO_MANY, ecb, region.register(15));
        } else {
            start(ecb, entry);
        }
    }

    private void start(int ecb, int entry) {
        if (others.isEmpty()) {
            beginTurn();
        }
        processor.storage().write(EXIT, EXIT_CODE);
        Context task = new Context(ecb, processor.psw());
        save(task);
        task.psw = task.psw.with(Psw.Field.ADDRESS, entry);
        task.general[14] = EXIT;
        task.general[15] = entry;
        others.add(task);
        mark(ecb, false);
    }

    /** R1 is the ECB, or 0 for the caller's own, and R15 the error routine. The primary task has none, and ends by EOJ. */
    private void detach() {
        int named = region.register(1) & Region.ADDRESS_MASK;
        int ecb = named == 0 ? running.ecb : named;
        Optional<Context> task = find(ecb).filter(found -> found.ecb != 0);
        if (task.isEmpty()) {
            refuse("DETACH", Refusal.NO_SUBTASK, ecb, region.register(15));
            return;
        }
        if (task.get().equals(running)) {
            block("DETACH", State.ENDED);
        } else {
            others.remove(task.get());
        }
        post(ecb);
    }

    /** R1 is the ECB, or 0 for the primary task, and R15 the error routine. */
    private void awake() {
        int ecb = region.register(1) & Region.ADDRESS_MASK;
        Context task = find(ecb).orElse(null);
        if (task == null) {
            refuse("AWAKE", Refusal.NO_SUBTASK, ecb, region.register(15));
            return;
        }
        if (task.state == State.YIELDED) {
            task.state = State.READY;
        } else {
            task.awoken = true;
        }
        mark(ecb, false);
    }

    /** TYIELD. */
    private void pause() {
        if (running.awoken) {
            running.awoken = false;
        } else if (others.isEmpty()) {
            islands.idle();
        } else {
            block("TYIELD", State.YIELDED);
            post(running.ecb);
        }
    }

    private void sleep(long microseconds) {
        if (others.isEmpty() || !maySwitch()) {
            islands.sleep(microseconds);
        } else {
            running.state = State.SLEEPING;
            running.wakeAt = support.microseconds() + microseconds;
        }
    }

    private void block(String macro, State state) {
        if (!maySwitch()) {
            throw new StepFailure(
                    ProgramMessage.WRONG_TASK_REQUEST,
                    macro,
                    "ISLAND CODE, A LABEL ROUTINE OR OWN CODE MUST RETURN FIRST");
        }
        running.state = state;
    }

    private boolean maySwitch() {
        return !inRoutine.getAsBoolean() && !islands.isInIslandCode();
    }

    private void switchTask() {
        save(running);
        others.add(running);
        Context next = nextReady();
        try {
            while (next == null) {
                idle();
                next = nextReady();
            }
        } catch (StepFailure failure) {
            // The caller keeps the processor, in case the program has abnormal-end island code.
            others.remove(running);
            running.state = State.READY;
            throw failure;
        }
        others.remove(next);
        others.removeIf(task -> task.state == State.ENDED);
        running = next;
        processor.loadPsw(next.psw);
        for (int number = 0; number < next.general.length; number++) {
            processor.setRegister(number, next.general[number]);
        }
        for (int number = 0; number < next.floating.length; number++) {
            processor.setFloatingRegister(2 * number, next.floating[number]);
        }
        beginTurn();
    }

    private @Nullable Context nextReady() {
        for (Context task : others) {
            if (task.state == State.SLEEPING && task.wakeAt <= support.microseconds()) {
                task.state = State.READY;
            }
            if (task.state == State.READY) {
                return task;
            }
        }
        return null;
    }

    /** Lets the clock run to the first thing that can wake a task. */
    private void idle() {
        OptionalLong wakeAt = others.stream()
                .filter(task -> task.state == State.SLEEPING)
                .mapToLong(task -> task.wakeAt)
                .min();
        boolean timerFirst = islands.due().stream().anyMatch(due -> due < wakeAt.orElse(Long.MAX_VALUE));
        if (primary.state == State.YIELDED && (timerFirst || wakeAt.isEmpty())) {
            islands.idle();
            primary.state = State.READY;
        } else if (wakeAt.isPresent()) {
            islands.sleep(Math.max(0, wakeAt.getAsLong() - support.microseconds()));
        } else {
            throw new StepFailure(ProgramMessage.TASKS_DEADLOCKED);
        }
    }

    private void beginTurn() {
        turnEnds =
                processor.instructions() + TURN_MICROSECONDS / processor.model().instructionMicroseconds();
    }

    private void save(Context task) {
        task.psw = processor.psw();
        Arrays.setAll(task.general, processor::register);
        Arrays.setAll(task.floating, number -> processor.floatingRegister(2 * number));
    }

    private void post(int ecb) {
        mark(ecb, true);
        others.stream()
                .filter(task -> task.state == State.WAITING && task.awaitedEcb == ecb)
                .forEach(task -> task.state = State.READY);
    }

    private void mark(int ecb, boolean posted) {
        if (ecb != 0) {
            region.store(ecb + ECB_FLAGS, new byte[] {(byte) (posted ? POSTED : 0)});
        }
    }

    private Optional<Context> find(int ecb) {
        return Stream.concat(Stream.of(running), others.stream())
                .filter(task -> task.ecb == ecb)
                .findFirst();
    }

    private boolean isEcb(int address) {
        return region.contains(address & Region.ADDRESS_MASK, ECB_LENGTH)
                && (region.fetch(address, 1)[0] & ECB_MARK) != 0;
    }

    private void refuse(String macro, Refusal refusal, int ecb, int errorRoutine) {
        if ((errorRoutine & Region.ADDRESS_MASK) == 0) {
            throw new StepFailure(ProgramMessage.WRONG_TASK_REQUEST, macro, refusal.cause.formatted(ecb));
        }
        region.exitTo(errorRoutine, refusal.code);
    }
}
