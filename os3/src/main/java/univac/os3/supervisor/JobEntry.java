package univac.os3.supervisor;

import java.lang.ref.SoftReference;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.Condition;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import univac.cpu.Processor;
import univac.jcl.Job;
import univac.os3.control.Claims;
import univac.os3.debug.Debugger;
import univac.os3.supervisor.Status.State;

/**
 * All that the supervisor knows of a job, from its submission to its end. It changes only by the methods here, and the
 * dispatcher's lock guards it.
 */
final class JobEntry {
    final int number;
    final Batch batch;

    /** The jobs that one command submitted have one group, and behave as if they ran in order. */
    final int group;

    /** Signalled when the job is given the processor. */
    final Condition turn;

    final Debugger debugger = new Debugger();

    private Supplier<Job> plan;
    private Claims claims;
    private String name;
    private String account;
    private Job.Priority priority;
    private Job.Priority askedPriority;

    /** While the plan is only a draft, this tries to make the real one. */
    private @Nullable BooleanSupplier completion;

    private boolean restarting;
    private boolean held;
    private boolean cancelled;
    private boolean dumping;
    private boolean stopping;

    private int slot;
    private int step;
    private String program = "";
    private @Nullable Wait waiting;
    private long readyAt;
    private long lastTurn;

    private Event.@Nullable Message request;
    private @Nullable String reply;
    private boolean takesMessages;
    private final Deque<String> messages = new ArrayDeque<>();

    private @Nullable Processor processor;
    private long processorMicroseconds;
    private long instructions;
    private long operations;
    private long transferMicroseconds;

    record Wait(State state, String reason, BooleanSupplier isOver) {}

    JobEntry(int number, int group, Job plan, Batch batch, Claims claims, Condition turn) {
        this.number = number;
        this.group = group;
        this.plan = () -> plan;
        name = plan.name();
        account = plan.account();
        askedPriority = plan.priority();
        this.batch = batch;
        this.claims = claims;
        this.turn = turn;
        priority = plan.priority();
    }

    // The plan.

    /** Marks the plan as a draft. The completion tries to make the real one, and gives whether it could. */
    void markDraft(BooleanSupplier completion) {
        this.completion = completion;
    }

    boolean isDraft() {
        return completion != null;
    }

    /** Gives whether the plan is now the real one. */
    boolean completePlan() {
        return completion == null || completion.getAsBoolean();
    }

    /** Takes the real plan in place of a draft. A priority that the operator has given stays. */
    void adopt(Job complete, String systemSerial) {
        priority = priority == askedPriority ? complete.priority() : priority;
        plan = () -> complete;
        name = complete.name();
        account = complete.account();
        askedPriority = complete.priority();
        claims = new Claims(complete, systemSerial);
        completion = null;
    }

    /** Jprocs can make a plan far larger than its cards, so a host that is short of memory may drop it and plan again. */
    void makePlanDispensable(Supplier<Job> planner) {
        SoftReference<Job> kept = new SoftReference<>(plan.get());
        plan = () -> Objects.requireNonNullElseGet(kept.get(), planner);
    }

    Job plan() {
        return plan.get();
    }

    Claims claims() {
        return claims;
    }

    String name() {
        return name;
    }

    String account() {
        return account;
    }

    // The operator's commands.

    void setPriority(Job.Priority priority) {
        this.priority = priority;
    }

    Job.Priority priority() {
        return priority;
    }

    /** Has the job go on from the checkpoint of its last run. */
    void restartFromCheckpoint() {
        restarting = true;
    }

    boolean isRestarting() {
        return restarting;
    }

    /** Keeps a queued job from starting and an active one from the processor, or lets it go. */
    void hold(boolean holding) {
        held = holding;
    }

    boolean isHeld() {
        return held;
    }

    void cancel() {
        cancelled = true;
    }

    void cancelWithDump() {
        dumping = true;
        cancelled = true;
    }

