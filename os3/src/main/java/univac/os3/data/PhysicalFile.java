package univac.os3.data;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import univac.codes.Ebcdic;
import univac.devices.ChannelProgram;
import univac.devices.Device;
import univac.devices.DiscDrive;
import univac.devices.Ending;
import univac.devices.Sense;
import univac.devices.TapeDrive;
import univac.devices.UserChannelProgram;
import univac.disks.Extent;
import univac.disks.FileLabel;
import univac.disks.MediaException;
import univac.disks.Organization;
import univac.os3.message.ProgramMessage;
import univac.os3.program.AssignedFile;
import univac.os3.program.Caller;
import univac.os3.program.StepFailure;
import univac.os3.program.UserLabels;
import univac.os3.volume.Pack;
import univac.os3.volume.Reel;

/** What an assembler program may know of an assignment, and do to its device, beyond the FILE call. */
public final class PhysicalFile {
    private final Unit unit;
    private final Supplier<Optional<RecordFile>> open;
    private final Supplier<LocalDate> today;

    /** @param open gives the file that is open under this assignment, if any */
    PhysicalFile(Unit unit, Supplier<Optional<RecordFile>> open, Supplier<LocalDate> today) {
        this.unit = unit;
        this.open = open;
        this.today = today;
    }

    public AssignedFile.Device kind() {
        if (unit instanceof Unit.OnPack) {
            return AssignedFile.Device.DISC;
        }
        if (unit instanceof Unit.OnTape) {
            return AssignedFile.Device.TAPE;
        }
        return unit instanceof Unit.UnitRecord device ? device.kind() : AssignedFile.Device.READER;
    }

    public boolean isOnDisc() {
        return unit instanceof Unit.OnPack;
    }

    public boolean isPrinter() {
        return kind() == AssignedFile.Device.PRINTER;
    }

    /** Whether it is a disc file that the job may change. */
    public boolean isWritable() {
        return unit instanceof Unit.OnPack disc && !disc.isReadOnly();
    }

    /** Whether it is a disc file that no program has created, or that INIT is to start afresh. */
    public boolean awaitsOutput() {
        return unit instanceof Unit.OnPack disc
                && !disc.isReadOnly()
                && label().filter(label -> label.contents() == null || disc.awaitsInit())
                        .isPresent();
    }

    public Optional<Organization> organization() {
        return label().map(FileLabel::contents).map(FileLabel.Contents::organization);
    }

    /** That of the pack or of the first reel. Other devices have none. */
    public String serial() {
        if (unit instanceof Unit.OnPack disc) {
            return disc.file().pack().serial();
        }
        return unit instanceof Unit.OnTape tape ? tape.firstReel().serial() : "";
    }

    /** For each extent of a disc file, the CCHH of its first track and of its last. */
    public List<byte[]> extents() {
        List<byte[]> extents = new ArrayList<>();
        if (unit instanceof Unit.OnPack disc) {
            DiscDrive drive = disc.file().pack().drive();
            for (Extent extent : label().map(FileLabel::extents).orElse(List.of())) {
                extents.add(ByteBuffer.allocate(Long.BYTES)
                        .put(drive.seekAddress(extent.first()), 2, 4)
                        .put(drive.seekAddress(extent.end() - 1), 2, 4)
                        .array());
            }
        }
        return extents;
    }

    /** Whether a printer's paper has come to the overflow line since this was last asked. */
    public boolean takeOverflow() {
        return unit instanceof Unit.UnitRecord device && device.takeOverflow();
    }

    /** The UHL or UTL labels among those that were last read on its reels. */
    public List<byte[]> userLabels(boolean header) {
        return reels().stream()
                .limit(header ? 1 : Long.MAX_VALUE)
                .map(Reel::userLabels)
                .flatMap(labels -> (header ? labels.header() : labels.trailer()).stream())
                .toList();
    }

