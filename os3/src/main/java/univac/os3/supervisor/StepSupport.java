package univac.os3.supervisor;

import java.util.Optional;
import univac.jcl.Action.Execute;
import univac.os3.module.LoadModule;
import univac.os3.task.TaskSupport;

/** Gives the supervisor macros of one step what they need. */
record StepSupport(JobContext job, Loader loader, Execute step) implements TaskSupport {
    @Override
    public Optional<LoadModule> phase(String name) {
        return loader.phase(name, step);
    }

    @Override
    public long microseconds() {
        return job.machine.microseconds();
    }

    @Override
    public void sleep(long microseconds) {
        job.machine.sleep(microseconds);
    }

    @Override
    public void acceptMessages(boolean accepting) {
        job.acceptMessages(accepting);
    }

    @Override
    public Optional<String> takeMessage() {
        return job.takeMessage();
    }

    @Override
    public boolean awaitMessage() {
        if (job.machine.isAttended()) {
            job.machine.await(
                    Status.State.WAITING,
                    "AN UNSOLICITED MESSAGE",
                    () -> !job.machine.entry().messages.isEmpty());
        }
        return job.machine.isAttended();
    }

    @Override
    public String account() {
        return job.machine.entry().plan.account();
    }

    @Override
    public int stepNumber() {
        return job.machine.entry().step;
    }
}
