package univac.utilities.step;

import org.apiguardian.api.API;
import univac.codes.message.Definition;
import univac.codes.message.Message;

/** The messages that all the service programs share. Each takes the name of the program first. */
@API(status = API.Status.INTERNAL)
public enum UtilityMessage implements Message {
    WRONG_CARD(
            "U974",
            "%s, CARD %d: %s",
            "A utility's parameter or statement is wrong, is not supported, or runs into column 72, or there are"
                    + " too many of them.",
            "Mend the card that the message names."),
    WRONG_STEP(WRONG_CARD.reworded("%s: %s")),
    TOO_MANY_ERRORS(WRONG_CARD.reworded("%s: ONLY THE FIRST %d ERRORS ARE GIVEN")),
    WRONG_REPLY(WRONG_CARD.reworded("%s: %s; END ENDS THE JOB STEP")),
    CANNOT_RUN(
            "U975",
            "%s: %s",
            "A file is not assigned as the utility needs, a volume may not be written over, the statements of a"
                    + " dump or restore leave nothing to do, or UTSYMB00 has too many symbols. The job is cancelled.",
            "Add the assignment, mount another volume, or mend the statements, as the message says."),
    NO_FILE(CANNOT_RUN.reworded("%s: THE JOB HAS NO // LFD %s")),
    NO_DEVICE(CANNOT_RUN.reworded("%s: THE JOB HAS NO %s WITH // LFD %s")),
    NOTHING_TO_DUMP(CANNOT_RUN.reworded("%s: NO COPY STATEMENT NAMES A FILE OF %s")),
    NOTHING_RESTORED(CANNOT_RUN.reworded("%s HAS CHANGED NOTHING: %s")),
    NO_TAPE_MARK(CANNOT_RUN.reworded("%s: UPSI 1X1 SAYS THAT %s HAS LABELS, BUT IT HAS NO TAPE MARK")),
    TOO_MANY_SYMBOLS(CANNOT_RUN.reworded("%s: BY SOURCE CARD %d THERE ARE MORE THAN %d SYMBOLS")),
    FILE_NOT_RESTORED(
            "U976",
            "%s: %s: %s",
            "A utility left something out, cut it, flagged it or could not read it. This is a warning, except from"
                    + " UTTPDC00 and UTPTCH00, and for two bad blocks in a row.",
            "See the listing for the record, block, track or file."),
    TAPE_TOO_SHORT(FILE_NOT_RESTORED.reworded("%s: THE TAPE ENDS BEFORE BLOCK %d")),
    UNREADABLE_BLOCKS(FILE_NOT_RESTORED.reworded("%s: BLOCKS %d AND %d ARE BOTH UNREADABLE")),
    UNREADABLE_TRACK(FILE_NOT_RESTORED.reworded("%s: %s IS UNREADABLE: %s")),
    OTHER_NUMBER_OF_FILES(FILE_NOT_RESTORED.reworded("%s: THE PARAM NAMES %s, AND THE DATA HAS %d; ALL WERE COPIED")),
    NONPRINTABLE_CODE(FILE_NOT_RESTORED.reworded("%s: FILE %d HAS %s WITH NONPRINTABLE CODE, WHICH WAS LEFT BLANK")),
    NO_TAPE_WRITTEN(FILE_NOT_RESTORED.reworded("%s HAS WRITTEN NO TAPE")),
    RECORDS_CUT(FILE_NOT_RESTORED.reworded("%s: %s LOST MORE THAN BLANKS BY BEING CUT TO %d BYTES")),
    STATEMENTS_FLAGGED(FILE_NOT_RESTORED.reworded("%s HAS FLAGGED %s")),
    DONE("U977", "%s: %s", "This notice tells what DATA or DSKPRP has done.", Definition.NO_CURE),
    DISC_PREPPED(DONE.reworded("%s: THE %s DISC %s IS PREPPED"));

    private final Definition definition;

    UtilityMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    UtilityMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
