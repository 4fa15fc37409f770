package univac.utilities.dump;

import java.util.List;
import java.util.Optional;
import univac.disks.DiscRecord;
import univac.disks.DiscType;
import univac.disks.FileLabel;
import univac.disks.FileType;
import univac.disks.MediaException;
import univac.disks.NoRoomException;
import univac.disks.Vtoc;
import univac.os3.program.AssignedFile;
import univac.os3.program.AssignedFile.Device;
import univac.os3.program.DiscPack;
import univac.os3.program.FileInput;
import univac.os3.program.Printer;
import univac.os3.program.Severity;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.utilities.media.NumberedBlocks;
import univac.utilities.media.Packs;
import univac.utilities.media.TrackAddress;
import univac.utilities.media.VtocListing;
import univac.utilities.step.CardChecks;
import univac.utilities.step.ControlCard;
import univac.utilities.step.Report;
import univac.utilities.step.RequiredFiles;
import univac.utilities.step.UtilityMessage;

/**
 * UTTPDC00, which puts the files of a dump on a pack. A file's label says that it is empty until all of its tracks have
 * been written. The VTOC is read afresh for each change, as another job may use the pack meanwhile.
 */
public final class DiscRestore {
    private static final String NAME = "UTTPDC00";
    private static final List<String> LEGEND = List.of(
            "1 = ERROR ON THE UTILITY CONTROL STATEMENT",
            "2 = INCOMPLETE VOLUME: THE NEXT REEL WAS NOT MOUNTED",
            "3 = NOT COPIED: AN ERROR WAS FOUND WHEN THE FILE WAS DUMPED");

    private final Step step;
    private final DiscPack pack;
    private final AssignedFile tape;
    private final RestorePlan plan = new RestorePlan();
    private Severity worst = Severity.NONE;
    private boolean hasRelocated;

    /** The file that is being worked on, for messages. */
    private String current = "";

    public DiscRestore(Step step) {
        this.step = step;
        pack = RequiredFiles.file(step, "DISKOT", Device.DISC, RestoreMessage.NO_FILE)
                .pack();
        tape = RequiredFiles.file(step, "TAPEIN", Device.TAPE, RestoreMessage.NO_FILE);
    }

    public Severity run() {
        Report.heading(
                step,
                "%s  TAPE TO DISC  TAPEIN %s  DISKOT %s"
                        .formatted(NAME, String.join(",", tape.volumes()), pack.serial()));
        try {
            restore();
        } catch (MediaException fault) {
            throw terminated(new StepFailure(RestoreMessage.DISC_ERROR, current, fault.getMessage()));
        } catch (StepFailure failure) {
            throw terminated(failure);
        }
        finish(NAME + " COMPLETE");
        step.console(RestoreMessage.END_OF_JOB.line());
        return worst;
    }

    private void restore() {
        String serial = Vtoc.serial(pack).orElseThrow(() -> new StepFailure(RestoreMessage.NO_VOLUME_LABEL));
        if (!serial.equals(pack.serial())) {
            throw new StepFailure(RestoreMessage.WRONG_SERIAL, pack.serial(), serial);
        }
        VtocListing.print(step.printer(), pack.type(), new Vtoc(pack));
        statements();
        try (FileInput input = tape.read(NumberedBlocks.access(DumpItem.LONGEST_BLOCK))) {
            DumpReader dump = new DumpReader(step::ask, input);
            if (!(dump.next() instanceof DumpItem.Volume volume)) {
                throw dump.outOfPlace();
            }
            prepare(volume);
            while (!plan.isDone()) {
                DumpItem item = dump.next();
                if (item == DumpItem.End.OF_DUMP) {
                    break;
                }
                if (!(item instanceof DumpItem.File file)) {
                    throw dump.outOfPlace();
                }
                take(file, volume.type(), dump);
            }
        }
        for (ControlCard ignored : plan.left()) {
            error(ignored.card().text().strip(), "END OF TAPE. CARD IGNORED.");
        }
    }

    private void statements() {
        if (step.data().isEmpty()) {
            throw new StepFailure(RestoreMessage.NO_DATA);
        }
        line("STATEMENT OR FILE", "CODE");
        CardChecks checks = new CardChecks(step, NAME);
        checks.noParameters();
        for (ControlCard statement : checks.statements(ControlCard.cards(step))) {
            line(statement.card().text().strip(), checks.statement(statement, () -> plan.add(statement)) ? "" : "1");
        }
        checks.require(plan.isComplete(), "IT NEEDS A COPY, DELETE OR ADD STATEMENT");
        if (checks.failed()) {
            throw refusal("ITS STATEMENTS ARE WRONG");
        }
    }

    private void prepare(DumpItem.Volume volume) {
        if (!pack.isWritable()) {
            throw refusal(pack.serial() + " IS READ-ONLY");
        }
        Vtoc vtoc = new Vtoc(pack);
        if (plan.initializes()
                && (volume.type() != pack.type() || !volume.vtoc().equals(vtoc.extent()))) {
            step.printer().line("RE-PREP DISKOT TO MATCH DISKIN OR DO NOT INITIALIZE");
            throw refusal("THE DUMP IS OF AN %s WITH ITS VTOC AT %s, WHICH %s DOES NOT MATCH"
                    .formatted(volume.type().title(), TrackAddress.range(volume.type(), volume.vtoc()), pack.serial()));
        }
        if (plan.emptiesPack()) {
            Optional<String> objection = Packs.objection(pack).or(() -> Packs.unexpired(vtoc.files(), step));
            if (objection.isPresent()) {
                throw refusal(objection.get());
            }
            Packs.scratchAll(vtoc);
        }
        if (plan.initializes()) {
            pack.format(0, 0, Packs.withField(volume.firstTrack(), Packs.SERIAL, "%-6s".formatted(vtoc.serial())));
        }
    }

