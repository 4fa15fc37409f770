package univac.os3.supervisor;

import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import univac.disks.MediaException;
import univac.jcl.Action;
import univac.jcl.Action.Execute;
import univac.jcl.ControlError;
import univac.jcl.DeviceSet.Lifetime;
import univac.jcl.Job;
import univac.jcl.Option;
import univac.jcl.Place;
import univac.os3.checkpoint.BadCheckpoint;
import univac.os3.library.Libraries;
import univac.os3.message.CheckpointMessage;
import univac.os3.message.DebuggerMessage;
import univac.os3.message.JobLogMessage;
import univac.os3.message.OperatorMessage;
import univac.os3.message.SupervisorMessage;
import univac.os3.program.Finding;
import univac.os3.program.Severity;
import univac.os3.program.StepFailure;
import univac.os3.spool.Spool;

/** The step processor: goes through one job's plan in order. */
final class JobRun {
    private static final int UPSI_FATAL = 0x80;
    private static final int UPSI_SERIOUS = 0x40;

    private final Job plan;
    private final JobContext job;
    private final JobLog log;
    private final Steps steps;
    private final Set<Option> options = EnumSet.noneOf(Option.class);
    private int stepNumber;
    private int setNumber;
    private boolean lastStepSucceeded;
    private boolean abnormal;

    /** The label up to which the plan is being passed over. */
    private @Nullable String skippingTo;

    /** The UPSI bits of serious errors that the job has neither tested nor reset. Only translators run meanwhile. */
    private int unheededErrors;

    private @Nullable String firstFailure;

    /** The program of the first step that found serious errors. */
    private String failedStep = "";

    JobRun(Job plan, JobContext job, int minutes) {
        this.plan = plan;
        this.job = job;
        log = job.log;
        steps = new Steps(job, minutes);
    }

    JobReport run() {
        heading();
        if (plan.errors().isEmpty()) {
            attempt(this::perform);
            attempt(() -> job.assignments.end(Lifetime.JOB));
            attempt(job.volumes::endJob);
            job.volumes.notices(firstFailure != null).forEach(log::tell);
            job.checkpoints.offerRestart();
            job.volumes.takeDamage().forEach(this::fail);
        } else {
            plan.errors().forEach(error -> cancel(error.message(), finding(error, Severity.FATAL)));
            log.tell(SupervisorMessage.JOB_HELD_BACK.line());
        }
        if (job.spool.spoiltCards() > 0) {
            log.tell(SupervisorMessage.CARDS_CHANGED.line(job.spool.spoiltCards()));
            log.report(Finding.warning(SupervisorMessage.CARDS_CHANGED, job.spool.spoiltCards()));
        }
        job.machine.settle();
        announceEnd();
        steps.accountForJob(plan.account());
        return new JobReport(
                Optional.ofNullable(firstFailure),
                steps.usage(),
                job.spool.printed(),
                job.spool.punched(),
                job.assignments.volumesUsed(),
                abnormal);
    }

    /** OS/3 calls a job normal even if its compiler has failed. Scripts know that line, and a person is spared it. */
    private void announceEnd() {
        if (abnormal) {
            log.tell(JobLogMessage.ENDED_ABNORMALLY.line(job.name, job.now()));
        } else if (firstFailure == null || failedStep.isEmpty()) {
            log.tell(JobLogMessage.ENDED_NORMALLY.line(job.name, job.now(), ""));
        } else {
            log.tell(JobLogMessage.FAILED_IN_STEP.line(job.name, failedStep));
            Consumer<String> audience = job.machine.isWatched() ? log::note : log::tell;
            audience.accept(JobLogMessage.ENDED_NORMALLY.line(job.name, job.now(), ", WITH ERRORS"));
        }
    }

    private void heading() {
        String account = plan.account().isEmpty() ? "" : "  ACCOUNT " + plan.account();
        String model = job.machine.model().title();
        log.note(String.format(Locale.ROOT, "JOB %s%s  UNIVAC %s  %tF %<tT", job.name, account, model, job.now()));
        log.note("");
        plan.listing().forEach(card -> log.note(card.listed()));
        log.note("");
    }

    private void perform() {
        job.assignments.start(plan.actions());
        job.libraries.allocate();
        job.assignments.assignTemporary(Libraries.RUN, job.libraries.systemFile(Libraries.RUN), Lifetime.JOB);
        if (job.machine.entry().isRestarting()) {
            job.checkpoints.beginRestart(plan.actions());
        }
        for (Action action : plan.actions()) {
            job.machine.obeyCancel();
            if (job.machine.entry().isStopping()) {
                throw new StepFailure(OperatorMessage.STOPPED_BY_OPERATOR, stepNumber);
            }
            stepNumber += action instanceof Execute ? 1 : 0;
            setNumber += action instanceof Action.Assign ? 1 : 0;
            if (job.checkpoints.isPassingOver(stepNumber)) {
                retrace(action);
            } else if (skippingTo != null) {
                passOver(action);
            } else if (action instanceof Execute step) {
                if (!execute(step)) {
                    return;
                }
            } else {
                obey(action);
            }
        }
        job.machine
                .entry()
                .debugger
                .unused()
                .forEach(command -> log.tell(DebuggerMessage.COMMAND_UNUSED.line(command)));
    }

    /** On the way to a checkpoint, does only what the step of the checkpoint needs. */
    private void retrace(Action action) {
        if (action instanceof Execute) {
            lastStepSucceeded = true;
            endStep();
        } else if (action instanceof Action.Assign
                ? job.checkpoints.wasAssigned(setNumber)
                : action instanceof Action.Options || action instanceof Action.SetDate) {
            obey(action);
        }
    }

