package univac.utilities.print;

import org.apiguardian.api.API;
import univac.codes.message.Definition;
import univac.codes.message.Message;

/** The messages of UTTPR00 and UTDIPR00, with the 9400's numbers. */
@API(status = API.Status.INTERNAL)
public enum PrintMessage implements Message {
    TYPE_IN(
            "UT01",
            "TYPE IN: TYPE(A,X,B), FIRST BLOCK, LAST BLOCK, N.",
            "UTTPR00 has no PARAM, and asks what to print.",
            "Reply with a PARAM's operands, such as `B,1,10`, or with `END`."),
    NO_FILE(
            "UT02",
            "RDFCB ERROR: THE JOB HAS NO %s WITH // LFD %s",
            "UTDIPR00 has no pack DISKIN. The job is cancelled.",
            "Assign it."),
    WRONG_TYPEIN(
            "UT03",
            "UNRECOGNIZABLE TYPEIN",
            "A print routine was sent something other than `END`, and goes on.",
            "Type `END` to stop the print.");

    private final Definition definition;

    PrintMessage(String number, String text, String cause, String cure) {
        definition = new Definition(number, text, cause, cure);
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
