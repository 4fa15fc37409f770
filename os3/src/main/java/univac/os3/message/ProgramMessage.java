package univac.os3.message;

import univac.codes.message.Definition;
import univac.codes.message.Message;
import univac.jcl.JobControlMessage;

/** Why a running program is cancelled. */
public enum ProgramMessage implements Message {
    SEVERAL_PACKS(JobControlMessage.UNSUPPORTED.reworded(
            "JOINING FILES OF ONE NAME IS NOT PART OF THIS SYSTEM; %s IS ON %s")),
    UNSUPPORTED_LISTING(JobControlMessage.UNSUPPORTED.reworded(
            "A LISTING ON ANYTHING BUT A PRINTER IS NOT PART OF THIS SYSTEM; SEE LFD PRNTR")),
    UNSUPPORTED_SPOOL_NAME(
            JobControlMessage.UNSUPPORTED.reworded("A PRINTER OR PUNCH FILE NAMED %s IS NOT PART OF THIS SYSTEM")),
    UNSUPPORTED_INSIDE(JobControlMessage.UNSUPPORTED.reworded(
            "SVC %d IS NOT PART OF THIS SYSTEM; IT REACHES THE INSIDE OF SPERRY'S SUPERVISOR")),
    UNSUPPORTED_EXCP(JobControlMessage.UNSUPPORTED.reworded("EXCP ON THIS KIND OF DEVICE IS NOT PART OF THIS SYSTEM")),
    PROGRAM_EXCEPTION(
            "U910",
            "%s EXCEPTION%s",
            "The program has met a program exception, and the job is cancelled. Further lines give the"
                    + " address, the instruction and the source statement. For bad decimal data they name the item and"
                    + " show its bytes.",
            "Mend the statement or its data. `// OPTION DUMP` prints the storage."),
    PROGRAM_GAVE_UP(
            "U911",
            "%s",
            "The program gave up, as it does for a subscript out of range or a CANCEL, or an own-code routine"
                    + " ended the step. The job is cancelled.",
            "Mend what the message names, at the line given."),
    ISLAND_CODE_ENDED(PROGRAM_GAVE_UP.reworded("THE ABNORMAL-END ISLAND CODE HAS LET THE JOB BE CANCELLED")),
    OWN_CODE_ENDED_STEP(PROGRAM_GAVE_UP.reworded("THE OWN CODE AT %06X ENDED THE STEP, AND SHOULD HAVE RETURNED")),
    PROGRAM_CANCELLED(PROGRAM_GAVE_UP.reworded("THE PROGRAM CANCELLED THE JOB WITH CODE %d (X'%03X')")),
    WRONG_FORM_OF_CALL(
            "U912",
            "%s NEEDS 0 OR 1 IN R0, NOT X'%08X'",
            "A supervisor call has a wrong request or an area outside the program, a wait could never end, or"
                    + " label routines and own code nest more than 20 deep. The job is cancelled.",
            "Check the call's registers against [Supervisor calls](supervisor-calls.md). A label routine must"
                    + " not open its own file."),
    AREA_OUTSIDE_PROGRAM(WRONG_FORM_OF_CALL.reworded(
            "AN SVC WAS GIVEN %d BYTES AT %06X, OUTSIDE THE PROGRAM'S STORAGE (%06X TO %06X)")),
    EXIT_OUTSIDE_ISLAND(WRONG_FORM_OF_CALL.reworded("EXIT %s IS OUTSIDE THAT ISLAND CODE")),
    BEYOND_PREAMBLE(WRONG_FORM_OF_CALL.reworded("GETINF ASKS FOR %d BYTES AT %d, AND THE PREAMBLE HAS %d")),
    ROUTINES_TOO_DEEP(WRONG_FORM_OF_CALL.reworded("LABEL ROUTINES AND OWN CODE ARE NESTED MORE THAN %d DEEP AT %06X")),
    PHASE_MISALIGNED(
            WRONG_FORM_OF_CALL.reworded("PHASE %s CANNOT BE LOADED AT %06X, WHICH IS NOT ON A DOUBLEWORD BOUNDARY")),
    WRONG_INTERVAL(
            WRONG_FORM_OF_CALL.reworded("SETIME NEEDS 0 TO 3 IN R0, AND AN INTERVAL THAT IS NOT NEGATIVE IN R1")),
    WRONG_ISLAND_REQUEST(WRONG_FORM_OF_CALL.reworded("STXIT OR EXIT HAS NO REQUEST X'%02X'")),
    TASKS_DEADLOCKED(WRONG_FORM_OF_CALL.reworded("EVERY TASK IS WAITING FOR ANOTHER, SO NONE COULD EVER GO ON")),
    WRONG_TASK_REQUEST(WRONG_FORM_OF_CALL.reworded("%s CANNOT BE DONE: %s")),
    SPACE_REQUEST_REFUSED(WRONG_FORM_OF_CALL.reworded("%s OF %s CANNOT BE DONE: %s")),
    OVERLAY_UNUSABLE(WRONG_FORM_OF_CALL.reworded("AN OVERLAY CANNOT BE LOADED FOR THIS CALL: %s")),
    ENDLESS_YIELD(
            WRONG_FORM_OF_CALL.reworded("TYIELD WOULD NEVER END: NO TIMER IS SET, AND NO OPERATOR'S MESSAGE CAN COME")),
    PROGRAM_TOO_LARGE(
            "U914",
            "PROGRAM %s NEEDS %d BYTES, BUT THE %s HAS ROOM FOR %d",
            "The program is larger than the 9400's storage, or than 16 MiB. The job is cancelled.",
            "Use `--model 90/30`, smaller tables, or overlays."),
    TIME_LIMIT(
            "U915",
            "THE JOB HAS USED UP ITS PROCESSOR TIME%s",
            "The job has passed a [limit](limits.md) on processor time, time on discs and tapes, pages, the"
                    + " length of a print line, channel programs that loop, or jobs queued by jobs. Or it is in a loop that could only end at one. It is cancelled.",
            "Look for a loop at the place given. If there is none, raise the minutes or `PAGES=` on the JOB"
                    + " card or in `site.yaml`."),
    ENDLESS_LOOP(TIME_LIMIT.reworded("THE PROGRAM IS IN A LOOP THAT IT CAN NEVER LEAVE")),
    ENDLESS_READING(TIME_LIMIT.reworded(
            "THE PROGRAM IS IN A LOOP: %,d READS OF FILE %s IN A ROW HAVE FAILED WITH STATUS %s: %s")),
    LINE_LIMIT(TIME_LIMIT.reworded(
            "A LINE OF PRINT HAS PASSED ITS LIMIT OF %s CHARACTERS; DOES A DISPLAY WITH NO ADVANCING LOOP?")),
    PAGE_LIMIT(TIME_LIMIT.reworded(
            "THE JOB HAS PASSED ITS LIMIT OF %s PAGES; IF IT IS NOT LOOPING, RAISE IT WITH PAGES=n ON THE JOB"
                    + " CARD")),
    TRANSFER_LIMIT(TIME_LIMIT.reworded("THE JOB HAS USED UP ITS %s%s")),
    LOOP_LIMIT(TIME_LIMIT.reworded("THE STEP HAS PASSED ITS LIMIT OF %s CHANNEL PROGRAMS THAT LOOP")),
    FOLLOWER_LIMIT(TIME_LIMIT.reworded(
            "TOO MANY JOBS HAVE STARTED ONE ANOTHER WITH RUN; DOES ONE RUN ITSELF?\n     THE JOBS OF ONE"
                    + " COMMAND MAY QUEUE %s"));

    private final Definition definition;

    ProgramMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    ProgramMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
