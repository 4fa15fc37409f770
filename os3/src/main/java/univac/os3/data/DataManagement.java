package univac.os3.data;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.commons.lang3.function.BooleanConsumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.devices.CardReader;
import univac.devices.ChannelProgram;
import univac.disks.FileLabel;
import univac.disks.FileLabel.Contents;
import univac.disks.MediaException;
import univac.disks.RecordLayout;
import univac.jcl.Action;
import univac.jcl.DeviceSet;
import univac.os3.abi.Svc;
import univac.os3.data.Assignment.Disposition;
import univac.os3.data.Unit.Claim;
import univac.os3.message.FileMessage;
import univac.os3.program.Library;
import univac.os3.program.SectorDisc;
import univac.os3.program.StepFailure;
import univac.os3.program.SupervisorService;
import univac.os3.volume.DiscFile;

/** The files of one job, by their LFD names. What must cancel the job is thrown as a {@link StepFailure}. */
public final class DataManagement {
    /** The number of the supervisor call that {@link #fileService} serves. */
    public static final int FILE_SVC = Svc.FILE;

    /** The most files that a step may have open at once. Each has its buffers in the host's storage. */
    static final int MOST_OPEN = 1000;

    private final Drives drives;
    private final UnitFactory factory;
    private final FileChanges changes;
    private final Supplier<LocalDate> today;
    private final Map<String, Unit> units = new HashMap<>();
    private final Map<String, Overrides> overrides = new HashMap<>();
    private final Map<String, Assignment> assignments = new HashMap<>();
    private final CardReader embeddedData = new CardReader();
    private final List<RecordFile> files = new ArrayList<>();
    private final List<Holder> holders = new ArrayList<>();
    private BooleanSupplier endsSet = () -> false;

    /** An open file's hold on its media. */
    private record Holder(String lfd, List<Claim> claims, boolean writes) {}

    /** With the system's own kinds of unit. */
    public DataManagement(Drives drives, Supplier<LocalDate> today) {
        this(
                drives,
                today,
                ServiceLoader.load(UnitFactory.class, UnitFactory.class.getClassLoader())
                        .findFirst()
                        .orElseThrow());
    }

    @API(status = API.Status.INTERNAL)
    public DataManagement(Drives drives, Supplier<LocalDate> today, UnitFactory factory) {
        this.drives = drives;
        this.today = today;
        this.factory = factory;
        changes = new FileChanges(drives);
    }

    /** What the job has done to its files. */
    @API(status = API.Status.INTERNAL)
    public FileChanges changes() {
        return changes;
    }

    /** Has a name's file put back as it now is, unless the step ends normally. */
    @API(status = API.Status.INTERNAL)
    public void replaceWhole(String lfd) {
        ProgramFile.perform(
                lfd, () -> Optional.ofNullable(assignments.get(lfd)).ifPresent(file -> changes.replace(file, false)));
    }

    /** Gives a name a meaning, in place of any that it had. Checks the volumes, and allocates a new disc file. */
    public void assign(String lfd, Assignment assignment) {
        assignments.put(lfd, assignment);
        units.put(lfd, guarded(lfd, () -> unit(lfd, assignment)));
        overrides.remove(lfd);
    }

    /** Lets the DD, LBL and LFD of a set that has been assigned prevail over its programs. */
    public void override(DeviceSet set) {
        overrides.put(set.file().name(), Overrides.of(set));
    }

    /** MTC. */
    public void move(Action.MoveTape request) {
        ProgramFile.perform(request.lfd(), () -> tape(request.lfd()).move(request, anyOutput()));
    }

    /** Labels one of a name's reels afresh. */
    public void prep(String lfd, String serial) {
        ProgramFile.perform(lfd, () -> {
            tape(lfd).prep(drives.reel(serial), anyOutput());
            drives.relabel(drives.reel(serial), serial);
        });
    }

    public boolean isAssigned(String lfd) {
        return units.containsKey(lfd);
    }

    /** Forgets a name. Its file stays. */
    public void release(String lfd) {
        units.remove(lfd);
        assignments.remove(lfd);
    }

    /** Removes a name's disc file from its pack. Gives false if there is no such file. */
    public boolean scratch(String lfd) {
        boolean scratched = isAssigned(lfd) && guarded(lfd, () -> assigned(lfd).scratch(today.get()));
        if (scratched && assignments.get(lfd) instanceof Assignment.Disc file) {
            changes.noteScratched(file);
        }
        return scratched;
    }

    /** Removes a file from a pack. Gives false if there is no such file. */
    public boolean scratch(Assignment.Disc file) {
        return guarded(file.label(), () -> factory.disc(drives, file).scratch(today.get()));
    }

    /** The whole disc of a name, if it is assigned to an 8410. */
    public Optional<SectorDisc> sectorDisc(String lfd) {
        return units.get(lfd) instanceof Unit.OnCartridge unit ? Optional.of(unit.disc()) : Optional.empty();
    }

