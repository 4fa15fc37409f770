package univac.os3.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.disks.TapeLabels;
import univac.os3.abi.FileCall;
import univac.os3.abi.FileControlBlock;
import univac.os3.message.FileMessage;
import univac.os3.program.OwnCode;
import univac.os3.program.StepFailure;
import univac.os3.program.UserLabels;
import univac.os3.volume.Reel;

/** Calls the label routine that a file control block names, at each group of labels that the file's requests pass. */
final class LabelProcedure implements Reel.LabelHandler {
    private static final int MOST_WRITTEN = 8;
    private static final int NAME_LENGTH = 4;
    private static final int REGISTERS = 16;
    private static final int LINK = 14;

    /** SVC 44, which is LBRET. */
    private static final byte[] RETURN = {0x0A, 44};

    private final OwnCode program;
    private final int block;
    private final String name;
    private final List<Reel> reels;
    private final boolean offTape;
    private boolean opening;
    private boolean running;

    /** The user labels at the end of the file, which wait for CLOSE. */
    private @Nullable List<byte[]> trailer;

    /** @param reels those of the file's assignment, if it has one */
    LabelProcedure(OwnCode program, ControlBlock block, Optional<List<Reel>> reels) {
        this.program = program;
        this.block = block.address();
        this.name = block.name();
        this.reels = reels.orElse(List.of());
        this.offTape = reels.filter(List::isEmpty).isPresent();
    }

    boolean isRunning() {
        return running;
    }

    /** Where the routine has its labels, or zero if it has none of its own. */
    private int area() {
        return program.fetchWord(block + FileControlBlock.LABEL_AREA);
    }

    /** Makes a request. OPEN may pass other files' labels, so the header is shown only when it has ended. */
    FileStatus serve(int request, int option, Supplier<FileStatus> work) {
        if (running) {
            throw new StepFailure(FileMessage.LABEL_ROUTINE_USES_FILE, name);
        }
        opening = request == FileCall.OPEN;
        if (opening && offTape && area() != 0) {
            throw new StepFailure(FileMessage.LABELS_NEED_TAPE, name);
        }
        reels.forEach(reel -> reel.setLabelHandler(this));
        try {
            FileStatus status = work.get();
            boolean wholeFile = option != FileCall.CLOSE_REEL && option != FileCall.CLOSE_REEL_FOR_REMOVAL;
            if (opening && (option & ~FileCall.NO_REWIND) == FileCall.INPUT && !reels.isEmpty()) {
                show(FileControlBlock.FILE_HEADER, reels.get(0).userLabels().header());
            } else if (request == FileCall.CLOSE && wholeFile && trailer != null) {
                show(FileControlBlock.FILE_TRAILER, trailer);
                trailer = null;
            }
            return status;
        } finally {
            reels.forEach(reel -> reel.setLabelHandler(null));
        }
    }

    @Override
    public void read(TapeLabels group, List<byte[]> users) {
        // Before a reel is written, its old labels are read to see whether they have expired.
        if (opening || program.fetch(block + FileControlBlock.OPEN_MODE, 1)[0] != FileCall.INPUT) {
            return;
        }
        if (group.kind() == TapeLabels.Kind.EOF) {
            trailer = users;
        } else {
            show(occasion(group), users);
        }
    }

    private int occasion(TapeLabels group) {
        return switch (group.kind()) {
            case HDR -> opening ? FileControlBlock.FILE_HEADER : FileControlBlock.REEL_HEADER;
            case EOV -> FileControlBlock.REEL_TRAILER;
            case EOF -> FileControlBlock.FILE_TRAILER;
        };
    }

    /** Where there is no user label, the routine is still called once, and sees blanks. */
    private void show(int occasion, List<byte[]> labels) {
        List<byte[]> shown = labels.isEmpty() || area() == 0 ? List.of(new byte[0]) : labels;
        int reply = FileControlBlock.MORE_LABELS;
        for (int i = 0; i < shown.size() && reply == FileControlBlock.MORE_LABELS; i++) {
            reply = call(occasion, i + 1, Ebcdic.decode(shown.get(i)));
        }
    }

    @Override
    public List<byte[]> toWrite(TapeLabels group) {
        List<byte[]> labels = new ArrayList<>();
        int reply = FileControlBlock.MORE_LABELS;
        while (reply == FileControlBlock.MORE_LABELS && labels.size() < MOST_WRITTEN) {
            String start = (group.kind() == TapeLabels.Kind.HDR ? "UHL" : "UTL") + (labels.size() + 1);
            reply = call(occasion(group), labels.size() + 1, start);
            if (reply == FileControlBlock.NO_LABEL || area() == 0) {
                break;
            }
            labels.add(label(start));
        }
        return labels;
    }

    /** A routine may blank the whole label before it fills it in, but other data in its name would be lost. */
    private byte[] label(String start) {
        byte[] label = program.fetch(area(), UserLabels.LENGTH);
        String given = Ebcdic.decode(Arrays.copyOf(label, NAME_LENGTH));
        if (given.isBlank()) {
            System.arraycopy(Ebcdic.encode(start), 0, label, 0, NAME_LENGTH);
        } else if (!given.startsWith(start.substring(0, NAME_LENGTH - 1))) {
            throw new StepFailure(FileMessage.LABEL_MISNAMED, name, start, given);
        }
        return label;
    }

    /** Gives the routine's reply. It runs with the registers of the request, and they are put back after it. */
    private int call(int occasion, int number, String label) {
        if (area() != 0) {
            program.store(area(), Ebcdic.encode(label, UserLabels.LENGTH));
        }
        program.store(block + FileControlBlock.LABEL_OCCASION, new byte[] {(byte) occasion, (byte) number, 0});
        int back = block + FileControlBlock.LABEL_RETURN;
        program.store(back, RETURN);
        int[] registers = IntStream.range(0, REGISTERS).map(program::register).toArray();
        int entry = program.fetchWord(block + FileControlBlock.LABEL_ROUTINE);
        program.setRegister(LINK, entry);
        running = true;
        program.call(entry, back, back + RETURN.length);
        running = false;
        IntStream.range(0, REGISTERS).forEach(register -> program.setRegister(register, registers[register]));
        return program.fetch(block + FileControlBlock.LABEL_REPLY, 1)[0];
    }
}
