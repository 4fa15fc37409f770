package univac.os3.data;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import univac.disks.MediaException;
import univac.disks.Organization;
import univac.disks.RecordLayout;
import univac.os3.data.AccessMethod.Result;
import univac.os3.program.FileInput;

/** A file that one of the system's programs reads. */
final class ProgramInput implements FileInput {
    private final RecordFile file;
    private final RecordLayout layout;
    private boolean ended;
    private int number;

    ProgramInput(RecordFile file, RecordLayout described) {
        this.file = file;
        layout = file.method() instanceof AccessMethod.BlockReader blocked
                ? blocked.layout()
                : RecordLayout.blocked(described.format(), described.recordSize(), 1);
    }

    @Override
    public RecordLayout layout() {
        return layout;
    }

    @Override
    public byte @Nullable [] read() {
        try {
            Result result = ended ? null : file.method().next();
            ended = result == null;
            number = result == null ? 0 : result.number();
            return result == null ? null : result.record();
        } catch (FileException | MediaException fault) {
            throw ProgramFile.failure(file.lfd(), fault);
        }
    }

    @Override
    public byte @Nullable [] readBlock() {
        if (file.method() instanceof AccessMethod.BlockReader blocked) {
            try {
                return blocked.nextBlock();
            } catch (FileException | MediaException fault) {
                throw ProgramFile.failure(file.lfd(), fault);
            }
        }
        byte[] record = read();
        int prefix = layout.format().prefix();
        if (record == null || prefix == 0) {
            return record;
        }
        return ByteBuffer.allocate(2 * prefix + record.length)
                .putInt((2 * prefix + record.length) << Short.SIZE)
                .putInt((prefix + record.length) << Short.SIZE)
                .put(record)
                .array();
    }

    @Override
    public int reel() {
        return file.method() instanceof AccessMethod.BlockReader blocked ? blocked.reelIndex() : 0;
    }

    @Override
    public int number() {
        return number;
    }

    /** A new file like this one, which takes its records in any order. */
    FileDescription likeness() {
        Organization organization = file.description().organization();
        return FileDescription.builder(layout.format(), layout.recordSize())
                .organization(organization)
                .byKey(organization != Organization.SEQUENTIAL)
                .keys(file.method().keys())
                .greatestNumber(Integer.MAX_VALUE)
                .blockSize(layout.blockSize())
                .build();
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