    /** The labels of the files on a pack. */
    public List<FileLabel> files(String volume) {
        return guarded(volume, () -> drives.pack(volume).vtoc().files());
    }

    /** Reads every page of a library, or of a relative or indexed file. Throws {@link MediaException} at damage. */
    public void verifyPages(String volume, String label, Contents contents) {
        factory.verifyPages(new DiscFile(drives.pack(volume), label), contents);
    }

    /** The library with this name, if the name is that of a disc file. */
    public Optional<Library> library(String lfd) {
        if (units.get(lfd) instanceof Unit.OnPack disc && assignments.get(lfd) instanceof Assignment.Disc file) {
            changes.watchLibrary(file);
            return Optional.of(disc.library(today.get()));
        }
        return Optional.empty();
    }

    /** A library that has no LFD name, such as one of the system's. It is allocated if need be. */
    public Library library(Assignment.Disc file) {
        Unit.OnPack unit = guarded(file.label(), () -> factory.allocated(drives, file, today.get()));
        changes.watchLibrary(file);
        return unit.library(today.get());
    }

    /** The reader from which a card file takes the step's embedded data. It is emptied when the step ends. */
    public CardReader embeddedData() {
        return embeddedData;
    }

    /** Divides the embedded data into sets. A card file asks before each card, and ends when it is told true. */
    public void divideEmbeddedData(BooleanSupplier atEndOfSet) {
        endsSet = atEndOfSet;
    }

    /** Reads one card, unless the hopper is empty. */
    public static Optional<byte[]> readCard(CardReader reader) {
        ChannelProgram program = new ChannelProgram().read(CardReader.READ);
        return program.run(reader).failed() ? Optional.empty() : Optional.of(program.received());
    }

    /** Whether a card has only the mark that ends a file in the reader. */
    public static boolean isDelimiter(byte[] card) {
        return card[0] == Ebcdic.encode('/')
                && Ebcdic.decode(card).stripTrailing().equals("/*");
    }

    /** What a file's labels say of its records, if they say anything. Throws {@link FileException}. */
    public Optional<RecordLayout> layout(String lfd) {
        try {
            return assigned(lfd).layout().or(overrides(lfd)::layout);
        } catch (MediaException fault) {
            throw new FileException(FileStatus.PERMANENT_ERROR, fault);
        }
    }

    /** Opens a file, or throws {@link FileException}. */
    public RecordFile open(String lfd, FileDescription description, OpenMode mode) {
        return open(lfd, opening(description, mode, false, false));
    }

    /** The device behind a name, for the macros that reach past the FILE call. */
    public Optional<PhysicalFile> physical(String lfd) {
        Supplier<Optional<RecordFile>> open = () -> files.stream()
                .filter(file -> file.isOpen() && file.lfd().equals(lfd))
                .findFirst();
        return Optional.ofNullable(units.get(lfd)).map(unit -> new PhysicalFile(unit, open, today));
    }

    /** The unit of a name that stands for a file on a pack. */
    @API(status = API.Status.INTERNAL)
    public Optional<Unit.OnPack> onPack(String lfd) {
        return units.get(lfd) instanceof Unit.OnPack disc ? Optional.of(disc) : Optional.empty();
    }

    /** Whether a unit's file is open, under any name. */
    @API(status = API.Status.INTERNAL)
    public boolean isOpen(Unit unit) {
        return holders.stream().anyMatch(holder -> !Collections.disjoint(holder.claims(), unit.claims()));
    }

    @API(status = API.Status.INTERNAL)
    public LocalDate today() {
        return today.get();
    }

    /** A new server of the FILE call, for one step. Its files are closed by {@link #endStep}. */
    public SupervisorService fileService() {
        return new FileService(this);
    }

    /** Closes every open file, and gives a message for each that could not be closed. */
    public List<String> endStep() {
        List<String> messages = new ArrayList<>();
        for (RecordFile file : List.copyOf(files)) {
            try {
                file.close();
            } catch (FileException fault) {
                messages.add(FileMessage.NOT_CLOSED.line(file.lfd(), fault.getMessage()));
            } catch (StepFailure failure) {
                messages.add(String.valueOf(failure.getMessage()));
            }
        }
        files.clear();
        embeddedData.empty();
        return messages;
    }

    Opening opening(FileDescription description, OpenMode mode, boolean noRewind, boolean reversed) {
        return new Opening(description, mode, noRewind, reversed, today.get(), Overrides.NONE, Set.of());
    }

    RecordFile open(String lfd, Opening opening) {
        if (!isAssigned(lfd) && opening.file().optional() && opening.mode() == OpenMode.INPUT) {
            return new RecordFile(lfd, opening, new AbsentFile(), true, whole -> {});
        }
        return open(lfd, assigned(lfd), opening);
    }

