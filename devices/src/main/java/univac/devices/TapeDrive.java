package univac.devices;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apiguardian.api.API;
import univac.disks.Reading;
import univac.disks.ReelLookahead;
import univac.disks.TapeImage;
import univac.disks.TapeItem;
import univac.disks.TapeItem.Block;
import univac.disks.TapeItem.Mark;

/** A UNISERVO with a reel on it. The reel has its write ring unless that is pulled, or its image is read-only. */
public final class TapeDrive extends Device {
    public static final int WRITE = 0x01;
    public static final int READ = 0x02;
    public static final int READ_BACKWARD = 0x0C;
    public static final int REWIND = 0x07;
    public static final int REWIND_AND_LOCK = 0x0F;
    public static final int ERASE = 0x17;
    public static final int WRITE_MARK = 0x1F;
    public static final int BACK_BLOCK = 0x27;
    public static final int BACK_FILE = 0x2F;
    public static final int FORWARD_BLOCK = 0x37;
    public static final int FORWARD_FILE = 0x3F;

    public static final int FULL_REEL_FEET = 2400;

    private static final int SET_MODE = 0x03;
    private static final int SET_MODE_MASK = 0x07;
    private static final int LONGEST_BLOCK = 1 << 20;

    // A reel can be written far beyond its real length, but a loop must not fill the host's disc.
    private static final long MOST_BYTES = 2L << 30;
    private static final int MOST_LENGTHS = 250;

    // What is left on a reel that is full, for the block in hand and the trailer labels.
    private static final int SPARE_BYTES = 1 << 20;
    private static final int SPARE_FEET = 100;

    private final Uniservo model;
    private final TapeImage reel;
    private final long endOfReel;
    private final int mostFeet;

    /** The tape between the load point and the head. */
    private long wound;

    private boolean locked;
    private boolean ringPulled;

    /** Writing beyond so many feet gives unit exception. The image can be written further, until it is full. */
    public TapeDrive(Uniservo model, TapeImage reel, int feet) {
        super(5);
        this.model = model;
        this.reel = reel;
        endOfReel = model.lengthOfFeet(feet);
        mostFeet = MOST_LENGTHS * feet;
    }

    public boolean hasWriteRing() {
        return !ringPulled && !reel.isReadOnly();
    }

    /** What the operator does to a reel before mounting it, so that nothing can be written on it. */
    @API(status = API.Status.INTERNAL)
    public void pullWriteRing() {
        ringPulled = true;
    }

    /** Whether the reel lacks its ring because its image is compressed. */
    @API(status = API.Status.INTERNAL)
    public boolean isCompressed() {
        return reel.isReadOnly() && reel.control().isCompressed();
    }

    /** How the reel's mount has asked for it to be read. */
    @API(status = API.Status.INTERNAL)
    public Reading reading() {
        return reel.control().reading();
    }

    /** Sees what a write would erase, without moving the reel. No real drive could. */
    @API(status = API.Status.INTERNAL)
    public ReelLookahead lookahead() {
        return new ReelLookahead(reel);
    }

    /** Guards the reel against the death of the run, as {@link TapeImage#beginWriting} tells. No real drive could. */
    public void beginWriting(List<TapeItem> ending) {
        reel.beginWriting(ending);
    }

    public void finishWriting() {
        reel.finishWriting();
    }

    /** The feet of tape between the load point and the head. */
    public int feetWound() {
        return (int) (wound / model.lengthOfFeet(1));
    }

    /** Why no more data should be written from here on, if the image is as long as any may be. */
    public Optional<String> fullness() {
        return isBeyond(MOST_BYTES, mostFeet) ? Optional.of(full()) : Optional.empty();
    }

    /** What the operator does after a rewind and lock. */
    public void makeReady() {
        locked = false;
    }

    @Override
    DeviceState declareState() {
        return state(DeviceState.Kind.TAPE, "UNISERVO", !hasWriteRing(), feetWound(), FULL_REEL_FEET);
    }

    @Override
    int execute(int command, Transfer transfer) {
        if (locked) {
            throw new UnitCheck(Sense.INTERVENTION, "the drive is not ready");
        }
        return switch (command) {
            case WRITE, WRITE_MARK, ERASE -> write(command, transfer);
            case READ, READ_BACKWARD -> read(command == READ, transfer);
            case FORWARD_BLOCK, BACK_BLOCK ->
                move(command == FORWARD_BLOCK) instanceof Block ? 0 : Status.UNIT_EXCEPTION;
            case FORWARD_FILE, BACK_FILE -> passFile(command == FORWARD_FILE);
            case REWIND, REWIND_AND_LOCK -> rewind(command == REWIND_AND_LOCK);
            default -> setMode(command);
        };
    }

    private int write(int command, Transfer transfer) {
        if (!hasWriteRing()) {
            throw new UnitCheck(Sense.COMMAND_REJECT | Sense.FILE_PROTECTED, "the reel has no write ring");
        }
        if (command != ERASE && isBeyond(MOST_BYTES + SPARE_BYTES, mostFeet + SPARE_FEET)) {
            throw new UnitCheck(Sense.EQUIPMENT_CHECK, full());
        }
        if (command == WRITE) {
            byte[] block = transfer.takeUpTo(LONGEST_BLOCK);
            reel.write(block);
            wind(model.length(block.length));
        } else if (command == WRITE_MARK) {
            reel.writeMark();
            wind(model.length(0));
        } else {
            reel.erase();
        }
        return wound > endOfReel ? Status.UNIT_EXCEPTION : 0;
    }

    private boolean isBeyond(long bytes, int feet) {
        return reel.offset() >= bytes || wound >= model.lengthOfFeet(feet);
    }

    private String full() {
        return "the reel is full, at its limit of "
                + (reel.offset() >= MOST_BYTES ? (MOST_BYTES >> 30) + " GiB" : mostFeet + " feet");
    }

    private int read(boolean forward, Transfer transfer) {
        if (!(move(forward) instanceof Block block)) {
            return Status.UNIT_EXCEPTION;
        }
        if (forward) {
            transfer.give(block.data());
        } else {
            transfer.giveBackward(block.data());
        }
        if (block.bad()) {
            throw new UnitCheck(
                    Sense.DATA_CHECK,
                    String.format(
                            Locale.ROOT,
                            "the image marks the block %s offset %d as bad",
                            forward ? "before" : "at",
                            reel.offset()));
        }
        return 0;
    }

    private int passFile(boolean forward) {
        TapeItem item = move(forward);
        while (item instanceof Block) {
            item = move(forward);
        }
        return 0;
    }

    private int rewind(boolean lock) {
        reel.rewind();
        spend(model.rewindMicroseconds(wound));
        wound = 0;
        locked = lock;
        return 0;
    }

    /** An image has no density or parity, so there is nothing to set. */
    private static int setMode(int command) {
        if ((command & SET_MODE_MASK) != SET_MODE) {
            throw UnitCheck.unknown(command);
        }
        return 0;
    }

    private TapeItem move(boolean forward) {
        TapeItem item = forward ? reel.read() : reel.readBackward();
        if (item == Mark.END) {
            throw forward
                    ? new UnitCheck(
                            Sense.DATA_CHECK | Sense.BLANK_TAPE, "the tape is blank from offset " + reel.offset())
                    : new UnitCheck(Sense.COMMAND_REJECT | Sense.LOAD_POINT, "the tape is at its load point");
        }
        long length = model.length(item instanceof Block block ? block.data().length : 0);
        wind(forward ? length : -length);
        return item;
    }

    private void wind(long length) {
        wound += length;
        spend(model.passingMicroseconds(Math.abs(length)));
    }
}
