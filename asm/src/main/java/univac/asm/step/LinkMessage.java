package univac.asm.step;

import org.apiguardian.api.API;
import univac.codes.message.Definition;
import univac.codes.message.Message;

/** The messages of the linkage editor. */
@API(status = API.Status.INTERNAL)
public enum LinkMessage implements Message {
    SUMMARY(
            "U9L000",
            "%s SEE THE LISTING.",
            "This notice tells how many errors and warnings the link had.",
            "See the listing."),
    UNREADABLE_MODULE(
            "U9L002",
            "OBJECT MODULE %s IN %s CANNOT BE READ: %s",
            "An object module is damaged, or is of a later format. The job is cancelled.",
            "Assemble or compile it again."),
    NO_LIBRARY(
            "U9L003",
            "PARAM %s NAMES LIBRARY %s, FOR WHICH THE JOB HAS NO LFD",
            "A PARAM or LINKOP names a library for which the job has no LFD. The job is cancelled.",
            "Assign the library before the EXEC."),
    TOO_LARGE(
            "U9L004",
            "WITH MODULE %s, THE PHASES OF %s HAVE MORE THAN %s",
            "The phases of a load module have, in all, more than 64 MiB of text, or more than 1,500,000 external"
                    + " names and address constants. The job is cancelled.",
            "Put a module that many phases include in the root, or divide the program."),
    ERROR(
            "U9L100",
            "ERROR%s: %s",
            "A statement is wrong, a module or a name is missing, the program is larger than storage, or a two-byte"
                    + " constant cannot reach its address. No load module is filed.",
            "Mend the statement, or INCLUDE the module that defines the name."),
    WARNING(
            "U9L900",
            "WARNING%s: %s",
            "This is a warning that a name is defined twice, a phase refers to one that overlays it, or an option"
                    + " is not supported. The module is filed.",
            "Look at the map, and leave out what is not meant.");

    private final Definition definition;

    LinkMessage(String number, String text, String cause, String cure) {
        definition = new Definition(number, text, cause, cure);
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
