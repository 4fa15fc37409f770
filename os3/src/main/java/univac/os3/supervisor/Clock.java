package univac.os3.supervisor;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import univac.cpu.Processor;
import univac.devices.Device;
import univac.os3.data.Drives;

/**
 * The emulated clock. A job's transfers are done at once on the host; when it gives up the processor, the time that
 * they stand for becomes a wait, during which other jobs run. A job waits for the drives and the reader, but not for
 * the spool or the typewriter.
 */
final class Clock {
    private final Drives drives;
    private final Device reader;
    private final Map<Device, Booking> bookings = new HashMap<>();
    private LocalDateTime origin;
    private long microseconds;

    /** The meters when the running job's use of them was last charged. */
    private long processorMark;

    private long instructionMark;
    private long busyMark;
    private long operationMark;

    private static final class Booking {
        long charged;
        long freeAt;
    }

    Clock(LocalDateTime origin, Drives drives, Device reader) {
        this.origin = origin;
        this.drives = drives;
        this.reader = reader;
    }

    /** Since the machine was switched on, without what the running job has used. */
    long microseconds() {
        return microseconds;
    }

    void advanceTo(long later) {
        microseconds = Math.max(microseconds, later);
    }

    LocalDateTime time(long ahead) {
        return origin.plus(microseconds + ahead, ChronoUnit.MICROS);
    }

    void set(LocalDateTime time) {
        origin = time.minus(microseconds, ChronoUnit.MICROS);
    }

    /** Starts to meter a job that has been given the processor. */
    void meter(JobEntry job) {
        Processor processor = job.processor();
        processorMark = processor == null ? 0 : processor.microseconds();
        instructionMark = processor == null ? 0 : processor.instructions();
        busyMark = busy();
        operationMark = operations();
    }

    /** The microseconds of the processor and the devices that the running job has used since it was last charged. */
    long used(JobEntry job) {
        Processor processor = job.processor();
        return (processor == null ? 0 : processor.microseconds() - processorMark) + busy() - busyMark;
    }

    long unchargedInstructions(JobEntry running) {
        Processor processor = running.processor();
        return processor == null ? 0 : processor.instructions() - instructionMark;
    }

    long operations(JobEntry running) {
        return running.operations() + operations() - operationMark;
    }

    /** Moves the clock past the running job's instructions, and queues its transfers behind those of other jobs. */
    void charge(JobEntry job) {
        Processor processor = job.processor();
        if (processor != null) {
            long computing = processor.microseconds() - processorMark;
            microseconds += computing;
            job.chargeProcessor(computing, unchargedInstructions(job));
        }
        job.chargeOperations(operations() - operationMark);
        job.delayUntil(microseconds);
        for (Device drive : drives.takeWorked()) {
            job.chargeTransfer(book(drive, job));
        }
        book(reader, job);
        meter(job);
    }

    /** Gives the work that the device has done since it was last booked. */
    private long book(Device device, JobEntry job) {
        Booking booking = bookings.computeIfAbsent(device, unused -> new Booking());
        long work = device.busyMicroseconds() - booking.charged;
        if (work > 0) {
            booking.charged += work;
            booking.freeAt = Math.max(booking.freeAt, job.readyAt()) + work;
            job.delayUntil(booking.freeAt);
        }
        return work;
    }

    private long busy() {
        return reader.busyMicroseconds() + drives.busyMicroseconds();
    }

    private long operations() {
        return reader.operations() + drives.operations();
    }
}