    /** The unit of a name that stands for a tape file. */
    Unit.OnTape onTape(String lfd) {
        return (Unit.OnTape) assigned(lfd);
    }

    /** Whether a name stands for a file on a reel or a pack. */
    boolean isOnVolume(String lfd) {
        return isAssigned(lfd) && !assigned(lfd).claims().isEmpty();
    }

    /** Opens a disc file for output from its start, even if its LFD statement says EXTEND. */
    RecordFile openAfresh(String lfd, Opening opening) {
        if (assignments.get(lfd) instanceof Assignment.Disc disc && disc.disposition() == Disposition.EXTEND) {
            Assignment plain = new Assignment.Disc(
                    disc.volume(),
                    disc.label(),
                    null,
                    disc.expires(),
                    Disposition.AS_OPENED,
                    disc.further(),
                    List.of());
            return open(lfd, unit(lfd, plain), opening);
        }
        return open(lfd, opening);
    }

    /** Drops the records of a sequential file after so many. Gives false, and changes nothing, if no block ends there. */
    boolean cut(String lfd, Opening opening, long records) {
        Unit unit = assigned(lfd);
        try {
            return unit.cut(overrides(lfd).apply(opening.as(OpenMode.INPUT), unit), records);
        } catch (MediaException fault) {
            throw new FileException(FileStatus.PERMANENT_ERROR, fault);
        }
    }

    RecordFile openEmbeddedData(String name, Opening opening) {
        return open(name, cardUnit(null), opening);
    }

    private RecordFile open(String lfd, Unit unit, Opening opening) {
        Holder holder = new Holder(lfd, unit.claims(), opening.mode().writes());
        requireRoom(holders.size());
        holders.forEach(other -> requireSharable(holder, other));
        RecordFile file;
        try {
            FileChanges.Use use =
                    changes.use(lfd, unit.claims().isEmpty() ? null : assignments.get(lfd), opening.mode());
            file = openOrMake(lfd, unit, opening, whole -> {
                holders.remove(holder);
                use.closed(whole);
            });
            use.opened(unit.recordsAtOpen());
        } catch (MediaException fault) {
            throw new FileException(FileStatus.PERMANENT_ERROR, fault);
        }
        holders.add(holder);
        files.removeIf(earlier -> !earlier.isOpen());
        files.add(file);
        return file;
    }

    private RecordFile openOrMake(String lfd, Unit unit, Opening opening, BooleanConsumer release) {
        try {
            return new RecordFile(lfd, opening, unit.open(overrides(lfd).apply(opening, unit)), false, release);
        } catch (FileException refused) {
            if (refused.status() != FileStatus.ABSENT || !opening.file().optional()) {
                throw refused;
            }
        }
        if (opening.mode() == OpenMode.INPUT) {
            return new RecordFile(lfd, opening, new AbsentFile(), true, release);
        }
        return new RecordFile(lfd, opening, unit.make(overrides(lfd).apply(opening, unit)), true, release);
    }

    static void requireRoom(int open) {
        if (open >= MOST_OPEN) {
            throw new FileException(
                    FileStatus.PERMANENT_ERROR, "a step may have at most " + MOST_OPEN + " files open at once");
        }
    }

    private static void requireSharable(Holder one, Holder other) {
        for (Claim claim : one.claims()) {
            if (other.claims().contains(claim) && (one.writes() || other.writes() || !claim.sharedByReaders())) {
                throw new FileException(FileStatus.NOT_ALLOWED, claim.title() + " is already open as " + other.lfd());
            }
        }
    }

    Opening anyOutput() {
        return Opening.anyOutput(today.get());
    }

    private Overrides overrides(String lfd) {
        return overrides.getOrDefault(lfd, Overrides.NONE);
    }

    private Unit.OnTape tape(String lfd) {
        if (assigned(lfd) instanceof Unit.OnTape tape) {
            return tape;
        }
        throw new FileException(FileStatus.NOT_ALLOWED, "it is not on tape");
    }

    private Unit assigned(String lfd) {
        Unit unit = units.get(lfd);
        if (unit == null) {
            throw new FileException(FileStatus.ABSENT, "the job has no // LFD " + lfd);
        }
        return unit;
    }

    private Unit unit(String lfd, Assignment assignment) {
        return assignment instanceof Assignment.Reader reader
                ? cardUnit(reader.device())
                : factory.assign(drives, lfd, assignment, today.get());
    }

    private Unit cardUnit(@Nullable CardReader reader) {
        return factory.cards(reader, embeddedData, () -> endsSet.getAsBoolean());
    }

    private static <T> T guarded(String name, Supplier<T> work) {
        try {
            return work.get();
        } catch (MediaException fault) {
            throw new StepFailure(FileMessage.UNUSABLE, name, fault.getMessage());
        }
    }
}
