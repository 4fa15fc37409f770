package univac.utilities.dump;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import univac.disks.DiscRecord;
import univac.disks.DiscType;
import univac.disks.FileLabel;
import univac.disks.MediaException;
import univac.disks.Organization;
import univac.disks.Tracks;
import univac.disks.Vtoc;
import univac.os3.program.AssignedFile;
import univac.os3.program.AssignedFile.Device;
import univac.os3.program.DiscPack;
import univac.os3.program.FileOutput;
import univac.os3.program.Printer;
import univac.os3.program.Severity;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.os3.program.TapeReel;
import univac.utilities.media.NumberedBlocks;
import univac.utilities.media.TrackAddress;
import univac.utilities.media.VtocListing;
import univac.utilities.step.CardChecks;
import univac.utilities.step.ControlCard;
import univac.utilities.step.PositionalOperands;
import univac.utilities.step.Report;
import univac.utilities.step.RequiredFiles;
import univac.utilities.step.UtilityMessage;
import univac.utilities.step.WrongCard;

/** UTDCTP00, which copies the files of a pack to tape, track by track. */
public final class DiscDump {
    private static final String NAME = "UTDCTP00";
    private static final String POOL = "$Y$POOL";
    private static final int POOL_EXTENTS = 3;

    private final Step step;
    private final List<Copy> copies = new ArrayList<>();
    private boolean all;
    private boolean wholePool;
    private Severity worst = Severity.NONE;

    private record Copy(String name, boolean absolute) {}

    public DiscDump(Step step) {
        this.step = step;
    }

    public Severity run() {
        try {
            dump();
        } catch (StepFailure failure) {
            step.printer().line(String.valueOf(failure.getMessage()));
            Report.tell(step, DumpMessage.CANCELLED.line());
            throw failure;
        }
        Report.tell(step, DumpMessage.COMPLETED.line());
        return worst;
    }

    private void dump() {
        DiscPack pack = RequiredFiles.file(step, "DISKIN", Device.DISC, DumpMessage.NO_FILE)
                .pack();
        AssignedFile tape = RequiredFiles.file(step, "TAPEOT", Device.TAPE, DumpMessage.NO_FILE);
        Printer printer = Report.heading(
                step,
                "%s  DISC TO TAPE  DISKIN %s  TAPEOT %s"
                        .formatted(NAME, pack.serial(), String.join(",", tape.volumes())));
        Vtoc vtoc = table(pack);
        VtocListing.print(printer, pack.type(), vtoc);
        statements(vtoc);
        if (tape.reels().stream().anyMatch(TapeReel::hasUnexpiredFile)) {
            throw new StepFailure(DumpMessage.UNEXPIRED_TAPE);
        }
        try (FileOutput output = tape.write(NumberedBlocks.access(DumpItem.LONGEST_BLOCK))) {
            DumpWriter writer =
                    new DumpWriter(step::ask, output, new DumpItem.Volume(pack.type(), vtoc.extent(), pack.read(0)));
            for (Copy copy : copies) {
                Optional<FileLabel> file = vtoc.find(copy.name());
                if (file.isEmpty() || !copy(pack, file.get(), header(vtoc, file.get(), copy.absolute()), writer)) {
                    error(DumpMessage.FILE_ERROR.line(copy.name()));
                }
            }
            writer.end(DumpItem.End.OF_DUMP);
            if (writer.hasLongRecord()) {
                step.console(DumpMessage.SELECTOR_CHANNEL.line());
            }
        }
    }

    private Vtoc table(DiscPack pack) {
        Watched watched = new Watched(pack);
        if (Vtoc.serial(watched).isEmpty()) {
            throw new StepFailure(DumpMessage.NO_VOLUME_LABEL);
        }
        Vtoc vtoc;
        try {
            vtoc = new Vtoc(watched);
        } catch (MediaException fault) {
            throw new StepFailure(DumpMessage.WRONG_VTOC, fault.getMessage());
        }
        if (!vtoc.faults().isEmpty()) {
            throw new StepFailure(DumpMessage.WRONG_VTOC, vtoc.faults().get(0));
        }
        if (IntStream.range(vtoc.extent().first(), vtoc.extent().end())
                .anyMatch(track -> pack.read(track).isEmpty())) {
            step.console(DumpMessage.UNFORMATTED_VTOC.line());
        }
        return vtoc;
    }

    /** Lists the statements, and notes what the correct ones ask for. The tape is left alone if there are none. */
    private void statements(Vtoc vtoc) {
        if (step.data().isEmpty()) {
            throw new StepFailure(DumpMessage.NO_DATA);
        }
        CardChecks checks = new CardChecks(step, NAME);
        checks.noParameters();
        for (ControlCard statement : checks.statements(ControlCard.cards(step))) {
            boolean right = checks.statement(statement, () -> statement(statement, vtoc));
            step.printer().line((right ? "   " : "E  ") + statement.card().text());
        }
        step.printer().line("");
        worst = checks.failed() ? Severity.SERIOUS : worst;
        if (!all && copies.stream().noneMatch(copy -> vtoc.find(copy.name()).isPresent())) {
            copies.forEach(copy -> error(DumpMessage.FILE_ERROR.line(copy.name())));
            throw new StepFailure(UtilityMessage.NOTHING_TO_DUMP, NAME, vtoc.serial());
        }
    }