    boolean isCancelled() {
        return cancelled;
    }

    boolean wantsDump() {
        return dumping;
    }

    void stopAfterStep() {
        stopping = true;
    }

    boolean isStopping() {
        return stopping;
    }

    // The job's course.

    void start(int freeSlot) {
        slot = freeSlot;
    }

    /** Zero until the job starts. */
    int slot() {
        return slot;
    }

    void beginStep(int stepNumber, String programName) {
        step = stepNumber;
        program = programName;
    }

    int step() {
        return step;
    }

    String program() {
        return program;
    }

    void beginWait(Wait wait) {
        waiting = wait;
    }

    void endWait() {
        waiting = null;
    }

    /** Keeps the job from starting, or from going on, until the clock has this reading. */
    void delayUntil(long microseconds) {
        readyAt = Math.max(readyAt, microseconds);
    }

    long readyAt() {
        return readyAt;
    }

    /** The turns are numbered, so that jobs of one priority get the processor in rotation. */
    void takeTurn(long turnNumber) {
        lastTurn = turnNumber;
        turn.signal();
    }

    long lastTurn() {
        return lastTurn;
    }

    /** Whether nothing but its devices keeps the job from the processor. */
    boolean isFree() {
        return cancelled || (!held && (waiting == null || waiting.isOver().getAsBoolean()));
    }

    // Talk with the operator.

    void ask(Event.Message question) {
        request = question;
        reply = null;
    }

    void answer(String text) {
        reply = text;
    }

    Optional<String> reply() {
        return Optional.ofNullable(reply);
    }

    void withdrawRequest() {
        request = null;
    }

    Optional<Event.Message> openRequest() {
        return Optional.ofNullable(request)
                .filter(asked ->
                        !cancelled && waiting != null && !waiting.isOver().getAsBoolean());
    }

    /** Says whether the running program takes unsolicited messages. If not, any that wait are dropped. */
    void acceptMessages(boolean accepting) {
        takesMessages = accepting;
        if (!accepting) {
            messages.clear();
        }
    }

    boolean takesMessages() {
        return takesMessages;
    }

    void sendMessage(String text) {
        messages.add(text);
    }

    boolean hasMessage() {
        return !messages.isEmpty();
    }

    Optional<String> takeMessage() {
        return Optional.ofNullable(messages.poll());
    }

    // What the job has used.

    void useProcessor(Processor given) {
        processor = given;
    }

    @Nullable
    Processor processor() {
        return processor;
    }

    void chargeProcessor(long microseconds, long done) {
        processorMicroseconds += microseconds;
        instructions += done;
    }

    void chargeOperations(long done) {
        operations += done;
    }

    long operations() {
        return operations;
    }

    /** Counts time for which the job has kept discs and tapes at work. */
    void chargeTransfer(long microseconds) {
        transferMicroseconds += microseconds;
    }

    long transferMicroseconds() {
        return transferMicroseconds;
    }

    /**
     * The job as the operator sees it.
     *
     * @param uncharged the instructions that it has done in its present turn
     * @param obstacle why it has not started, if it is queued
     */
    Status.JobStatus status(long clock, long uncharged, String obstacle) {
        State state = State.RUNNING;
        String reason = "";
        if (held) {
            state = State.HELD;
        } else if (slot == 0) {
            state = State.QUEUED;
            reason = obstacle;
        } else if (waiting != null && !isFree()) {
            state = waiting.state();
            reason = waiting.reason();
        } else if (readyAt > clock) {
            state = State.WAITING;
            reason = "INPUT OR OUTPUT";
        }
        long each = processor == null ? 0 : processor.model().instructionMicroseconds();
        Duration time = Duration.of(processorMicroseconds + uncharged * each, ChronoUnit.MICROS);
        return new Status.JobStatus(
                number, name(), priority, slot, state, reason, step, program, time, instructions + uncharged);
    }
}
