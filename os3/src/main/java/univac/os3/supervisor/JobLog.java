package univac.os3.supervisor;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import univac.os3.message.OperatorMessage;
import univac.os3.program.Finding;
import univac.os3.program.StepFailure;
import univac.os3.spool.Spool;

/** A job's log, and its talk with the operator, of which the log has a copy. */
final class JobLog {
    private final JobHandle machine;
    private final Spool spool;
    private int errorsReported;

    JobLog(JobHandle machine, Spool spool) {
        this.machine = machine;
        this.spool = spool;
    }

    /** Writes to the log alone. */
    void note(String line) {
        spool.log(line);
    }

    /** Writes to the console too. */
    void tell(String line) {
        type(Event.Kind.NEWS, line);
    }

    /** Hands on an error or a warning as a value. */
    void report(Finding finding) {
        errorsReported += finding.severity().isError() ? 1 : 0;
        machine.report((number, job) -> new Event.Found(number, job, finding));
    }

    int errorsReported() {
        return errorsReported;
    }

    /** @param leadIn what the program said just before, which is often the real question; may be empty */
    String ask(String question, String leadIn) {
        machine.awaitTurnToAsk();
        type(Event.Kind.QUESTION, OperatorMessage.QUESTION.line(question));
        Optional<String> reply = machine.readReply();
        if (reply.isEmpty()) {
            machine.obeyCancel();
            throw new StepFailure(OperatorMessage.NO_REPLY, leadIn.isEmpty() ? "" : leadIn + " / ", question);
        }
        tell(OperatorMessage.REPLY.line(reply.get()));
        return reply.get();
    }

    /** Asks an operator, if there is one, to do something, and waits for that or for GO. Gives whether it was done. */
    boolean request(String action, String reason, BooleanSupplier isDone) {
        if (isDone.getAsBoolean() || !machine.isAttended()) {
            return isDone.getAsBoolean();
        }
        type(Event.Kind.ACTION, action);
        return machine.awaitAction(reason, isDone);
    }

    /** A PAUSE statement. With no operator the job goes on. */
    void pause(String text) {
        if (machine.isAttended()) {
            request(OperatorMessage.PAUSE.line(text), Status.JobStatus.FOR_GO, () -> false);
        } else {
            tell(OperatorMessage.PAUSE.line(text));
        }
    }

    /** Whether an operator lets the job go beyond a limit, which is then doubled. */
    boolean mayOverrun(String limit) {
        if (!machine.isAttended()) {
            return false;
        }
        String reply = "";
        while (!reply.matches("G|GO|C|CANCEL")) {
            reply = ask("THE JOB HAS USED ITS " + limit + ". G TO GO ON WITH AS MUCH AGAIN, C TO CANCEL", "")
                    .strip()
                    .toUpperCase(Locale.ROOT);
        }
        return reply.startsWith("G");
    }

    private void type(Event.Kind kind, String line) {
        spool.log(line);
        machine.type(kind, spool.console(line));
    }
}
