package univac.os3.control;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import univac.disks.Expiry;
import univac.disks.FileLabel;
import univac.jcl.Action;
import univac.jcl.DeviceKind;
import univac.os3.data.Assignment;
import univac.os3.data.DataManagement;
import univac.os3.message.StatementMessage;
import univac.os3.program.StepFailure;

/** Does what a job's CAT, DECAT, MTC and PREP ask for, and its SCR of many files. */
public final class FileActions {
    private final DataManagement data;
    private final Catalogue catalogue;
    private final Function<String, Optional<Assignment>> assignments;
    private final Consumer<String> log;

    /** The assignments are the job's, by LFD name. */
    public FileActions(
            DataManagement data,
            String systemSerial,
            Function<String, Optional<Assignment>> assignments,
            Consumer<String> log) {
        this.data = data;
        this.assignments = assignments;
        this.log = log;
        catalogue = new Catalogue(data, systemSerial);
    }

    public void obey(Action.OnFile action, LocalDate today) {
        if (action instanceof Action.Decatalogue removal) {
            boolean found = catalogue.remove(removal.label());
            log.accept(StatementMessage.DECATALOGUED.line(removal.label(), found ? "IS TAKEN OUT OF" : "WAS NOT IN"));
            return;
        }
        assignments
                .apply(action.lfd())
                .ifPresentOrElse(
                        file -> obey(action, file, today),
                        () -> log.accept(StatementMessage.STATEMENT_LEFT_OUT.line(action.statement())));
    }

    private void obey(Action.OnFile action, Assignment file, LocalDate today) {
        if (action instanceof Action.Catalogue entry) {
            enter(entry.label(), file);
        } else if (action instanceof Action.MoveTape motion) {
            data.move(motion);
            log.accept(StatementMessage.TAPE_MOVED.line(motion.statement()));
        } else if (action instanceof Action.Prep prep) {
            data.prep(prep.lfd(), prep.serial());
            log.accept(StatementMessage.REEL_PREPPED.line(prep.serial()));
        } else if (action instanceof Action.ScratchPrefixed prefixed) {
            scratch(action, file, today, label -> label.name().startsWith(prefixed.prefix()));
        } else if (action instanceof Action.ScratchExpired expired) {
            LocalDate date = expired.before().orElse(today);
            scratch(
                    action,
                    file,
                    today,
                    label -> label.expires() != null && label.expires().isBefore(date));
        }
    }

    private void enter(String label, Assignment file) {
        List<String> serials;
        if (file instanceof Assignment.Tape tape) {
            serials = tape.reels();
            catalogue.enter(label, DeviceKind.TAPE, serials, tape.sequence());
        } else {
            serials = List.of(((Assignment.Disc) file).volume());
            catalogue.enter(label, DeviceKind.DISC, serials, 0);
        }
        log.accept(StatementMessage.CATALOGUED.line(label, String.join(",", serials)));
    }

    /** The system's files and jobs' work files, whose labels start with a dollar sign, are scratched only one by one. */
    private void scratch(Action.OnFile action, Assignment file, LocalDate today, Predicate<FileLabel> wanted) {
        if (!(file instanceof Assignment.Disc pack)) {
            throw new StepFailure(StatementMessage.SCRATCH_NEEDS_PACK, action.statement());
        }
        List<FileLabel> chosen = data.files(pack.volume()).stream()
                .filter(wanted.and(label -> !label.name().startsWith("$")))
                .toList();
        if (chosen.isEmpty()) {
            log.accept(StatementMessage.NOTHING_TO_SCRATCH.line(action.statement(), pack.volume()));
        }
        for (FileLabel label : chosen) {
            String outcome = "IS KEPT, BECAUSE IT HAS NOT EXPIRED";
            if (!Expiry.protects(label.expires(), today)) {
                data.scratch(new Assignment.Disc(pack.volume(), label.name(), null, null, pack.disposition()));
                outcome = "IS SCRATCHED";
            }
            log.accept(StatementMessage.SCRATCH_OUTCOME.line(label.name(), pack.volume(), outcome));
        }
    }
}
