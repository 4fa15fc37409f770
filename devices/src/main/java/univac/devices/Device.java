package univac.devices;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.apiguardian.api.API;
import univac.disks.LostRecordException;
import univac.disks.MediaException;

/** A unit on a channel. It counts its own work, so that logs and lamps show what really happened. */
public abstract class Device {
    public static final int SENSE = 0x04;

    static final long MILLISECOND = 1_000;
    static final long SECOND = 1_000_000;
    static final long MINUTE = 60 * SECOND;

    private static final long COMMAND_MICROSECONDS = 20;

    private final int senseBytes;
    private int sense;
    private String cause = "";
    private long operations;
    private long busyMicroseconds;
    private LongConsumer meter = microseconds -> {};

    Device(int senseBytes) {
        this.senseBytes = senseBytes;
    }

    /** How many channel programs have been started here. */
    public final long operations() {
        return operations;
    }

    /** How long the real device would have worked. */
    public final long busyMicroseconds() {
        return busyMicroseconds;
    }

    /** How the device stands now. */
    @API(status = API.Status.INTERNAL)
    public final DeviceState state() {
        return declareState();
    }

    abstract DeviceState declareState();

    final DeviceState state(DeviceState.Kind kind, String type, boolean writeProtected, int position, int length) {
        return new DeviceState(kind, type, writeProtected, position, length, operations, busyMicroseconds);
    }

    /** Does a command other than sense, and gives any status beyond channel end and device end. */
    abstract int execute(int command, Transfer transfer);

    /** Marks the end of a channel program, however it ended. */
    void endChain() {}

    final void spend(long microseconds) {
        busyMicroseconds += microseconds;
    }

    final void countOn(Meter shared, int number) {
        meter = microseconds -> shared.count(number, this, microseconds);
    }

    /** Counts a channel program that has ended. */
    final void count(long microseconds) {
        meter.accept(microseconds);
        operations++;
    }

    final int command(int command, Transfer transfer) {
        spend(COMMAND_MICROSECONDS);
        if (command == SENSE) {
            transfer.give(Arrays.copyOf(new byte[] {(byte) (sense >> 8), (byte) sense}, senseBytes));
            return Status.DONE;
        }
        sense = 0;
        cause = "";
        try {
            return Status.DONE | execute(command, transfer);
        } catch (UnitCheck check) {
            return Status.DONE | unitCheck(check.sense(), check);
        } catch (LostRecordException fault) {
            return Status.DONE | unitCheck(Sense.EQUIPMENT_CHECK | Sense.MISSING_ADDRESS_MARKER, fault);
        } catch (MediaException fault) {
            return Status.DONE | unitCheck(Sense.EQUIPMENT_CHECK, fault);
        }
    }

    /** Gives any status to add to that of the last command. */
    final int deselect() {
        try {
            endChain();
            return 0;
        } catch (MediaException fault) {
            return unitCheck(Sense.EQUIPMENT_CHECK, fault);
        }
    }

    final int sense() {
        return sense;
    }

    final String cause() {
        return cause;
    }

    private int unitCheck(int bits, RuntimeException reason) {
        sense = bits;
        cause = String.valueOf(reason.getMessage());
        return Status.UNIT_CHECK;
    }
}
