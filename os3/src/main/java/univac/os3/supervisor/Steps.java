package univac.os3.supervisor;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.time.DurationFormatUtils;
import univac.cpu.Processor;
import univac.jcl.Action.Execute;
import univac.jcl.Option;
import univac.os3.abi.Svc;
import univac.os3.data.FileChanges;
import univac.os3.iocs.MacroCalls;
import univac.os3.library.Loader;
import univac.os3.message.JobLogMessage;
import univac.os3.message.OperatorMessage;
import univac.os3.message.SupervisorMessage;
import univac.os3.module.LoadModule;
import univac.os3.program.Severity;
import univac.os3.program.StepFailure;
import univac.os3.program.SupervisorService;
import univac.os3.program.SystemProgram;
import univac.os3.supervisor.JobReport.StepUsage;
import univac.os3.task.Task;

/** Runs a job's steps, and accounts for them. */
final class Steps {
    private final JobContext job;
    private final Loader loader;
    private final TransferLimit transfers;
    private final long started;
    private final List<StepUsage> usage = new ArrayList<>();
    private List<SystemStep.Filed> lastFiled = List.of();
    private Duration processorTime = Duration.ZERO;
    private Duration allowance;
    private long instructions;
    private boolean hasLoadedProgram;

    Steps(JobContext job, int minutes) {
        this.job = job;
        loader = new Loader(job.libraries, job.software.programs());
        allowance = Duration.ofMinutes(minutes);
        transfers = new TransferLimit(job.machine.entry(), job.log, minutes);
        started = job.machine.microseconds();
    }

    /** The meters of the machine and the host at one moment. */
    private record Reading(
            long microseconds, Duration processorTime, long instructions, long operations, long hostNanoseconds) {}

    /** Runs one step and closes its files. Throws {@link StepFailure} when it is cancelled. */
    Severity run(int number, Execute step, Set<Option> options) {
        job.checkpoints.beforeStep();
        Loader.Program program = loader.find(step);
        job.machine.entry().beginStep(number, step.program());
        job.log.tell(JobLogMessage.STEP_STARTED.line(job.name, step.program(), number, job.now()));
        Reading before = reading();
        Severity severity = Severity.NONE;
        List<String> unclosed;
        boolean completed = false;
        job.volumes.beginStep();
        job.spool.enforceLimit(true);
        try {
            if (program instanceof Loader.Supplied supplied) {
                severity = runSupplied(supplied.program(), step, options);
            } else {
                runLinked(((Loader.Linked) program).module(), step, options, Task::run);
            }
            completed = true;
        } finally {
            job.acceptMessages(false);
            job.spool.enforceLimit(false);
            unclosed = closeFiles(completed, severity);
            if (hasLoadedProgram) {
                hasLoadedProgram = false;
                job.machine.report(Event.ProgramStopped::new);
            }
            account(number, step.program(), before, reading());
        }
        if (!unclosed.isEmpty()) {
            throw new StepFailure(SupervisorMessage.FILES_NOT_CLOSED, number);
        }
        job.volumes.commit();
        job.checkpoints.stepCompleted(number);
        return severity;
    }

    /** Gives a message for each file that could not be closed. A sort that has not finished gets its input back. */
    private List<String> closeFiles(boolean completed, Severity severity) {
        FileChanges changes = job.data.changes();
        if (!completed) {
            changes.stepHasFailed();
        }
        List<String> unclosed = job.data.endStep();
        unclosed.forEach(job.log::tell);
        changes.endStep(completed && unclosed.isEmpty()).forEach(job.log::tell);
        if (!completed || severity.isError()) {
            changes.noteLibraries();
        }
        job.volumes.endStep();
        return unclosed;
    }

    /** The log ends with the account and the time used. */
    void accountForJob(String account) {
        job.log.note(JobLogMessage.TIMES_ARE_ESTIMATES.line());
        job.log.note(JobLogMessage.JOB_ACCOUNT.line(
                account.isEmpty() ? "" : " ACCOUNT=" + account,
                elapsed(started, job.machine.microseconds()),
                time(processorTime),
                job.machine.operations(),
                job.spool.pages()));
    }

    List<StepUsage> usage() {
        return List.copyOf(usage);
    }

    private Severity runSupplied(SystemProgram program, Execute step, Set<Option> options) {
        boolean links = step.role() == Execute.Role.LINK_OF_TRANSLATION;
        if (links && lastFiled.isEmpty()) {
            throw new StepFailure(SupervisorMessage.NOTHING_TO_LINK);
        }
        SystemStep view = view(step, options, links ? lastFiled : List.of());
        Severity severity = program.run(view);
        lastFiled = view.filed();
        return severity;
    }

    private SystemStep view(Execute step, Set<Option> options, List<SystemStep.Filed> toLink) {
        return new SystemStep(
                job,
                step.stream(),
                toLink,
                (module, work) -> runLinked(module, step, options, (task, time) -> task.lend(time, work)));
    }

    private void runLinked(LoadModule module, Execute step, Set<Option> options, ObjLongConsumer<Task> use) {
        Map<Integer, Supplier<SupervisorService>> services = new HashMap<>(job.software.services());
        SupervisorService files = job.data.fileService();
        services.put(Svc.FILE, () -> files);
        ProgramServices view = new ProgramServices(
                job,
                step.stream(),
                allowance,
                transfers,
                view(step, options, List.of()),
                new StepSupport(job, loader, step));
        Processor processor = job.machine.processor(module.length());
        if (processor.storage().size() > processor.model().storageSize()) {
            job.log.note(OperatorMessage.EXTENDED_STORAGE.line(
                    processor.storage().size() / 1024,
                    processor.model().title(),
                    processor.model().storageSize() / 1024));
        }
        services.putAll(new MacroCalls(processor, job.data, files, view.step()).byNumber());
        if (options.contains(Option.TRACE)) {
            job.machine.entry().debugger.prepare("TRACE LINES");
        }
        hasLoadedProgram = true;
        long instructionsBefore = processor.instructions();
        Task task = new Task(processor, module, view, options, services);
        try {
            use.accept(task, allowance.minus(processorTime).toMillis() * 1000);
        } finally {
            processorTime = processorTime.plus(task.microseconds(), ChronoUnit.MICROS);
            instructions += processor.instructions() - instructionsBefore;
            allowance = allowance.plus(view.extraTime(), ChronoUnit.MICROS);
            job.spool.enforceLimit(false);
            view.endStep();
        }
    }

    private Reading reading() {
        JobHandle machine = job.machine;
        return new Reading(
                machine.microseconds(), processorTime, instructions, machine.operations(), System.nanoTime());
    }

    private void account(int number, String program, Reading before, Reading after) {
        long done = after.instructions() - before.instructions();
        job.log.note(JobLogMessage.STEP_ACCOUNT.line(
                number,
                program,
                elapsed(before.microseconds(), after.microseconds()),
                time(after.processorTime().minus(before.processorTime())),
                done,
                after.operations() - before.operations()));
        usage.add(new StepUsage(
                number, program, done, Duration.ofNanos(after.hostNanoseconds() - before.hostNanoseconds())));
    }

    /** A cancelled job does not wait for the transfers that it was charged with, so its time can seem to go back. */
    private static String elapsed(long from, long to) {
        return time(Duration.of(Math.max(0, to - from), ChronoUnit.MICROS));
    }

    private static String time(Duration duration) {
        return DurationFormatUtils.formatDurationHMS(duration.toMillis());
    }
}
