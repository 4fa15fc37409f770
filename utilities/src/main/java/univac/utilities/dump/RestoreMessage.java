package univac.utilities.dump;

import org.apiguardian.api.API;
import univac.codes.message.Definition;
import univac.codes.message.Message;

/** The messages of UTTPDC00, with the 9400's numbers. */
@API(status = API.Status.INTERNAL)
public enum RestoreMessage implements Message {
    NO_FILE(
            "UB01",
            "NO FCB: THE JOB HAS NO %s WITH // LFD %s",
            "UTTPDC00 has no tape TAPEIN or no pack DISKOT. The job is cancelled.",
            "Assign it."),
    NO_VOLUME_LABEL("UB03", "NO VOL1", "DISKOT has no VOL1 label. The job is cancelled.", "Prep the pack with DSKPRP."),
    TRACK_OVERRUN(
            "UB04",
            "TRACK OVERRUN: A TRACK OF %s DOES NOT FIT AN %s",
            "A track of the dump does not fit a track of DISKOT. The file is scratched, and the job is cancelled.",
            "Restore to a pack of the original's type."),
    DISC_ERROR(
            "UB05",
            "DISC ERR %s: %s",
            "DISKOT or its VTOC could not be read or written. The job is cancelled.",
            "Look at it with `u9400 image check`, and prep it or use another."),
    TAPE_FORMAT(
            "UB06",
            "TAPE FORMAT ERROR: %s",
            "TAPEIN is not a dump, or a block of it is missing or damaged. The job is cancelled.",
            "Mount a tape that UTDCTP00 wrote, with its reels in order."),
    NEXT_REEL(
            "UB08",
            "DISMOUNT TAPEIN + MOUNT NEXT REPLY (R) READY",
            "This question asks for the next reel of the dump.",
            "Reply `R`. Two other replies end the job."),
    END_OF_JOB("UB09", "END OF JOB", "This notice says that the restore has come to its end.", Definition.NO_CURE),
    NO_DATA(
            "UB10",
            "NO START/END DATA",
            "UTTPDC00 has no data. The job is cancelled.",
            "Put its statements between `/$` and `/*`."),
    INCOMPLETE(
            "UB11",
            "INPUT INCOMPLETE JOB TERMINATED",
            "The dump ends too soon or cannot be read further, or its next reel was not mounted. The job is"
                    + " cancelled.",
            "Name all of its reels on VOL, or use another dump."),
    UNREADABLE(INCOMPLETE.reworded("INPUT INCOMPLETE JOB TERMINATED: %s")),
    REEL_NOT_MOUNTED(INCOMPLETE.reworded("INPUT INCOMPLETE JOB TERMINATED: THE NEXT REEL WAS NOT MOUNTED")),
    DELETED(
            "UB13",
            "DELETED: %s",
            "This notice says that DELETE has left the file out, and has scratched any file of its name.",
            Definition.NO_CURE),
    WRONG_SERIAL(
            "UB14",
            "VSN ERR: THE PACK MOUNTED AS %s IS LABELLED %s",
            "With `VSN ERR`, DISKOT has another serial than VOL gives, and the job is cancelled. Otherwise this is"
                    + " a notice of the first file that may have moved.",
            "For `VSN ERR`, give the pack's own serial, or mount the right pack."),
    FIRST_RELOCATED(WRONG_SERIAL.reworded("%s IS THE FIRST FILE WITH NON-ABSOLUTE ADDRESSES"));

    private final Definition definition;

    RestoreMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    RestoreMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
