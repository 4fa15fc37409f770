package univac.u9300.processor;

import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.cpu.Breakpoints;
import univac.cpu.ProgramException;
import univac.cpu.Stop;
import univac.cpu.Storage;
import univac.u9300.message.SmallMessage;
import univac.u9300.processor.DecimalInstructions.Field;

/**
 * A 9200 or 9300, which interprets. Its registers, condition code and instruction address are all in storage, where
 * programs reach them with ordinary instructions. It starts in the I/O state.
 */
public final class Processor {
    private static final Stop LIMIT = new Stop.Limit();
    private static final int TICKS_A_MICROSECOND = 10;

    // What some instructions take beyond their time in the table, in ticks.
    private static final int INDEXING_TIME = 36;
    private static final int BRANCH_TIME = 24;
    private static final int MATCH_TIME = 24;
    private static final int EQUAL_BYTE_TIME = 84;
    private static final int WORD_LOAD_TIME = 60;
    private static final int CHANNEL_TIME = 48;
    private static final int LAST_INTEGRATED_DEVICE = 3;

    // The first byte of a state word.
    private static final int CODE_SHIFT = 6;
    private static final int ASCII = 0x20;

    // The immediate byte of LPSC and SPSC.
    private static final int ACTION = 0xC0;
    private static final int LOAD_WORD = 0x40;
    private static final int CLEAR_ASCII = 0x80;
    private static final int SET_ASCII = 0xC0;
    private static final int IO_WORD = 0x20;
    private static final int THEN_IO_STATE = 0x10;
    private static final int RESTRICT = 0x08;
    private static final int UNRESTRICT = 0x04;

    private final SmallModel model;
    private final Storage storage;
    private final Peripherals peripherals;
    private final Memory memory;
    private final CharacterInstructions characters;
    private final DecimalInstructions decimals;
    private final Breakpoints breakpoints;

    private ProgramState state = ProgramState.IO;
    private boolean supervisorRequested;
    private boolean restricted;
    private long instructions;
    private long ticks;

    /** The last TIO that found its unit busy: where it is, and the count of instructions then. */
    private int pollAddress = -1;

    private long pollCount;
    private @Nullable String error;

    public Processor(SmallModel model, Storage storage, Peripherals peripherals) {
        this.model = model;
        this.storage = storage;
        this.peripherals = peripherals;
        memory = new Memory(storage, peripherals);
        characters = new CharacterInstructions(memory);
        decimals = new DecimalInstructions(memory);
        breakpoints = new Breakpoints(storage);
    }

    public Breakpoints breakpoints() {
        return breakpoints;
    }

    public ProgramState state() {
        return state;
    }

    /** The address of the next instruction. */
    public int address() {
        return storage.getHalfword(state.word() + 2) & FixedAddress.ADDRESS_MASK;
    }

    public void jump(int address) {
        storage.putHalfword(state.word() + 2, address & FixedAddress.ADDRESS_MASK);
    }

    public int conditionCode() {
        return storage.getByte(state.word()) >> CODE_SHIFT;
    }

    public void setConditionCode(int code) {
        storage.putByte(state.word(), code << CODE_SHIFT | (storage.getByte(state.word()) & ((1 << CODE_SHIFT) - 1)));
    }

    /** Register 8 to 15 of the present state, with its sign extended. */
    public int register(int number) {
        return (short) storage.getHalfword(registerAddress(number));
    }

    public void setRegister(int number, int value) {
        storage.putHalfword(registerAddress(number), value);
    }

    public long instructions() {
        return instructions;
    }

    public long microseconds() {
        return ticks / TICKS_A_MICROSECOND;
    }

    /** Whether the program has confined the panel's ALTER key to the reply byte. */
    public boolean isRestricted() {
        return restricted;
    }

    /** While the error lamp is lit, the message that tells why and where. */
    public Optional<String> error() {
        return Optional.ofNullable(error);
    }

    /** The processor's part of the CLEAR key. */
    public void clear() {
        enter(ProgramState.IO);
        supervisorRequested = false;
        restricted = false;
        error = null;
    }

    /**
     * Does at most so many instructions. It stops sooner at a halt, at one of the breakpoints, or with a
     * {@link Stop.ProgramCheck} and the error lamp lit. A stopped processor lets its units finish their orders.
     */
    public Stop run(long limit) {
        takeInterrupt();
        boolean debugging = !breakpoints.isEmpty();
        for (long done = 0; done < limit; done++) {
            Stop stop = debugging ? breakpoints.before(address(), instructions) : null;
            if (stop == null) {
                int address = address();
                stop = step(address);
                stop = stop == null && debugging ? breakpoints.after(address) : stop;
            }
            if (stop != null) {
                return stop;
            }
        }
        return LIMIT;
    }

    /** The condition code of a signed result or a comparison. */
    static int codeOf(int sign) {
        return sign == 0 ? 0 : sign < 0 ? 1 : 2;
    }

