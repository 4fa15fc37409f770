package univac.os3.task;

import java.time.LocalDateTime;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import univac.cpu.Processor;
import univac.cpu.Stop;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.debug.FailedStatement;
import univac.os3.module.LoadModule;
import univac.os3.program.Printer;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.os3.program.Terminal;

/** What a running program can ask of its job. */
public interface JobServices {
    /** The job's date, and the time by the machine's clock. */
    LocalDateTime now();

    /** The communication region and UPSI: the job's own 12 bytes, not a copy. */
    byte[] communicationRegion();

    void console(String message);

    /** Gives the operator's reply, or cancels the job when there can be none. */
    String ask(String question, int room);

    void log(String message);

    /** Writes to SYSLST. An open line is continued by the next text. */
    void display(String text, boolean leaveOpen);

    /** The next card of the step's control stream, with PARAM statements and delimiters. */
    Optional<byte[]> controlCard();

    /** The step's PARAM statements as one text, each without the apostrophes round it. */
    @API(status = API.Status.INTERNAL)
    default String parameterText() {
        return "";
    }

    /** The next card of the step's embedded data or, when it has none, of the card reader. */
    Optional<byte[]> dataCard();

    /** The terminal that stands in for the cards or the console, if the job has one. */
    @API(status = API.Status.INTERNAL)
    default Optional<Terminal> terminal(Terminal.Use use) {
        return Optional.empty();
    }

    /** Lets other jobs have their turn, and throws a StepFailure if the operator has cancelled this one. */
    void obeyCancel();

    /** The instructions that the program may do before the next {@link #obeyCancel}. */
    long slice();

    /** The microseconds that the operator has added to the job's limit during this step. */
    long extraTime();

    /** Whether the operator adds some more. */
    boolean askForMoreTime();

    /** Runs the program, through the job's debugger. */
    Stop run(Processor processor, long limit);

    /** The program is in storage, ready for its first instruction. */
    void loaded(Processor processor, LoadModule module, int origin);

    /** The program has failed, and is still in storage. Gives whether the operator wants a dump of it. */
    boolean failed(StepFailure failure);

    /** Offers a failed statement to an operator who is debugging. Gives whether the program is to go on after all. */
    @API(status = API.Status.INTERNAL)
    default boolean retries(StepFailure failure, FailedStatement statement) {
        return false;
    }

    /** Whether an operator or the debugger may change the program, or stop it, while it runs. */
    @API(status = API.Status.INTERNAL)
    default boolean isTended() {
        return true;
    }

    /** Takes a checkpoint with this state of the program's, and gives whether that could be done. */
    boolean checkpoint(Consumer<StateWriter> program);

    /** If the step is being restarted, has the program's state read back, and restores the rest. */
    void resume(Consumer<StateReader> program);

    /** Where a dump goes. */
    Printer printer();

    /** The step, as the services that come with the system see it. */
    Step step();

    TaskSupport support();
}
