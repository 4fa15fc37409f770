package univac.os3.data;

import java.util.function.IntSupplier;
import univac.disks.MediaException;
import univac.disks.RecordLayout;
import univac.os3.data.AccessMethod.Request;
import univac.os3.program.FileOutput;

/** A file that one of the system's programs writes. */
final class ProgramOutput implements FileOutput {
    private final RecordFile file;
    private final RecordLayout layout;
    private final IntSupplier number;

    /** @param number gives each record of a relative file its number */
    ProgramOutput(RecordFile file, RecordLayout described, IntSupplier number) {
        this.number = number;
        this.file = file;
        layout = file.method() instanceof AccessMethod.BlockWriter blocked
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
            if (file.method() instanceof AccessMethod.BlockWriter blocked) {
                blocked.writeBlock(block, records);
                return;
            }
            // A printer or a punch takes the records one by one.
            Deblocker parts = new Deblocker(layout, () -> "the output");
            int count = parts.split(block);
            for (int index = 0; index < count; index++) {
                write(parts.record(index));
            }
        });
    }

    @Override
    public boolean needsNextReel() {
        return file.method() instanceof AccessMethod.BlockWriter blocked && blocked.needsNextReel();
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
