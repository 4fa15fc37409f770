package univac.utilities.prep;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import univac.os3.program.AssignedFile;
import univac.os3.program.AssignedFile.Device;
import univac.os3.program.Printer;
import univac.os3.program.Severity;
import univac.os3.program.Step;
import univac.os3.program.TapeReel;
import univac.utilities.step.CardChecks;
import univac.utilities.step.Report;

/** TPREP, which gives each reel of the files TAPE0 to TAPE99 the serial that its VOL names. */
public final class TapePrep {
    private static final int NAMES = 100;

    private TapePrep() {}

    public static Severity run(Step step) {
        List<AssignedFile> tapes = IntStream.range(0, NAMES)
                .boxed()
                .flatMap(number -> Stream.of("TAPE" + number, String.format(Locale.ROOT, "TAPE%02d", number)))
                .distinct()
                .flatMap(lfd -> step.file(lfd).stream())
                .toList();
        CardChecks checks = new CardChecks(step, "TPREP");
        checks.noParameters();
        checks.noData();
        checks.require(!tapes.isEmpty(), "THE JOB HAS NO TAPE WITH AN LFD NAME FROM TAPE0 TO TAPE99");
        tapes.forEach(file -> checks.require(file.device() == Device.TAPE, file.lfd() + " IS NOT A TAPE"));
        Printer printer = Report.heading(step, "TPREP  TAPE PREP");
        if (checks.failed()) {
            return Severity.SERIOUS;
        }
        for (AssignedFile file : tapes) {
            for (TapeReel reel : file.reels()) {
                new ScratchLabels(reel.serial(), "", step.now().toLocalDate(), false).write(reel);
                printer.line("%-8s VOLUME %s IS PREPPED".formatted(file.lfd(), reel.serial()));
            }
        }
        return Severity.NONE;
    }
}
