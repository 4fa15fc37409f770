package univac.cpu.interpret;

import static univac.cpu.Addressing.ADDRESS_MASK;
import static univac.cpu.interpret.FloatingArithmetic.LONG;
import static univac.cpu.interpret.FloatingArithmetic.SHORT;
import static univac.cpu.interpret.FloatingArithmetic.SIGN;

import org.jspecify.annotations.Nullable;
import univac.cpu.Addressing;
import univac.cpu.Breakpoints;
import univac.cpu.Executor;
import univac.cpu.Format;
import univac.cpu.Opcode;
import univac.cpu.ProgramException;
import univac.cpu.State;
import univac.cpu.Stop;
import univac.cpu.Trap;

/**
 * Fetches and decodes instructions, and hands their operands to the family that knows their meaning. An instruction is
 * held in the leftmost bytes of a long. The dispatch is split so that the JVM compiles each part with its callees
 * inline, the commonest first.
 */
public final class Interpreter implements Executor {
    private final State state;
    private final Control control;
    private final Addressing addressing;
    private final int[] registers;
    private final @Nullable Opcode[] opcodes;

    /** The count of instructions at which the current run ends. */
    private long end;

    private @Nullable Stop stop;
    private @Nullable ProgramException unreported;

    public Interpreter(State state) {
        this.state = state;
        control = new Control(state);
        addressing = state.addressing;
        registers = state.registers;
        opcodes = state.model.decodingTable();
    }

    @Override
    public @Nullable Stop run(long limit) {
        begin(limit);
        while (state.instructions < end) {
            step();
        }
        return stop;
    }

    @Override
    public @Nullable Stop run(long limit, Breakpoints breakpoints) {
        begin(limit);
        while (stop == null && state.instructions < end) {
            int address = state.address;
            stop = breakpoints.before(address, state.instructions);
            if (stop == null) {
                step();
                stop = stop == null ? breakpoints.after(address) : stop;
            }
        }
        return stop;
    }

    /** Starts a run that is taken a step at a time. */
    public void begin(long limit) {
        stop = null;
        end = state.instructions + limit;
    }

    /** Instructions that the run may still do. */
    public long left() {
        return end - state.instructions;
    }

    public @Nullable Stop stop() {
        return stop;
    }

    /** Does one instruction, and tells whether it was a branch or something else after which a block starts. */
    public boolean step() {
        state.instructions++;
        int address = state.address;
        try {
            long text = addressing.fetchInstruction(address);
            int length = Format.lengthOf((int) (text >>> 56));
            state.instructionLength = length;
            state.address = address + length;
            return execute(text).isBranch() || end == 0;
        } catch (Trap trap) {
            endRun(new Stop.ProgramCheck(trap.exception, address));
            return true;
        }
    }

    /**
     * Called by translated code, for an instruction that neither branches nor needs the supervisor. Tells whether the
     * region must be left, because of an exception or a store into translated code.
     */
    public boolean executeForRegion(long text) {
        state.callsOfInterpreter++;
        int drops = state.storage.droppedTranslations();
        try {
            execute(text);
            return state.storage.droppedTranslations() != drops;
        } catch (Trap trap) {
            unreported = trap.exception;
            return true;
        }
    }

    /**
     * Called by translated code for an EX or a patched instruction, which may turn out to be anything. Gives what is at
     * the address, or its subject, if that is fit for {@link #executeForRegion} and has the length expected, or else zero.
     */
    public long fetchForRegion(int address, int length) {
        try {
            long text = addressing.fetchInstruction(address);
            if (Format.lengthOf((int) (text >>> 56)) != length) {
                return 0;
            }
            if (opcodes[(int) (text >>> 56)] == Opcode.EX) {
                text = subject((int) (text >> 52) & 15, indexed(text));
            }
            Opcode opcode = opcodes[(int) (text >>> 56)];
            boolean plain = opcode != null && !opcode.isBranch() && !opcode.isPrivileged();
            return plain && opcode != Opcode.SVC && opcode != Opcode.SPM ? text : 0;
        } catch (Trap trap) {
            return 0;
        }
    }

