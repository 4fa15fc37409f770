package univac.os3.supervisor;

import java.util.Optional;
import univac.jcl.Action.Execute;
import univac.os3.library.Loader;
import univac.os3.module.LoadModule;
import univac.os3.task.TaskSupport;

/** Gives the supervisor macros of one step what they need. */
record StepSupport(JobContext job, Loader loader, Execute step) implements TaskSupport {
    /** A cached library takes no disc time. This is charged for each search, so that a loop of LOADs meets the limit. */
    private static final int SEARCH_MICROSECONDS = 100_000;

    @Override
    public Optional<LoadModule> phase(String name) {
        Optional<LoadModule> phase = loader.phase(name, step);
        job.machine
                .entry()
                .chargeTransfer(
                        SEARCH_MICROSECONDS + phase.map(LoadModule::length).orElse(0));
        return phase;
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
                    () -> job.machine.entry().hasMessage());
        }
        return job.machine.isAttended();
    }

    @Override
    public String account() {
        return job.machine.entry().account();
    }

    @Override
    public int stepNumber() {
        return job.machine.entry().step();
    }
}
