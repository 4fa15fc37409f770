package univac.os3.supervisor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.cpu.Processor;
import univac.cpu.Storage;
import univac.os3.commit.UndoRecords;
import univac.os3.control.Claims;
import univac.os3.control.Order;
import univac.os3.control.RunProcessor;
import univac.os3.data.DataManagement;
import univac.os3.data.Drives;
import univac.os3.unit.StandardUnits;

/** What all the jobs share. */
final class Installation {
    /** Neither R nor a digit, which follow the slot in the other forms of reply. */
    private static final String MESSAGE_LETTERS = "ABCDEFGHJKLMNPQSTUVWXYZ";

    final Setup setup;
    final VolumeStore volumes;
    final Operator operator;
    final Drives drives;
    final UndoRecords undoRecords;
    final Hopper hopper = new Hopper();
    final JobQueue jobs;
    final Clock clock;
    final Dispatcher dispatcher;

    /** What has gone wrong on the host, as when the spool is full. It ends every job. */
    @Nullable
    Throwable fault;

    private final Map<Integer, Processor> processors = new HashMap<>();
    private final int[] messagesBySlot = new int[Setup.MOST_SLOTS + 1];
    private int jobsEntered;

    Installation(Setup setup, VolumeStore volumes, Operator operator, Consumer<JobEntry> starter) {
        this.setup = setup;
        this.volumes = volumes;
        this.operator = operator;
        drives = new Drives(serial -> volumes.find(serial).map(VolumeStore.Volume::image));
        undoRecords = new UndoRecords(setup.attended());
        jobs = new JobQueue(setup.slots());
        clock = new Clock(setup.start(), drives, hopper.reader);
        dispatcher = new Dispatcher(jobs, clock, () -> fault != null || operator.hasCancelled(), starter);
    }

    /** Each slot keeps its own registers and storage, so a change of job copies nothing and spoils no translated code. */
    Processor processor(int slot) {
        return processors.computeIfAbsent(
                slot, unused -> newProcessor(setup.model().storageSize()));
    }

    Processor newProcessor(int storageSize) {
        return new Processor(setup.model(), new Storage(storageSize), setup.engine());
    }

    /** Puts a job in the queue. */
    JobEntry enter(Order order, Batch deck, int group) {
        Order.Draft draft = order.draft();
        Claims claims = new Claims(draft.plan(), volumes.systemSerial());
        JobEntry job = new JobEntry(++jobsEntered, group, draft.plan(), deck, claims, dispatcher.lock.newCondition());
        if (!draft.isFinal()) {
            job.markDraft(() -> complete(job, order));
        }
        if (jobs.hasQueued()) {
            job.makePlanDispensable(() -> order.draft().plan());
        }
        jobs.add(job);
        return job;
    }

    String nextMessageId(int slot) {
        int count = messagesBySlot[slot];
        messagesBySlot[slot] = (count + 1) % MESSAGE_LETTERS.length();
        return slot + MESSAGE_LETTERS.substring(count, count + 1);
    }

    void report(Event event) {
        try {
            operator.notice(event);
        } catch (IOException hostFault) {
            throw new UncheckedIOException(hostFault);
        }
    }

    RunProcessor runProcessor() {
        DataManagement data = new DataManagement(drives, () -> clock.time(0).toLocalDate(), new StandardUnits());
        return new RunProcessor(data, volumes.systemSerial());
    }

    /** Plans a job that had to wait for those before it. Gives false, and does nothing, while another job has the reader. */
    private boolean complete(JobEntry job, Order order) {

        if (!hopper.isFree()) {
            return false;
        }
        hopper.giveTo(job);
        try {
            job.adopt(runProcessor().plan(order, this::readCard), volumes.systemSerial());
        } finally {
            hopper.takeFrom(job);
        }
        return true;
    }

    private Optional<String> readCard() {
        return DataManagement.readCard(hopper.reader).map(Ebcdic::decode);
    }
}
