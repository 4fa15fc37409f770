package univac.panel.machine;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import univac.os3.supervisor.Speed;
import univac.os3.supervisor.Status;
import univac.u9300.processor.SmallModel;

/**
 * A computer at one moment. The counts only ever rise, and the room's lamps and sounds follow their changes.
 *
 * @param model as it follows the word UNIVAC
 * @param requests oldest first
 * @param lastEnded the job that ended last
 * @param remark what the room should say in place of its usual hint, or nothing
 */
public record Snapshot(
        String model,
        LocalDateTime clock,
        Speed speed,
        Processor processor,
        Reader reader,
        Printer printer,
        Punch punch,
        Console console,
        List<Status.Unit> drives,
        List<Volume> rack,
        List<Status.JobStatus> jobs,
        List<Request> requests,
        Optional<Ended> lastEnded,
        String remark,
        boolean shutDown) {

    /**
     * The processor's panel.
     *
     * @param display its readout, such as an address or the code of a halt
     * @param position when it is stopped, up to two lines that say where
     */
    public record Processor(
            boolean stopped, String display, List<Lamps> lamps, List<Key> keys, List<String> position) {}

    /** A row of so many lamps, for the low bits of a word. Those of the machine's own state are green. */
    public record Lamps(int bits, int count, boolean state) {}

    public record Key(String name, boolean lit) {}

    /**
     * The card reader.
     *
     * @param cards those in the hopper
     * @param feeding whether it is reading a deck of jobs
     * @param awaitsStart whether a deck lies in the hopper until START is pressed
     */
    public record Reader(int cards, Card last, long read, boolean feeding, boolean awaitsStart) {}

    /** The printer, with the number of lines that wait for it. */
    public record Printer(List<Sheet> sheets, int waiting, long printed) {}

    public record Punch(List<Card> stacker, int waiting, long punched) {}

    public record Console(List<String> lines, long typed) {}

    /**
     * A reel or a pack.
     *
     * @param type a pack's model number; empty for a reel, and for a pack that has not been opened
     * @param drive the address of the drive that it is on, or nothing
     */
    public record Volume(String serial, boolean reel, String type, String about, boolean writable, String drive) {}

    /**
     * What a job wants of the operator.
     *
     * @param lines its words, of which the last are the request itself
     * @param answers the likely ones; for a mount, the volume's serial
     */
    public record Request(String id, int jobNumber, String job, Need need, List<String> lines, List<String> answers) {}

    public enum Need {
        REPLY,
        VOLUME,
        CARDS,
        GO
    }

    public record Ended(int number, String job, boolean well) {}

    /** Whether this is a 9200 or a 9300. */
    public boolean isSmallModel() {
        return SmallModel.titled(model).isPresent();
    }

    /** Whether anything is going on or waiting. A deck that has not been started does not count. */
    public boolean isBusy() {
        return !jobs.isEmpty() || hasMovingUnits();
    }

    /** Whether something will change soon with no help from the operator. */
    public boolean isMoving() {
        return !processor.stopped()
                && (hasMovingUnits()
                        || jobs.stream()
                                .anyMatch(job ->
                                        job.state() == Status.State.RUNNING || job.state() == Status.State.WAITING));
    }

    public Optional<Volume> volume(String serial) {
        return rack.stream().filter(volume -> volume.serial().equals(serial)).findFirst();
    }

    private boolean hasMovingUnits() {
        return reader.feeding() || printer.waiting() > 0 || punch.waiting() > 0;
    }
}
