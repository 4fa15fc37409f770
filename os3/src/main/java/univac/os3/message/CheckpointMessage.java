package univac.os3.message;

import univac.codes.message.Definition;
import univac.codes.message.Message;

/** The messages of checkpoint and restart. */
public enum CheckpointMessage implements Message {
    TAKEN("U9K10", "CHECKPOINT %d IS TAKEN", "A checkpoint is taken.", Definition.NO_CURE),
    RESTARTED(
            "U9K11",
            "RESTARTED FROM CHECKPOINT %d, IN STEP #%03d",
            "The job is restarted from a checkpoint.",
            Definition.NO_CURE),
    UNREADABLE(
            "U9K12",
            "THE CHECKPOINT CANNOT BE READ: %s",
            "There is no sound checkpoint to restart from, or the deck, program, cards or files are not as"
                    + " they were. The job is cancelled.",
            "Give the same deck, volumes, cards and `--out`, or run the job afresh."),
    PRINT_CHANGED(UNREADABLE.reworded("%s NO LONGER HAS WHAT IT HAD AT THE CHECKPOINT")),
    FILE_NOT_RESTORED(UNREADABLE.reworded("FILE %s CANNOT BE PUT AS IT WAS AT THE CHECKPOINT: %s")),
    FILE_CHANGED(UNREADABLE.reworded("FILE %s NO LONGER HAS THE RECORDS THAT IT HAD AT THE CHECKPOINT")),
    TOO_LARGE(UNREADABLE.reworded("THE CHECKPOINT CANNOT BE READ: IT HOLDS %s")),
    STEP_MISSING(UNREADABLE.reworded("THE CHECKPOINT IS IN STEP #%03d %s, WHICH THIS JOB LACKS")),
    WRONG_FORMAT(UNREADABLE.reworded("THE CHECKPOINT IS NOT OF THIS RELEASE'S FORMAT")),
    PROGRAM_CHANGED(UNREADABLE.reworded("THE CHECKPOINT WAS TAKEN WITH ANOTHER VERSION OF %s, OR ON ANOTHER MODEL")),
    MISSING(UNREADABLE.reworded(
            "THE LAST RUN OF JOB %s LEFT NO CHECKPOINT\n     A CHECKPOINT IS KEPT WITH THE JOB'S OUTPUT, SO"
                    + " BOTH RUNS NEED THE SAME --out")),
    CARDS_MISSING(UNREADABLE.reworded("THE READER HAS FEWER THAN THE %s CARDS THAT WERE LEFT AT THE CHECKPOINT")),
    DATA_CHANGED(UNREADABLE.reworded("THE STEP'S EMBEDDED DATA IS NOT WHAT IT WAS AT THE CHECKPOINT")),
    NOT_TAKEN(
            "U9K13",
            "NO CHECKPOINT IS TAKEN: %s",
            "This is a warning. No checkpoint can be taken here, for the reason given, and the job goes on.",
            "Take it at [another place](operating.md#checkpoint-and-restart), or less often."),
    RESTART_POSSIBLE(
            "U9K14",
            "THE JOB CAN BE RESTARTED FROM CHECKPOINT %d, IN STEP #%03d",
            "The job has failed after a checkpoint.",
            "Remove the cause, and run the job with `--restart`.");

    private final Definition definition;

    CheckpointMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    CheckpointMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