    /** Ends the run if {@link #executeForRegion} met an exception in the instruction at this address. */
    public void reportTrap(int address) {
        if (unreported != null) {
            endRun(new Stop.ProgramCheck(unreported, address));
            unreported = null;
        }
    }

    private Opcode execute(long text) {
        Opcode opcode = opcodes[(int) (text >>> 56)];
        if (opcode == null) {
            throw new Trap(ProgramException.OPERATION);
        }
        int r1 = (int) (text >> 52) & 15;
        int r2 = (int) (text >> 48) & 15;
        int immediate = (int) (text >> 48) & 0xFF;
        switch (opcode) {
            case BC -> Branching.onCondition(state, r1, indexed(text));
            case BCR -> Branching.onCondition(state, r1, branchRegister(r2));
            case BAL -> Branching.andLink(state, r1, indexed(text));
            case BALR -> Branching.andLink(state, r1, branchRegister(r2));
            case BCT -> Branching.onCount(state, r1, indexed(text));
            case BCTR -> Branching.onCount(state, r1, branchRegister(r2));
            case LR -> registers[r1] = registers[r2];
            case LTR -> FixedPoint.result(state, r1, registers[r2]);
            case LA -> registers[r1] = indexed(text);
            case L -> registers[r1] = word(text);
            case LH -> registers[r1] = halfword(text);
            case ST -> addressing.storeWord(indexed(text), registers[r1]);
            case STH -> addressing.storeHalfword(indexed(text), registers[r1]);
            case IC -> Logical.insertCharacter(state, r1, indexed(text));
            case STC -> addressing.storeByte(indexed(text), registers[r1]);
            case AR -> FixedPoint.add(state, r1, registers[r2]);
            case A -> FixedPoint.add(state, r1, word(text));
            case AH -> FixedPoint.add(state, r1, halfword(text));
            case SR -> FixedPoint.subtract(state, r1, registers[r2]);
            case S -> FixedPoint.subtract(state, r1, word(text));
            case SH -> FixedPoint.subtract(state, r1, halfword(text));
            case CR -> FixedPoint.compare(state, r1, registers[r2]);
            case C -> FixedPoint.compare(state, r1, word(text));
            case CH -> FixedPoint.compare(state, r1, halfword(text));
            case MVI -> addressing.storeByte(first(text), immediate);
            case CLI -> Logical.compare(state, addressing.fetchByte(first(text)), immediate);
            case TM -> Logical.testUnderMask(state, first(text), immediate);
            case MVC -> Characters.move(state, first(text), second(text), immediate + 1);
            case CLC -> Characters.compare(state, first(text), second(text), immediate + 1);
            default -> {
                if (opcode.format().length() == 6) {
                    executeStorageToStorage(opcode, first(text), second(text), immediate);
                } else {
                    executeOther(opcode, text, r1, r2);
                }
            }
        }
        return opcode;
    }

    private void executeStorageToStorage(Opcode opcode, int first, int second, int lengthField) {
        int length = lengthField + 1;
        int length1 = (lengthField >> 4) + 1;
        int length2 = (lengthField & 15) + 1;
        switch (opcode) {
            case MVN, MVZ, NC, OC, XC -> Characters.combine(state, first, second, length, Combination.of(opcode));
            case TR -> Characters.translate(state, first, second, length);
            case TRT -> Characters.translateAndTest(state, first, second, length);
            case ED -> Editing.edit(state, first, second, length, false);
            case EDMK -> Editing.edit(state, first, second, length, true);
            case CP ->
                Decimal.compare(
                        state, addressing.source(first, length1), length1, addressing.source(second, length2), length2);
            default -> executeDecimal(opcode, first, length1, second, length2);
        }
    }