    /** {@code COPY ALL[,$Y$POOL]} or {@code COPY filename[,ABS]} */
    private void statement(ControlCard statement, Vtoc vtoc) {
        WrongCard.unless(statement.operation().equals("COPY"), "THE ONLY STATEMENT IS COPY");
        PositionalOperands operands = PositionalOperands.of(statement.rest(), 2);
        String name = operands.word(0, ".{1,44}", "ALL OR THE NAME OF A FILE");
        WrongCard.unless(!all && (copies.isEmpty() || !name.equals("ALL")), "COPY ALL MUST BE THE ONLY STATEMENT");
        if (name.equals("ALL")) {
            wholePool = !operands.word(1, "(\\$Y\\$POOL)?", POOL).isEmpty();
            all = true;
            vtoc.files().forEach(file -> copies.add(new Copy(file.name(), true)));
            return;
        }
        boolean absolute = !operands.word(1, "(ABS)?", "ABS").isEmpty();
        String label = vtoc.files().stream()
                .map(FileLabel::name)
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElse(name);
        WrongCard.unless(
                !absolute || copies.stream().allMatch(Copy::absolute), "FILES WITH ABS MUST COME BEFORE THE OTHERS");
        WrongCard.unless(copies.stream().noneMatch(copy -> copy.name().equals(label)), name + " IS NAMED TWICE");
        copies.add(new Copy(label, absolute));
    }

    private DumpItem.File header(Vtoc vtoc, FileLabel file, boolean absolute) {
        boolean cut = file.name().equals(POOL) && !wholePool && file.extents().size() > POOL_EXTENTS;
        boolean portable = !file.part().isOneOfSeveral()
                && (file.contents() == null || file.contents().organization() == Organization.SEQUENTIAL);
        return new DumpItem.File(
                vtoc.format1(file.name()),
                cut ? file.extents().subList(0, POOL_EXTENTS) : file.extents(),
                absolute,
                cut,
                portable);
    }

    /** Gives false if the file had to be given up. */
    private boolean copy(DiscPack pack, FileLabel file, DumpItem.File header, DumpWriter writer) {
        writer.file(header);
        for (int number = 0; number < header.tracks(); number++) {
            step.obeyCancel();
            int track = file.track(number);
            try {
                List<DiscRecord> records = records(pack, track);
                if (!records.isEmpty()) {
                    writer.track(new DumpItem.Track(number, records));
                }
            } catch (MediaException fault) {
                String place = TrackAddress.title(pack.type(), track);
                if (pack.condition(track) == DiscPack.Condition.MISSING_ADDRESS_MARKER) {
                    step.console(DumpMessage.NO_ADDRESS_MARKER.line(place));
                    writer.end(DumpItem.End.OF_BROKEN_FILE);
                    return false;
                }
                error(DumpMessage.DATA_CHECK.line(place, file.name()));
            }
        }
        writer.end(DumpItem.End.OF_FILE);
        return true;
    }

    private static List<DiscRecord> records(DiscPack pack, int track) {
        if (pack.condition(track) == DiscPack.Condition.MISSING_RECORD_ZERO) {
            throw new StepFailure(DumpMessage.NO_RECORD_ZERO, TrackAddress.title(pack.type(), track));
        }
        return pack.read(track);
    }

    private void error(String message) {
        Report.tell(step, message);
        worst = Severity.SERIOUS;
    }

    /** The pack while its labels are being read, when any bad track cancels the job. */
    private record Watched(DiscPack pack) implements Tracks {
        @Override
        public DiscType type() {
            return pack.type();
        }

        @Override
        public int cylinders() {
            return pack.cylinders();
        }

        @Override
        public List<DiscRecord> read(int track) {
            try {
                return records(pack, track);
            } catch (MediaException fault) {
                boolean marker = pack.condition(track) == DiscPack.Condition.MISSING_ADDRESS_MARKER;
                throw new StepFailure(
                        marker ? DumpMessage.NO_ADDRESS_MARKER : DumpMessage.VTOC_DATA_CHECK,
                        TrackAddress.title(type(), track));
            }
        }

        @Override
        public void update(int track, int number, DiscRecord record) {
            throw new UnsupportedOperationException("a dump only reads its pack");
        }

        @Override
        public void format(int track, int kept, List<DiscRecord> records) {
            throw new UnsupportedOperationException("a dump only reads its pack");
        }
    }
}
