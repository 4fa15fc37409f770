package univac.cpu;

/** A program status word. Bit 0 is the leftmost. */
public record Psw(long bits) {
    /** The fields, by their first bit and width. */
    public enum Field {
        TIMER_ALLOWED(0, 1),
        IO_ALLOWED(1, 1),
        KEY(8, 4),
        ASCII(12, 1),
        PROBLEM_REGISTERS(13, 1),
        PROBLEM_STATE(14, 1),
        EMULATION(16, 3),
        MONITOR(19, 1),
        INTERRUPTION_CODE(24, 8),
        LENGTH_CODE(32, 2),
        CONDITION_CODE(34, 2),
        PROGRAM_MASK(36, 4),
        ADDRESS(40, 24);

        private final int shift;
        private final int mask;

        Field(int first, int width) {
            shift = Long.SIZE - first - width;
            mask = (1 << width) - 1;
        }
    }

    /** Supervisor state with the supervisor's registers, key 0 and no interrupts allowed. */
    public static Psw supervisor(int address) {
        return new Psw(0).with(Field.ADDRESS, address);
    }

    /** Problem state with the problem registers, key 0 and no interrupts allowed. */
    public static Psw problem(int address) {
        return supervisor(address).with(Field.PROBLEM_STATE, 1).with(Field.PROBLEM_REGISTERS, 1);
    }

    public int get(Field field) {
        return (int) (bits >>> field.shift) & field.mask;
    }

    public boolean has(Field field) {
        return get(field) != 0;
    }

    public Psw with(Field field, int value) {
        return new Psw((bits & ~((long) field.mask << field.shift)) | (long) (value & field.mask) << field.shift);
    }
}
