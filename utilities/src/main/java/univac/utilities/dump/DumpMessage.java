package univac.utilities.dump;

import org.apiguardian.api.API;
import univac.codes.message.Definition;
import univac.codes.message.Message;

/** The messages of UTDCTP00, with the 9400's numbers. */
@API(status = API.Status.INTERNAL)
public enum DumpMessage implements Message {
    NO_FILE(
            "UC01",
            "FCB ERR: THE JOB HAS NO %s WITH // LFD %s",
            "UTDCTP00 has no pack DISKIN or no tape TAPEOT. The job is cancelled.",
            "Assign it."),
    TAPE_ERROR(
            "UC02",
            "TAPE I/O ERR: %s",
            "A block could not be written on TAPEOT. The job is cancelled.",
            "Remove the cause that follows, or use another reel."),
    NEXT_REEL(
            "UC03",
            "MOUNT NEW TAPEOT, REPLY (R) READY",
            "This question says that the reel is full, and asks for the next.",
            "Reply `R`. It is asked until then."),
    NO_DATA(
            "UC04",
            "NO START/END DATA",
            "UTDCTP00 has no data. The job is cancelled.",
            "Put its COPY statements between `/$` and `/*`."),
    NO_RECORD_ZERO(
            "UC05",
            "TRACK MISSING R0 %s",
            "A track has no record 0. The job is cancelled.",
            "Name the other files on COPY statements, or use another copy of the pack."),
    NO_VOLUME_LABEL(
            "UC06",
            "NO DISC VOL1",
            "DISKIN has no VOL1 label. The job is cancelled.",
            "Mount a pack that has been prepped."),
    WRONG_VTOC(
            "UC07",
            "VTOC ERR: %s",
            "The VTOC of DISKIN is wrong. The job is cancelled.",
            "`u9400 image check` lists its faults. Use another copy of the pack."),
    FILE_ERROR(
            "UC08",
            "FILE ERR %s",
            "A file is not on the pack, or had to be given up. The next file is taken.",
            "Mend its name. The listing has the VTOC."),
    SELECTOR_CHANNEL(
            "UC10",
            "LABEL TAPE(S): SELECTOR CHANNEL INPUT REQUIRED",
            "This notice says that a record has more than 4,086 bytes, so that a real 9400 would need a drive on"
                    + " the selector channel to read the tape.",
            Definition.NO_CURE),
    DATA_CHECK(
            "UC11",
            "DATA CHECK %s TRACK NOT COPIED %s",
            "A track cannot be read. It is left out, and the step has a serious error.",
            "Make that file again from another copy."),
    VTOC_DATA_CHECK(
            "UC12",
            "VTOC DATA CHECK %s",
            "A track of the volume label or the VTOC cannot be read. The job is cancelled.",
            "Use another copy of the pack."),
    NO_ADDRESS_MARKER(
            "UC13",
            "MISSING ADDRESS MARKER %s",
            "A track's records run off its end. The file is given up. If it is the VTOC, the job is cancelled.",
            "Make that file again from another copy."),
    COMPLETED("UC14", "UTDCTP00 COMPLETED", "This notice says that the dump is complete.", Definition.NO_CURE),
    CANCELLED(
            "UC15",
            "UTDCTP00 CANCELLED",
            "The dump has been cancelled.",
            "Remove the cause that the message with it gives."),
    UNEXPIRED_TAPE(
            "UC16",
            "UNEXPIRED TAPE",
            "TAPEOT has a file that has not expired. The job is cancelled.",
            "Mount another reel."),
    UNFORMATTED_VTOC(
            "UC17",
            "UNFORMATTED TRACK IN VTOC",
            "This notice says that a track of the VTOC is empty. The dump goes on.",
            "See in the listing that no file is missing.");

    private final Definition definition;

    DumpMessage(String number, String text, String cause, String cure) {
        definition = new Definition(number, text, cause, cure);
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
