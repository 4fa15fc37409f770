package univac.devices;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The work of several devices together. It is read at every supervisor call, and a run may have thousands of drives. */
public final class Meter {
    private final NavigableMap<Integer, Device> worked = new TreeMap<>();
    private int devices;
    private long operations;
    private long busyMicroseconds;

    /** Counts a device's work from now on. */
    public void add(Device device) {
        device.countOn(this, devices++);
    }

    public long operations() {
        return operations;
    }

    public long busyMicroseconds() {
        return busyMicroseconds;
    }

    /** The devices that have worked since this was last asked, in the order that they were added. */
    public List<Device> takeWorked() {
        List<Device> taken = List.copyOf(worked.values());
        worked.clear();
        return taken;
    }

    void count(int number, Device device, long microseconds) {
        worked.put(number, device);
        operations++;
        busyMicroseconds += microseconds;
    }
}
