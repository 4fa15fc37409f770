package univac.os3.supervisor;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import univac.codes.Ebcdic;
import univac.cpu.Model;
import univac.cpu.Processor;
import univac.devices.CardReader;
import univac.devices.ChannelProgram;
import univac.devices.Console;
import univac.disks.store.Host;
import univac.jcl.Action;
import univac.os3.commit.UndoRecords;
import univac.os3.control.Order;
import univac.os3.data.DataManagement;
import univac.os3.data.Drives;
import univac.os3.message.CheckpointMessage;
import univac.os3.message.OperatorMessage;
import univac.os3.message.ProgramMessage;
import univac.os3.program.StepFailure;
import univac.os3.program.Terminal;
import univac.os3.spool.Listing;
import univac.os3.supervisor.Status.State;

/** The machine as one job sees it. Only that job's thread calls it, and any call may let other jobs run. */
final class JobHandle {
    /** What extended storage has beyond the program, for its save area and the phases that it may load. */
    private static final int EXTENDED_MARGIN = 64 * 1024;

    /** Low storage and the first save area, with a little to spare. */
    private static final int OVERHEAD = 0x1100;

    private final Installation shared;
    private final JobEntry job;
    private final Dispatcher dispatcher;
    private final Console console = new Console(this::typed, this::awaitReply);
    private Event.Kind kind = Event.Kind.NEWS;

    JobHandle(Installation shared, JobEntry job) {
        this.shared = shared;
        this.job = job;
        dispatcher = shared.dispatcher;
    }

    JobEntry entry() {
        return job;
    }

    Model model() {
        return shared.setup.model();
    }

    boolean isAttended() {
        return shared.setup.attended();
    }

    Drives drives() {
        return shared.drives;
    }

    UndoRecords undoRecords() {
        return shared.undoRecords;
    }

    Host spoolHost() {
        return shared.operator.spoolHost();
    }

    VolumeStore volumes() {
        return shared.volumes;
    }

    /** The processor for a program of this length, with extended storage if it needs that and the model allows it. */
    Processor processor(int programLength) {
        Model model = model();
        Processor processor = programLength + OVERHEAD <= model.storageSize() || model == Model.UNIVAC_9400
                ? shared.processor(job.slot())
                : shared.newProcessor(
                        Math.min(model.extendedStorageSize(), (programLength / EXTENDED_MARGIN + 2) * EXTENDED_MARGIN));
        shared.clock.charge(job);
        job.useProcessor(processor);
        shared.clock.meter(job);
        dispatcher.giveUp(job);
        return processor;
    }

    /** The card reader, once it is this job's turn. A job for which there are no cards need not wait for one. */
    CardReader reader() {
        Hopper hopper = shared.hopper;
        if (!hopper.isHeldBy(job)) {
            if (!hopper.hasCardsFor(job)) {
                return new CardReader();
            }
            await(
                    State.WAITING,
                    Status.JobStatus.FOR_READER,
                    () -> hopper.isFree() && shared.jobs.isOldestOfGroup(job));
            hopper.giveTo(job);
        }
        return hopper.reader;
    }

    /** The cards in the reader, or -1 if the job has not used it. */
    int cardsLeft() {
        return shared.hopper.isHeldBy(job) ? shared.hopper.reader.cardsLeft() : -1;
    }

    /** Passes over the cards that the job had read before its checkpoint. */
    void leaveCards(int left) {
        if (left < 0) {
            return;
        }
        CardReader reader = reader();
        if (reader.cardsLeft() < left) {
            throw new StepFailure(CheckpointMessage.CARDS_MISSING, left);
        }
        while (reader.cardsLeft() > left) {
            DataManagement.readCard(reader);
        }
    }

