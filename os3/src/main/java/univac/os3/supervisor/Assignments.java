package univac.os3.supervisor;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import univac.devices.Form;
import univac.disks.FileType;
import univac.disks.TapeImage;
import univac.jcl.Action;
import univac.jcl.DataSet;
import univac.jcl.DeviceKind;
import univac.jcl.DeviceSet;
import univac.jcl.DeviceSet.Lifetime;
import univac.jcl.DeviceSet.Volumes;
import univac.os3.commit.JobVolumes;
import univac.os3.control.FileActions;
import univac.os3.data.Assignment;
import univac.os3.data.Assignment.Disposition;
import univac.os3.data.Assignment.Space;
import univac.os3.data.DataManagement;
import univac.os3.data.ProgramFile;
import univac.os3.library.Libraries;
import univac.os3.message.JobLogMessage;
import univac.os3.message.OperatorMessage;
import univac.os3.message.ProgramMessage;
import univac.os3.message.StatementMessage;
import univac.os3.message.SupervisorMessage;
import univac.os3.program.AssignedFile;
import univac.os3.program.StepFailure;
import univac.os3.spool.Listing;
import univac.os3.spool.Spool;

/** Gives a job's device assignment sets their devices and volumes, and scratches its temporary files. */
final class Assignments {
    private static final String SYSTEM_PRINTER = "PRNTR";

    private final DataManagement data;
    private final JobHandle machine;
    private final VolumeStore volumes;
    private final JobVolumes images;
    private final Spool spool;
    private final JobLog log;
    private final Map<String, Assignment> byName = new HashMap<>();
    private final Set<Temporary> temporaries = new LinkedHashSet<>();

    /** The serials that a set with no VOL may not take. */
    private final Set<String> spokenFor = new HashSet<>();

    private final Set<String> used = new HashSet<>();
    private boolean hasEmbeddedData;

    private record Temporary(String lfd, Assignment.Disc file, Lifetime lifetime) {}

    Assignments(DataManagement data, JobHandle machine, JobVolumes images, Spool spool, JobLog log) {
        this.data = data;
        this.machine = machine;
        this.images = images;
        this.spool = spool;
        this.log = log;
        volumes = machine.volumes();
    }

    /** Sets aside the volumes that the job names, and gives it the printer that every job has. */
    void start(List<Action> plan) {
        for (Action action : plan) {
            if (action instanceof Action.Assign assign && assign.set().volumes() instanceof Volumes.Named named) {
                spokenFor.addAll(named.serials());
            } else if (action instanceof Action.Execute step && !step.translates()) {
                hasEmbeddedData |= step.stream().stream()
                        .anyMatch(input ->
                                input instanceof DataSet && step.role() != Action.Execute.Role.LINK_OF_TRANSLATION);
            }
        }
        bind(SYSTEM_PRINTER, new Assignment.Printer(spool.printer(SYSTEM_PRINTER)));
    }

    void assign(DeviceSet set, LocalDate today) {
        String lfd = set.file().name();
        if (set.optional() && !isAvailable(set.volumes())) {
            release(lfd);
            log.note(StatementMessage.FILE_LEFT_OUT.line(lfd));
            return;
        }
        Assignment assignment = switch (set.kind()) {
            case READER -> reader(set);
            case PUNCH -> new Assignment.Punch(spool.punch(lfd));
            case PRINTER -> new Assignment.Printer(spool.printer(lfd, form(set)));
            case TAPE -> tape(set, today);
            case DISC -> disc(set, today);
        };
        if (set.lifetime() != Lifetime.PERMANENT && assignment instanceof Assignment.Disc file) {
            assignTemporary(lfd, file, set.lifetime());
        } else {
            bind(lfd, assignment instanceof Assignment.Disc file && isTemporary(file) ? own(file) : assignment);
            log.note(JobLogMessage.FILE_ASSIGNED.line(set.kind(), lfd, whereabouts(assignment)));
        }
        data.override(set);
        set.spooling().ifPresent(wanted -> spool(lfd, wanted));
    }

    void obey(Action.OnFile action, LocalDate today) {
        fileActions().obey(action, today);
    }

    private FileActions fileActions() {
        return new FileActions(
                data, volumes.systemSerial(), lfd -> Optional.ofNullable(byName.get(lfd)), log::note, file -> {
                    file.volumes().forEach(this::use);
                    return data.scratch(file);
                });
    }

    private void spool(String lfd, DeviceSet.Spooling wanted) {
        spool.setCopies(lfd, wanted.copies());
        if (machine.isAttended()
                && (wanted.held() || wanted.retained())
                && (byName.get(lfd) instanceof Assignment.Printer || byName.get(lfd) instanceof Assignment.Punch)) {
            spool.queue(lfd, byName.get(lfd) instanceof Assignment.Punch, wanted.held(), wanted.retained());
        }
        log.tell(StatementMessage.SPOOLING.line(lfd, wanted.describe()));
    }

