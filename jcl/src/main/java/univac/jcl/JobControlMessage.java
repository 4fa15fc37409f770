package univac.jcl;

import org.apiguardian.api.API;
import univac.codes.message.Definition;
import univac.codes.message.Message;

/** The messages of job control. The supervisor and the console word some of them in their own way. */
@API(status = API.Status.INTERNAL)
public enum JobControlMessage implements Message {
    /** Takes the place and the fault. */
    WRONG_CARD(
            "U901",
            "%s: %s",
            "A card of job control is wrong or cannot be punched, a `/*` or `/&` is missing, a card lies outside any"
                    + " job, or the job passes a [limit](limits.md). The job is not run.",
            "Mend the card and column that the message names. `u9400 check` finds these faults without running"
                    + " anything."),
    /** Takes the place and the fault. */
    UNKNOWN_OPERATION(
            "U905",
            "%s: %s",
            "The operation is not a statement, and neither the deck, the system nor `$Y$JCS` has a jproc of that"
                    + " name. The job is not run.",
            "Mend the spelling, or define the jproc before the job's end, or file it with `--file`."),
    /** Takes the name of the feature. */
    UNSUPPORTED(
            "U908",
            "%s IS NOT PART OF THIS SYSTEM",
            "The job or program asks for something that this system lacks: a keyword of a statement, IMS, ICAM, the"
                    + " inside of Sperry's supervisor, PRNTR on anything but a printer, EXCP on that device, a"
                    + " supervisor call, or a feature of the bare machine. The job is not run or is cancelled, or the"
                    + " program is not assembled.",
            "Leave it out, or use a form that [Job control](job-control.md) or"
                    + " [Supervisor calls](supervisor-calls.md) gives."),
    ADDRESS_NOT_USED(
            "U9J01",
            "ADDR GIVES NO CYLINDER, SO THE FILE GOES WHERE THERE IS ROOM",
            "This is a warning. EXT has ADDR and one number, which is taken for the number of cylinders.",
            "Give the first cylinder in hex and then the amount, as in `ADDR,1A,5`, or write `CYL`.");

    private final Definition definition;

    JobControlMessage(String number, String text, String cause, String cure) {
        definition = new Definition(number, text, cause, cure);
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
