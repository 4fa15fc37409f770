package univac.devices;

import static univac.disks.DiscRecord.COUNT;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.disks.CkdPack;
import univac.disks.DiscRecord;
import univac.disks.DiscType;
import univac.disks.Track;

/** A count-key-data drive with a pack on it. */
public final class DiscDrive extends Device {
    public static final int SEEK = 0x07;
    public static final int RECALIBRATE = 0x13;
    public static final int SET_FILE_MASK = 0x1F;
    public static final int SEARCH_ID_EQUAL = 0x31;
    public static final int SEARCH_KEY_EQUAL = 0x29;
    public static final int SEARCH_KEY_HIGH_OR_EQUAL = 0x69;
    public static final int SEARCH_HOME_ADDRESS = 0x39;
    public static final int READ_DATA = 0x06;
    public static final int READ_KEY_AND_DATA = 0x0E;
    public static final int READ_COUNT = 0x12;
    public static final int READ_RECORD = 0x1E;
    public static final int READ_REST_OF_TRACK = 0x5E;
    public static final int READ_RECORD_ZERO = 0x16;
    public static final int READ_HOME_ADDRESS = 0x1A;
    public static final int READ_IPL = 0x02;
    public static final int WRITE_DATA = 0x05;
    public static final int WRITE_KEY_AND_DATA = 0x0D;
    public static final int WRITE_RECORD = 0x1D;
    public static final int WRITE_RECORD_ZERO = 0x15;
    public static final int WRITE_HOME_ADDRESS = 0x19;
    public static final int ERASE = 0x11;

    /** Added to a search or a read, lets it go on to the next head. */
    public static final int MULTI_TRACK = 0x80;

    private static final int SEEK_ADDRESS = 6;
    private static final int MASK_WRITES = 0xC0;
    private static final int MASK_NO_WRITES = 0x40;
    private static final int MASK_NO_FORMATTING = 0x80;
    private static final int MASK_ALL_WRITES = 0xC0;
    private static final int MASK_NO_SEEKS = 0x18;
    private static final int BEFORE_RECORD_ZERO = -1;

    /** The last field of the present record to have passed the head. */
    private enum Field {
        COUNT,
        KEY,
        DATA
    }

    private final CkdPack pack;
    private final DiscType type;
    private final DiscSpeed speed;

    private int selected;
    private @Nullable Track loaded;
    private int place = BEFORE_RECORD_ZERO;
    private Field passed = Field.DATA;
    private boolean indexPassed;
    private int fileMask;

    /** The last command if it was a write or a satisfied search, else 0. A write must follow the right one. */
    private int oriented;

    public DiscDrive(CkdPack pack) {
        super(5);
        this.pack = pack;
        type = pack.type();
        speed = DiscSpeed.of(type);
    }

    public DiscType type() {
        return type;
    }

    public int cylinders() {
        return pack.cylinders();
    }

    /** The cylinder that the arm is on. */
    public int arm() {
        return selected / type.heads();
    }

    /** The track under the selected head, counted from the start of the pack. */
    public int selectedTrack() {
        return selected;
    }

    /** Whether the pack is protected because its image is compressed. */
    @API(status = API.Status.INTERNAL)
    public boolean isCompressed() {
        return pack.isReadOnly() && pack.control().isCompressed();
    }

    public boolean isFileProtected() {
        return pack.isReadOnly();
    }

    /** Has the track under the head read afresh, because the image has been changed behind the drive. */
    @API(status = API.Status.INTERNAL)
    public void forgetTrack() {
        loaded = null;
    }

    /** The argument of a seek to a track, counted from the start of the pack. */
    public byte[] seekAddress(int track) {
        return ByteBuffer.allocate(SEEK_ADDRESS)
                .putShort(2, (short) (track / type.heads()))
                .putShort(4, (short) (track % type.heads()))
                .array();
    }

    @Override
    DeviceState declareState() {
        return state(DeviceState.Kind.DISC, type().title(), isFileProtected(), arm(), cylinders());
    }

    @Override
    int execute(int command, Transfer transfer) {
        int previous = oriented;
        oriented = 0;
        switch (command) {
            case SEEK -> seek(ByteBuffer.wrap(transfer.take(SEEK_ADDRESS)));
            case RECALIBRATE -> moveArm(0);
            case SET_FILE_MASK -> fileMask = transfer.take(1)[0] & 0xFF;
            case WRITE_DATA, WRITE_KEY_AND_DATA -> update(command, previous, transfer);
            case WRITE_RECORD, WRITE_RECORD_ZERO, ERASE -> format(command, previous, transfer);
            case WRITE_HOME_ADDRESS -> writeHomeAddress(transfer);
            default -> {
                return searchOrRead(command & ~MULTI_TRACK, (command & MULTI_TRACK) != 0, transfer);
            }
        }
        return 0;
    }