    private void executeDecimal(Opcode opcode, int first, int length1, int second, int length2) {
        if ((opcode == Opcode.MP || opcode == Opcode.DP) && !Decimal.suitProducts(length1, length2)) {
            throw new Trap(ProgramException.SPECIFICATION);
        }
        int source = addressing.source(second, length2);
        int target = addressing.target(first, length1);
        switch (opcode) {
            case MVO -> Editing.moveWithOffset(state, target, length1, source, length2);
            case PACK -> Editing.pack(state, target, length1, source, length2);
            case UNPK -> Editing.unpack(state, target, length1, source, length2);
            case ZAP -> Decimal.zeroAndAdd(state, target, length1, source, length2);
            case AP -> Decimal.add(state, target, length1, source, length2, 1);
            case SP -> Decimal.add(state, target, length1, source, length2, -1);
            case MP -> Decimal.multiply(state, target, length1, source, length2);
            case DP -> Decimal.divide(state, target, length1, source, length2);
            default -> throw new IllegalArgumentException(opcode.name());
        }
    }

    private void executeOther(Opcode opcode, long text, int r1, int r2) {
        int immediate = r1 << 4 | r2;
        switch (opcode) {
            case LPR -> FixedPoint.result(state, r1, Math.abs((long) registers[r2]));
            case LNR -> FixedPoint.result(state, r1, -Math.abs((long) registers[r2]));
            case LCR -> FixedPoint.result(state, r1, -(long) registers[r2]);
            case AI -> FixedPoint.addImmediate(state, first(text), immediate);
            case MR -> FixedPoint.multiply(state, r1, registers[r2]);
            case M -> FixedPoint.multiply(state, Addressing.aligned(r1, 2), word(text));
            case MH -> registers[r1] *= halfword(text);
            case DR -> FixedPoint.divide(state, r1, registers[r2]);
            case D -> FixedPoint.divide(state, Addressing.aligned(r1, 2), word(text));
            case SLA -> FixedPoint.shiftLeft(state, r1, places(text));
            case SRA -> FixedPoint.shiftRight(state, r1, places(text));
            case SLDA -> FixedPoint.shiftLeftDouble(state, r1, places(text));
            case SRDA -> FixedPoint.shiftRightDouble(state, r1, places(text));
            case LM -> FixedPoint.loadMultiple(state, registers, r1, r2, first(text));
            case STM -> FixedPoint.storeMultiple(state, registers, r1, r2, first(text));
            case CVB -> Decimal.convertToBinary(state, r1, indexed(text));
            case CVD -> Decimal.convertToDecimal(state, r1, indexed(text));
            case NR -> Logical.result(state, r1, registers[r1] & registers[r2]);
            case N -> Logical.result(state, r1, registers[r1] & word(text));
            case OR -> Logical.result(state, r1, registers[r1] | registers[r2]);
            case O -> Logical.result(state, r1, registers[r1] | word(text));
            case XR -> Logical.result(state, r1, registers[r1] ^ registers[r2]);
            case X -> Logical.result(state, r1, registers[r1] ^ word(text));
            case ALR -> Logical.add(state, r1, registers[r2]);
            case AL -> Logical.add(state, r1, word(text));
            case SLR -> Logical.subtract(state, r1, registers[r2]);
            case SL -> Logical.subtract(state, r1, word(text));
            case CLR -> Logical.compare(state, registers[r1], registers[r2]);
            case CL -> Logical.compare(state, registers[r1], word(text));
            case SLL -> Logical.shiftLeft(state, r1, places(text));
            case SRL -> Logical.shiftRight(state, r1, places(text));
            case SLDL -> state.setPair(r1, state.pair(r1) << places(text));
            case SRDL -> state.setPair(r1, state.pair(r1) >>> places(text));
            case NI -> Logical.changeByte(state, first(text), immediate, 0);
            case OI -> Logical.changeByte(state, first(text), ~immediate, immediate);
            case XI -> Logical.changeByte(state, first(text), 0xFF, immediate);
            case TS -> Logical.testAndSet(state, first(text));
            case BXH -> Branching.onIndex(state, r1, r2, first(text), true);
            case BXLE -> Branching.onIndex(state, r1, r2, first(text), false);
            case SPM -> Branching.setProgramMask(state, registers[r1]);
            case EX -> execute(subject(r1, indexed(text)));
            case STE -> addressing.storeWord(indexed(text), (int) (FloatingPoint.register(state, r1, SHORT) >> 32));
            case STD -> addressing.storeDoubleword(indexed(text), FloatingPoint.register(state, r1, LONG));
            case SVC -> endRun(new Stop.SupervisorCall(immediate, state.address - state.instructionLength));
            default -> {
                if (opcode.isFloating()) {
                    executeFloating(opcode, text, r1, r2);
                } else {
                    endRun(control.execute(opcode, r1, r2, first(text)));
                }
            }
        }
    }

