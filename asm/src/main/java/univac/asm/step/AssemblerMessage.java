package univac.asm.step;

import org.apiguardian.api.API;
import univac.codes.message.Definition;
import univac.codes.message.Message;
import univac.jcl.JobControlMessage;

/** The messages of the assembler. */
@API(status = API.Status.INTERNAL)
public enum AssemblerMessage implements Message {
    NEEDS_FACILITY(JobControlMessage.UNSUPPORTED.reworded("THE PROGRAM NEEDS %s, WHICH %s NOT PART OF THIS SYSTEM")),
    SUMMARY(
            "U9A000",
            "%s SEE THE LISTING.",
            "This notice tells how many errors and warnings the assembly had. The console shows the first 100.",
            "See the listing for all of them."),
    NO_SOURCE(
            "U9A001",
            "%sThere is no source. Put it between /$ and /* after the EXEC card, or name a module with PARAM" + " IN=.",
            "The step has no source.",
            "Put it between `/$` and `/*` after the EXEC, or name a module with `PARAM IN=`."),
    NO_SOURCE_MODULE(
            "U9A002",
            "PARAM IN NAMES SOURCE MODULE %s, WHICH IS NOT IN %s",
            "The source module of `IN=` is not in its library. The job is cancelled.",
            "Mend the name, or file the module with the [librarian](librarian.md)."),
    NO_LIBRARY(
            "U9A003",
            "PARAM %s NAMES LIBRARY %s, FOR WHICH THE JOB HAS NO LFD",
            "A PARAM names a library for which the job has no LFD. The job is cancelled.",
            "Assign the library before the EXEC."),
    ERROR(
            "U9A100",
            "ERROR%s: %s",
            "There is an error in the source or in a PARAM, or the assembly has passed a [limit](limits.md). No"
                    + " module is filed.",
            "Mend the card and column that the message names. For a generated statement, that is the macro call."),
    WARNING(
            "U9A900",
            "WARNING%s: %s",
            "This is a warning, as for an operand off its boundary, a missing END, remarks that run into column 72,"
                    + " an MNOTE of severity 1 to 4, or an option that is not supported. The module is filed.",
            "Look at the card that the message names.");

    private final Definition definition;

    AssemblerMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    AssemblerMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
