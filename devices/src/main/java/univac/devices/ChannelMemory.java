package univac.devices;

/** Where a channel finds its command words and their data. A refusal is thrown as {@link Check}. */
interface ChannelMemory {
    /** Ends a channel program with a bit of the channel's status. */
    final class Check extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int status;

        Check(int status) {
            super(null, null, false, false);
            this.status = status;
        }

        int status() {
            return status;
        }
    }

    CommandWord word(int address);

    byte[] fetch(int address, int length);

    void store(int address, byte[] bytes);
}
