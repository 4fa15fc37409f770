package univac.os3.volume;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import univac.devices.ChannelProgram;
import univac.devices.DiscDrive;
import univac.devices.Ending;
import univac.devices.Sense;
import univac.disks.DiscRecord;
import univac.disks.DiscType;
import univac.disks.ImageControl;
import univac.disks.MediaException;
import univac.disks.Reading;
import univac.disks.Tracks;
import univac.disks.Vtoc;
import univac.os3.program.DiscPack.Condition;

/** A pack on its drive. Each access is one channel program. */
public final class Pack implements Tracks {
    private String serial;
    private final DiscDrive drive;
    private final ImageControl control;
    private final PagePool pool;
    private final Map<String, Cached> libraries = new HashMap<>();
    private @Nullable Vtoc vtoc;

    /** What is kept in storage of a library on this pack. */
    public interface Cached {
        void discard();
    }

    public Pack(String serial, DiscDrive drive, ImageControl control, PagePool pool) {
        this.control = control;
        this.pool = pool;
        this.serial = serial;
        this.drive = drive;
    }

    public void relabel(String newSerial) {
        serial = newSerial;
    }

    public DiscDrive drive() {
        return drive;
    }

    /** How the pack's mount has asked for it to be read. */
    public Reading reading() {
        return control.reading();
    }

    public String serial() {
        return serial;
    }

    public PagePool pool() {
        return pool;
    }

    /** Throws if nothing can be written because the image is compressed, which has a cure of its own. */
    public void requireUncompressed() {
        if (drive.isCompressed()) {
            throw new MediaException(serial + ": " + ImageControl.COMPRESSED);
        }
    }

    public boolean isReadOnly() {
        return drive.isFileProtected();
    }

    /** Makes what has been written outlast a kill or a power cut. */
    void secure() {
        control.commit();
        control.force();
    }

    public Vtoc vtoc() {
        if (vtoc == null) {
            vtoc = new Vtoc(this);
        }
        return vtoc;
    }

    /** Drops what is known of the pack's contents, when tracks are about to be written without going through the VTOC. */
    public void forget() {
        vtoc = null;
        List.copyOf(libraries.keySet()).forEach(this::forgetLibrary);
    }

    /** All who use a library share its pages. */
    public <T extends Cached> T library(String label, Class<T> type, Supplier<T> opener) {
        return type.cast(libraries.computeIfAbsent(label, unused -> opener.get()));
    }

    /** Has a library read afresh when it is next used. */
    public void forgetLibrary(String label) {
        Cached store = libraries.remove(label);
        if (store != null) {
            store.discard();
        }
    }

    @Override
    public DiscType type() {
        return drive.type();
    }

    @Override
    public int cylinders() {
        return drive.cylinders();
    }

    @Override
    public List<DiscRecord> read(int track) {
        return DiscRecord.parse(run(track, seek(track).read(DiscDrive.READ_REST_OF_TRACK)));
    }

    /** The data of one record. */
    public byte[] read(int track, int number) {
        return run(track, find(track, number).read(DiscDrive.READ_DATA));
    }

    @Override
    public void update(int track, int number, DiscRecord record) {
        run(track, find(track, number).write(DiscDrive.WRITE_KEY_AND_DATA, record.keyAndData()));
    }

    @Override
    public void format(int track, int kept, List<DiscRecord> records) {
        ChannelProgram program = find(track, kept);
        int number = kept;
        for (DiscRecord record : records) {
            program.write(DiscDrive.WRITE_RECORD, record.fields(type(), track, ++number));
        }
        run(track, records.isEmpty() ? program.control(DiscDrive.ERASE) : program);
    }

    public Condition condition(int track) {
        ChannelProgram program = seek(track).read(DiscDrive.READ_RECORD_ZERO);
        Ending ending = program.run(drive);
        if (!ending.failed()) {
            return program.received()[DiscRecord.IDENTIFIER - 1] == 0 ? Condition.SOUND : Condition.MISSING_RECORD_ZERO;
        }
        if (ending.senses(Sense.NOT_FOUND)) {
            return Condition.MISSING_RECORD_ZERO;
        }
        return ending.senses(Sense.MISSING_ADDRESS_MARKER) ? Condition.MISSING_ADDRESS_MARKER : Condition.DATA_CHECK;
    }

    private ChannelProgram seek(int track) {
        return new ChannelProgram().write(DiscDrive.SEEK, drive.seekAddress(track));
    }

    private ChannelProgram find(int track, int number) {
        return seek(track).search(DiscDrive.SEARCH_ID_EQUAL, DiscRecord.identifier(type(), track, number));
    }

    private byte[] run(int track, ChannelProgram program) {
        Ending ending = program.run(drive);
        if (ending.failed()) {
            String place = type().place(track);
            throw new MediaException(
                    serial + (ending.cause().contains(place) ? "" : ", " + place) + ": " + ending.cause());
        }
        return program.received();
    }
}
