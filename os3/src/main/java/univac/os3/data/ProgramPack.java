package univac.os3.data;

import java.util.List;
import univac.disks.DiscRecord;
import univac.disks.DiscType;
import univac.disks.MediaException;
import univac.os3.program.DiscPack;
import univac.os3.volume.Pack;

/** A pack whose tracks one of the system's programs reads and writes for itself. */
record ProgramPack(Drives drives, Pack pack, boolean readOnly, boolean isSystemPack) implements DiscPack {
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
        drives.relabel(pack, serial);
    }

    private Pack changing() {
        if (!isWritable()) {
            throw new MediaException(serial() + " cannot be changed, because it is read-only");
        }
        pack.forget();
        return pack;
    }
}
