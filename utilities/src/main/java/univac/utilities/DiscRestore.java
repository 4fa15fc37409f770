package univac.utilities;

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

/**
 * UTTPDC00, which puts the files of a dump on a pack. A file's label says that it is empty until all of its tracks have
 * been written. The VTOC is read afresh for each change, as another job may use the pack meanwhile.
 */
final class DiscRestore {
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

    DiscRestore(Step step) {
        this.step = step;
        pack = Assigned.file(step, "DISKOT", Device.DISC, "UB01 NO FCB").pack();
        tape = Assigned.file(step, "TAPEIN", Device.TAPE, "UB01 NO FCB");
    }

    Severity run() {
        Report.heading(
                step,
                "%s  TAPE TO DISC  TAPEIN %s  DISKOT %s"
                        .formatted(NAME, String.join(",", tape.volumes()), pack.serial()));
        try {
            restore();
        } catch (MediaException fault) {
            throw terminated(new StepFailure("UB05 DISC ERR %s: %s".formatted(current, fault.getMessage())));
        } catch (StepFailure failure) {
            throw terminated(failure);
        }
        finish(NAME + " COMPLETE");
        step.console("UB09 END OF JOB");
        return worst;
    }

    private void restore() {
        String serial = Vtoc.serial(pack).orElseThrow(() -> new StepFailure("UB03 NO VOL1"));
        if (!serial.equals(pack.serial())) {
            throw new StepFailure(
                    "UB14 VSN ERR: THE PACK MOUNTED AS %s IS LABELLED %s".formatted(pack.serial(), serial));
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
            throw new StepFailure("UB10 NO START/END DATA");
        }
        line("STATEMENT OR FILE", "CODE");
        Checks checks = new Checks(step, NAME);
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
            step.console("UB13 DELETED: " + current);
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
            error(current, "3");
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
            step.console("UB14 " + current + " IS THE FIRST FILE WITH NON-ABSOLUTE ADDRESSES");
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
                throw new StepFailure("UB04 TRACK OVERRUN: A TRACK OF %s DOES NOT FIT AN %s"
                        .formatted(current, pack.type().title()));
            }
            taken += pack.type().room(record.key().length, record.data().length);
        }
        pack.format(space.get().track(track), 0, records);
    }

    private void line(String subject, String code) {
        step.printer().line("%-52s  %s".formatted(subject, code));
    }

    private void error(String subject, String code) {
        line(subject, code);
        step.console("U976 %s: %s: %s".formatted(NAME, subject, code.equals("3") ? LEGEND.get(2) : code));
        worst = Severity.SERIOUS;
    }

    private StepFailure refusal(String cause) {
        return new StepFailure("U975 %s HAS CHANGED NOTHING: %s".formatted(NAME, cause));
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
