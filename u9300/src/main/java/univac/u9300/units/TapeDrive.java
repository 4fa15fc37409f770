package univac.u9300.units;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import univac.disks.TapeImage;
import univac.disks.TapeItem;

/** A nine-track UNISERVO VI-C with a reel on it. The reel has its write ring unless its image is read-only. */
final class TapeDrive {
    // The status byte.
    static final int CHANNEL_END = 0x08;
    static final int DEVICE_END = 0x04;
    static final int UNIT_CHECK = 0x02;
    static final int EXCEPTION = 0x01;

    // The five sense bytes as one number, with byte 0 leftmost.
    private static final int SENSE_BYTES = 5;
    private static final long INVALID_FUNCTION = 0x80_00_00_00_00L;
    private static final long NOT_READY = 0x40_00_00_00_00L;
    private static final long EQUIPMENT_CHECK = 0x10_00_00_00_00L;
    private static final long DATA_CHECK = 0x08_00_00_00_00L;
    private static final long NO_DATA_WRITTEN = 0x02_00_00_00_00L;
    private static final long READY = 0x40_00_00_00L;
    private static final long UNAVAILABLE = 0x20_00_00_00L;
    private static final long LOAD_POINT = 0x08_00_00_00L;
    private static final long END_OF_TAPE = 0x04_00_00_00L;
    private static final long NO_RING = 0x02_00_00_00L;
    private static final long ALWAYS = 0x03_00_00L;
    private static final long READ_PARITY = 0x80_00L;
    private static final long BACKWARD = 0x02_00L;
    private static final long RUNAWAY = 0x80L;
    private static final long MOTION_FAULT = 0x40L;

    // Lengths of tape are counted in bytes, at 320 to the centimetre.
    private static final int BYTES_A_SECOND = 34_160;
    private static final int GAP = 480;
    private static final int ERASURE = 2784;
    private static final long BYTES_A_FOOT = 9754;
    private static final long END_MARKER = 2400 * BYTES_A_FOOT;
    private static final long END_OF_REEL = END_MARKER + 25 * BYTES_A_FOOT;
    private static final long START_AND_STOP_TIME = 12_000;
    private static final long FULL_REWIND_TIME = 180_000_000;

    /** What the drive can be told to do. */
    enum Order {
        WRITE(0x01),
        READ(0x02, 0x12),
        SENSE(0x04),
        READ_BACKWARD(0x0C, 0x1C),
        REWIND(0x07),
        REWIND_AND_LOCK(0x0F),
        ERASE(0x17),
        WRITE_MARK(0x1F),
        BACK_BLOCK(0x27),
        BACK_FILE(0x2F),
        FORWARD_BLOCK(0x37),
        FORWARD_FILE(0x3F);

        private final int function;
        private final int otherFunction;

        Order(int function) {
            this(function, function);
        }

        Order(int function, int otherFunction) {
            this.function = function;
            this.otherFunction = otherFunction;
        }

        static Optional<Order> of(int function) {
            return Arrays.stream(values())
                    .filter(order -> order.function == function || order.otherFunction == function)
                    .findFirst();
        }

        boolean writes() {
            return this == WRITE || this == ERASE || this == WRITE_MARK;
        }

        boolean goesBack() {
            return this == READ_BACKWARD || this == BACK_BLOCK || this == BACK_FILE;
        }

        boolean rewinds() {
            return this == REWIND || this == REWIND_AND_LOCK;
        }
    }

    /** How an order ends, and how long after its start. */
    record Ending(int status, long microseconds) {}

    private final TapeImage reel;
    private final Subchannel subchannel;

    /** The tape between the load point and the head. */
    private long wound;

    private long time;
    private long faults;
    private boolean locked;
    private boolean backward;

    TapeDrive(TapeImage reel, Subchannel subchannel) {
        this.reel = reel;
        this.subchannel = subchannel;
    }

    /** What the operator does after a rewind and lock. */
    void makeReady() {
        locked = false;
    }

    void refuseFunction() {
        faults = INVALID_FUNCTION;
    }

