package univac.os3.volume;

import java.util.List;
import java.util.function.Consumer;
import univac.disks.DiscRecord;
import univac.disks.DiscType;
import univac.disks.MediaException;
import univac.os3.program.DiscPack;

/** A pack whose tracks one of the system's programs reads and writes for itself. The relabeller is told of a new serial. */
public record ProgramPack(Pack pack, Consumer<String> relabeller, boolean readOnly, boolean isSystemPack)
        implements DiscPack {
    @Override
    public String serial() {
        return pack.serial();
    }

    @Override
    public boolean isWritable() {
        return !readOnly && !pack.isReadOnly();
    }

    @Override
    public DiscType type() {
        return pack.type();
    }

    @Override
    public int cylinders() {
        return pack.cylinders();
    }

    @Override
    public List<DiscRecord> read(int track) {
        return pack.read(track);
    }

    @Override
    public void update(int track, int number, DiscRecord record) {
        changing().update(track, number, record);
    }

    @Override
    public void format(int track, int kept, List<DiscRecord> records) {
        changing().format(track, kept, records);
    }

    @Override
    public Condition condition(int track) {
        return pack.condition(track);
    }

    @Override
    public void relabel(String serial) {
        relabeller.accept(serial);
    }

    private Pack changing() {
        if (!isWritable()) {
            throw new MediaException(serial() + " cannot be changed, because it is read-only");
        }
        pack.forget();
        return pack;
    }
}