    /** The first assignment starts the file afresh, in case a run that was cut short has left it behind. */
    void assignTemporary(String lfd, Assignment.Disc named, Lifetime lifetime) {
        Assignment.Disc file = own(named);
        file.volumes().forEach(this::use);
        if (temporaries.stream().map(Temporary::file).noneMatch(held -> isSame(held, file))) {
            data.scratch(file);
        }
        bind(lfd, file);
        temporaries.add(new Temporary(lfd, file, lifetime));
    }

    /** Whether a set names one of the job's temporary files by its label. */
    private boolean isTemporary(Assignment.Disc file) {
        return temporaries.stream().map(Temporary::file).anyMatch(held -> isSame(held, own(file)));
    }

    private Assignment.Disc own(Assignment.Disc file) {
        return file.ofSlot(machine.entry().slot());
    }

    private static boolean isSame(Assignment.Disc one, Assignment.Disc other) {
        return one.volume().equals(other.volume()) && one.label().equals(other.label());
    }

    void scratch(String lfd) {
        Optional<Assignment.Disc> file = disc(lfd);
        if (file.isEmpty() && byName.containsKey(lfd)) {
            throw new StepFailure(StatementMessage.SCRATCH_NEEDS_DISC_FILE, lfd);
        }
        String title = file.map(disc -> disc.label() + " ON " + disc.volume()).orElse(lfd);
        if (data.scratch(lfd)) {
            log.note(StatementMessage.SCRATCHED.line(title));
        } else {
            log.tell(StatementMessage.ALREADY_SCRATCHED.line(title));
        }
    }

    /** Scratches the files that were to last this long. */
    void end(Lifetime lifetime) {
        for (Temporary temporary : List.copyOf(temporaries)) {
            if (lifetime == Lifetime.JOB || temporary.lifetime() == lifetime) {
                temporaries.remove(temporary);
                if (temporary.file().equals(byName.get(temporary.lfd()))) {
                    release(temporary.lfd());
                }
                data.scratch(temporary.file());
            }
        }
    }

    Optional<Assignment.Disc> disc(String lfd) {
        return byName.get(lfd) instanceof Assignment.Disc file ? Optional.of(file) : Optional.empty();
    }

    Optional<AssignedFile> file(String lfd) {
        var mounts = new ProgramFile.Mounts(machine.drives(), volumes.systemSerial(), () -> use(unnamed(true, true)));
        return Optional.ofNullable(byName.get(lfd)).map(found -> new ProgramFile(data, mounts, lfd, found));
    }

    /** A temporary file, other than $Y$RUN, in which a program has put something. */
    Optional<String> writtenTemporary() {
        return temporaries.stream()
                .filter(held -> !held.lfd().equals(Libraries.RUN) && held.file().equals(byName.get(held.lfd())))
                .map(Temporary::lfd)
                .filter(lfd -> data.layout(lfd).isPresent())
                .findFirst();
    }

    /** The serials of the volumes that the job has had. */
    Set<String> volumesUsed() {
        return Set.copyOf(used);
    }

    /** Where listings go. */
    Listing systemPrinter() {
        if (!(byName.get(SYSTEM_PRINTER) instanceof Assignment.Printer)) {
            throw new StepFailure(ProgramMessage.UNSUPPORTED_LISTING);
        }
        return spool.listing(SYSTEM_PRINTER);
    }

    private void bind(String lfd, Assignment assignment) {
        if (assignment instanceof Assignment.Disc disc) {
            disc.volumes().forEach(this::use);
        } else if (assignment instanceof Assignment.Tape tape) {
            tape.reels().forEach(this::use);
        }
        data.assign(lfd, assignment);
        byName.put(lfd, assignment);
    }

    private String use(String serial) {
        used.add(serial);
        images.use(serial);
        return serial;
    }

    private void release(String lfd) {
        data.release(lfd);
        byName.remove(lfd);
    }

    /** A job that has no data of its own waits for the operator's. */
    private Assignment reader(DeviceSet set) {
        if (!set.optional() && !hasEmbeddedData) {
            log.request(
                    OperatorMessage.LOAD_CARDS.line(set.file().name()), Status.JobStatus.FOR_CARDS, machine::hasCards);
        }
        return new Assignment.Reader(machine.reader());
    }

    private Assignment tape(DeviceSet set, LocalDate today) {
        DeviceSet.FileLabel label = set.label();
        List<String> reels = serials(set);
        return new Assignment.Tape(
                reels,
                label.given() ? label.name() : null,
                label.sequence().orElse(0),
                expiry(label, today),
                disposition(set, reels));
    }

