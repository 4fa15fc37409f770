package univac.console.cli;

import java.io.IOException;
import univac.console.output.Progress;
import univac.console.process.Interrupt;
import univac.system.Machine;
import univac.system.RunListener;

/** How one command shows a run, and what it does with the machine before and after. */
public interface RunView extends RunListener {
    /** The machine is open, and no job has run. The view must erase the progress line before it writes. */
    default void start(Machine machine, Progress progress, Interrupt interrupt) throws IOException {}

    /** Every job has ended, and the machine is still open. */
    default void finish(Machine machine, boolean succeeded) throws IOException {}
}