    /** One instruction, and then any interrupt, so that between steps the state word names what comes next. */
    private @Nullable Stop step(int address) {
        ProgramState begunIn = state;
        instructions++;
        try {
            Stop halt = execute(address);
            while (halt != null && peripherals.nextEvent() != Long.MAX_VALUE) {
                idleUntilNextEvent();
            }
            if (peripherals.nextEvent() <= microseconds()) {
                peripherals.advance(microseconds());
            }
            if (halt == null) {
                takeInterrupt();
            }
            return halt;
        } catch (ProcessorError fault) {
            error = fault.line(place(address, begunIn));
            return new Stop.ProgramCheck(fault.kind(), address);
        }
    }

    private void takeInterrupt() {
        if (state == ProgramState.PROCESSOR && (supervisorRequested || peripherals.takeInterrupt())) {
            supervisorRequested = false;
            enter(ProgramState.IO);
        }
    }

    private @Nullable Stop execute(int address) {
        int code = memory.get(Memory.even(address));
        Operation operation = Operation.of(code);
        if (operation == null) {
            throw new ProcessorError(ProgramException.OPERATION, SmallMessage.NO_SUCH_OPERATION, code);
        }
        int second = memory.get(address + 1);
        int operand = operandAddress(address + 2);
        int length = Operation.lengthOf(code);
        int source = length == 4 ? 0 : operandAddress(address + 4);
        jump(address + length);
        spend(operation.time(second));
        switch (operation.operands()) {
            case R1_ADDRESS -> executeOnRegister(operation, second >> 4, operand);
            case ONE_LENGTH -> executeOnStrings(operation, operand, source, second + 1);
            case TWO_LENGTHS ->
                executeDecimal(operation, new Field(operand, (second >> 4) + 1), new Field(source, (second & 15) + 1));
            default -> {
                if (operation == Operation.HPR) {
                    storage.putHalfword(FixedAddress.HALT_DISPLAY, operand);
                    return new Stop.Halt(operand, address);
                }
                executeImmediate(operation, operand, second, address);
            }
        }
        return null;
    }

    /** A field whose first bit is 0 is the address itself. Otherwise it is a register and a displacement. */
    private int operandAddress(int at) {
        int field = memory.getHalfword(at);
        if (field >= 0) {
            return field;
        }
        spend(INDEXING_TIME);
        return (register(field >> 12 & 15) + (field & 0xFFF)) & FixedAddress.ADDRESS_MASK;
    }

    private void executeOnRegister(Operation operation, int register, int operand) {
        switch (operation) {
            case BC -> {
                if ((register & 8 >> conditionCode()) != 0) {
                    spend(BRANCH_TIME);
                    jump(operand);
                }
            }
            case BAL -> {
                setRegister(register, address());
                jump(operand);
            }
            case LH -> setRegister(register, memory.getHalfword(operand));
            case STH -> memory.putHalfword(operand, register(register));
            case CH -> setConditionCode(codeOf(register(register) - memory.getHalfword(operand)));
            case AH -> setRegister(register, sum(register(register) + memory.getHalfword(operand)));
            case SH -> setRegister(register, sum(register(register) - memory.getHalfword(operand)));
            default -> throw new IllegalArgumentException(operation.name());
        }
    }

    private void executeImmediate(Operation operation, int operand, int immediate, int address) {
        switch (operation) {
            case TM -> {
                int selected = memory.get(operand) & immediate;
                spend(selected == 0 ? 0 : MATCH_TIME);
                setConditionCode(selected == 0 ? 0 : selected == immediate ? 3 : 1);
            }
            case MVI -> memory.put(operand, immediate);
            case NI -> storeLogical(operand, memory.get(operand) & immediate);
            case OI -> storeLogical(operand, memory.get(operand) | immediate);
            case CLI -> setConditionCode(codeOf(memory.get(operand) - immediate));
            case AI -> memory.putHalfword(operand, sum(memory.getHalfword(operand) + (byte) immediate));
            case SRC -> {
                storage.putByte(FixedAddress.SRC_CODE, immediate);
                supervisorRequested = true;
            }
            case SPSC -> storeState(operand, immediate);
            case LPSC -> loadState(operand, immediate);
            case XIOF -> setConditionCode(peripherals.execute(immediate, operand & 0xFF, microseconds()));
            case TIO -> testIo(operand, immediate, address);
            default -> throw new IllegalArgumentException(operation.name());
        }
    }

    private void executeOnStrings(Operation operation, int first, int second, int length) {
        switch (operation) {
            case MVC, MVN -> characters.combine(operation, first, second, length);
            case NC, OC -> setConditionCode(characters.combine(operation, first, second, length));
            case TR -> characters.translate(first, second, length);
            case ED -> setConditionCode(characters.edit(first, second, length, zone()));
            case CLC -> {
                int equal = characters.equalBytes(first, second, length);
                spend(EQUAL_BYTE_TIME * equal);
                setConditionCode(equal == length ? 0 : codeOf(memory.get(first + equal) - memory.get(second + equal)));
            }
            default -> throw new IllegalArgumentException(operation.name());
        }
    }

