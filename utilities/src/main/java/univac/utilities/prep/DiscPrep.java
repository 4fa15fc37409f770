package univac.utilities.prep;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import univac.disks.DiscRecord;
import univac.disks.Extent;
import univac.disks.MediaException;
import univac.disks.SectorLabel;
import univac.disks.SectorVtoc;
import univac.disks.Sectors;
import univac.disks.Vtoc;
import univac.os3.program.AssignedFile;
import univac.os3.program.AssignedFile.Device;
import univac.os3.program.DiscPack;
import univac.os3.program.Printer;
import univac.os3.program.SectorDisc;
import univac.os3.program.Severity;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.utilities.media.Packs;
import univac.utilities.media.VtocListing;
import univac.utilities.step.CardChecks;
import univac.utilities.step.ControlCard;
import univac.utilities.step.Report;
import univac.utilities.step.RequiredFiles;
import univac.utilities.step.UtilityMessage;

/**
 * DSKPRP, which gives a disc a volume label and an empty VTOC, and erases the rest. The files go first and their data
 * last, so that the disc is sound at every moment.
 */
public record DiscPrep(Step step, DiscPrepCards cards) {
    private static final String NAME = "DSKPRP";
    private static final byte TEST_PATTERN = (byte) 0xE5;
    private static final String WAIVER = "; UNXFC=N WAIVES THIS CHECK";

    public static Severity run(Step step) {
        AssignedFile disc = RequiredFiles.file(step, "DISKIN", Device.DISC, NAME);
        Optional<DiscPack> pack = disc.sectorDisc().isPresent() ? Optional.empty() : Optional.of(disc.pack());
        Printer printer = Report.heading(
                step, NAME + "  DISC PREP  VOLUME " + disc.volumes().get(0));
        CardChecks checks = new CardChecks(step, NAME);
        checks.noParameters();
        DiscPrepCards cards = new DiscPrepCards(pack);
        for (ControlCard statement : checks.statements(ControlCard.cards(step))) {
            printer.line(statement.listed());
            checks.statement(statement, () -> cards.add(statement));
        }
        printer.line("");
        checks.require(!cards.serial().isEmpty(), "IT NEEDS SERNR=SERIAL, ON A CARD BETWEEN /$ AND /*");
        checks.require(
                pack.map(cards::table).stream().allMatch(table -> table.first() > 0 && table.tracks() > 0),
                "THE VTOC MUST START AFTER TRACK 000000, AND NOT END BEFORE ITS START");
        if (checks.failed()) {
            return Severity.SERIOUS;
        }
        try {
            DiscPrep prep = new DiscPrep(step, cards);
            pack.ifPresent(prep::prepare);
            disc.sectorDisc().ifPresent(prep::prepare);
        } catch (MediaException fault) {
            throw failure(String.valueOf(fault.getMessage()));
        }
        return Severity.NONE;
    }

    private void prepare(DiscPack pack) {
        Optional<Vtoc> old = ifSound(() -> new Vtoc(pack));
        Optional<String> objection = Packs.objection(pack)
                .or(() -> old.filter(vtoc -> cards.checksExpiry())
                        .flatMap(vtoc -> Packs.unexpired(vtoc.files(), step))
                        .map(cause -> cause + WAIVER));
        if (objection.isPresent()) {
            throw failure(objection.get());
        }
        old.filter(vtoc -> vtoc.faults().isEmpty()).ifPresent(Packs::scratchAll);
        Extent table = cards.table(pack);
        Vtoc.prepare(pack, cards.serial(), table);
        pack.format(0, 0, Packs.withField(pack.read(0), Packs.OWNER, cards.owner()));
        byte[] pattern = pattern(pack.type().trackCapacity());
        for (int track = 1; track < pack.cylinders() * pack.type().heads(); track++) {
            if (track >= table.first() && track < table.end()) {
                continue;
            }
            step.obeyCancel();
            if (cards.testsSurface()) {
                pack.format(track, 0, List.of(DiscRecord.keyless(pattern)));
                verify(pack.read(track).get(0).data(), pattern, pack.type().place(track));
            }
            pack.format(track, 0, List.of());
        }
        pack.relabel(cards.serial());
        VtocListing.print(step.printer(), pack.type(), new Vtoc(pack));
        report(pack.type().title());
    }

    private void prepare(SectorDisc disc) {
        String today = String.format(Locale.ROOT, "%ty%<tm%<td", step.now());
        for (SectorLabel file : ifSound(() -> new SectorVtoc(disc).files()).orElse(List.of())) {
            if (cards.checksExpiry() && file.identity().protects(today)) {
                throw failure(file.name() + " IS PROTECTED BY ITS EXPIRY DATE" + WAIVER);
            }
        }
        SectorVtoc.prepare(disc, cards.serial());
        byte[] pattern = pattern(Sectors.SIZE);
        for (int sector = Sectors.FIRST_DATA; sector < Sectors.FASTBAND + Sectors.FASTBAND_SECTORS; sector++) {
            step.obeyCancel();
            if (cards.testsSurface()) {
                disc.write(sector, pattern);
                verify(disc.read(sector), pattern, Sectors.place(sector));
            }
            disc.write(sector, new byte[Sectors.SIZE]);
        }
        report(Sectors.TYPE);
    }

    private void report(String type) {
        Report.tell(step, UtilityMessage.DISC_PREPPED.line(NAME, type, cards.serial()));
    }

    private static byte[] pattern(int length) {
        byte[] pattern = new byte[length];
        Arrays.fill(pattern, TEST_PATTERN);
        return pattern;
    }

    private static void verify(byte[] read, byte[] written, String place) {
        if (!Arrays.equals(read, written)) {
            throw failure(place + " does not keep what is written");
        }
    }

    /** A new disc has no VTOC, and a damaged one is prepped to be rid of its own. */
    private static <T> Optional<T> ifSound(Supplier<T> table) {
        try {
            return Optional.of(table.get());
        } catch (MediaException none) {
            return Optional.empty();
        }
    }

    private static StepFailure failure(String cause) {
        return new StepFailure(UtilityMessage.CANNOT_RUN, NAME, cause);
    }
}