    private void passOver(Action action) {
        if (action instanceof Action.Label label && label.name().equals(skippingTo)) {
            skippingTo = null;
        } else if (action instanceof Execute) {
            lastStepSucceeded = false;
            endStep();
        }
    }

    private void obey(Action action) {
        if (action instanceof Action.Assign assign) {
            job.assignments.assign(assign.set(), job.now().toLocalDate());
            job.checkpoints.noteAssigned(setNumber);
        } else if (action instanceof Action.Debug debug) {
            job.machine.entry().debugger.prepare(debug.command());
        } else if (action instanceof Action.Run run) {
            unlessHeldBack("RUN " + run.request().name(), () -> log.tell(job.machine.queue(run)));
        } else if (action instanceof Action.Scratch scratch) {
            unlessHeldBack("SCR " + scratch.lfd(), () -> job.assignments.scratch(scratch.lfd()));
        } else if (action instanceof Action.OnFile onFile) {
            unlessHeldBack(
                    onFile.statement(),
                    () -> job.assignments.obey(onFile, job.now().toLocalDate()));
        } else if (action instanceof Action.Options asked) {
            options.addAll(asked.options());
        } else if (action instanceof Action.Tell tell) {
            if (tell.pause()) {
                log.pause(tell.text());
            } else {
                log.tell(tell.text());
            }
        } else if (action instanceof Action.Warn warn) {
            log.tell(warn.warning().message());
            log.report(finding(warn.warning(), Severity.WARNING));
        } else if (action instanceof Action.SetUpsi set) {
            job.setUpsi(set.mask(), set.bits());
            unheededErrors &= ~(set.mask() & ~set.bits());
        } else if (action instanceof Action.SetDate set) {
            job.setDate(set.date());
        } else if (action instanceof Action.SetRegion set) {
            System.arraycopy(set.bytes(), 0, job.communicationRegion, 0, set.bytes().length);
        } else if (action instanceof Action.Skip skip) {
            unheededErrors &= ~skip.mask();
            if (skip.isTaken(job.upsi())) {
                skipTo(skip.label());
            }
        }
    }

    /** The file may be the input of a step that was held back, or what that step was to replace. */
    private void unlessHeldBack(String statement, Runnable work) {
        if (unheededErrors == 0) {
            work.run();
        } else {
            log.tell(SupervisorMessage.STATEMENT_HELD_BACK.line(statement));
        }
    }

    private void skipTo(String label) {
        log.note(SupervisorMessage.SKIPPING.line(label));
        skippingTo = label;
    }

    /** Whether the job goes on. */
    private boolean execute(Execute step) {
        boolean lacksInput = step.role() != Execute.Role.ALONE && !lastStepSucceeded;
        lastStepSucceeded = false;
        boolean completed = true;
        if (lacksInput || (unheededErrors != 0 && !step.translates())) {
            log.tell(SupervisorMessage.STEP_HELD_BACK.line(stepNumber, step.program()));
        } else {
            completed = attempt(() -> run(step));
        }
        endStep();
        if (!completed) {
            step.abnormalLabel().ifPresent(this::skipTo);
        }
        return completed || step.abnormalLabel().isPresent();
    }

    private void run(Execute step) {
        int errorsBefore = log.errorsReported();
        Severity severity = steps.run(stepNumber, step, EnumSet.copyOf(options));
        lastStepSucceeded = !severity.isError();
        if (severity.isError()) {
            int bit = severity == Severity.FATAL ? UPSI_FATAL : UPSI_SERIOUS;
            job.setUpsi(bit, bit);
            unheededErrors |= bit;
            failedStep = failedStep.isEmpty() ? step.program() : failedStep;
            fail(SupervisorMessage.STEP_FOUND_ERRORS.line(stepNumber, step.program(), severity));
            if (log.errorsReported() == errorsBefore) {
                log.report(Finding.error(SupervisorMessage.STEP_FOUND_ERRORS, stepNumber, step.program(), severity));
            }
        }
        if (job.upsi() != 0) {
            log.note(JobLogMessage.UPSI_SETTING.line(job.upsi()));
        }
    }

    private void endStep() {
        options.clear();
        job.assignments.end(Lifetime.STEP);
    }

    /** Whether the work was done. However it fails, only this job suffers, unless the host cannot take the spool. */
    private boolean attempt(Runnable work) {
        try {
            work.run();
            return true;
        } catch (StepFailure failure) {
            cancel(failure);
        } catch (BadCheckpoint fault) {
            cancel(new StepFailure(CheckpointMessage.UNREADABLE, fault.getMessage()));
        } catch (MediaException fault) {
            cancel(new StepFailure(SupervisorMessage.VOLUME_UNUSABLE, fault.getMessage()));
        } catch (UncheckedIOException hostFault) {
            throw hostFault;
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError fault) {
            cancel(new StepFailure(SupervisorMessage.INTERNAL_ERROR, Faults.describe(fault)));
        }
        return false;
    }

    private static Finding finding(ControlError error, Severity severity) {
        Finding finding = new Finding(error.code(), severity, error.cause());
        Place place = error.place();
        return place.card() == 0
                ? finding
                : finding.at(new Finding.Place(place.origin(), place.card(), place.column()));
    }

    private void cancel(StepFailure failure) {
        cancel(String.valueOf(failure.getMessage()), failure.finding());
    }

    private void cancel(String message, Finding finding) {
        abnormal = true;
        fail(message);
        log.report(finding);
    }

    private void fail(String message) {
        message.lines().forEach(log::tell);
        if (firstFailure == null) {
            firstFailure = Spool.printable(message.lines().findFirst().orElse(""));
        }
    }
}
