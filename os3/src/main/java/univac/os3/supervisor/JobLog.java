package univac.os3.supervisor;

import univac.codes.Ebcdic;
import univac.devices.ChannelProgram;
import univac.devices.Console;
import univac.os3.program.StepFailure;
import univac.os3.spool.Listing;
import univac.os3.spool.Spool;

/** A job's log, and its talk with the operator, of which the log has a copy. */
final class JobLog {
    private final Machine machine;
    private final Spool spool;

    JobLog(Machine machine, Spool spool) {
        this.machine = machine;
        this.spool = spool;
    }

    /** Writes to the log alone. */
    void note(String line) {
        spool.log(line);
    }

    /** Writes to the console too. */
    void tell(String line) {
        spool.log(line);
        new ChannelProgram()
                .write(Console.WRITE, Listing.encode(spool.console(line)))
                .run(machine.console());
    }

    /** @param leadIn what the program said just before, which is often the real question; may be empty */
    String ask(String question, String leadIn) {
        tell("U920 ? " + question);
        ChannelProgram reading = new ChannelProgram().read(Console.READ);
        if (reading.run(machine.console()).failed()) {
            machine.obeyCancel();
            throw new StepFailure("U907 NO REPLY FOR: " + (leadIn.isEmpty() ? "" : leadIn + " / ") + question
                    + "\n     GIVE ONE WITH --reply");
        }
        String reply = Ebcdic.decode(reading.received());
        tell("U921 REPLY: " + reply);
        return reply;
    }
}