    /** Queues a filed job to follow this one, and gives the message that says so. */
    String queue(Action.Run run) {
        if (!shared.jobs.mayAddFollower(job.group)) {
            throw new StepFailure(ProgramMessage.FOLLOWER_LIMIT, JobQueue.MOST_FOLLOWERS);
        }
        Order order = Order.filed(run.request(), run.siteUnits());
        JobEntry follower = shared.enter(order, job.batch, job.group);
        LocalDateTime now = shared.clock.time(0);
        LocalDateTime start = run.time().map(now::with).orElse(now);
        start = start.isBefore(now) ? start.plusDays(1) : start;
        shared.jobs.postpone(follower, shared.clock.microseconds() + ChronoUnit.MICROS.between(now, start));
        return OperatorMessage.JOB_QUEUED.line(
                follower.name(), run.time().map(time -> " FOR " + time).orElse(""));
    }

    boolean hasCards() {
        return shared.hopper.hasCardsFor(job);
    }

    /** Lets the operator and other jobs have their turn, and throws if the job has been cancelled. */
    void obeyCancel() {
        dispatcher.pause(job);
        if (job.isCancelled()) {
            throw new StepFailure(OperatorMessage.CANCELLED_BY_OPERATOR);
        }
    }

    /** Waits until the job's transfers are done on the clock too. */
    void settle() {
        dispatcher.giveUp(job);
    }

    /** The instructions that the job may do before it next calls {@link #obeyCancel}. */
    long slice() {
        return Math.max(1, Math.floorDiv(dispatcher.slice(job) - 1, model().instructionMicroseconds()) + 1);
    }

    LocalDateTime now() {
        return shared.clock.time(shared.clock.used(job));
    }

    long microseconds() {
        return shared.clock.microseconds() + shared.clock.used(job);
    }

    void sleep(long microseconds) {
        shared.clock.charge(job);
        job.delayUntil(job.readyAt() + microseconds);
        dispatcher.giveUp(job);
        obeyCancel();
    }

    /** The channel programs that the job has run on the drives and the reader. */
    long operations() {
        return shared.clock.operations(job);
    }

    void type(Event.Kind meaning, String line) {
        kind = meaning;
        new ChannelProgram().write(Console.WRITE, Listing.encode(line)).run(console);
    }

    /** The replies of an unattended machine are meant for the questions in the order of the jobs. */
    void awaitTurnToAsk() {
        if (!isAttended()) {
            await(State.WAITING, "ITS TURN TO ASK", () -> shared.jobs.isOldestOfGroup(job));
        }
    }

    /** The reply to the question that was just typed. */
    Optional<String> readReply() {
        ChannelProgram reading = new ChannelProgram().read(Console.READ);
        return reading.run(console).failed() ? Optional.empty() : Optional.of(Ebcdic.decode(reading.received()));
    }

    /** Waits for the action that was just typed. Gives false if the operator says GO without doing it. */
    boolean awaitAction(String reason, BooleanSupplier isDone) {
        await(State.NEEDS_OPERATOR, reason, () -> job.reply().isPresent() || isDone.getAsBoolean());
        job.withdrawRequest();
        return isDone.getAsBoolean();
    }

    void await(State state, String reason, BooleanSupplier isOver) {
        dispatcher.await(job, new JobEntry.Wait(state, reason, isOver));
        obeyCancel();
    }

    /** Tells the operator of an event, which is made from the job's number and name. */
    void report(BiFunction<Integer, String, Event> event) {
        shared.report(event.apply(job.number, job.name()));
    }

    boolean isWatched() {
        return shared.operator.isWatched();
    }

    Optional<Terminal> terminal(Terminal.Use use) {
        return shared.operator.terminal(use);
    }

    private void typed(String line) {
        Event.Message message = new Event.Message(shared.nextMessageId(job.slot()), kind, job.name(), line, now());
        if (kind != Event.Kind.NEWS) {
            job.ask(message);
        }
        shared.report(message);
    }

    private Optional<String> awaitReply() {
        if (!isAttended()) {
            job.withdrawRequest();
            return shared.operator.reply();
        }
        dispatcher.await(
                job,
                new JobEntry.Wait(
                        State.NEEDS_OPERATOR, "A REPLY", () -> job.reply().isPresent()));
        job.withdrawRequest();
        return job.reply();
    }
}
