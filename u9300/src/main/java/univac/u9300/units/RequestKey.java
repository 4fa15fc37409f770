package univac.u9300.units;

import java.util.Optional;
import univac.u9300.processor.Peripherals;

/** The operator request key, which answers as device 80 and interrupts once a program has enabled it. */
final class RequestKey implements Unit {
    private static final int ADDRESS = 0x80;
    private static final int ENABLE = 0x23;
    private static final int DISABLE = 0x13;

    private boolean enabled;
    private boolean pressed;

    /** Tells whether the key is enabled. */
    boolean press() {
        pressed = enabled;
        return enabled;
    }

    @Override
    public boolean answersTo(int device) {
        return device == ADDRESS;
    }

    @Override
    public int execute(int device, int function, long now) {
        enabled = function == ENABLE || (enabled && function != DISABLE);
        pressed &= enabled;
        return Peripherals.FREE;
    }

    @Override
    public Peripherals.Answer test(int device) {
        return new Peripherals.Answer(Peripherals.FREE, 0);
    }

    @Override
    public long nextEvent() {
        return NEVER;
    }

    @Override
    public void advance(long now) {}

    @Override
    public Optional<Interruption> takeInterrupt() {
        if (!pressed) {
            return Optional.empty();
        }
        pressed = false;
        return Optional.of(new Interruption(ADDRESS, 0));
    }

    @Override
    public void clear() {
        enabled = false;
        pressed = false;
    }
}
