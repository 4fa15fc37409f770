package univac.cobol.ir;

import org.apiguardian.api.API;
import univac.codes.message.Definition;
import univac.codes.message.Message;

/** What compiled programs write to the console. A cause for which one cancels its job is part of U911. */
@API(status = API.Status.INTERNAL)
public enum RunMessage implements Message {
    RETURN_CODE(
            "U990",
            "%s ENDS WITH RETURN-CODE ",
            "A COBOL program has set RETURN-CODE, and it is not zero at the end of the run. The step ends normally all the"
                    + " same, since job control has no condition codes.",
            "See what the program means by that code. To direct the job, set an UPSI switch instead."),
    MOVED_NO_NUMBER(
            "U992",
            "WARNING: A MOVE TO A NUMBER FINDS NO NUMBER; TEST IT WITH IS NUMERIC FIRST. LISTING LINE ",
            "This is a warning, given once in a run of a program. A MOVE to a numeric item is given the characters that the"
                    + " message shows. The result is undefined: mainframes take them for digits, and GnuCOBOL gives zero.",
            "Test the item before the MOVE, or make the receiving item alphanumeric. `PARAM PORTWN=NO` leaves the check out.");

    private final Definition definition;

    RunMessage(String number, String text, String cause, String cure) {
        this.definition = new Definition(number, text, cause, cure);
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