    private void executeDecimal(Operation operation, Field first, Field second) {
        switch (operation) {
            case MVO -> decimals.moveWithOffset(first, second);
            case PACK -> decimals.pack(first, second);
            case UNPK -> decimals.unpack(first, second, zone());
            case ZAP, AP, SP -> setConditionCode(decimals.add(operation, first, second, isAscii()));
            case CP -> setConditionCode(decimals.compare(first, second));
            case MP -> decimals.multiply(first, second, isAscii());
            case DP -> decimals.divide(first, second, isAscii());
            default -> throw new IllegalArgumentException(operation.name());
        }
    }

    /** Sets the condition code of a halfword sum, and gives the sum back. */
    private int sum(int result) {
        setConditionCode(result == (short) result ? codeOf(result) : 3);
        return result;
    }

    private void storeLogical(int operand, int result) {
        memory.put(operand, result);
        setConditionCode(result == 0 ? 0 : 1);
    }

    private void storeState(int operand, int immediate) {
        int word = storage.getWord(wordMeant(immediate));
        if (isStateWord(operand)) {
            storage.putWord(operand, word);
            return;
        }
        for (int i = 0; i < Integer.BYTES; i++) {
            memory.put(operand + i, word >> (Byte.SIZE * (Integer.BYTES - 1 - i)));
        }
    }

    private void loadState(int operand, int immediate) {
        int word = wordMeant(immediate);
        switch (immediate & ACTION) {
            case LOAD_WORD -> {
                spend(WORD_LOAD_TIME);
                storage.putWord(word, fetchWord(operand));
            }
            case CLEAR_ASCII -> storage.putByte(word, storage.getByte(word) & ~ASCII);
            case SET_ASCII -> storage.putByte(word, storage.getByte(word) | ASCII);
            default -> {}
        }
        restricted = (restricted || (immediate & RESTRICT) != 0) && (immediate & UNRESTRICT) == 0;
        enter((immediate & THEN_IO_STATE) == 0 ? ProgramState.PROCESSOR : ProgramState.IO);
    }

    private int fetchWord(int operand) {
        if (isStateWord(operand)) {
            return storage.getWord(operand);
        }
        int word = 0;
        for (int i = 0; i < Integer.BYTES; i++) {
            word = word << Byte.SIZE | memory.get(operand + i);
        }
        return word;
    }

    private static int wordMeant(int immediate) {
        return ((immediate & IO_WORD) == 0 ? ProgramState.PROCESSOR : ProgramState.IO).word();
    }

    private static boolean isStateWord(int address) {
        return address == ProgramState.PROCESSOR.word() || address == ProgramState.IO.word();
    }

    /** A loop of a TIO and a branch can change nothing until some order ends, so the clock is moved on to that. */
    private void testIo(int operand, int device, int address) {
        spend(device > LAST_INTEGRATED_DEVICE ? CHANNEL_TIME : 0);
        Peripherals.Answer answer = peripherals.test(device);
        memory.put(operand, answer.status());
        setConditionCode(answer.conditionCode());
        if (answer.conditionCode() == Peripherals.BUSY) {
            if (address == pollAddress && instructions == pollCount + 2 && peripherals.nextEvent() != Long.MAX_VALUE) {
                idleUntilNextEvent();
            }
            pollAddress = address;
            pollCount = instructions;
        }
    }

    private void idleUntilNextEvent() {
        ticks = Math.max(ticks, peripherals.nextEvent() * TICKS_A_MICROSECOND);
        peripherals.advance(microseconds());
    }

    private void enter(ProgramState next) {
        state = next;
        memory.enter(next);
    }

    private boolean isAscii() {
        return (storage.getByte(state.word()) & ASCII) != 0;
    }

    private int zone() {
        return isAscii() ? 0x50 : 0xF0;
    }

    private void spend(int time) {
        ticks += (long) time * model.slowness();
    }

    private int registerAddress(int number) {
        if (number < ProgramState.FIRST_REGISTER) {
            throw new ProcessorError(ProgramException.SPECIFICATION, SmallMessage.NO_SUCH_REGISTER, number);
        }
        return state.register(number);
    }

    private String place(int address, ProgramState begunIn) {
        String place = String.format(Locale.ROOT, "%04X IN THE %s STATE", address, begunIn.title());
        if (!storage.contains(address, 1)) {
            return place;
        }
        byte[] code = storage.read(address, Math.min(6, storage.size() - address));
        return place + ", " + StringUtils.normalizeSpace(Disassembly.text(code));
    }
}
