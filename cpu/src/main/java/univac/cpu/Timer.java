package univac.cpu;

import org.apiguardian.api.API;

/** Counts down each millisecond, and asks for an interrupt on reaching zero: a register, or on the 9400 a word. */
@API(status = API.Status.INTERNAL)
public final class Timer {
    static final int PERIOD_MICROSECONDS = 1000;

    private final State state;
    private int register;
    private boolean running;
    private boolean pending;

    public Timer(State state) {
        this.state = state;
    }

    /** The 24-bit register, with its sign extended. */
    public int read() {
        return register << 8 >> 8;
    }

    public void start(int milliseconds) {
        register = milliseconds & Addressing.ADDRESS_MASK;
        running = true;
        pending = false;
    }

    void step(long milliseconds) {
        if (state.model == Model.UNIVAC_9400) {
            state.storage.putWord(
                    LowStorage.TIMER_WORD, countDown(state.storage.getWord(LowStorage.TIMER_WORD), milliseconds));
        } else if (running) {
            register = countDown(register, milliseconds) & Addressing.ADDRESS_MASK;
        }
    }

    private int countDown(int count, long milliseconds) {
        pending |= count > 0 && count <= milliseconds;
        return (int) (count - milliseconds);
    }

    /** Whether an interrupt was pending. It no longer is. */
    boolean acceptInterrupt() {
        boolean wasPending = pending;
        pending = false;
        return wasPending;
    }
}
