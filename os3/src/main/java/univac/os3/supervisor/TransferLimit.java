package univac.os3.supervisor;

import univac.os3.message.ProgramMessage;
import univac.os3.program.StepFailure;
import univac.os3.task.Task;

/** Stops a program that loops round its input and output, where it uses so little of the processor that it could go on for hours. */
final class TransferLimit {
    /** The drives may work this many times as long as the processor. */
    private static final int FACTOR = 10;

    private static final long MICROSECONDS_IN_MINUTE = 60_000_000;

    private final JobEntry job;
    private final JobLog log;
    private long minutes;

    /** More minutes of the processor raise the limit. Fewer do not lower it, as a short job may well move much data. */
    TransferLimit(JobEntry job, JobLog log, int processorMinutes) {
        this.job = job;
        this.log = log;
        minutes = (long) FACTOR * Math.max(processorMinutes, Limits.USUAL.minutes());
    }

    void check() {
        while (job.transferMicroseconds() / MICROSECONDS_IN_MINUTE >= minutes) {
            String limit = minutes / 60 + " HOURS OF DISC AND TAPE";
            if (!log.mayOverrun(limit)) {
                throw new StepFailure(ProgramMessage.TRANSFER_LIMIT, limit, Task.MORE_MINUTES);
            }
            minutes *= 2;
        }
    }
}
