package univac.os3.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import univac.disks.CardDeck;
import univac.disks.FileLabel;
import univac.disks.FileType;
import univac.disks.MediaException;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.os3.data.Assignment.Disposition;
import univac.os3.message.FileMessage;
import univac.os3.program.Access;
import univac.os3.program.Access.Option;
import univac.os3.program.AssignedFile;
import univac.os3.program.DiscPack;
import univac.os3.program.FileInput;
import univac.os3.program.FileOutput;
import univac.os3.program.SectorDisc;
import univac.os3.program.StepFailure;
import univac.os3.program.TapeReel;
import univac.os3.program.UnreadableBlock;
import univac.os3.volume.DataCheck;
import univac.os3.volume.DiscFile;
import univac.os3.volume.Pack;
import univac.os3.volume.ProgramPack;
import univac.os3.volume.Reel;

/** An assignment as one of the system's programs uses it. */
public final class ProgramFile implements AssignedFile {
    private final DataManagement data;
    private final Drives drives;
    private final Mounts mounts;
    private final String lfd;
    private final Assignment assignment;

    /**
     * The volumes of the run.
     *
     * @param spareReels gives the serials of reels that the job has not named, and at last those of new ones
     */
    public record Mounts(Drives drives, String systemSerial, Supplier<String> spareReels) {}

    public ProgramFile(DataManagement data, Mounts mounts, String lfd, Assignment assignment) {
        this.data = data;
        this.mounts = mounts;
        drives = mounts.drives();
        this.lfd = lfd;
        this.assignment = assignment;
    }

    /** Does a request for a program that has no file status to test. */
    static <T> T guarded(String lfd, Supplier<T> request) {
        try {
            return request.get();
        } catch (FileException | MediaException fault) {
            throw failure(lfd, fault);
        }
    }

    static void perform(String lfd, Runnable request) {
        try {
            request.run();
        } catch (FileException | MediaException fault) {
            throw failure(lfd, fault);
        }
    }

    static StepFailure failure(String lfd, RuntimeException fault) {
        if (fault instanceof FileException refused) {
            return refused.asFailure(lfd);
        }
        return fault instanceof DataCheck
                ? new UnreadableBlock(FileMessage.UNUSABLE, lfd, fault.getMessage())
                : new StepFailure(FileMessage.UNUSABLE, lfd, fault.getMessage());
    }

    @Override
    public String lfd() {
        return lfd;
    }

    @Override
    public Device device() {
        if (assignment instanceof Assignment.Disc) {
            return Device.DISC;
        }
        if (assignment instanceof Assignment.Tape) {
            return Device.TAPE;
        }
        if (assignment instanceof Assignment.Printer) {
            return Device.PRINTER;
        }
        return assignment instanceof Assignment.Punch ? Device.PUNCH : Device.READER;
    }

    @Override
    public List<String> volumes() {
        if (assignment instanceof Assignment.Tape tape) {
            return tape.reels();
        }
        return assignment instanceof Assignment.Disc disc ? disc.volumes() : List.of();
    }

    @Override
    public Optional<String> label() {
        if (assignment instanceof Assignment.Tape tape) {
            return Optional.ofNullable(tape.label());
        }
        return assignment instanceof Assignment.Disc disc ? Optional.of(disc.label()) : Optional.empty();
    }

    @Override
    public Optional<RecordLayout> layout() {
        return device() == Device.READER || device() == Device.PUNCH
                ? Optional.of(RecordLayout.blocked(RecordFormat.FIXED, CardDeck.COLUMNS, 1))
                : guarded(lfd, () -> data.layout(lfd));
    }

    @Override
    public FileInput read(Access access) {
        return guarded(lfd, () -> {
            Organization organization = organization();
            RecordLayout layout = organization == Organization.SEQUENTIAL ? access.layout() : layout().orElseThrow();
            return new ProgramInput(open(access, organization, layout, OpenMode.INPUT), layout);
        });
    }

    @Override
    public FileOutput write(Access access) {
        OpenMode mode = access.has(Option.EXTEND) ? OpenMode.EXTEND : OpenMode.OUTPUT;
        return guarded(
                lfd,
                () -> new ProgramOutput(
                        open(access, Organization.SEQUENTIAL, access.layout(), mode), access.layout(), () -> 0));
    }

    @Override
    public FileOutput writeLike(FileInput model) {
        ProgramInput input = (ProgramInput) model;
        Opening opening = data.opening(input.likeness(), OpenMode.OUTPUT, false, false);
        return guarded(lfd, () -> new ProgramOutput(data.open(lfd, opening), input.layout(), input::number));
    }

