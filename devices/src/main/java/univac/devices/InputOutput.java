package univac.devices;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import univac.cpu.Channels;
import univac.cpu.LowStorage;
import univac.cpu.Storage;

/**
 * The channels as SIO reaches them. A channel program starts at the channel address word and moves its data at once.
 * Its ending is posted in low storage when the emulated clock reaches the time that the real device
 * would have taken.
 */
public final class InputOutput implements Channels {
    /** Where an ending is posted: key and command address, device status, channel status, residual count. */
    public static final int STATUS_WORD = 0xE0;

    /** The halfword that then holds the device's address. */
    public static final int STATUS_DEVICE = 0xE8;

    private static final int ADDRESS_MASK = 0xFFFFFF;

    private final Storage storage;
    private final Map<Integer, Device> devices = new HashMap<>();
    private final PriorityQueue<Interrupt> pending =
            new PriorityQueue<>(Comparator.comparingLong(Interrupt::due).thenComparingInt(Interrupt::unit));

    private record Interrupt(long due, int unit, int key, Ending ending) {}

    public InputOutput(Storage storage) {
        this.storage = storage;
    }

    /** Puts a device at {@code cdd}, channel and device. */
    public void attach(int address, Device device) {
        devices.put(address, device);
    }

    @Override
    public int startIo(int address, long now) {
        Device device = devices.get(address);
        if (device == null) {
            return NOT_OPERATIONAL;
        }
        if (pending.stream().anyMatch(interrupt -> interrupt.unit() == address)) {
            return BUSY;
        }
        int word = storage.getWord(LowStorage.CHANNEL_ADDRESS_WORD);
        int key = word >>> 28;
        long before = device.busyMicroseconds();
        Ending ending = Subchannel.run(new KeyedStorage(storage, key), device, word & ADDRESS_MASK);
        Interrupt interrupt = new Interrupt(now + device.busyMicroseconds() - before, address, key, ending);
        if (interrupt.due() == now) {
            // The first command word was refused, and never reached the device.
            post(interrupt);
            return STATUS_POSTED;
        }
        pending.add(interrupt);
        return STARTED;
    }

    @Override
    public long nextInterruptTime() {
        return pending.isEmpty() ? Long.MAX_VALUE : pending.element().due();
    }

    @Override
    public int acceptInterrupt() {
        Interrupt interrupt = pending.remove();
        post(interrupt);
        return interrupt.unit() & 0xFF;
    }

    private void post(Interrupt interrupt) {
        Ending ending = interrupt.ending();
        storage.putWord(STATUS_WORD, interrupt.key() << 28 | (ending.address() & ADDRESS_MASK));
        storage.putByte(STATUS_WORD + 4, ending.deviceStatus());
        storage.putByte(STATUS_WORD + 5, ending.channelStatus());
        storage.putHalfword(STATUS_WORD + 6, ending.residual());
        storage.putHalfword(STATUS_DEVICE, interrupt.unit());
    }
}