    @Override
    void endChain() {
        fileMask = 0;
        oriented = 0;
        toIndex();
        save();
    }

    private int searchOrRead(int command, boolean multiTrack, Transfer transfer) {
        switch (command) {
            case SEARCH_ID_EQUAL -> {
                nextCount(multiTrack, 0);
                return search(command, track().read(place, 0, DiscRecord.IDENTIFIER), transfer);
            }
            case SEARCH_KEY_EQUAL, SEARCH_KEY_HIGH_OR_EQUAL -> {
                reach(Field.KEY, multiTrack);
                return search(command, track().read(place, COUNT, track().keyLength(place)), transfer);
            }
            case SEARCH_HOME_ADDRESS -> {
                passIndex(multiTrack);
                return search(command, Arrays.copyOfRange(track().homeAddress(), 1, Track.HOME_ADDRESS), transfer);
            }
            case READ_DATA -> {
                reach(Field.DATA, multiTrack);
                return read(COUNT + track().keyLength(place), transfer);
            }
            case READ_KEY_AND_DATA -> {
                reach(Field.KEY, multiTrack);
                return read(COUNT, transfer);
            }
            case READ_RECORD -> {
                nextCount(multiTrack, 1);
                return read(0, transfer);
            }
            case READ_RECORD_ZERO -> {
                if (place != BEFORE_RECORD_ZERO) {
                    passIndex(multiTrack);
                }
                nextCount(multiTrack, 0);
                return read(0, transfer);
            }
            case READ_IPL -> {
                moveArm(0);
                nextCount(false, 1);
                return read(COUNT + track().keyLength(place), transfer);
            }
            case READ_COUNT -> {
                nextCount(multiTrack, 1);
                transfer.give(track().read(place, 0, COUNT));
            }
            case READ_HOME_ADDRESS -> {
                passIndex(multiTrack);
                indexPassed = false;
                transfer.give(track().homeAddress());
            }
            case READ_REST_OF_TRACK -> {
                transfer.give(track().readFrom(Math.max(1, place + 1)));
                spend(2 * speed.halfTurnMicroseconds());
                toIndex();
            }
            default -> throw UnitCheck.unknown(multiTrack ? command | MULTI_TRACK : command);
        }
        return 0;
    }

    private int search(int command, byte[] field, Transfer transfer) {
        byte[] wanted = transfer.take(field.length);
        int order = Arrays.compareUnsigned(field, 0, wanted.length, wanted, 0, wanted.length);
        if (field.length == 0 || (command == SEARCH_KEY_HIGH_OR_EQUAL ? order < 0 : order != 0)) {
            return 0;
        }
        oriented = command;
        return Status.MODIFIER;
    }

    /** Gives the present record from this offset to its end. */
    private int read(int offset, Transfer transfer) {
        Track track = track();
        int dataLength = track.dataLength(place);
        passed = Field.DATA;
        indexPassed = false;
        transfer.give(track.read(place, offset, COUNT + track.keyLength(place) + dataLength - offset));
        return dataLength == 0 ? Status.UNIT_EXCEPTION : 0;
    }

    private void update(int command, int previous, Transfer transfer) {
        requireWritable((fileMask & MASK_WRITES) != MASK_NO_WRITES);
        requireSequence(previous == SEARCH_ID_EQUAL || (previous == SEARCH_KEY_EQUAL && command == WRITE_DATA));
        int length = track().dataLength(place) + (command == WRITE_DATA ? 0 : track().keyLength(place));
        track().update(place, Arrays.copyOf(transfer.take(length), length));
        passed = Field.DATA;
        indexPassed = false;
    }

