package univac.os3.data;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import univac.disks.MediaException;
import univac.disks.RecordLayout;
import univac.os3.data.AccessMethod.Request;
import univac.os3.data.AccessMethod.Result;
import univac.os3.program.FileOutput;

/** A file that one of the system's programs writes. */
final class ProgramOutput implements FileOutput {
    private final RecordFile file;
    private final RecordLayout layout;
    private final IntSupplier number;

    /** A block that is to be taken apart for a printer or a punch. */
    private record OneBlock(Queue<byte[]> left) implements Blocks.Input {
        @Override
        public byte @Nullable [] read() {
            return left.poll();
        }

        @Override
        public String place() {
            return "the output";
        }
    }

    /** @param number gives each record of a relative file its number */
    ProgramOutput(RecordFile file, RecordLayout described, IntSupplier number) {
        this.number = number;
        this.file = file;
        layout = file.method() instanceof SequentialOutput blocked
                ? blocked.layout()
                : RecordLayout.blocked(described.format(), described.recordSize(), 1);
    }

    @Override
    public RecordLayout layout() {
        return layout;
    }

    @Override
    public void write(byte[] record) {
        try {
            file.method().write(new Request(record, number.getAsInt(), 0, 0), Motion.NONE);
        } catch (FileException | MediaException fault) {
            throw ProgramFile.failure(file.lfd(), fault);
        }
    }

    @Override
    public void writeBlock(byte[] block, int records) {
        ProgramFile.perform(file.lfd(), () -> {
            if (file.method() instanceof SequentialOutput blocked) {
                blocked.writeBlock(block, records);
                return;
            }
            SequentialInput parts = new SequentialInput(new OneBlock(new ArrayDeque<>(List.of(block))), layout, false);
            for (Result part = parts.next(); part != null; part = parts.next()) {
                write(part.record());
            }
        });
    }

    @Override
    public boolean needsNextReel() {
        return file.method() instanceof SequentialOutput blocked && blocked.needsNextReel();
    }

    @Override
    public void closeWithoutRewind() {
        ProgramFile.perform(file.lfd(), () -> file.close(false));
    }

    @Override
    public void close() {
        ProgramFile.perform(file.lfd(), file::close);
    }
}
