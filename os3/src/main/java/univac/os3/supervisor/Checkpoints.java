package univac.os3.supervisor;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import univac.jcl.Action;
import univac.os3.checkpoint.NoCheckpoint;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.library.Libraries;
import univac.os3.message.CheckpointMessage;
import univac.os3.program.Library;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.StepFailure;
import univac.os3.spool.CheckpointFile;

/**
 * Takes a job's checkpoints, and restarts it from the last. A restart goes through the job control again, making the
 * same assignments but running no step, until it comes to the step of the checkpoint.
 */
final class Checkpoints {
    /** Each takes the host a long time, and the processor none. */
    private static final int MOST_IN_A_RUN = 10_000;

    private final JobContext job;
    private final CheckpointFile file;

    /** Which of the job's device assignment sets were obeyed, and not skipped. */
    private BitSet assigned = new BitSet();

    /** The last checkpoint's number, and its step. */
    private int number;

    private int step;

    private int tried;

    /** The rest of the checkpoint, while a restart is on its way to the step. */
    private @Nullable StateReader pending;

    Checkpoints(JobContext job) {
        this.job = job;
        file = new CheckpointFile(job.machine.spoolHost(), job.spool.folder());
    }

    void beginRestart(List<Action> plan) {
        StateReader in = file.read().orElseThrow(() -> new StepFailure(CheckpointMessage.MISSING, job.name));
        number = in.count();
        step = in.integer(1, Integer.MAX_VALUE);
        String program = in.text();
        boolean same = plan.stream()
                .filter(Action.Execute.class::isInstance)
                .skip(step - 1L)
                .limit(1)
                .anyMatch(action -> ((Action.Execute) action).program().equals(program));
        if (!same) {
            throw new StepFailure(CheckpointMessage.STEP_MISSING, step, program);
        }
        assigned = BitSet.valueOf(in.bytes());
        pending = in;
    }

    /** Whether a restart has yet to get beyond this many steps. */
    boolean isPassingOver(int stepsBegun) {
        return pending != null && stepsBegun < step;
    }

    void noteAssigned(int set) {
        assigned.set(set);
    }

    boolean wasAssigned(int set) {
        return assigned.get(set);
    }

    /** Gives a restarted job what its earlier steps left, so that its program can be found. */
    void beforeStep() {
        StateReader in = pending;
        if (in != null) {
            job.restore(in);
            Library library = runLibrary();
            for (ModuleType type : ModuleType.values()) {
                in.each(() -> library.write(type, in.text(name -> !name.isEmpty()), in.bytes()));
            }
        }
    }

    /** In a restarted step, puts back the state of the program that has just been loaded. */
    void resume(Consumer<StateReader> program) {
        StateReader in = pending;
        if (in != null) {
            pending = null;
            program.accept(in);
            job.machine.leaveCards(in.integer());
            job.spool.restore(in);
            job.log.tell(CheckpointMessage.RESTARTED.line(number, step));
        }
    }

    /** Gives whether the checkpoint was taken. */
    boolean take(Consumer<StateWriter> program) {
        JobEntry entry = job.machine.entry();
        StateWriter out = new StateWriter();
        try {
            if (tried == MOST_IN_A_RUN) {
                throw new NoCheckpoint("THE JOB HAS HAD ITS LIMIT OF " + MOST_IN_A_RUN);
            }
            tried++;
            job.assignments.writtenTemporary().ifPresent(lfd -> {
                throw new NoCheckpoint("THE TEMPORARY FILE " + lfd + " WOULD NOT OUTLAST THE JOB");
            });
            out.number(number + 1L).number(entry.step()).text(entry.program()).bytes(assigned.toByteArray());
            job.save(out);
            Library library = runLibrary();
            for (ModuleType type : ModuleType.values()) {
                out.each(
                        library.names(type),
                        name -> out.text(name).bytes(library.read(type, name).orElseThrow()));
            }
            program.accept(out);
            if (job.volumes.isAnyHeld()) {
                throw new NoCheckpoint("A SORT IS WRITING OVER ITS INPUT ON ONE OF THE JOB'S VOLUMES");
            }
            out.number(job.machine.cardsLeft());
            job.spool.save(out);
            if (out.isOverfull()) {
                throw new NoCheckpoint(
                        "WITH THE FILES THAT ARE BEING UPDATED, IT WOULD HOLD " + CheckpointFile.TOO_MUCH);
            }
        } catch (NoCheckpoint refusal) {
            job.log.note(CheckpointMessage.NOT_TAKEN.line(refusal.getMessage()));
            return false;
        }
        // The checkpoint must not outlast a power cut that the files would not.
        job.volumes.force();
        file.write(out);
        step = entry.step();
        job.log.note(CheckpointMessage.TAKEN.line(++number));
        return true;
    }

    /** Once its step has ended normally, a checkpoint could only undo good work. It goes when that work is on the disc. */
    void stepCompleted(int completed) {
        if (completed == step) {
            job.volumes.force();
            file.delete();
            step = 0;
        }
    }

    /** Tells an operator that a failed job need not start again. */
    void offerRestart() {
        if (step > 0) {
            job.log.tell(CheckpointMessage.RESTART_POSSIBLE.line(number, step));
        }
    }

    private Library runLibrary() {
        return job.libraries.find(Libraries.RUN).orElseThrow();
    }
}
