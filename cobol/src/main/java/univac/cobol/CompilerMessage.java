package univac.cobol;

import org.apiguardian.api.API;
import univac.codes.message.Definition;
import univac.codes.message.Message;

/** What the compile step says of itself. {@link univac.cobol.source.Problem} has what it says of the source. */
@API(status = API.Status.INTERNAL)
public enum CompilerMessage implements Message {
    SUMMARY(
            "U9C000",
            "%s SEE THE LISTING.",
            "This is the count of errors and warnings. The console shows the first 100 errors, and of the warnings only"
                    + " U9C900 and U9C910. From U9C101 on, a message gives the line, the card of the deck or of the COPY"
                    + " member, and the column. After an error no module is filed.",
            "Read the listing, where each error and warning stands under its line."),
    NO_SOURCE(
            "U9C001",
            "%sThere is no source. Put it between /$ and /* after the EXEC card, or name a module with PARAM IN=.",
            "The step has no source, or only blank cards.",
            "Put the source between `/$` and `/*` after the EXEC, or name a module with `PARAM IN=`."),
    SOURCE_MODULE_MISSING(
            "U9C002",
            "PARAM IN NAMES SOURCE MODULE %s, WHICH IS NOT IN %s",
            "The source module that `PARAM IN=` names is not in its library. The job is cancelled.",
            "File it with the librarian, or correct `IN=module/lfd`."),
    LIBRARY_NOT_ASSIGNED(
            "U9C003",
            "PARAM %s NAMES LIBRARY %s, FOR WHICH THE JOB HAS NO LFD",
            "The library that `PARAM IN=` or `OBJ=` names has no LFD. The job is cancelled.",
            "Assign the library under that LFD name before the EXEC."),
    UNKNOWN_OPTION(
            "U9C900",
            "WARNING AT CARD %d OF %s: PARAM %s is not supported, and has no effect.%s",
            "This is a warning. A PARAM option is unknown or has a wrong value, and has no effect.",
            "Remove it, or use one of the [options](cobol.md#options)."),
    OPTION_WITHOUT_PLACE(UNKNOWN_OPTION.reworded("PARAM %s is not supported, and has no effect.%s"));

    private final Definition definition;

    CompilerMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    CompilerMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
