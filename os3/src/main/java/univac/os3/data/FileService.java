package univac.os3.data;

import static univac.os3.data.FileRequest.NO_REWIND;
import static univac.os3.data.FileRequest.REVERSED;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.data.AccessMethod.Relation;
import univac.os3.data.AccessMethod.Request;
import univac.os3.data.AccessMethod.Result;
import univac.os3.data.FileRequest.Closing;
import univac.os3.message.CheckpointMessage;
import univac.os3.message.FileMessage;
import univac.os3.program.Caller;
import univac.os3.program.StepFailure;
import univac.os3.program.SupervisorService;

/** The FILE call. A file is known by the address of its control block. */
final class FileService implements SupervisorService {

    private static final int MODE = 0x0F;

    private static final String PRINTER = "PRNTR";

    private static final List<OpenMode> MODES = List.of(OpenMode.values());
    private static final List<Closing> CLOSINGS = List.of(Closing.values());
    private static final List<Motion.Kind> MOTIONS = List.of(Motion.Kind.values());
    private static final List<Relation> RELATIONS = List.of(Relation.values());

    private final DataManagement data;
    private final Map<Integer, RecordFile> files = new HashMap<>();
    private final Map<Integer, FileException> failures = new HashMap<>();
    private final Map<Integer, Opening> openings = new HashMap<>();
    private final Set<Integer> locked = new HashSet<>();

    FileService(DataManagement data) {
        this.data = data;
    }

    @Override
    public void call(Caller caller) {
        ControlBlock block = new ControlBlock(caller, caller.register(1) & 0xFF_FFFF);
        int request = caller.register(0) & 0xFF;
        int option = caller.register(0) >> 8 & 0xFF;
        if (request < 1 || request > FileRequest.BY_CODE.size()) {
            throw block.wrong("REQUEST", request);
        }
        FileStatus status;
        try {
            status = switch (FileRequest.BY_CODE.get(request - 1)) {
                case OPEN -> open(block, option);
                case CLOSE -> close(block, block.choose(CLOSINGS, option, "CLOSE OPTION"));
                case READ_NEXT -> readNext(block);
                case READ_KEY -> readKey(block);
                case WRITE -> write(block, new Motion(block.choose(MOTIONS, option, "WRITE OPTION"), block.motion()));
                case REWRITE -> rewrite(block);
                case DELETE -> delete(block);
                case START -> start(block, block.choose(RELATIONS, option, "START OPTION"));
                case ABANDON -> throw abandon(block);
            };
        } catch (FileException failure) {
            // ABANDON comes straight after its failure, so old ones need not be kept.
            if (failures.size() > DataManagement.MOST_OPEN) {
                failures.clear();
            }
            failures.put(block.address(), failure);
            status = failure.status();
        }
        block.setStatus(status);
    }

