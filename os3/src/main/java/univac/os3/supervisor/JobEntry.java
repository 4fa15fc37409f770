package univac.os3.supervisor;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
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

/** All that the supervisor knows of a job, from its submission to its end. The machine's lock guards it. */
final class JobEntry {
    final int number;
    final Batch batch;

    /** The jobs that one command submitted have one group, and behave as if they ran in order. */
    final int group;

    /** Signalled when the job is given the processor. */
    final Condition turn;

    final Debugger debugger = new Debugger();

    /** Jprocs can make a plan far larger than its cards, so one that has to wait is made again at its turn. */
    Supplier<Job> plan;

    Claims claims;

    /** While the plan is only a draft, this tries to make the real one. */
    @Nullable
    BooleanSupplier completion;

    Job.Priority priority;

    /** Whether it goes on from the checkpoint of its last run. */
    boolean restarting;

    /** Whether the operator wants a dump as it is cancelled. */
    boolean dumping;

    int slot;
    int step;
    String program = "";

    /** In the queue, kept from starting. Once active, kept from the processor. */
    boolean held;

    boolean cancelled;

    /** Whether the job is to end after its present step. */
    boolean stopping;

    @Nullable
    Wait waiting;

    /** What the job has asked of the operator, and the reply when it has come. */
    Event.@Nullable Message request;

    @Nullable
    String reply;

    /** Whether its program has island code for unsolicited messages, and those that it has yet to take. */
    boolean takesMessages;

    final Deque<String> messages = new ArrayDeque<>();

    /** The clock's reading when the job's input and output are done, or before which it may not start. */
    long readyAt;

    /** Rises with each dispatch, so that jobs of one priority take turns. */
    long lastTurn;

    @Nullable
    Processor processor;

    long processorMicroseconds;
    long instructions;
    long operations;

    /** How long it has kept discs and tapes at work. */
    long transferMicroseconds;

    private String name;
    private String account;
    private Job.Priority askedPriority;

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

    /** A priority that the operator has given stays. */
    void adopt(Job complete, String systemSerial) {
        priority = priority == askedPriority ? complete.priority() : priority;
        plan = () -> complete;
        name = complete.name();
        account = complete.account();
        askedPriority = complete.priority();
        claims = new Claims(complete, systemSerial);
        completion = null;
    }

    String name() {
        return name;
    }

    String account() {
        return account;
    }

    /** Whether nothing but its devices keeps the job from the processor. */
    boolean isFree() {
        return cancelled || (!held && (waiting == null || waiting.isOver().getAsBoolean()));
    }

    Optional<Event.Message> openRequest() {
        return Optional.ofNullable(request)
                .filter(asked ->
                        !cancelled && waiting != null && !waiting.isOver().getAsBoolean());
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
