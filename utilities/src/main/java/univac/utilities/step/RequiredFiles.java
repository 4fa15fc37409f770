package univac.utilities.step;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import univac.codes.message.Message;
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
public final class RequiredFiles {
    private RequiredFiles() {}

    /** Cancels the job, in the name of this program, unless the LFD name stands for such a device. */
    public static AssignedFile file(Step step, String lfd, Device device, String program) {
        return find(step, lfd, device)
                .orElseThrow(() -> new StepFailure(UtilityMessage.NO_DEVICE, program, device, lfd));
    }

    /** The same, for a program that has its own message, which takes the device and the name. */
    public static AssignedFile file(Step step, String lfd, Device device, Message absence) {
        return find(step, lfd, device).orElseThrow(() -> new StepFailure(absence, device, lfd));
    }

    public static FileOutput punch(Step step, String program) {
        return file(step, "PUNCH", Device.PUNCH, program)
                .write(Access.of(RecordLayout.blocked(RecordFormat.FIXED, CardDeck.COLUMNS, 1)));
    }

    /** The names from TAPEOT01 up to this number that the job has assigned, or the first if it has none. */
    public static List<String> outputTapes(Step step, int most) {
        List<String> names = IntStream.rangeClosed(1, most)
                .mapToObj(number -> String.format(Locale.ROOT, "TAPEOT%02d", number))
                .filter(lfd -> step.file(lfd).isPresent())
                .toList();
        return names.isEmpty() ? List.of("TAPEOT01") : names;
    }

    private static Optional<AssignedFile> find(Step step, String lfd, Device device) {
        return step.file(lfd).filter(file -> file.device() == device);
    }
}
