package univac.os3.loop;

/**
 * How values flow in one instruction as it was done. Each result may depend on everything that is read. A set of registers
 * has a bit for each general register, and one for the condition code.
 *
 * @param steering the registers that decide an address, or whether a branch is taken
 */
record Flow(int steering, int read, int written, Bytes first, Bytes second, Bytes stored) {
    static final int CONDITION_CODE = 1 << 16;

    /** A stretch of storage. */
    record Bytes(int from, int length) {
        static final Bytes NONE = new Bytes(0, 0);

        int end() {
            return from + length;
        }
    }
}
