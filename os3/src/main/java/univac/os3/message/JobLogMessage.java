package univac.os3.message;

import univac.codes.message.Definition;
import univac.codes.message.Message;

/** The course of a job and its accounts, under OS/3's own numbers. */
public enum JobLogMessage implements Message {
    STEP_STARTED("JC01", "JOB %-8s EXECUTING JOB STEP %-8s #%03d %tT", "A step starts.", Definition.NO_CURE),
    ENDED_NORMALLY(
            "JC02",
            "JOB %-8s TERMINATED NORMALLY %tT%s",
            "The job has ended normally. `WITH ERRORS` means that a system program found serious errors.",
            "For `WITH ERRORS`, read the listing of the step that U928 names."),
    FAILED_IN_STEP(
            "U9K43",
            "JOB %s HAS FAILED, BECAUSE %s FOUND ERRORS",
            "The job has come to its end, but a compiler or another system program found serious errors, so its work is"
                    + " not done. At a terminal this takes the place of JC02.",
            "Mend the errors that the console and the listing show, and run the job again."),
    ENDED_ABNORMALLY(
            "JC03",
            "JOB %-8s TERMINATED ABNORMALLY %tT",
            "The job has ended abnormally.",
            "Deal with the first numbered message above this one."),
    FILE_ASSIGNED(
            "JC07", "USING %-7s LFD=%-8s %s", "A file is assigned, with this volume and label.", Definition.NO_CURE),
    MOUNT_VOLUME(
            "JC08",
            "MOUNT VSN=%s",
            "At the console, the job is waiting for a volume.",
            "MOUNT its image. GO refuses the volume, which cancels the job."),
    STEP_ACCOUNT(
            "AC11",
            "STEP #%03d %-8s ELAPSED=%s CPU=%s INSTRUCTIONS=%d I/O=%d",
            "This gives a step's elapsed time, processor time, instructions, and operations on discs, tapes"
                    + " and the reader. A system program uses no processor time.",
            Definition.NO_CURE),
    UPSI_SETTING("AC13", "UPSI SETTING X'%02X'", "UPSI is not zero after a step.", "None is needed. SKIP can test it."),
    JOB_ACCOUNT(
            "AC21",
            "JOB TOTAL%s ELAPSED=%s CPU=%s I/O=%d PAGES=%d",
            "This gives the job's account and totals.",
            Definition.NO_CURE),
    TIMES_ARE_ESTIMATES(
            "AC22",
            "THE TIMES ARE AN ESTIMATE FOR THE REAL MACHINE, LESS SYSTEM PROGRAMS' CPU",
            "The times in the log are estimates for the real machine.",
            Definition.NO_CURE);

    private final Definition definition;

    JobLogMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    JobLogMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