    @Override
    public List<TapeReel> reels() {
        return tape().reels().stream().map(this::reel).toList();
    }

    @Override
    public Labels labels() {
        return guarded(lfd, () -> {
            Reel first = drives.reel(tape().reels().get(0));
            return first.isLabelledWithoutMoving() ? (first.isAscii() ? Labels.ASCII : Labels.EBCDIC) : Labels.NONE;
        });
    }

    @Override
    public boolean isPositioned() {
        return device() == Device.TAPE
                && (tape().sequence() > 0 || data.onTape(lfd).isMoved());
    }

    @Override
    public void forgetMotion() {
        if (device() == Device.TAPE) {
            data.onTape(lfd).forgetMotion();
        }
    }

    @Override
    public TapeReel mountAnother() {
        return guarded(
                lfd,
                () -> reel(Stream.generate(mounts.spareReels())
                        .filter(serial -> isSpare(drives.reel(serial)))
                        .findFirst()
                        .orElseThrow()));
    }

    private static boolean isSpare(Reel reel) {
        return reel.hasWriteRing() && (reel.isLabelled() ? holdsNothing(reel) : reel.ranBlank());
    }

    private static boolean holdsNothing(Reel reel) {
        return reel.readHeader().isEmpty() && reel.contents().beyond().isEmpty();
    }

    private TapeReel reel(String serial) {
        return new ProgramReel(
                lfd, drives, drives.reel(serial), tape().disposition() == Disposition.READ_ONLY, data.anyOutput());
    }

    private Assignment.Tape tape() {
        if (!(assignment instanceof Assignment.Tape tape)) {
            throw wrongDevice(Device.TAPE);
        }
        return tape;
    }

    @Override
    public DiscPack pack() {
        if (!(assignment instanceof Assignment.Disc disc)) {
            throw wrongDevice(Device.DISC);
        }
        Pack pack = drives.pack(disc.volume());
        return new ProgramPack(
                pack,
                serial -> drives.relabel(pack, serial),
                disc.disposition() == Disposition.READ_ONLY,
                disc.volume().equals(mounts.systemSerial()));
    }

    @Override
    public Optional<SectorDisc> sectorDisc() {
        return data.sectorDisc(lfd);
    }

    @Override
    public AssignedFile partition(int number, boolean writing) {
        if (number == 1) {
            return this;
        }
        if (!(assignment instanceof Assignment.Disc disc)) {
            throw wrongDevice(Device.DISC);
        }
        if (DiscFile.partitionName(disc.label(), number).length() > FileLabel.NAME_LENGTH) {
            throw new StepFailure(FileMessage.NO_ROOM_FOR_PARTITION_NAME, lfd);
        }
        Assignment.Space space = writing ? Assignment.Space.cylinders(FileType.NI, 1) : null;
        Assignment part = new Assignment.Disc(
                disc.volume(), DiscFile.partitionName(disc.label(), number), space, disc.expires(), disc.disposition());
        String name = DiscFile.partitionName(lfd, number);
        data.assign(name, part);
        return new ProgramFile(data, mounts, name, part);
    }

    private RecordFile open(Access access, Organization organization, RecordLayout layout, OpenMode mode) {
        FileDescription description = FileDescription.builder(layout.format(), layout.recordSize())
                .organization(organization)
                .labelsOmitted(access.has(Option.NO_LABELS) || access.has(Option.UNLABELLED))
                .greatestNumber(Integer.MAX_VALUE)
                .blockSize(layout.blockSize())
                .build();
        Opening opening = data.opening(description, mode, access.has(Option.NO_REWIND), access.has(Option.BACKWARD));
        return data.open(lfd, opening.with(access.options()));
    }

    /** A library is called sequential here, and OPEN then refuses it with the cause. */
    @Override
    public Organization organization() {
        if (!(assignment instanceof Assignment.Disc disc) || sectorDisc().isPresent()) {
            return Organization.SEQUENTIAL;
        }
        return new DiscFile(drives.pack(disc.volume()), disc.label())
                .find()
                .map(FileLabel::contents)
                .map(FileLabel.Contents::organization)
                .filter(found -> found != Organization.LIBRARY)
                .orElse(Organization.SEQUENTIAL);
    }

    private StepFailure wrongDevice(Device wanted) {
        return new StepFailure(FileMessage.WRONG_DEVICE, lfd, wanted, device());
    }
}
