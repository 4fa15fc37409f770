package univac.cpu;

import univac.cpu.Psw.Field;

/** The registers and the PSW, taken apart so that the instructions can reach them quickly. */
final class State {
    static final int FIXED_OVERFLOW_MASK = 8;
    static final int DECIMAL_OVERFLOW_MASK = 4;
    static final int UNDERFLOW_MASK = 2;
    static final int SIGNIFICANCE_MASK = 1;

    private static final int NO_LIMITS = 0xFF00;

    final Model model;
    final Storage storage;
    final Addressing addressing;

    /** The general registers that the PSW picks. The two sets change places when it picks the other. */
    final int[] registers = new int[16];

    private final int[] idleRegisters = new int[16];

    /** Floating-point registers 0, 2, 4 and 6. */
    final long[] floating = new long[4];

    int address;
    int conditionCode;
    int programMask;

    /** Bytes in the instruction being done, or in the EX that runs it. */
    int instructionLength;

    boolean ascii;

    /** While one region passes to another, the condition code is this rule of {@link Conditions} and this result. */
    int conditionRule;

    long conditionResult;

    /** Set by a decimal instruction that has met an overflow or more than 15 digits. The translator clears it. */
    boolean metLongDecimal;

    /** Holds the fields that have no variable of their own. */
    private Psw control = Psw.supervisor(0);

    private int limits = NO_LIMITS;

    State(Model model, Storage storage) {
        this.model = model;
        this.storage = storage;
        addressing = new Addressing(storage);
    }

    Psw psw() {
        return control.with(Field.ADDRESS, address)
                .with(Field.CONDITION_CODE, conditionCode)
                .with(Field.PROGRAM_MASK, programMask)
                .with(Field.LENGTH_CODE, instructionLength / 2);
    }

    /** Whether a field of the PSW's first word is not zero. */
    boolean has(Field field) {
        return control.has(field);
    }

    void load(Psw psw) {
        if (psw.has(Field.PROBLEM_REGISTERS) != has(Field.PROBLEM_REGISTERS)) {
            for (int i = 0; i < registers.length; i++) {
                int idle = idleRegisters[i];
                idleRegisters[i] = registers[i];
                registers[i] = idle;
            }
        }
        address = psw.get(Field.ADDRESS);
        conditionCode = psw.get(Field.CONDITION_CODE);
        programMask = psw.get(Field.PROGRAM_MASK);
        ascii = psw.has(Field.ASCII);
        if (model == Model.UNIVAC_9400) {
            control = psw.with(Field.KEY, 0).with(Field.EMULATION, 0).with(Field.MONITOR, 0);
            loadLimits(limits);
        } else {
            control = psw;
            addressing.useKey(psw.get(Field.KEY));
        }
    }

    /** Loads the 9400's limits register, which binds only problem state. */
    void loadLimits(int newLimits) {
        limits = newLimits;
        addressing.useLimits(has(Field.PROBLEM_STATE) ? limits : NO_LIMITS);
    }

    /** All that translated code takes for granted, apart from the storage keys, as one number. */
    long mode() {
        return addressing.mode() << 5 | programMask << 1 | (ascii ? 1 : 0);
    }

    int[] problemRegisters() {
        return has(Field.PROBLEM_REGISTERS) ? registers : idleRegisters;
    }

    /** Sets the condition code of a signed result or a comparison: 0 zero, 1 negative, 2 positive. */
    void setSign(long result) {
        conditionCode = Conditions.ofSign(result);
    }

    /** Sets the condition code of an overflow, whose result has been stored, and interrupts if the mask says so. */
    void overflow(int mask, ProgramException exception) {
        conditionCode = 3;
        if ((programMask & mask) != 0) {
            throw new Trap(exception);
        }
    }

    /** The even and odd registers of a pair, as one number. */
    long pair(int even) {
        return (long) registers[Addressing.aligned(even, 2)] << 32 | Integer.toUnsignedLong(registers[even + 1]);
    }

    void setPair(int even, long value) {
        registers[even] = (int) (value >> 32);
        registers[even + 1] = (int) value;
    }
}