    private void take(DumpItem.File file, DiscType origin, DumpReader dump) {
        current = file.name();
        Optional<FileLabel> space = Optional.empty();
        if (plan.takes(current)) {
            space = mayScratch() ? allocate(file, origin) : space;
        } else if (plan.deletes() && mayScratch()) {
            line(current, new Vtoc(pack).scratch(current) ? "S" : "");
            step.console(RestoreMessage.DELETED.line(current));
        }
        boolean whole;
        try {
            whole = tracks(file, space, dump);
        } catch (StepFailure | MediaException failure) {
            if (dump.wasReelRefused()) {
                line(current, "2");
            }
            space.ifPresent(label -> new Vtoc(pack).scratch(label.name()));
            throw failure;
        }
        if (space.isPresent() && !whole) {
            new Vtoc(pack).scratch(current);
            error(current, "3", LEGEND.get(2));
        } else if (space.isPresent()) {
            if (!file.cut()) {
                new Vtoc(pack).adopt(space.get(), file.format1());
            }
            line(current, "A");
        }
    }

    private boolean mayScratch() {
        Optional<String> objection =
                Packs.unexpired(new Vtoc(pack).find(current).stream().toList(), step);
        objection.ifPresent(cause -> error(current, "S2  " + cause));
        return objection.isEmpty();
    }

    /** The old file of this name is scratched only when the new one is known to have room. */
    private Optional<FileLabel> allocate(DumpItem.File file, DiscType origin) {
        Vtoc vtoc = new Vtoc(pack);
        RestoredSpace space = RestoredSpace.find(pack, vtoc, file, origin);
        if (space.refusal().isPresent()) {
            error(current, space.refusal().get().title());
            return Optional.empty();
        }
        if (!file.absolute() && !hasRelocated) {
            hasRelocated = true;
            step.console(RestoreMessage.FIRST_RELOCATED.line(current));
        }
        vtoc.scratch(current);
        try {
            return Optional.of(vtoc.store(
                    new FileLabel(current, FileType.SQ, step.now().toLocalDate(), null, 1, null, space.extents())));
        } catch (NoRoomException full) {
            error(current, RestoredSpace.Refusal.A2.title());
            return Optional.empty();
        }
    }

    /** Reads to the end of a file, and writes its tracks if it has space. Gives whether it was dumped whole. */
    private boolean tracks(DumpItem.File file, Optional<FileLabel> space, DumpReader dump) {
        int next = 0;
        DumpItem item = dump.next();
        for (; item instanceof DumpItem.Track track; item = dump.next()) {
            if (track.number() < next || track.number() >= file.tracks()) {
                throw dump.outOfPlace();
            }
            for (; next <= track.number(); next++) {
                write(space, next, next == track.number() ? track.records() : List.of());
            }
        }
        if (item != DumpItem.End.OF_FILE && item != DumpItem.End.OF_BROKEN_FILE) {
            throw dump.outOfPlace();
        }
        for (; next < file.tracks(); next++) {
            write(space, next, List.of());
        }
        return item == DumpItem.End.OF_FILE;
    }

    private void write(Optional<FileLabel> space, int track, List<DiscRecord> records) {
        step.obeyCancel();
        if (space.isEmpty()) {
            return;
        }
        int taken = 0;
        for (DiscRecord record : records) {
            if (!pack.type().fits(taken, record.key().length, record.data().length)) {
                throw new StepFailure(
                        RestoreMessage.TRACK_OVERRUN, current, pack.type().title());
            }
            taken += pack.type().room(record.key().length, record.data().length);
        }
        pack.format(space.get().track(track), 0, records);
    }

    private void line(String subject, String code) {
        step.printer().line("%-52s  %s".formatted(subject, code));
    }

    private void error(String subject, String code) {
        error(subject, code, code);
    }

    private void error(String subject, String code, String cause) {
        line(subject, code);
        step.console(UtilityMessage.FILE_NOT_RESTORED.line(NAME, subject, cause));
        worst = Severity.SERIOUS;
    }

    private StepFailure refusal(String cause) {
        return new StepFailure(UtilityMessage.NOTHING_RESTORED, NAME, cause);
    }

    private StepFailure terminated(StepFailure failure) {
        step.printer().line(String.valueOf(failure.getMessage()));
        finish(NAME + " ABNORMAL TERMINATION");
        return failure;
    }

    private void finish(String outcome) {
        Printer printer = step.printer();
        printer.line("");
        LEGEND.forEach(printer::line);
        printer.line("");
        try {
            VtocListing.print(printer, pack.type(), new Vtoc(pack));
        } catch (MediaException fault) {
            printer.line("THE VTOC CANNOT BE READ: " + fault.getMessage());
        }
        printer.line(outcome);
    }
}