    private void executeFloating(Opcode opcode, long text, int r1, int r2) {
        long precision = (opcode.code() & 0x10) == 0 ? LONG : SHORT;
        long operand = opcode.format() == Format.RR
                ? FloatingPoint.register(state, r2, precision)
                : FloatingPoint.fetch(state, indexed(text), precision);
        switch (opcode) {
            case LER, LDR, LE, LD -> FloatingPoint.load(state, r1, operand, precision);
            case LTER, LTDR -> FloatingPoint.loadAndTest(state, r1, operand, precision);
            case LPER, LPDR -> FloatingPoint.loadAndTest(state, r1, operand & ~SIGN, precision);
            case LNER, LNDR -> FloatingPoint.loadAndTest(state, r1, operand | SIGN, precision);
            case LCER, LCDR -> FloatingPoint.loadAndTest(state, r1, operand ^ SIGN, precision);
            case HER, HDR -> FloatingPoint.halve(state, r1, operand, precision);
            case CER, CDR, CE, CD -> FloatingPoint.compare(state, r1, operand, precision);
            case AER, ADR, AE, AD -> FloatingPoint.add(state, r1, operand, precision, true);
            case SER, SDR, SE, SD -> FloatingPoint.add(state, r1, operand ^ SIGN, precision, true);
            case AUR, AWR, AU, AW -> FloatingPoint.add(state, r1, operand, precision, false);
            case SUR, SWR, SU, SW -> FloatingPoint.add(state, r1, operand ^ SIGN, precision, false);
            case MER, MDR, ME, MD -> FloatingPoint.multiply(state, r1, operand, precision);
            case DER, DDR, DE, DD -> FloatingPoint.divide(state, r1, operand, precision);
            default -> throw new IllegalArgumentException(opcode.name());
        }
    }

    private void endRun(@Nullable Stop reason) {
        stop = reason;
        end = 0;
    }

    /** The instruction that an EX runs. */
    private long subject(int r1, int address) {
        long text = addressing.fetchInstruction(address);
        if (text >>> 56 == Opcode.EX.code()) {
            throw new Trap(ProgramException.EXECUTE);
        }
        return text | (addend(r1) & 0xFFL) << 48;
    }

    /** Register 0 means no branch, which is a branch to the next instruction. */
    private int branchRegister(int r2) {
        return r2 == 0 ? state.address : registers[r2] & ADDRESS_MASK;
    }

    private int word(long text) {
        return addressing.fetchWord(indexed(text));
    }

    private int halfword(long text) {
        return addressing.fetchHalfword(indexed(text));
    }

    private int places(long text) {
        return first(text) & 63;
    }

    private int indexed(long text) {
        return (first(text) + addend((int) (text >> 48) & 15)) & ADDRESS_MASK;
    }

    private int first(long text) {
        return based((int) (text >> 32));
    }

    private int second(long text) {
        return based((int) (text >> 16));
    }

    private int based(int field) {
        return (addend(field >> 12 & 15) + (field & 0xFFF)) & ADDRESS_MASK;
    }

    private int addend(int register) {
        return register == 0 ? 0 : registers[register];
    }
}
