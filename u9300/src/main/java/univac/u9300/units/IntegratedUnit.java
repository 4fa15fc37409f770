package univac.u9300.units;

import java.util.Optional;
import univac.u9300.processor.Peripherals;

/** What the reader, the punch and the printer share: each is free, working, or holding status. */
abstract class IntegratedUnit implements Unit {
    /** This bit of a function keeps the status for a TIO. */
    static final int INHIBIT_INTERRUPT = 0x10;

    private static final int INTERRUPT_PENDING = 0x04;

    private final int address;
    private long due = NEVER;
    private boolean holding;
    private boolean inhibited;
    private int status;

    IntegratedUnit(int address) {
        this.address = address;
    }

    /** Offers an order to the free unit, and gives XIOF's condition code. It calls {@link #workUntil} to take it. */
    abstract int start(int function, long now);

    /** Ends the order, and gives its status. */
    abstract int finish();

    final void workUntil(long time) {
        due = time;
    }

    /** Holds a status of zero with no interrupt, as after a load. */
    final void holdStatus() {
        holding = true;
        inhibited = true;
        status = 0;
    }

    public final boolean isWorking() {
        return due != NEVER;
    }

    @Override
    public final boolean answersTo(int device) {
        return device == address;
    }

    @Override
    public final int execute(int device, int function, long now) {
        if (isWorking() || holding) {
            return Peripherals.BUSY;
        }
        inhibited = (function & INHIBIT_INTERRUPT) != 0;
        return start(function, now);
    }

    @Override
    public Peripherals.Answer test(int device) {
        if (!holding) {
            return new Peripherals.Answer(isWorking() ? Peripherals.BUSY : Peripherals.FREE, 0);
        }
        holding = false;
        return new Peripherals.Answer(Peripherals.STATUS_WAITING, status | INTERRUPT_PENDING);
    }

    @Override
    public final long nextEvent() {
        return due;
    }

    @Override
    public final void advance(long now) {
        if (due <= now) {
            due = NEVER;
            holding = true;
            status = finish();
        }
    }

    @Override
    public final Optional<Interruption> takeInterrupt() {
        if (!holding || inhibited) {
            return Optional.empty();
        }
        holding = false;
        return Optional.of(new Interruption(address, status));
    }

    @Override
    public void clear() {
        due = NEVER;
        holding = false;
    }
}
