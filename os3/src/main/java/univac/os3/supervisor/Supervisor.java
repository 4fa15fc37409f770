package univac.os3.supervisor;

import java.nio.file.Path;
import java.time.LocalDateTime;
import univac.cpu.Processor;
import univac.devices.CardReader;
import univac.jcl.Job;
import univac.os3.spool.Spool;

/** One machine with its operating system. It runs jobs one after another, and no job's failure harms the next. */
public final class Supervisor {
    private final Machine machine;
    private final Limits limits;
    private final Software software;

    /** Switches the machine on, with its clock set to the starting time. */
    public Supervisor(
            Processor processor,
            Limits limits,
            Software software,
            VolumeStore volumes,
            Operator operator,
            LocalDateTime start) {
        machine = Machine.of(processor, volumes, operator, start);
        this.limits = limits;
        this.software = software;
    }

    public CardReader reader() {
        return machine.reader();
    }

    /** Runs a job, and leaves its output in a folder. Throws {@link java.io.UncheckedIOException} if that fills up. */
    public JobReport run(Job job, Path folder) {
        try (Spool spool = new Spool(folder, job.pages().orElse(limits.pages()))) {
            JobContext context = new JobContext(job.name(), machine, software, spool);
            return new JobRun(job, context, job.minutes().orElse(limits.minutes())).run();
        }
    }
}
