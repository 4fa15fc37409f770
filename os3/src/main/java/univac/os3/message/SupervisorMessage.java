package univac.os3.message;

import univac.codes.message.Definition;
import univac.codes.message.Message;

/** The messages about volumes, programs and steps. */
public enum SupervisorMessage implements Message {
    VOLUME_NOT_MOUNTED(
            "U902",
            "VOLUME %s IS NOT MOUNTED",
            "A volume is not mounted, has another label, is of the wrong kind, or cannot be opened. The job is"
                    + " cancelled.",
            "Bring its image with `--mount`, declare it in `site.yaml`, or mend DVC and VOL. `VOL serial(NOV)`"
                    + " takes a volume whatever its label says."),
    VOLUME_UNUSABLE(VOLUME_NOT_MOUNTED.reworded("A VOLUME CANNOT BE USED: %s")),
    VOLUME_MISLABELLED(VOLUME_NOT_MOUNTED.reworded(
            "THE VOLUME MOUNTED AS %s IS LABELLED %s; // VOL %s(NOV) TAKES IT ALL THE SAME")),
    VOLUME_IS_PACK(VOLUME_NOT_MOUNTED.reworded("VOLUME %s IS NOT MOUNTED AS A REEL: IT IS A PACK")),
    VOLUME_UNKNOWN(VOLUME_NOT_MOUNTED.reworded(
            "VOLUME %s IS NOT MOUNTED; THERE ARE %s\n     BRING ITS IMAGE WITH --mount, OR DECLARE IT IN THE"
                    + " SITE'S site.yaml")),
    VOLUME_IS_8410(VOLUME_NOT_MOUNTED.reworded(
            "VOLUME %s IS AN 8410, WHICH HAS SECTORS; THIS WORK NEEDS AN 8411, 8414 OR 8430")),
    VOLUME_IS_REEL(VOLUME_NOT_MOUNTED.reworded("VOLUME %s IS NOT MOUNTED AS A PACK: IT IS A REEL")),
    PROGRAM_NOT_FOUND(
            "U903",
            "PROGRAM %s NOT FOUND IN %s%s",
            "The program of an EXEC, or a phase, is not found, or EXEC's library is not assigned. The job is"
                    + " cancelled.",
            "Link the program first, or name its library on the EXEC and assign that. The message lists what"
                    + " there is."),
    PHASE_NOT_FOUND(PROGRAM_NOT_FOUND.reworded("PHASE %s NOT FOUND IN THE STEP'S LOAD LIBRARIES")),
    LIBRARY_NOT_ASSIGNED(PROGRAM_NOT_FOUND.reworded("THE LIBRARY %s OF EXEC IS NOT ASSIGNED TO A DISC FILE")),
    JOB_NOT_FILED(
            "U906",
            "JOB %s NOT FOUND IN %s, WHICH HOLDS %s",
            "A module is missing. A jproc's translator filed nothing to link, the job of an RV is not in"
                    + " `$Y$JCS`, or the librarian cannot find a module.",
            "Give the translator its source, file the job with `--file`, or mend the name."),
    JOB_NOT_READ(JOB_NOT_FILED.reworded("JOB %s HAS NOT BEEN READ")),
    NOTHING_TO_LINK(JOB_NOT_FILED.reworded("THE STEP BEFORE HAS FILED NO OBJECT MODULE TO LINK")),
    PROGRAM_UNREADABLE(
            "U909",
            "PROGRAM %s IN %s CANNOT BE LOADED: %s",
            "A load module is spoilt, or of a later format. The job is cancelled.",
            "Link the program again."),
    STEP_HELD_BACK(
            "U913",
            "STEP #%03d %s IS NOT RUN, BECAUSE OF THE ERRORS ABOVE",
            "A step, or a statement that changes a file, is held back because of [earlier"
                    + " errors](job-control.md#when-a-step-fails).",
            "Mend those errors. To go on regardless, test UPSI with SKIP or clear it with SET UPSI."),
    STATEMENT_HELD_BACK(STEP_HELD_BACK.reworded("%s IS NOT DONE, BECAUSE OF THE ERRORS ABOVE")),
    JOB_HELD_BACK(STEP_HELD_BACK.reworded("NO STEP WAS RUN, BECAUSE THE JOB CONTROL HAS ERRORS")),
    CARDS_CHANGED(
            "U918",
            "LINE BREAKS BECAME BLANKS IN %s OF THE PUNCHED CARDS",
            "This is a warning. Punched cards had the codes of line breaks, which became blanks.",
            "Write binary records to a tape or a disc."),
    INTERNAL_ERROR(
            "U919",
            "THE SYSTEM HAS FAILED: %s",
            "There is a fault in u9400 itself, or Java is out of memory. The job is cancelled.",
            "For memory, set `U9400_JAVA_OPTIONS=-Xmx2g`. Otherwise report the fault with the deck;"
                    + " `-Du9400.trace=true` shows where it lies."),
    SUPPLIED_MODULE_KEPT(
            "U924",
            "MODULE %s OF %s COMES WITH THE SYSTEM, AND CANNOT BE DELETED",
            "A module that comes with the system cannot be deleted. The job is cancelled.",
            "File your own module under that name, and it is found first."),
    FILES_NOT_CLOSED(
            "U925",
            "STEP #%03d COULD NOT CLOSE ALL OF ITS FILES",
            "A step could not close all of its files. The job is cancelled.",
            "Deal with the U953 above this message, and run the step again."),
    SKIPPING("U927", "SKIPPING TO %s", "A SKIP or an ABNORM is taken.", Definition.NO_CURE),
    STEP_FOUND_ERRORS(
            "U928",
            "STEP #%03d %s FOUND %s ERRORS",
            "A system program found serious or fatal errors. The job goes on, and the exit status is 1.",
            "Read the step's listing, and mend what it marks.");

    private final Definition definition;

    SupervisorMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    SupervisorMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
