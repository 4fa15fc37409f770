package univac.os3.data;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import univac.os3.abi.FileCall;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.message.FileMessage;
import univac.os3.message.ProgramMessage;
import univac.os3.program.Caller;
import univac.os3.program.OwnCode;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.os3.program.SupervisorService;

/** The FILE call: decodes a request from the registers and the control block, and hands it to {@link OpenFiles}. */
final class FileService implements SupervisorService {
    private static final int MOST_FUTILE_READS = 10_000;

    private final OpenFiles files;
    private final Map<Integer, FileException> failures = new HashMap<>();
    private final Map<Integer, LabelProcedure> labelProcedures = new HashMap<>();
    private @Nullable OwnCode program;

    /** The reads that could not have succeeded, since the last of any file that could. */
    private int futileReads;

    FileService(DataManagement data) {
        files = new OpenFiles(data);
    }

    OpenFiles files() {
        return files;
    }

    @Override
    public void begin(Step step, OwnCode code) {
        program = code;
    }

    @Override
    public void call(Caller caller) {
        ControlBlock block = new ControlBlock(caller, caller.register(1) & 0xFF_FFFF);
        int request = caller.register(0) & 0xFF;
        boolean reads =
                request == FileCall.READ_NEXT || request == FileCall.READ_KEY || request == FileCall.READ_PREVIOUS;
        FileStatus status;
        try {
            int option = caller.register(0) >> Byte.SIZE & 0xFF;
            status = program == null || !block.hasLabelRoutine()
                    ? perform(block, request, option)
                    : labelProcedure(program, block, request)
                            .serve(request, option, () -> perform(block, request, option));
            futileReads = reads ? 0 : futileReads;
        } catch (FileException failure) {
            if (reads) {
                countFailedRead(block, failure);
            }
            // ABANDON comes straight after its failure, so old ones need not be kept.
            if (failures.size() > DataManagement.MOST_OPEN) {
                failures.clear();
            }
            failures.put(block.address(), failure);
            status = failure.status();
        }
        block.setStatus(status);
    }

    /** Each OPEN of a file that is closed starts afresh, since the block may now name another. */
    private LabelProcedure labelProcedure(OwnCode code, ControlBlock block, int request) {
        if (request == FileCall.OPEN && !block.isMarkedOpen()) {
            labelProcedures.computeIfPresent(block.address(), (address, old) -> old.isRunning() ? old : null);
        }
        return labelProcedures.computeIfAbsent(
                block.address(),
                address -> new LabelProcedure(code, block, files.assigned(block).map(PhysicalFile::reels)));
    }

    /** A program that has a FILE STATUS and never looks at it would read on past the end until its time was up. */
    private void countFailedRead(ControlBlock block, FileException failure) {
        boolean futile = failure.status() == FileStatus.NO_NEXT_RECORD || failure.status() == FileStatus.NOT_READABLE;
        futileReads = futile ? futileReads + 1 : 0;
        if (futileReads == MOST_FUTILE_READS) {
            futileReads = 0;
            throw new StepFailure(
                    ProgramMessage.ENDLESS_READING,
                    MOST_FUTILE_READS,
                    block.name(),
                    failure.status().digits(),
                    failure.getMessage());
        }
    }

    @Override
    public void checkpoint(StateWriter out) {
        files.checkpoint(out);
    }

    @Override
    public void restart(StateReader in) {
        files.restart(in);
    }

    private FileStatus perform(ControlBlock block, int request, int option) {
        return switch (request) {
            case FileCall.OPEN -> open(block, option);
            case FileCall.CLOSE -> files.close(block, block.choose(FileCodes.CLOSINGS, option, "CLOSE OPTION"));
            case FileCall.READ_NEXT -> deliver(block, files.next(block));
            case FileCall.READ_PREVIOUS -> deliver(block, files.step(block, true));
            case FileCall.READ_KEY -> deliver(block, files.read(block, keys(block, FileStatus.NOT_READABLE)));
            case FileCall.WRITE -> write(block, block.choose(FileCodes.MOTIONS, option, "WRITE OPTION"));
            case FileCall.REWRITE -> files.rewrite(block, record(block, FileStatus.NOT_UPDATABLE));
            case FileCall.DELETE -> {
                files.delete(block, keys(block, FileStatus.NOT_UPDATABLE));
                yield FileStatus.SUCCESS;
            }
            case FileCall.START -> {
                AccessMethod.Relation relation = block.choose(FileCodes.RELATIONS, option, "START OPTION");
                files.start(block, keys(block, FileStatus.NOT_READABLE), relation);
                yield FileStatus.SUCCESS;
            }
            case FileCall.ABANDON -> throw abandon(block);
            default -> throw block.wrong("REQUEST", request);
        };
    }

    private FileStatus open(ControlBlock block, int option) {
        OpenMode mode = FileCodes.MODES.get(option & ~(FileCall.NO_REWIND | FileCall.REVERSED));
        if (mode == null) {
            throw block.wrong("OPEN OPTION", option);
        }
        return files.open(block, mode, (option & FileCall.NO_REWIND) != 0, (option & FileCall.REVERSED) != 0);
    }

    private FileStatus write(ControlBlock block, Motion.Kind kind) {
        Motion motion = new Motion(kind, block.motion());
        return files.write(
                block,
                motion.hasRecord() ? record(block, FileStatus.NOT_WRITABLE) : ArrayUtils.EMPTY_BYTE_ARRAY,
                motion);
    }

    private static FileStatus deliver(ControlBlock block, OpenFiles.Read read) {
        block.storeArea(read.record());
        return read.status();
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

    private byte[] record(ControlBlock block, FileStatus whenClosed) {
        RecordFile file = files.file(block, whenClosed);
        if (block.length() < 0 || block.length() > file.description().greatestLength()) {
            throw file.badLength(block.length());
        }
        return block.fetchArea(block.length());
    }

    private byte[] keys(ControlBlock block, FileStatus whenClosed) {
        FileDescription file = files.file(block, whenClosed).description();
        return block.fetchArea(file.keys().isEmpty() ? 0 : file.greatestLength());
    }
}
