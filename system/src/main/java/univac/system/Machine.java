package univac.system;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.console.site.Mount;
import univac.cpu.Model;
import univac.disks.Image;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.Operator;
import univac.os3.supervisor.Setup;
import univac.os3.supervisor.Status;
import univac.os3.supervisor.Supervisor;

/**
 * One emulated computer with its operating system.
 *
 * <pre>{@code
 * try (Machine machine = Machine.builder().date(LocalDate.of(1975, 6, 2)).open()) {
 *     machine.mount(Path.of("master.ckd"));
 *     JobResult job = machine.run(Submission.of(Path.of("payroll.jcl")).reply("YES")).job("PAYROLL");
 *     System.out.println(job.ending() + "\n" + job.printout("PRNTR"));
 * }
 * }</pre>
 *
 * <p>A machine does one run at a time, and any number of machines may run at once. Each run starts with the clock as
 * the builder set it and with no cards in the reader. What jobs have written on volumes stays for later runs.
 */
public final class Machine implements AutoCloseable {
    private final OpenSite site;
    private final Settings settings;
    private volatile @Nullable Controls running;
    private boolean closed;

    Machine(OpenSite site, Settings settings) {
        this.site = site;
        this.settings = settings;
    }

    /** Starts to describe a machine. */
    public static MachineBuilder builder() {
        return new MachineBuilder();
    }

    /** Opens a 90/30 on a temporary site, with the host's date. */
    public static Machine open() {
        return builder().open();
    }

    /** The processor that this machine has. */
    public Model model() {
        return settings.model();
    }

    /** What in the site's configuration was read as it was meant, and not as it was written. */
    public List<String> warnings() {
        return site.warnings();
    }

    /**
     * Brings the image of a labelled reel or pack, on which jobs may write. {@code u9400 image undo} takes back
     * what one run has written.
     *
     * @return the serial by which jobs name the volume
     * @throws MachineException if the image cannot be opened, has no label, or has the serial of another
     */
    public String mount(Path image) {
        return mount(new Mount(Optional.empty(), image, false));
    }

    /** Does what {@link #mount(Path)} does, and protects the image from writing. */
    public String mountReadOnly(Path image) {
        return mount(new Mount(Optional.empty(), image, true));
    }

    /**
     * Does what {@link #mount(Path)} does, but jobs write on a temporary copy and the file never changes. Any number of
     * machines may mount one image so. If the machine has an output folder, each job that writes on the image leaves a
     * copy of it there.
     */
    public String mountShadow(Path image) {
        return mount(new Mount(Optional.empty(), image, false, true));
    }

    /** Brings an image in any way that {@code --mount} can. {@link Mount#parse} reads that option's value. */
    public synchronized String mount(Mount mount) {
        requireOpen();
        return MachineException.guard(() -> site.volumes().bring(mount));
    }

    /** Runs the jobs of the deck in a file. */
    public RunResult run(Path deck) {
        return run(Submission.of(deck));
    }

    /**
     * Runs jobs to their end, and gives all their output. A job is cancelled if it asks a question for which no reply is
     * left. If the calling thread is interrupted, every job is cancelled, and the thread stays interrupted.
     *
     * @throws MachineException if the run cannot start, or the host fails it
     */
    public RunResult run(Submission submission) {
        return new ResultCollector().collect(listener -> run(submission, listener));
    }

    /**
     * Runs jobs to their end, and tells a listener what happens as it happens. No output is held in memory.
     *
     * @return whether every deck was sound, and every job ended normally
     * @throws MachineException if the run cannot start, or the host fails it
     */
    public synchronized boolean run(Submission submission, RunListener listener) {
        requireOpen();
        return MachineException.guard(() -> {
            Setup setup = settings.setup(false);
            BatchOperator operator = new BatchOperator(site, submission, listener, setup.slots());
            try (Supervisor supervisor = switchOn(setup, operator)) {
                running = supervisor.controls();
                return operator.run(supervisor);
            } finally {
                running = null;
            }
        });
    }

    /** The jobs of the run in hand that have not ended. Any thread may ask, but a listener may not. */
    public List<Status.JobStatus> activeJobs() {
        Controls controls = running;
        return controls == null ? List.of() : controls.status().jobs();
    }

    /** Starts the supervisor for an operator, who answers its questions and gives it work until it is closed. */
    @API(status = API.Status.INTERNAL)
    public synchronized Supervisor attend(Operator operator) {
        requireOpen();
        return switchOn(settings.setup(true), operator);
    }

    @API(status = API.Status.INTERNAL)
    public OpenSite site() {
        return site;
    }

    /**
     * Closes the images and lets go of the site. A temporary site is deleted.
     *
     * @throws MachineException if the host refuses what was still to be written
     */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            // Java refuses an interrupted thread's writes, and the images must still get their last ones.
            boolean interrupted = Thread.interrupted();
            try {
                MachineException.guard(() -> {
                    site.close();
                    return site;
                });
            } finally {
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }

    private Supervisor switchOn(Setup setup, Operator operator) {
        // A damaged SYSRES must stop the run here, and not fail each job in turn.
        Image sysres =
                site.volumes().find(site.volumes().systemSerial()).orElseThrow().image();
        if (sysres.isReadOnly()) {
            throw new MachineException(sysres.path()
                    + ": SYSRES cannot be written, and every job needs to; give it 'shadow: true' in site.yaml");
        }
        Supervisor supervisor = new Supervisor(setup, SystemSoftware.all(), site.volumes(), operator);
        supervisor.controls().setSpeed(settings.speed());
        return supervisor;
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the machine is closed");
        }
    }
}
