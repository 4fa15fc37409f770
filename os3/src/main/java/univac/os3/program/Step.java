package univac.os3.program;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import univac.cpu.Model;
import univac.os3.module.LoadModule;

/** All that the supervisor gives a system program. */
public interface Step {
    Model model();

    /** The date and time by the machine's clock. */
    LocalDateTime now();

    /** The operands of the step's PARAM statements, each with the number of its card. */
    List<SourceCard> parameters();

    /** The step's embedded data: a list of cards for each set, without the cards that open and close it. */
    List<List<SourceCard>> data();

    /** The printer file PRNTR. */
    Printer printer();

    /** Writes to the console and the job log. */
    void console(String message);

    /** The library with this LFD name, or the system library of this name, such as $Y$RUN. */
    Optional<Library> library(String name);

    /** The file with this LFD name, on whatever device. */
    Optional<AssignedFile> file(String lfd);

    /** Types a question on the console, and waits for the operator's reply. With no operator, the job is cancelled. */
    String ask(String question);

    /** The next thing that the operator has typed to the job unasked. The console takes these from the first call on. */
    Optional<String> typein();

    /** Cancels the job if the operator wants that. A program that works for long calls this now and then. */
    void obeyCancel();

    String jobName();

    /** The job's UPSI byte. Its switch 0 is X'80'. */
    int upsi();

    /** Gives the UPSI bits under the mask these values. */
    void setUpsi(int mask, int bits);

    /** Writes to the job log alone. */
    void log(String message);

    /** Hands an error or a warning to whoever submitted the job, as a value. It is not printed or typed thereby. */
    @API(status = API.Status.INTERNAL)
    default void report(Finding finding) {}

    /** Has a file that is about to be written put back as it now is, unless the step ends normally. */
    @API(status = API.Status.INTERNAL)
    default void replaceWhole(String lfd) {}

    /** Says whether a user's program has a sort open. A file that it reads and then writes meanwhile is replaced whole. */
    @API(status = API.Status.INTERNAL)
    default void setSorting(boolean open) {}

    /** Loads a user's module, whose routines the work may call while it lasts. */
    void withOwnCode(LoadModule module, Consumer<OwnCode> work);
}
