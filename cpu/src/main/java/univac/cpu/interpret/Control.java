package univac.cpu.interpret;

import org.jspecify.annotations.Nullable;
import univac.cpu.Addressing;
import univac.cpu.Opcode;
import univac.cpu.ProgramException;
import univac.cpu.Psw;
import univac.cpu.Psw.Field;
import univac.cpu.State;
import univac.cpu.Stop;
import univac.cpu.Trap;

/** The privileged instructions. */
final class Control {
    private static final int READ_TIMER = 0;
    private static final int START_TIMER = 4;

    private final State state;

    Control(State state) {
        this.state = state;
    }

    /**
     * Does a privileged instruction, and tells why the processor must stop, if it must.
     *
     * @param r2 the second register field, R2 or R3
     * @param operand the operand address, for those that have one
     */
    @Nullable
    Stop execute(Opcode opcode, int r1, int r2, int operand) {
        if (state.has(Field.PROBLEM_STATE)) {
            throw new Trap(ProgramException.PRIVILEGED_OPERATION);
        }
        int[] registers = state.registers;
        int address = state.address - state.instructionLength;
        switch (opcode) {
            case SSM -> setSystemMask(state.addressing.fetchByte(operand));
            case LPSW -> state.load(new Psw(state.addressing.fetchDoubleword(operand)));
            case LLR -> state.loadLimits(state.addressing.fetchHalfword(operand) & 0xFFFF);
            case SSK -> state.storage.setKeyByte(keyBlock(registers[r2]), registers[r1]);
            case ISK -> registers[r1] = (registers[r1] & ~0xFF) | state.storage.keyByte(keyBlock(registers[r2]));
            case SLM -> FixedPoint.loadMultiple(state, state.problemRegisters(), r1, r2, operand);
            case SSTM -> FixedPoint.storeMultiple(state, state.problemRegisters(), r1, r2, operand);
            case STR -> serviceTimer(r1, r2);
            case SIO -> state.conditionCode = state.channels.startIo(operand & 0xFFF, state.microseconds());
            // There is no control storage to load, and this code lets OS/3's loader go on.
            case LCS -> state.conditionCode = 1;
            case HPR -> {
                return new Stop.Halt(operand, address);
            }
            default -> {
                return new Stop.Unsupported("THE MAINTENANCE INSTRUCTION " + opcode, address);
            }
        }
        return null;
    }

    private void setSystemMask(int mask) {
        state.load(state.psw().with(Field.TIMER_ALLOWED, mask >> 7).with(Field.IO_ALLOWED, mask >> 6));
    }

    private int keyBlock(int register) {
        int absolute = state.addressing.relocate(Addressing.aligned(register, 16));
        if (!state.storage.contains(absolute, 1)) {
            throw new Trap(ProgramException.ADDRESSING);
        }
        return absolute;
    }

    private void serviceTimer(int r1, int function) {
        switch (function) {
            case READ_TIMER -> state.registers[r1] = state.timer.read();
            case START_TIMER -> state.timer.start(state.registers[r1]);
            default -> throw new Trap(ProgramException.SPECIFICATION);
        }
    }
}