    /** Whether the order can be started. If not, the sense bytes tell why. */
    boolean accepts(Order order) {
        if (order == Order.SENSE) {
            return true;
        }
        faults = (locked ? NOT_READY : 0) | (order.writes() && reel.isReadOnly() ? INVALID_FUNCTION : 0);
        return faults == 0 && !(order.goesBack() && reel.offset() == 0);
    }

    /** An order that moves no data has given its channel end at the start, so it ends without one. */
    Ending perform(Order order) {
        time = order == Order.SENSE ? 0 : START_AND_STOP_TIME;
        backward = order == Order.SENSE ? backward : order.goesBack();
        int status = switch (order) {
            case SENSE -> CHANNEL_END | sense();
            case READ, READ_BACKWARD -> CHANNEL_END | read();
            case WRITE -> CHANNEL_END | write(order);
            case ERASE, WRITE_MARK -> write(order);
            case BACK_BLOCK, FORWARD_BLOCK -> statusOf(pass());
            case BACK_FILE, FORWARD_FILE -> passFile();
            case REWIND, REWIND_AND_LOCK -> rewind(order == Order.REWIND_AND_LOCK);
        };
        return new Ending(DEVICE_END | status, time);
    }

    private int sense() {
        long bits = faults
                | ALWAYS
                | (locked ? UNAVAILABLE : READY)
                | (reel.offset() == 0 ? LOAD_POINT : 0)
                | (wound > END_MARKER ? END_OF_TAPE : 0)
                | (reel.isReadOnly() ? NO_RING : 0)
                | (backward ? BACKWARD : 0);
        byte[] bytes = ByteBuffer.allocate(Long.BYTES).putLong(bits).array();
        subchannel.store(Arrays.copyOfRange(bytes, Long.BYTES - SENSE_BYTES, Long.BYTES));
        return 0;
    }

    private int read() {
        TapeItem item = pass();
        if (item instanceof TapeItem.Block block) {
            byte[] bytes = block.data().clone();
            if (backward) {
                ArrayUtils.reverse(bytes);
            }
            subchannel.store(bytes);
            if (block.bad()) {
                return fail(DATA_CHECK | READ_PARITY);
            }
        }
        return statusOf(item);
    }

    private int write(Order order) {
        if (wound > END_OF_REEL) {
            return fail(EQUIPMENT_CHECK | MOTION_FAULT);
        }
        if (order == Order.WRITE) {
            byte[] block = subchannel.fetch();
            if (block.length == 0) {
                return fail(NO_DATA_WRITTEN);
            }
            reel.write(block);
            wind(block.length + GAP);
        } else if (order == Order.WRITE_MARK) {
            reel.writeMark();
            wind(GAP);
        } else {
            reel.erase();
            wind(ERASURE);
        }
        return wound > END_MARKER ? EXCEPTION : 0;
    }

    private int passFile() {
        TapeItem item = pass();
        while (item instanceof TapeItem.Block) {
            item = pass();
        }
        return item == TapeItem.Mark.TAPE_MARK ? 0 : statusOf(item);
    }

    private int rewind(boolean lock) {
        reel.rewind();
        time += wound * FULL_REWIND_TIME / END_MARKER;
        wound = 0;
        locked = lock;
        return lock ? UNIT_CHECK : 0;
    }

    /** Going back, the end is the load point. Going forward it is blank tape, over which the drive runs away. */
    private int statusOf(TapeItem item) {
        if (item == TapeItem.Mark.END) {
            return fail(backward ? 0 : EQUIPMENT_CHECK | RUNAWAY);
        }
        return item == TapeItem.Mark.TAPE_MARK ? EXCEPTION : 0;
    }

    private TapeItem pass() {
        TapeItem item = backward ? reel.readBackward() : reel.read();
        if (item != TapeItem.Mark.END) {
            wind(GAP + (item instanceof TapeItem.Block block ? block.data().length : 0));
        }
        return item;
    }

    private void wind(int length) {
        wound = Math.max(0, wound + (backward ? -length : length));
        time += length * 1_000_000L / BYTES_A_SECOND;
    }

    private int fail(long senseBits) {
        faults = senseBits;
        return UNIT_CHECK;
    }
}