    private void format(int command, int previous, Transfer transfer) {
        int writes = fileMask & MASK_WRITES;
        if (command == WRITE_RECORD_ZERO) {
            requireWritable(writes == MASK_ALL_WRITES);
            requireSequence(previous == SEARCH_HOME_ADDRESS || previous == WRITE_HOME_ADDRESS);
        } else {
            requireWritable(writes != MASK_NO_WRITES && writes != MASK_NO_FORMATTING);
            requireSequence(previous == SEARCH_ID_EQUAL || previous == SEARCH_KEY_EQUAL || previous == WRITE_RECORD);
        }
        if (command == ERASE) {
            track().erase(place + 1);
            return;
        }
        byte[] count = Arrays.copyOf(transfer.take(COUNT), COUNT);
        int keyLength = DiscRecord.keyLength(count, 0);
        int dataLength = DiscRecord.dataLength(count, 0);
        byte[] fields = Arrays.copyOf(count, COUNT + keyLength + dataLength);
        byte[] given = transfer.take(keyLength + dataLength);
        System.arraycopy(given, 0, fields, COUNT, given.length);
        if (!track().format(place + 1, fields)) {
            throw new UnitCheck(Sense.TRACK_OVERRUN, "the record does not fit on " + type.place(selected));
        }
        spend(speed.passingMicroseconds(type.room(keyLength, dataLength)));
        place++;
        passed = Field.DATA;
        indexPassed = false;
        oriented = WRITE_RECORD;
    }

    /** An image has no bad tracks, so only the track's own address can be written. */
    private void writeHomeAddress(Transfer transfer) {
        requireWritable((fileMask & MASK_WRITES) == MASK_ALL_WRITES);
        if (!Arrays.equals(transfer.take(Track.HOME_ADDRESS), track().homeAddress())) {
            throw new UnitCheck(Sense.COMMAND_REJECT, "the home address is not that of " + type.place(selected));
        }
        track().erase(0);
        toIndex();
        oriented = WRITE_HOME_ADDRESS;
    }

    private void requireWritable(boolean maskAllows) {
        if (pack.isReadOnly() || !maskAllows) {
            String cause = maskAllows ? "the pack is read-only" : "the file mask forbids the write";
            throw new UnitCheck(Sense.COMMAND_REJECT | Sense.FILE_PROTECTED, cause);
        }
    }

    private static void requireSequence(boolean right) {
        if (!right) {
            throw new UnitCheck(Sense.COMMAND_REJECT, "the write does not follow a search that allows it");
        }
    }

    private void seek(ByteBuffer address) {
        if (address.limit() < SEEK_ADDRESS
                || address.getChar(0) != 0
                || address.getChar(2) >= pack.cylinders()
                || address.getChar(4) >= type.heads()) {
            throw new UnitCheck(Sense.COMMAND_REJECT, "the seek is to a track that the image does not have");
        }
        moveArm(address.getChar(2) * type.heads() + address.getChar(4));
        spend(speed.halfTurnMicroseconds());
    }

    private void moveArm(int track) {
        if ((fileMask & MASK_NO_SEEKS) == MASK_NO_SEEKS) {
            throw new UnitCheck(Sense.FILE_PROTECTED, "the file mask forbids leaving the track");
        }
        spend(speed.seekMicroseconds(Math.abs(track / type.heads() - selected / type.heads()), pack.cylinders()));
        if (track != selected) {
            save();
            loaded = null;
            selected = track;
        }
        toIndex();
    }

    /** Passes a field of the present record, or of the next if that field has gone by. */
    private void reach(Field field, boolean multiTrack) {
        if (passed.compareTo(field) >= 0) {
            nextCount(multiTrack, 1);
        }
        passed = field;
    }

    private void nextCount(boolean multiTrack, int firstPlace) {
        while (Math.max(place + 1, firstPlace) >= track().records()) {
            passIndex(multiTrack);
        }
        place = Math.max(place + 1, firstPlace);
        passed = Field.COUNT;
        spend(speed.passingMicroseconds(type.room(track().keyLength(place), track().dataLength(place))));
    }

    private void passIndex(boolean multiTrack) {
        if (multiTrack) {
            if ((selected + 1) % type.heads() == 0) {
                throw new UnitCheck(Sense.END_OF_CYLINDER, "the cylinder has no more tracks");
            }
            moveArm(selected + 1);
        } else if (indexPassed) {
            throw new UnitCheck(Sense.NOT_FOUND, "the record is not on " + type.place(selected));
        } else {
            toIndex();
            indexPassed = true;
        }
    }

    private void toIndex() {
        place = BEFORE_RECORD_ZERO;
        passed = Field.DATA;
        indexPassed = false;
    }

    private Track track() {
        if (loaded == null) {
            loaded = pack.track(selected);
        }
        return loaded;
    }

    /** A track that could not be written is read afresh. */
    private void save() {
        Track track = loaded;
        if (track != null) {
            loaded = null;
            pack.write(track);
            loaded = track;
        }
    }
}
