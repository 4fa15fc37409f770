package univac.os3.data;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.os3.abi.FileControlBlock;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.data.AccessMethod.Relation;
import univac.os3.data.AccessMethod.Result;
import univac.os3.data.FileRequest.Closing;
import univac.os3.message.CheckpointMessage;
import univac.os3.program.StepFailure;
import univac.os3.program.SupervisorService;

/**
 * The files that a machine-code program has open, each known by the address of its control block. The FILE call and the
 * file macros both come here. A request that is not done throws {@link FileException}.
 */
@API(status = API.Status.INTERNAL)
public final class OpenFiles {
    private static final String PRINTER = "PRNTR";
    private static final int LFD_LENGTH = 8;

    private final DataManagement data;
    private final Map<Integer, RecordFile> files = new HashMap<>();
    private final Map<Integer, Opening> openings = new HashMap<>();
    private final Set<Integer> locked = new HashSet<>();

    /** A record that was read, fitted to the program's description. */
    public record Read(FileStatus status, byte[] record) {}

    OpenFiles(DataManagement data) {
        this.data = data;
    }

    /** The files behind a server of the FILE call, or new ones if it is not this system's. */
    public static OpenFiles of(SupervisorService fileCall, DataManagement data) {
        return fileCall instanceof FileService service ? service.files() : new OpenFiles(data);
    }

    public FileStatus open(ControlBlock block, OpenMode mode, boolean noRewind, boolean reversed) {
        if (current(block) != null) {
            throw new FileException(FileStatus.ALREADY_OPEN);
        }
        if (locked.contains(block.address())) {
            throw new FileException(FileStatus.LOCKED);
        }
        Opening opening = data.opening(block.description(), mode, noRewind, reversed);
        if (reversed && mode != OpenMode.INPUT) {
            throw opening.refusal("a REVERSED file");
        }
        DataManagement.requireRoom(files.size());
        RecordFile file = open(block, opening);
        files.put(block.address(), file);
        openings.put(block.address(), opening);
        block.markOpen(mode);
        return file.openStatus();
    }

    /** The LFD names that a program's name for a file may stand for, the likeliest first. */
    public static Stream<String> lfdsFor(String name) {
        return Stream.of(name, name.replaceAll("[^A-Z0-9$#@_]", ""))
                .flatMap(spelling ->
                        Stream.of(StringUtils.left(spelling, LFD_LENGTH), StringUtils.left(spelling, LFD_LENGTH - 1)));
    }

    private Optional<String> lfd(String name) {
        return lfdsFor(name).filter(data::isAssigned).findFirst();
    }

    /** What is assigned to the block's file, whether or not that is open. */
    Optional<PhysicalFile> assigned(ControlBlock block) {
        return lfd(block.name()).flatMap(data::physical);
    }

    private RecordFile open(ControlBlock block, Opening opening) {
        String name = block.name();
        Optional<String> lfd = lfd(name);
        if (lfd.isEmpty() && block.device() == FileControlBlock.READER) {
            return data.openEmbeddedData(name, opening);
        }
        if (lfd.isEmpty() && block.device() == FileControlBlock.PRINTER && data.isAssigned(PRINTER)) {
            return data.open(PRINTER, opening);
        }
        return data.open(lfd.orElseGet(() -> StringUtils.left(name, LFD_LENGTH)), opening);
    }

    public FileStatus close(ControlBlock block, Closing closing) {
        RecordFile file = file(block, FileStatus.NOT_OPEN);
        if (closing == Closing.REEL || closing == Closing.REEL_FOR_REMOVAL) {
            return file.changeReel();
        }
        forget(block);
        block.markClosed();
        if (closing == Closing.LOCK) {
            locked.add(block.address());
        }
        return file.close(closing != Closing.NO_REWIND);
    }

    public Read next(ControlBlock block) {
        return step(block, false);
    }

