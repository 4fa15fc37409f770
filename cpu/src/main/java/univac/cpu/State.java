package univac.cpu;

import org.apiguardian.api.API;
import univac.cpu.Psw.Field;

/** The registers, the PSW and the clock, as plain fields so that the instructions can reach them quickly. */
@API(status = API.Status.INTERNAL)
public final class State {
    public static final int FIXED_OVERFLOW_MASK = 8;
    public static final int DECIMAL_OVERFLOW_MASK = 4;
    public static final int UNDERFLOW_MASK = 2;
    public static final int SIGNIFICANCE_MASK = 1;

    private static final int NO_LIMITS = 0xFF00;

    public final Model model;
    public final Storage storage;
    public final Addressing addressing;

    /** The general registers that the PSW picks. The two sets change places when it picks the other. */
    public final int[] registers = new int[16];

    private final int[] idleRegisters = new int[16];

    /** Floating-point registers 0, 2, 4 and 6. */
    public final long[] floating = new long[4];

    public int address;
    public int conditionCode;
    public int programMask;

    /** Set by the translator when a program keeps changing its mask. Translated code then serves for any mask. */
    public boolean maskVaries;

    /** Bytes in the instruction being done, or in the EX that runs it. */
    public int instructionLength;

    public boolean ascii;

    /** While one region passes to another, the condition code is kept as a rule and the result that it applies to. */
    public int conditionRule;

    public long conditionResult;

    /** Set by a decimal instruction that has met more than 15 digits. The translator clears it. */
    public boolean metLongDecimal;

    /** The parts of a long decimal result that its method cannot return. */
    public long decimalHigh;

    public long remainder;

    public long instructions;

    /** How many of them translated code has handed to the interpreter without leaving its region. */
    public long callsOfInterpreter;

    long idleMicroseconds;
    public final Timer timer = new Timer(this);
    public Channels channels = Channels.NONE;

    /** Holds the fields that have no variable of their own. */
    private Psw control = Psw.supervisor(0);

    private int limits = NO_LIMITS;

    State(Model model, Storage storage) {
        this.model = model;
        this.storage = storage;
        addressing = new Addressing(storage);
    }

    public long microseconds() {
        return instructions * model.instructionMicroseconds() + idleMicroseconds;
    }

    public Psw psw() {
        return control.with(Field.ADDRESS, address)
                .with(Field.CONDITION_CODE, conditionCode)
                .with(Field.PROGRAM_MASK, programMask)
                .with(Field.LENGTH_CODE, instructionLength / 2);
    }

    /** Whether a field of the PSW's first word is not zero. */
    public boolean has(Field field) {
        return control.has(field);
    }

    public void load(Psw psw) {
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
    public void loadLimits(int newLimits) {
        limits = newLimits;
        addressing.useLimits(has(Field.PROBLEM_STATE) ? limits : NO_LIMITS);
    }

    /** All that translated code takes for granted, apart from the storage keys, as one number. */
    public long mode() {
        return addressing.mode() << 6 | (maskVaries ? 1 << 4 : programMask) << 1 | (ascii ? 1 : 0);
    }

    /** The exceptions that translated code must take to be unmasked. */
    public int possibleMask() {
        return maskVaries ? 15 : programMask;
    }

    public int[] problemRegisters() {
        return has(Field.PROBLEM_REGISTERS) ? registers : idleRegisters;
    }

    /** Sets the condition code of an overflow, whose result has been stored, and interrupts if the mask says so. */
    public void overflow(int mask, ProgramException exception) {
        conditionCode = 3;
        if ((programMask & mask) != 0) {
            throw new Trap(exception);
        }
    }

    /** The even and odd registers of a pair, as one number. */
    public long pair(int even) {
        return (long) registers[Addressing.aligned(even, 2)] << 32 | Integer.toUnsignedLong(registers[even + 1]);
    }

    public void setPair(int even, long value) {
        registers[even] = (int) (value >> 32);
        registers[even + 1] = (int) value;
    }
}
