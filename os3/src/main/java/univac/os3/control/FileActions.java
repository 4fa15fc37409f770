package univac.os3.control;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import univac.disks.Expiry;
import univac.disks.FileLabel;
import univac.jcl.Action;
import univac.jcl.CatalogueEntry;
import univac.jcl.DeviceKind;
import univac.jcl.DeviceSet;
import univac.jcl.DeviceSet.Volumes;
import univac.jcl.Generations;
import univac.jcl.Passwords;
import univac.os3.data.Assignment;
import univac.os3.data.DataManagement;
import univac.os3.data.FileException;
import univac.os3.message.StatementMessage;
import univac.os3.program.StepFailure;

/** Does what a job's CAT, DECAT, MTC and PREP ask for, and its SCR of many files. */
public final class FileActions {
    private final DataManagement data;
    private final Catalogue catalogue;
    private final Function<String, Optional<Assignment>> assignments;
    private final Consumer<String> log;
    private final Predicate<Assignment.Disc> scratcher;

    /** The assignments are the job's, by LFD name. */
    public FileActions(
            DataManagement data,
            String systemSerial,
            Function<String, Optional<Assignment>> assignments,
            Consumer<String> log) {
        this(data, systemSerial, assignments, log, data::scratch);
    }

    /** The scratcher removes a file that the job has not assigned, and gives whether it was there. */
    @API(status = API.Status.INTERNAL)
    public FileActions(
            DataManagement data,
            String systemSerial,
            Function<String, Optional<Assignment>> assignments,
            Consumer<String> log,
            Predicate<Assignment.Disc> scratcher) {
        this.scratcher = scratcher;
        this.data = data;
        this.assignments = assignments;
        this.log = log;
        catalogue = new Catalogue(data, systemSerial);
    }

