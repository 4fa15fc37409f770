package univac.os3.supervisor;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import univac.cpu.Psw;
import univac.jcl.Job;

/**
 * The machine at one moment.
 *
 * @param jobs the active jobs by slot, then the queue in its order
 * @param requests what jobs want of the operator, oldest first
 * @param hopper the cards that the operator has loaded and no job has read
 * @param processor as the job that last had it left it, if that job is still active
 */
public record Status(
        LocalDateTime clock,
        Speed speed,
        boolean stopped,
        List<JobStatus> jobs,
        List<Event.Message> requests,
        int hopper,
        Reader reader,
        List<Unit> units,
        Optional<Registers> processor) {

    /** The same, with the clock showing another time. */
    public Status at(LocalDateTime time) {
        return new Status(time, speed, stopped, jobs, requests, hopper, reader, units, processor);
    }

    /** The card reader: the cards that wait for it, those of the jobs' own decks included, and the last that it read. */
    public record Reader(int cards, String lastCard) {}

    public enum State {
        QUEUED,
        HELD,
        /** It has the processor, or could use it. */
        RUNNING,
        /** For a device, or for another job. */
        WAITING,
        /** For a reply, a volume, cards or GO. */
        NEEDS_OPERATOR,
        /** By the debugger. */
        HALTED
    }

    /**
     * One job.
     *
     * @param slot zero until it starts
     * @param step zero before its first
     * @param reason what it waits for, or nothing
     */
    public record JobStatus(
            int number,
            String name,
            Job.Priority priority,
            int slot,
            State state,
            String reason,
            int step,
            String program,
            Duration processorTime,
            long instructions) {
        /** The reason of a job at a PAUSE statement. */
        @API(status = API.Status.INTERNAL)
        public static final String FOR_GO = "GO";

        /** The reason of a job that has asked the operator for cards. */
        @API(status = API.Status.INTERNAL)
        public static final String FOR_CARDS = "CARDS";

        /** The reason of a job that waits for another to finish with the card reader. */
        @API(status = API.Status.INTERNAL)
        public static final String FOR_READER = "THE CARD READER";

        /** The reason of a job that waits for a volume, up to its serial. */
        @API(status = API.Status.INTERNAL)
        public static final String FOR_VOLUME = "VOLUME ";
    }

    /**
     * A drive and its volume. The lamps of a panel can follow the changes in the two counts.
     *
     * @param position the arm's cylinder, or the feet of tape wound from the reel
     * @param length the pack's cylinders, or the reel's feet
     */
    public record Unit(
            String address,
            boolean tape,
            String type,
            String serial,
            boolean readOnly,
            int position,
            int length,
            long operations,
            long busyMicroseconds) {}

    public record Registers(String job, Psw psw, List<Integer> general) {}
}
