package univac.utilities;

import java.util.List;
import java.util.stream.IntStream;
import univac.disks.CardDeck;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.os3.program.Access;
import univac.os3.program.AssignedFile;
import univac.os3.program.AssignedFile.Device;
import univac.os3.program.FileOutput;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;

/** Finds the files that a program cannot do without. */
final class Assigned {
    private Assigned() {}

    /** Cancels the job with the program's own message, and the cause, unless the name stands for such a device. */
    static AssignedFile file(Step step, String lfd, Device device, String message) {
        return step.file(lfd)
                .filter(file -> file.device() == device)
                .orElseThrow(
                        () -> new StepFailure("%s: THE JOB HAS NO %s WITH // LFD %s".formatted(message, device, lfd)));
    }

    static FileOutput punch(Step step, String message) {
        return file(step, "PUNCH", Device.PUNCH, message)
                .write(Access.of(RecordLayout.blocked(RecordFormat.FIXED, CardDeck.COLUMNS, 1)));
    }

    /** The tapes with the names TAPEOT01 and so on, up to this number. There must be one at least. */
    static List<AssignedFile> outputTapes(Step step, int most, String message) {
        List<AssignedFile> tapes = IntStream.rangeClosed(1, most)
                .mapToObj("TAPEOT%02d"::formatted)
                .filter(lfd -> step.file(lfd).isPresent())
                .map(lfd -> file(step, lfd, Device.TAPE, message))
                .toList();
        return tapes.isEmpty() ? List.of(file(step, "TAPEOT01", Device.TAPE, message)) : tapes;
    }
}
