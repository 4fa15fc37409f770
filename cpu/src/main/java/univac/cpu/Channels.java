package univac.cpu;

/** The channels, as the processor sees them. Times are microseconds by {@link Processor#microseconds}. */
public interface Channels {
    /** A machine with nothing attached. */
    Channels NONE = new Channels() {
        @Override
        public int startIo(int address, long now) {
            return NOT_OPERATIONAL;
        }

        @Override
        public long nextInterruptTime() {
            return Long.MAX_VALUE;
        }

        @Override
        public int acceptInterrupt() {
            throw new IllegalStateException("no interrupt is pending");
        }
    };

    /** The condition codes of SIO. */
    int STARTED = 0;

    int STATUS_POSTED = 1;
    int BUSY = 2;
    int NOT_OPERATIONAL = 3;

    /** Does SIO for the device at {@code cdd}, channel and device, and gives the condition code. */
    int startIo(int address, long now);

    /** When the earliest interrupt is or was due, or {@link Long#MAX_VALUE} when none is coming. */
    long nextInterruptTime();

    /** Takes the earliest interrupt, which is due: posts its status in low storage, and gives the interruption code. */
    int acceptInterrupt();
}