    @Override
    public void checkpoint(StateWriter out) {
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

    @Override
    public void restart(StateReader in) {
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

    private FileStatus open(ControlBlock block, int option) {
        int code = option & MODE;
        if (code < 1 || code > MODES.size() || (option & ~(MODE | NO_REWIND | REVERSED)) != 0) {
            throw block.wrong("OPEN OPTION", option);
        }
        OpenMode mode = MODES.get(code - 1);
        if (current(block).isPresent()) {
            throw new FileException(FileStatus.ALREADY_OPEN);
        }
        if (locked.contains(block.address())) {
            throw new FileException(FileStatus.LOCKED);
        }
        Opening opening = data.opening(block.description(), mode, (option & NO_REWIND) != 0, (option & REVERSED) != 0);
        if (opening.reversed() && mode != OpenMode.INPUT) {
            throw opening.refusal("a REVERSED file");
        }
        DataManagement.requireRoom(files.size());
        RecordFile file = open(block, opening);
        files.put(block.address(), file);
        openings.put(block.address(), opening);
        block.setOpenMode(code);
        return file.openStatus();
    }

    private RecordFile open(ControlBlock block, Opening opening) {
        String name = block.name();
        Optional<String> lfd = Stream.of(name, name.replaceAll("[^A-Z0-9$#@_]", ""))
                .flatMap(spelling -> Stream.of(StringUtils.left(spelling, 8), StringUtils.left(spelling, 7)))
                .filter(data::isAssigned)
                .findFirst();
        if (lfd.isEmpty() && block.device() == ControlBlock.Device.READER) {
            return data.openEmbeddedData(name, opening);
        }
        if (lfd.isEmpty() && block.device() == ControlBlock.Device.PRINTER && data.isAssigned(PRINTER)) {
            return data.open(PRINTER, opening);
        }
        return data.open(lfd.orElseGet(() -> StringUtils.left(name, 8)), opening);
    }

    private FileStatus close(ControlBlock block, Closing closing) {
        RecordFile file = file(block, FileStatus.NOT_OPEN);
        if (closing == Closing.REEL || closing == Closing.REEL_FOR_REMOVAL) {
            return file.changeReel();
        }
        forget(block);
        block.setOpenMode(0);
        if (closing == Closing.LOCK) {
            locked.add(block.address());
        }
        return file.close(closing != Closing.NO_REWIND);
    }

    private FileStatus readNext(ControlBlock block) {
        RecordFile file = file(block, FileStatus.NOT_READABLE);
        Result result = file.next();
        if (result == null) {
            return FileStatus.AT_END;
        }
        block.deliver(result, file.description());
        return result.status();
    }

    private FileStatus readKey(ControlBlock block) {
        RecordFile file = file(block, FileStatus.NOT_READABLE);
        Result result = file.read(keys(block, file));
        block.deliver(result, file.description());
        return result.status();
    }

    private FileStatus write(ControlBlock block, Motion motion) {
        RecordFile file = file(block, FileStatus.NOT_WRITABLE);
        Result result = file.write(motion.hasRecord() ? record(block, file) : block.request(0), motion);
        block.setNumber(result);
        return result.status();
    }

    private FileStatus rewrite(ControlBlock block) {
        RecordFile file = file(block, FileStatus.NOT_UPDATABLE);
        return file.rewrite(record(block, file)).status();
    }

    private FileStatus delete(ControlBlock block) {
        RecordFile file = file(block, FileStatus.NOT_UPDATABLE);
        file.delete(keys(block, file));
        return FileStatus.SUCCESS;
    }

    private FileStatus start(ControlBlock block, Relation relation) {
        RecordFile file = file(block, FileStatus.NOT_READABLE);
        file.start(keys(block, file), relation);
        return FileStatus.SUCCESS;
    }

    private StepFailure abandon(ControlBlock block) {
        String digits = block.status();
        FileException failure = failures.get(block.address());
        String cause = failure != null && failure.status().digits().equals(digits)
                ? failure.getMessage()
                : Stream.of(FileStatus.values())
                        .filter(status -> status.digits().equals(digits))
                        .map(FileStatus::meaning)
                        .findFirst()
                        .orElse("the program gave up");
        return new StepFailure(FileMessage.REQUEST_FAILED, block.name(), digits, cause);
    }

    private static Request record(ControlBlock block, RecordFile file) {
        if (block.length() < 0 || block.length() > file.description().greatestLength()) {
            throw file.badLength(block.length());
        }
        return block.request(block.length());
    }

    private static Request keys(ControlBlock block, RecordFile file) {
        return block.request(
                file.description().keys().isEmpty() ? 0 : file.description().greatestLength());
    }

    private RecordFile file(ControlBlock block, FileStatus whenClosed) {
        return current(block).orElseThrow(() -> new FileException(whenClosed, "the file is not open"));
    }

    private void forget(ControlBlock block) {
        files.remove(block.address());
        openings.remove(block.address());
    }

    /** A block that no longer says that it is open has been loaded afresh, as by CANCEL. Its old file is closed. */
    private Optional<RecordFile> current(ControlBlock block) {
        RecordFile file = files.get(block.address());
        if (file != null && !block.isMarkedOpen()) {
            forget(block);
            file.close();
            return Optional.empty();
        }
        return Optional.ofNullable(file);
    }
}