    private Assignment disc(DeviceSet set, LocalDate today) {
        String label = set.label().name();
        List<String> named = serials(set);
        List<String> packs = packsOf(named, label);
        Disposition disposition = disposition(set, packs);
        List<Assignment.Share> shares = set.allocations().stream()
                .map(wanted -> new Assignment.Share(
                        packs.indexOf(named.get(wanted.volume())), wanted.cylinder(), space(wanted.space())))
                .toList();
        return new Assignment.Disc(
                packs.get(0),
                label,
                set.extent().map(Assignments::space).orElse(null),
                expiry(set.label(), today),
                disposition,
                packs.subList(1, packs.size()),
                shares);
    }

    /** An old file starts on the first pack that has its label, and a new file on the first of all. */
    private List<String> packsOf(List<String> serials, String name) {
        List<String> packs = serials.stream().distinct().toList();
        if (packs.size() == 1) {
            return packs;
        }
        List<String> starts = packs.stream()
                .filter(serial -> data.files(serial).stream()
                        .anyMatch(
                                file -> file.name().equals(name) && file.part().sequence() == 1))
                .toList();
        if (starts.size() > 1) {
            throw new StepFailure(ProgramMessage.SEVERAL_PACKS, name, String.join(" AND ", starts));
        }
        return starts.isEmpty() ? packs : packs.subList(packs.indexOf(starts.get(0)), packs.size());
    }

    private boolean isAvailable(Volumes wanted) {
        return !(wanted instanceof Volumes.Named named)
                || named.serials().stream()
                        .allMatch(serial -> volumes.find(serial).isPresent());
    }

    private List<String> serials(DeviceSet set) {
        if (set.volumes() instanceof Volumes.Named named) {
            named.serials().forEach(serial -> check(serial, named.checked()));
            return named.serials();
        }
        return List.of(unnamed(set.kind() == DeviceKind.TAPE, set.volumes() == Volumes.Unnamed.NEXT));
    }

    private String unnamed(boolean tape, boolean mayBeBrought) {
        for (String serial : mayBeBrought ? volumes.brought() : List.<String>of()) {
            if (isReel(serial) == tape && spokenFor.add(serial)) {
                return serial;
            }
        }
        return tape ? volumes.blankReel() : volumes.systemSerial();
    }

    private boolean isReel(String serial) {
        return volumes.find(serial).orElseThrow().image() instanceof TapeImage;
    }

    private void check(String serial, boolean labelMatters) {
        if (volumes.find(serial).isEmpty()) {
            // An earlier job of the deck may yet give a volume this serial.
            machine.awaitTurnToAsk();
        }
        if (machine.drives().isRelabelled(serial)) {
            return;
        }
        if (volumes.find(serial).isEmpty()) {
            log.request(
                    JobLogMessage.MOUNT_VOLUME.line(serial),
                    Status.JobStatus.FOR_VOLUME + serial,
                    () -> volumes.serials().contains(serial));
        }
        Optional<String> label = volumes.find(serial)
                .orElseThrow(() ->
                        new StepFailure(SupervisorMessage.VOLUME_UNKNOWN, serial, String.join(", ", volumes.serials())))
                .label();
        if (labelMatters && label.isPresent() && !label.get().equals(serial)) {
            throw new StepFailure(SupervisorMessage.VOLUME_MISLABELLED, serial, label.get(), serial);
        }
    }

    private static String whereabouts(Assignment assignment) {
        if (assignment instanceof Assignment.Disc disc) {
            return "VSN=" + String.join(",", disc.volumes()) + " LBL=" + disc.label();
        }
        if (assignment instanceof Assignment.Tape tape) {
            return "VSN=" + String.join(",", tape.reels()) + (tape.label() == null ? "" : " LBL=" + tape.label());
        }
        return "";
    }

    private static Form form(DeviceSet set) {
        return set.form()
                .map(form -> new Form(form.length(), form.overflow(), form.skipCodes()))
                .orElse(Form.STANDARD);
    }

    private static Space space(DeviceSet.Extent extent) {
        return new Space(
                FileType.valueOf(extent.type()),
                extent.contiguous(),
                extent.increment(),
                Space.Unit.valueOf(extent.unit().name()),
                extent.amount(),
                extent.blockSize());
    }

    private static @Nullable LocalDate expiry(DeviceSet.FileLabel label, LocalDate today) {
        return label.retentionDays().isPresent()
                ? today.plusDays(label.retentionDays().getAsInt())
                : label.expires().orElse(null);
    }

    /** A file is read-only too if the set lacks its write password. */
    private Disposition disposition(DeviceSet set, List<String> serials) {
        boolean writable = set.lifetime() != Lifetime.PERMANENT || fileActions().admit(set, serials);
        return set.file().readOnly() || !writable
                ? Disposition.READ_ONLY
                : Disposition.valueOf(set.file().disposition().name());
    }
}
