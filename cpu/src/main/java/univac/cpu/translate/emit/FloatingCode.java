package univac.cpu.translate.emit;

import static univac.cpu.interpret.FloatingArithmetic.LONG;
import static univac.cpu.interpret.FloatingArithmetic.SHORT;
import static univac.cpu.interpret.FloatingArithmetic.SIGN;

import org.objectweb.asm.Opcodes;
import univac.cpu.Format;
import univac.cpu.Opcode;
import univac.cpu.State;
import univac.cpu.interpret.Conditions;
import univac.cpu.interpret.FloatingArithmetic;
import univac.cpu.translate.region.Instruction;

/**
 * Translates floating point into calls of {@link FloatingArithmetic}. The four registers stay in their array, since the
 * host has too few of its own for the general ones.
 */
final class FloatingCode {
    private final Bytecode code;
    private final Frame frame;
    private final FlowCode flow;
    private final OperandCode operands;
    private final FieldCode fields;
    private final Value registers;
    private final int programMask;

    FloatingCode(Writers writers, State state) {
        code = writers.code();
        frame = writers.frame();
        flow = writers.flow();
        operands = writers.operands();
        fields = writers.fields();
        registers = code.constant(state.floating);
        programMask = state.possibleMask();
    }

    /** Tells whether it could. If not, it has written nothing. */
    boolean write(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        int r1 = instruction.r1();
        boolean inRegisters = opcode.format() == Format.RR;
        if (((inRegisters ? r1 | instruction.r2() : r1) & 9) != 0) {
            return false;
        }
        long precision = (opcode.code() & 0x10) == 0 ? LONG : SHORT;
        int length = precision == LONG ? Long.BYTES : Integer.BYTES;
        int unused = Long.SIZE - Byte.SIZE * length;
        Value first = register(r1).and(precision);
        if (opcode == Opcode.STE || opcode == Opcode.STD) {
            fields.store(operands.target(instruction, Value.of(length), length), length, first.shiftedRight(unused));
        } else if (inRegisters) {
            operate(instruction, first, register(instruction.r2()).and(precision), precision);
        } else {
            Value second = fields.fetch(operands.source(instruction, Value.of(length), length), length);
            operate(instruction, first, second.shiftedLeft(unused), precision);
        }
        return true;
    }

    private void operate(Instruction instruction, Value first, Value second, long precision) {
        int r1 = instruction.r1();
        Value bits = Value.ofLong(precision);
        switch (instruction.opcode()) {
            case LER, LDR, LE, LD -> load(r1, second, precision);
            case LTER, LTDR -> loadAndTest(r1, second, precision);
            case LPER, LPDR -> loadAndTest(r1, second.and(~SIGN), precision);
            case LNER, LNDR -> loadAndTest(r1, second.or(SIGN), precision);
            case LCER, LCDR -> loadAndTest(r1, second.xor(SIGN), precision);
            case CER, CDR, CE, CD -> frame.setCondition(Conditions.SIGN, call("difference", first, second, bits));
            case AER, ADR, AE, AD -> add(r1, call("sum", first, second, bits), precision);
            case SER, SDR, SE, SD -> {
                boolean clears = instruction.length() == 2 && r1 == instruction.r2();
                if (clears && (programMask & State.SIGNIFICANCE_MASK) == 0) {
                    loadAndTest(r1, Value.ofLong(0), precision);
                } else {
                    add(r1, call("sum", first, second.xor(SIGN), bits), precision);
                }
            }
            case AUR, AWR, AU, AW -> add(r1, call("unnormalizedSum", first, second, bits), precision);
            case SUR, SWR, SU, SW -> add(r1, call("unnormalizedSum", first, second.xor(SIGN), bits), precision);
            case HER, HDR -> load(r1, usual(call("half", second, bits), State.UNDERFLOW_MASK), precision);
            case MER, MDR, ME, MD -> load(r1, usual(call("product", first, second), State.UNDERFLOW_MASK), LONG);
            default -> load(r1, usual(call("quotient", first, second, bits), State.UNDERFLOW_MASK), precision);
        }
    }

    private void add(int r1, Value sum, long precision) {
        loadAndTest(r1, usual(sum, State.UNDERFLOW_MASK | State.SIGNIFICANCE_MASK), precision);
    }

    /** Declines an exception, and also a zero if the program has unmasked an exception that may lie behind one. */
    private Value usual(Value result, int masks) {
        Value kept = code.keep(result);
        flow.declineIf(kept, Opcodes.IFEQ, Value.ofLong(FloatingArithmetic.EXCEPTION));
        if ((programMask & masks) != 0) {
            flow.declineIf(kept, Opcodes.IFEQ, Value.ofLong(0));
        }
        return kept;
    }

    private void loadAndTest(int r1, Value value, long precision) {
        Value kept = code.keep(value);
        load(r1, kept, precision);
        frame.setCondition(Conditions.FLOATING, kept);
    }

    private void load(int r1, Value value, long precision) {
        Value whole = register(r1).and(~precision).or(value);
        code.perform(new Value.Operation(Value.VOID, Opcodes.LASTORE, registers, Value.of(r1 / 2), whole));
    }

    private Value register(int number) {
        return new Value.Operation(Value.LONG, Opcodes.LALOAD, registers, Value.of(number / 2));
    }

    private static Value call(String name, Value... arguments) {
        return Value.call(Value.LONG, FloatingArithmetic.class, name, arguments);
    }
}
