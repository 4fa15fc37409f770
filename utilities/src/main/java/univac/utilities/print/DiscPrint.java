package univac.utilities.print;

import java.util.ArrayList;
import java.util.List;
import univac.codes.text.Plural;
import univac.disks.DiscRecord;
import univac.disks.DiscType;
import univac.disks.Extent;
import univac.disks.MediaException;
import univac.os3.program.AssignedFile.Device;
import univac.os3.program.DiscPack;
import univac.os3.program.Printer;
import univac.os3.program.Severity;
import univac.os3.program.Step;
import univac.utilities.media.TrackAddress;
import univac.utilities.step.CardChecks;
import univac.utilities.step.PositionalOperands;
import univac.utilities.step.Report;
import univac.utilities.step.RequiredFiles;
import univac.utilities.step.UtilityMessage;
import univac.utilities.step.WrongCard;

/** UTDIPR00, which prints tracks of a pack in hexadecimal. */
public record DiscPrint(Step step, DiscPack pack) {
    private static final String NAME = "UTDIPR00";

    public static Severity run(Step step) {
        DiscPack pack = RequiredFiles.file(step, "DISKIN", Device.DISC, PrintMessage.NO_FILE)
                .pack();
        DiscPrint print = new DiscPrint(step, pack);
        CardChecks checks = new CardChecks(step, NAME);
        checks.noData();
        List<Extent> areas = new ArrayList<>();
        checks.parameters(text -> areas.add(print.area(text)));
        if (checks.failed()) {
            return Severity.SERIOUS;
        }
        return print.areas(
                areas.isEmpty()
                        ? List.of(new Extent(0, pack.cylinders() * pack.type().heads()))
                        : areas);
    }

    /** {@code X,ccchh,ccchh} */
    private Extent area(String text) {
        PositionalOperands operands = PositionalOperands.of(text, 3);
        operands.word(0, "X", "X, FOR HEXADECIMAL");
        int first = track(operands, 1);
        int last = track(operands, 2);
        WrongCard.unless(first <= last, "THE STARTING ADDRESS IS BEYOND THE ENDING ADDRESS");
        return new Extent(first, last - first + 1);
    }

    /** The leading digits of the cylinder and the head were kept for larger discs, and an 8411 ignores them. */
    private int track(PositionalOperands operands, int place) {
        String digits = operands.word(place, "\\p{XDigit}{5}", "FIVE HEXADECIMAL DIGITS: 3 OF CYLINDER AND 2 OF HEAD");
        return TrackAddress.parse(
                pack.type() == DiscType.D8411 ? digits.replaceAll(".(..).(.)", "0$10$2") : digits, pack);
    }

    private Severity areas(List<Extent> areas) {
        Severity worst = Severity.NONE;
        for (Extent area : areas) {
            Report.heading(
                    step,
                    "%s  DISC TO PRINT  VOLUME %s  %s"
                            .formatted(NAME, pack.serial(), TrackAddress.range(pack.type(), area)));
            for (int track = area.first(); track < area.end(); track++) {
                if (Typeins.endTheRoutine(step)) {
                    return worst;
                }
                worst = worst.worse(print(track));
            }
        }
        return worst;
    }

    private Severity print(int track) {
        Printer printer = step.printer();
        String title = "TRACK " + TrackAddress.title(pack.type(), track);
        List<DiscRecord> records;
        try {
            records = pack.read(track);
        } catch (MediaException fault) {
            Report.tell(step, UtilityMessage.UNREADABLE_TRACK.line(NAME, title, fault.getMessage()));
            return Severity.WARNING;
        }
        printer.line(title + "  " + Plural.count(records.size(), "RECORD"));
        int number = 0;
        for (DiscRecord record : records) {
            printer.line("RECORD %02X  KEY LENGTH %02X  DATA LENGTH %04X%s"
                    .formatted(
                            ++number,
                            record.key().length,
                            record.data().length,
                            record.data().length == 0 ? "  END OF FILE" : ""));
            for (byte[] field : List.of(record.key(), record.data())) {
                if (field.length > 0) {
                    BlockFormat.X.print(printer, field);
                }
            }
            printer.line("");
        }
        return Severity.NONE;
    }
}