    /** Opens or closes a tape file, with these UHL labels after its HDR labels, or these UTL after its EOF. */
    public void withUserLabels(List<byte[]> labels, Runnable work) {
        UserLabels both = new UserLabels(named("UHL", labels), named("UTL", labels));
        reels().forEach(reel -> reel.setUserLabels(both));
        try {
            work.run();
        } finally {
            reels().forEach(reel -> reel.setUserLabels(UserLabels.NONE));
        }
    }

    private static List<byte[]> named(String name, List<byte[]> labels) {
        return labels.stream()
                .filter(label -> Ebcdic.decode(label).startsWith(name))
                .toList();
    }

    List<Reel> reels() {
        return unit instanceof Unit.OnTape tape ? tape.reels() : List.of();
    }

    /** Passes over the rest of the block that is being read, or writes that which is being filled. */
    public void endBlock() {
        open.get().ifPresent(RecordFile::endBlock);
    }

    /** Gives the drive a control command. Throws {@link FileException} if it may not, or if the tape runs out. */
    public void moveTape(int command) {
        if (!(unit instanceof Unit.OnTape tape)) {
            throw new FileException(FileStatus.NOT_ALLOWED, "the file is not on tape");
        }
        open.get().ifPresent(RecordFile::prepareForMotion);
        if ((command == TapeDrive.WRITE_MARK || command == TapeDrive.ERASE) && !mayWrite(tape)) {
            throw new FileException(
                    FileStatus.NOT_ALLOWED, serial() + " is read-only, or holds a file that has not expired");
        }
        Ending ending =
                new ChannelProgram().control(command).run(tape.firstReel().drive());
        if (ending.failed() && !ending.senses(Sense.LOAD_POINT)) {
            throw new FileException(FileStatus.PERMANENT_ERROR, serial() + ": " + ending.cause());
        }
    }

    /** Runs a channel program of the caller's. It may read the whole volume, but write only within its own file. */
    public Ending execute(Caller caller, int address) {
        if (unit instanceof Unit.OnPack disc) {
            Pack pack = disc.file().pack();
            List<Extent> extents = label().filter(label -> !disc.isReadOnly() && !disc.isProtected(today.get()))
                    .map(FileLabel::extents)
                    .orElse(List.of());
            return run(pack.drive(), caller, address, () -> {
                int track = pack.drive().selectedTrack();
                pack.forgetLibrary(disc.file().name());
                return extents.stream().anyMatch(extent -> extent.first() <= track && track < extent.end());
            });
        }
        if (unit instanceof Unit.OnTape tape) {
            boolean writable = mayWrite(tape);
            return run(tape.firstReel().drive(), caller, address, () -> writable);
        }
        return run(unitRecordDevice(), caller, address, () -> true);
    }

    private Device unitRecordDevice() {
        if (unit instanceof Unit.UnitRecord device) {
            return device.device();
        }
        throw new StepFailure(ProgramMessage.UNSUPPORTED_EXCP);
    }

    private boolean mayWrite(Unit.OnTape tape) {
        return tape.mayWriteAnywhere(Opening.anyOutput(today.get()));
    }

    private Optional<FileLabel> label() {
        try {
            return unit instanceof Unit.OnPack disc ? disc.file().find() : Optional.empty();
        } catch (MediaException fault) {
            throw ProgramFile.failure(serial(), fault);
        }
    }

    private static Ending run(Device device, Caller caller, int address, BooleanSupplier mayWrite) {
        return UserChannelProgram.run(device, address, new UserChannelProgram.Owner() {
            @Override
            public boolean owns(int start, int length) {
                try {
                    return caller.fetch(start, length).length == length;
                } catch (StepFailure outside) {
                    return false;
                }
            }

            @Override
            public byte[] fetch(int start, int length) {
                return caller.fetch(start, length);
            }

            @Override
            public void store(int start, byte[] bytes) {
                caller.store(start, bytes);
            }

            @Override
            public boolean mayWrite() {
                return mayWrite.getAsBoolean();
            }
        });
    }
}
