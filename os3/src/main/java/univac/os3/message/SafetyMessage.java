package univac.os3.message;

import univac.codes.message.Definition;
import univac.codes.message.Message;

/** What a job that fails has done to files, and how that is taken back. */
public enum SafetyMessage implements Message {
    FILE_EMPTIED(
            "U959",
            "THE JOB EMPTIED FILE %s ON %s, WHICH HAD %s",
            "A job has failed after it had changed something that was there before. Running it again as it is may"
                    + " do that work twice, or on the wrong data.",
            "Take the changes back with the command of U960, unless they are wanted."),
    FILE_UPDATED(FILE_EMPTIED.reworded("THE JOB OPENED FILE %s ON %s TO CHANGE IT, AND MAY HAVE DONE SO IN PART")),
    FILE_EXTENDED(FILE_EMPTIED.reworded("THE JOB OPENED FILE %s ON %s TO ADD TO IT, AND MAY HAVE DONE SO IN PART")),
    FILE_SCRATCHED(FILE_EMPTIED.reworded("THE JOB SCRATCHED FILE %s ON %s")),
    LIBRARY_CHANGED(FILE_EMPTIED.reworded("THE STEP THAT FAILED HAD CHANGED THE LIBRARY %s ON %s")),
    REEL_OVERWRITTEN(FILE_EMPTIED.reworded("THE JOB WROTE FILE %s ON %s, OVER WHAT THE REEL HELD FROM THERE ON")),
    VOLUME_CHANGED(FILE_EMPTIED.reworded("THE JOB WROTE OVER PART OF VOLUME %s")),
    UNDO_RUN(
            "U960",
            "THIS PUTS %s BACK AS IT WAS BEFORE THE RUN: u9400 image undo %s",
            "The volume of a U959 has an [undo record](safety.md#undo).",
            "Give the command at the host's prompt. It takes back all that the run, or the console's job, wrote there."),
    UNDO_JOB(UNDO_RUN.reworded(
            "ONCE %s IS DISMOUNTED, THIS PUTS IT BACK AS IT WAS BEFORE THE JOB: u9400 image undo %s")),
    NO_UNDO(
            "U961",
            "NO UNDO RECORD IS KEPT OF %s, BECAUSE THE SITE HAS undo: false",
            "What the job wrote on a volume cannot be taken back.",
            "For next time, turn undo on, or put the image in a folder that you may write."),
    NO_PLACE_FOR_UNDO(NO_UNDO.reworded("NO UNDO RECORD IS KEPT OF %s, BECAUSE THE FOLDER OF %s CANNOT BE WRITTEN")),
    FILE_RESTORED(
            "U962",
            "FILE %s ON %s IS AS IT WAS BEFORE THE SORT",
            "A sort whose output was one of its inputs did not finish, so the old file has been put back.",
            "Remove the cause of the failure, and run the sort again."),
    REEL_RESTORED(FILE_RESTORED.reworded("REEL %s IS AS IT WAS BEFORE THE SORT")),
    NOT_STORED(
            "U963",
            "THE HOST DID NOT STORE WHAT WAS WRITTEN ON %s: %s",
            "The host refused some writes, mostly because its disc is full. The job is cancelled. The volume goes back"
                    + " to when a file on it was last closed or a step last ended, and cannot be used until it is"
                    + " mounted again.",
            "Make room on the host, for the image and for its undo record, and run the job again.");

    private final Definition definition;

    SafetyMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    SafetyMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