    public void obey(Action.OnFile action, LocalDate today) {
        if (action instanceof Action.Decatalogue removal) {
            remove(removal);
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
            enter(entry, file);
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

    /** Checks a set's passwords, and gives whether the job may write its file. */
    @API(status = API.Status.INTERNAL)
    public boolean admit(DeviceSet set, List<String> volumes) {
        String label = set.label().name();
        Optional<String> generationOf = set.catalogue().newGenerationOf();
        if (generationOf.isPresent() && catalogue.readableEntry(label).isPresent()) {
            throw new StepFailure(StatementMessage.GENERATION_TAKEN, label);
        }
        if (set.kind() == DeviceKind.TAPE) {
            generationOf.flatMap(catalogue::generations).ifPresent(known -> requireNoneErased(set, volumes, known));
        }
        Passwords guards = generationOf.isPresent()
                ? catalogue.passwords(label, generationOf)
                : passwordsOn(volumes.get(0), label);
        Passwords.Access access = guards.allow(set.catalogue().passwords());
        if (access == Passwords.Access.NONE || (access == Passwords.Access.READ && generationOf.isPresent())) {
            throw new StepFailure(StatementMessage.PASSWORD_REFUSED, label, "LBL");
        }
        if (access == Passwords.Access.READ && !set.file().readOnly()) {
            log.accept(StatementMessage.READ_ONLY_WITHOUT_PASSWORD.line(label));
        }
        return access == Passwords.Access.WRITE;
    }

    /** Writing a file erases the rest of its reel. Only the generation that the new one will displace may lie there. */
    private void requireNoneErased(DeviceSet son, List<String> reels, Generations known) {
        int place = son.label().sequence().orElse(0);
        boolean followsAll = place == 0 && son.file().disposition() == DeviceSet.Disposition.EXTEND;
        for (String kept : known.labels().stream().limit(known.limit() - 1L).toList()) {
            CatalogueEntry entry = catalogue.readableEntry(kept).orElse(null);
            List<String> its = entry == null ? List.of() : serials(entry);
            for (String reel : reels) {
                int keptPlace = entry != null && its.indexOf(reel) == 0
                        ? entry.sequence().orElse(1)
                        : 1;
                boolean follows = reel.equals(reels.get(0)) && (followsAll || place > keptPlace);
                if (its.contains(reel) && !follows) {
                    throw new StepFailure(
                            StatementMessage.GENERATION_IN_THE_WAY, son.label().name(), kept, reel);
                }
            }
        }
    }

    /** A file of the same name on another volume is another file. */
    private Passwords passwordsOn(String volume, String label) {
        return catalogue
                .readableEntry(label)
                .filter(entry -> serials(entry).contains(volume))
                .map(CatalogueEntry::passwords)
                .orElse(Passwords.NONE);
    }

    private void enter(Action.Catalogue action, Assignment file) {
        requirePasswords(action, action.label(), action.terms());
        CatalogueEntry entry = file instanceof Assignment.Tape tape
                ? new CatalogueEntry(
                        DeviceKind.TAPE,
                        new Volumes.Named(tape.reels(), true),
                        tape.sequence() == 0 ? OptionalInt.empty() : OptionalInt.of(tape.sequence()))
                : new CatalogueEntry(
                        DeviceKind.DISC,
                        new Volumes.Named(((Assignment.Disc) file).volumes(), true),
                        OptionalInt.empty());
        Map<String, CatalogueEntry> dropped = catalogue.enter(action, Optional.of(entry));
        log.accept(StatementMessage.CATALOGUED.line(action.label(), String.join(",", serials(entry))));
        boolean scratching = action.terms().scratching() && !dropped.isEmpty();
        if (scratching && !isWritten(action.lfd(), file)) {
            String outcome = ", BUT NOT SCRATCHED: NO PROGRAM HAS WRITTEN " + action.label();
            dropped.keySet().forEach(label -> log.accept(StatementMessage.GENERATION_DROPPED.line(label, outcome)));
        } else {
            dropped.forEach((label, old) -> drop(label, old, scratching));
        }
    }

    private boolean isWritten(String lfd, Assignment file) {
        if (file instanceof Assignment.Disc disc && data.sectorDisc(lfd).isEmpty()) {
            return data.files(disc.volume()).stream()
                    .anyMatch(label -> label.name().equals(disc.label()) && label.contents() != null);
        }
        try {
            return data.layout(lfd).isPresent();
        } catch (FileException absent) {
            return false;
        }
    }

    private void remove(Action.Decatalogue action) {
        requirePasswords(action, action.label(), action.terms());
        Map<String, CatalogueEntry> removed = catalogue.remove(action);
        if (action.terms().generationOf().isPresent() && !removed.isEmpty()) {
            removed.forEach((label, old) -> drop(label, old, action.terms().scratching()));
        } else {
            log.accept(StatementMessage.DECATALOGUED.line(
                    action.label(), removed.isEmpty() ? "WAS NOT IN" : "IS TAKEN OUT OF"));
        }
    }

    private void requirePasswords(Action.OnFile action, String label, Action.Cataloguing terms) {
        if (!catalogue.passwords(label, terms.generationOf()).allowCataloguing(terms.passwords())) {
            throw new StepFailure(StatementMessage.PASSWORD_REFUSED, label, action.statement());
        }
    }

    /** The new generation is safe by now, so an old one that cannot be scratched is only told of. */
    private void drop(String label, CatalogueEntry entry, boolean scratching) {
        String outcome = "";
        if (scratching && entry.kind() == DeviceKind.DISC) {
            try {
                outcome = scratcher.test(Assignment.Disc.on(serials(entry), label, Assignment.Disposition.AS_OPENED))
                        ? ", AND SCRATCHED"
                        : "";
            } catch (StepFailure kept) {
                outcome = ", BUT NOT SCRATCHED: " + kept.getMessage();
            }
        }
        log.accept(StatementMessage.GENERATION_DROPPED.line(label, outcome));
    }

    private static List<String> serials(CatalogueEntry entry) {
        return ((Volumes.Named) entry.volumes()).serials();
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
            String outcome = "IS SCRATCHED";
            if (Expiry.protects(label.expires(), today)) {
                outcome = "IS KEPT, BECAUSE IT HAS NOT EXPIRED";
            } else if (passwordsOn(pack.volume(), label.name()).allow(Passwords.NONE) != Passwords.Access.WRITE) {
                outcome = "IS KEPT, BECAUSE IT HAS A PASSWORD";
            } else if (label.part().isOneOfSeveral()) {
                outcome = "IS KEPT, BECAUSE IT LIES ON SEVERAL PACKS";
            } else {
                data.scratch(new Assignment.Disc(pack.volume(), label.name(), null, null, pack.disposition()));
            }
            log.accept(StatementMessage.SCRATCH_OUTCOME.line(label.name(), pack.volume(), outcome));
        }
    }
}
