package univac.u9300.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import univac.disks.MediaException;
import univac.disks.TapeImage;
import univac.u9300.processor.Peripherals;

/** The control unit of a UNISERVO VI-C subsystem. It serves one drive at a time, though others may be rewinding. */
final class TapeControl implements Unit {
    static final int MOST_DRIVES = 8;

    private static final int TEST = 0x00;
    private static final int OTHER_TEST = 0x30;
    private static final int FORBID_INTERRUPTS = 0x10;
    private static final int ALLOW_INTERRUPTS = 0x20;
    private static final int SET_MODE = 0x03;
    private static final int SET_MODE_MASK = 0x07;

    private static final int STATUS_MODIFIER = 0x40;
    private static final int BUSY = 0x10;

    private final Subchannel subchannel;
    private final List<Port> ports = new ArrayList<>();
    private boolean interruptsAllowed = true;

    /** A drive, and what the control unit keeps for it. */
    private static final class Port {
        final TapeDrive drive;
        int device;
        long due = NEVER;
        boolean holdsControl;

        /** The status with which its order will end, or has ended. It is zero once that has been taken. */
        int status;

        Port(TapeDrive drive) {
            this.drive = drive;
        }

        boolean hasStatus() {
            return due == NEVER && status != 0;
        }

        int takeStatus() {
            int taken = status;
            status = 0;
            return taken;
        }
    }

    TapeControl(Subchannel subchannel) {
        this.subchannel = subchannel;
    }

    void mount(TapeImage reel) {
        if (ports.size() == MOST_DRIVES) {
            throw new MediaException(reel.path() + ": the machine has only " + MOST_DRIVES + " tape drives");
        }
        ports.add(new Port(new TapeDrive(reel, subchannel)));
    }

    void makeReady() {
        ports.forEach(port -> port.drive.makeReady());
    }

    @Override
    public boolean answersTo(int device) {
        return subchannel.isSharedBy(device) && device % MOST_DRIVES < ports.size();
    }

    @Override
    public int execute(int device, int function, long now) {
        Port port = ports.get(device % MOST_DRIVES);
        if (isBusy() || port.due != NEVER) {
            return Peripherals.BUSY;
        }
        if (function == FORBID_INTERRUPTS || function == ALLOW_INTERRUPTS) {
            interruptsAllowed = function == ALLOW_INTERRUPTS;
        }
        if (port.hasStatus()) {
            return Peripherals.STATUS_WAITING;
        }
        // An image has no density or parity, so setting the mode does no more than a test.
        if ((function & ~OTHER_TEST) == TEST || (function & SET_MODE_MASK) == SET_MODE) {
            return Peripherals.FREE;
        }
        port.device = device;
        Optional<TapeDrive.Order> order = TapeDrive.Order.of(function);
        if (order.isEmpty()) {
            port.drive.refuseFunction();
        }
        if (order.isEmpty() || !port.drive.accepts(order.get())) {
            port.status = TapeDrive.UNIT_CHECK;
            return Peripherals.STATUS_WAITING;
        }
        TapeDrive.Ending ending = port.drive.perform(order.get());
        port.status = ending.status();
        port.due = now + ending.microseconds();
        port.holdsControl = !order.get().rewinds();
        return Peripherals.FREE;
    }

    @Override
    public Peripherals.Answer test(int device) {
        Port port = ports.get(device % MOST_DRIVES);
        if (isBusy() || port.due != NEVER) {
            return new Peripherals.Answer(Peripherals.BUSY, isBusy() ? STATUS_MODIFIER | BUSY : BUSY);
        }
        return new Peripherals.Answer(
                port.hasStatus() ? Peripherals.STATUS_WAITING : Peripherals.FREE, port.takeStatus());
    }

    @Override
    public long nextEvent() {
        long next = NEVER;
        for (Port port : ports) {
            next = Math.min(next, port.due);
        }
        return next;
    }

    @Override
    public void advance(long now) {
        for (Port port : ports) {
            port.due = port.due <= now ? NEVER : port.due;
        }
    }

    @Override
    public Optional<Interruption> takeInterrupt() {
        for (Port port : ports) {
            if (interruptsAllowed && port.hasStatus()) {
                return Optional.of(new Interruption(port.device, port.takeStatus()));
            }
        }
        return Optional.empty();
    }

    @Override
    public void clear() {
        interruptsAllowed = true;
        for (Port port : ports) {
            port.due = NEVER;
            port.status = 0;
        }
    }

    private boolean isBusy() {
        return ports.stream().anyMatch(port -> port.due != NEVER && port.holdsControl);
    }
}
