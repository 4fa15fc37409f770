package univac.os3.task;

import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Locale;
import univac.codes.Ebcdic;
import univac.cpu.Processor;
import univac.os3.message.ProgramMessage;
import univac.os3.program.StepFailure;

/** GETINF: the fields of a job's preamble that OS/3's own tables name. */
record Preamble(Processor processor, Region region, JobServices job, Phases phases) {
    /** What R0 holds to tell GETINF from GETCOM and PUTCOM, which share its SVC. */
    static final int REQUEST = 4;

    private static final int LENGTH = 128;

    /** R1 points to three words: an area, its length, and an offset in the preamble. */
    void copy() {
        int list = region.register(1);
        int length = region.fetchWord(list + 4);
        int offset = region.fetchWord(list + 8);
        if (offset < 0 || length < 0 || length > LENGTH - offset) {
            throw new StepFailure(ProgramMessage.BEYOND_PREAMBLE, length, offset, LENGTH);
        }
        region.store(region.fetchWord(list), Arrays.copyOfRange(bytes(), offset, offset + length));
    }

    private byte[] bytes() {
        LocalDateTime now = job.now();
        return ByteBuffer.allocate(LENGTH)
                .put(0x00, Ebcdic.encode(job.step().jobName(), 8))
                .putInt(0x0C, processor.storage().size() - Region.START)
                .putInt(0x18, Region.START)
                .put(0x20, Ebcdic.encode(phases.present().name(), 8))
                .put(0x28, Ebcdic.encode(phases.lastName(), 8))
                .put(0x48, job.communicationRegion())
                .put(0x60, Ebcdic.encode(job.support().account(), 4))
                .putInt(0x64, SupervisorCalls.packed(now.getYear() % 100, now.getMonthValue(), now.getDayOfMonth()))
                .put(0x6C, Ebcdic.encode(String.format(Locale.ROOT, " %1$ty%1$tj", now)))
                .putShort(0x7A, (short) job.support().stepNumber())
                .array();
    }
}