    Read step(ControlBlock block, boolean backwards) {
        RecordFile file = file(block, FileStatus.NOT_READABLE);
        Result result = file.step(backwards);
        if (result == null) {
            throw new FileException(FileStatus.AT_END);
        }
        return new Read(result.status(), block.received(result, file.description()));
    }

    /** Reads by the block's record number, or by a key. The keys stand where they do in a record. */
    public Read read(ControlBlock block, byte[] keys) {
        RecordFile file = file(block, FileStatus.NOT_READABLE);
        Result result = file.read(block.request(keys));
        return new Read(result.status(), block.received(result, file.description()));
    }

    public void start(ControlBlock block, byte[] keys, Relation relation) {
        file(block, FileStatus.NOT_READABLE).start(block.request(keys), relation);
    }

    /** How many records lie before the next one of a sequential disc file that is being read. */
    public OptionalInt passed(ControlBlock block) {
        return file(block, FileStatus.NOT_OPEN).method().passed();
    }

    /** See {@link AccessMethod#approach}. */
    public OptionalInt approach(ControlBlock block, int records) {
        return file(block, FileStatus.NOT_OPEN).approach(records);
    }

    public FileStatus write(ControlBlock block, byte[] record, Motion motion) {
        Result result = file(block, FileStatus.NOT_WRITABLE).write(block.request(record), motion);
        block.noteNumber(result);
        return result.status();
    }

    public FileStatus rewrite(ControlBlock block, byte[] record) {
        return file(block, FileStatus.NOT_UPDATABLE)
                .rewrite(block.request(record))
                .status();
    }

    public void delete(ControlBlock block, byte[] keys) {
        file(block, FileStatus.NOT_UPDATABLE).delete(block.request(keys));
    }

    void checkpoint(StateWriter out) {
        out.each(locked, address -> out.number(address));
        List<Integer> addresses = files.keySet().stream().sorted().toList();
        out.each(
                addresses,
                address -> files.computeIfPresent(address, (unused, file) -> {
                    Opening opening = Objects.requireNonNull(openings.get(address));
                    out.number(address).text(file.lfd());
                    opening.file().save(out);
                    out.text(opening.mode().name())
                            .flag(opening.reversed())
                            .flag(file.openStatus() == FileStatus.OPTIONAL_ABSENT);
                    return guarded(file.lfd(), () -> new FileCheckpoint(data, file.lfd(), opening).take(file, out));
                }));
    }

    void restart(StateReader in) {
        in.each(() -> locked.add(in.integer()));
        in.each(() -> {
            int address = in.integer();
            String lfd = in.text();
            Opening opening = data.opening(FileDescription.restored(in), in.constant(OpenMode.class), false, in.flag());
            boolean embedded = !in.flag() && !data.isAssigned(lfd);
            Function<Opening, RecordFile> open =
                    how -> embedded ? data.openEmbeddedData(lfd, how) : data.open(lfd, how);
            files.put(address, guarded(lfd, () -> new FileCheckpoint(data, lfd, opening).restart(in, open)));
            openings.put(address, opening);
        });
    }

    private static RecordFile guarded(String lfd, Supplier<RecordFile> work) {
        try {
            return work.get();
        } catch (FileException failure) {
            throw new StepFailure(CheckpointMessage.FILE_NOT_RESTORED, lfd, failure.getMessage());
        }
    }

    RecordFile file(ControlBlock block, FileStatus whenClosed) {
        RecordFile file = current(block);
        if (file == null) {
            throw new FileException(whenClosed, "the file is not open");
        }
        return file;
    }

    private void forget(ControlBlock block) {
        files.remove(block.address());
        openings.remove(block.address());
    }

    /** COBOL's CANCEL loads a block afresh, so that it no longer says that it is open. Its old file is then closed. */
    private @Nullable RecordFile current(ControlBlock block) {
        RecordFile file = files.get(block.address());
        if (file != null && !block.isMarkedOpen()) {
            forget(block);
            file.close();
            return null;
        }
        return file;
    }
}
