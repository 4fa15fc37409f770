package univac.cpu.translate.emit;

import org.objectweb.asm.Opcodes;
import univac.cpu.Opcode;
import univac.cpu.State;
import univac.cpu.interpret.Conditions;
import univac.cpu.translate.emit.OperandCode.Place;
import univac.cpu.translate.region.Instruction;

/** Translates the fixed-point and logical instructions that work on registers. */
final class WordCode {
    private final Bytecode code;
    private final Frame frame;
    private final FlowCode flow;
    private final OperandCode operands;
    private final FieldCode fields;
    private final int programMask;
    private final boolean maskVaries;

    WordCode(Writers writers, State state) {
        code = writers.code();
        frame = writers.frame();
        flow = writers.flow();
        operands = writers.operands();
        fields = writers.fields();
        programMask = state.possibleMask();
        maskVaries = state.maskVaries;
    }

    /** Tells whether it could. If not, it has written nothing. */
    boolean write(Instruction instruction) {
        int r1 = instruction.r1();
        Value first = frame.get(r1);
        switch (instruction.opcode()) {
            case LR -> frame.set(r1, second(instruction), frame.snapshot().get(instruction.r2()));
            case L, LH -> frame.set(r1, second(instruction));
            case LA -> frame.set(r1, operands.address(instruction));
            case IC -> frame.set(r1, first.and(~0xFF).or(fetch(instruction, 1)));
            case ST -> store(instruction, Integer.BYTES);
            case STH -> store(instruction, Short.BYTES);
            case STC -> store(instruction, 1);
            case LM -> loadMultiple(instruction);
            case STM -> storeMultiple(instruction);
            case LTR -> tested(r1, second(instruction).signed());
            case LCR -> sum(r1, second(instruction).signed().negated());
            case LPR -> sum(r1, magnitude(instruction));
            case LNR -> tested(r1, magnitude(instruction).negated());
            case AR, A, AH -> sum(r1, first.signed().plus(second(instruction).signed()));
            case SR, S, SH -> {
                boolean clears = instruction.opcode() == Opcode.SR && r1 == instruction.r2();
                sum(
                        r1,
                        clears
                                ? Value.ofLong(0)
                                : first.signed().minus(second(instruction).signed()));
            }
            case MH -> frame.set(r1, first.times(second(instruction)));
            case CR, C, CH -> compare(first.signed(), second(instruction).signed());
            case CLR, CL -> compare(first.unsigned(), second(instruction).unsigned());
            case ALR, AL -> logicalSum(r1, second(instruction).unsigned());
            case SLR, SL ->
                logicalSum(r1, second(instruction).xor(-1).unsigned().plus(1));
            case NR, N -> bits(r1, first.and(second(instruction)));
            case OR, O -> bits(r1, first.or(second(instruction)));
            case XR, X -> bits(r1, first.xor(second(instruction)));
            case SLL ->
                frame.set(r1, first.signed().shiftedLeft(places(instruction)).low());
            case SRL ->
                frame.set(r1, first.unsigned().shiftedRight(places(instruction)).low());
            case SRA -> tested(r1, first.signed().shiftedRight(places(instruction)));
            case SLA -> shiftLeft(r1, places(instruction));
            case SPM -> {
                Value mask = first.shiftedRight(24).and(15);
                if (maskVaries) {
                    frame.storeField("programMask", mask);
                } else {
                    flow.declineUnlessZero(mask.xor(programMask));
                }
                frame.setCondition(Conditions.CODE, first.shiftedRight(28).and(3));
            }
            default -> {
                return r1 % 2 == 0 && writeOnPair(instruction, r1);
            }
        }
        return true;
    }

    private boolean writeOnPair(Instruction instruction, int r1) {
        switch (instruction.opcode()) {
            case MR, M ->
                frame.setPair(
                        r1, frame.get(r1 + 1).signed().times(second(instruction).signed()));
            case DR, D -> divide(r1, code.keep(second(instruction).signed()));
            case SLDL -> frame.setPair(r1, frame.pair(r1).shiftedLeft(places(instruction)));
            case SRDL -> frame.setPair(r1, frame.pair(r1).shiftedRightLogically(places(instruction)));
            case SRDA ->
                frame.setCondition(
                        Conditions.SIGN, frame.setPair(r1, frame.pair(r1).shiftedRight(places(instruction))));
            case SLDA -> shiftLeftDouble(r1, code.keep(places(instruction)));
            default -> {
                return false;
            }
        }
        return true;
    }

    /** The second operand: a register, a word, or a halfword with its sign extended. */
    private Value second(Instruction instruction) {
        return switch (instruction.opcode()) {
            case LH, AH, SH, MH, CH -> fetch(instruction, Short.BYTES).halfword();
            default -> instruction.length() == 2 ? frame.get(instruction.r2()) : fetch(instruction, Integer.BYTES);
        };
    }

    private Value fetch(Instruction instruction, int length) {
        return fields.fetch(operands.source(instruction, Value.of(length), length), length)
                .low();
    }

    private void store(Instruction instruction, int length) {
        fields.store(
                operands.target(instruction, Value.of(length), length),
                length,
                frame.get(instruction.r1()).signed());
    }

    private void loadMultiple(Instruction instruction) {
        int count = instruction.registerCount();
        Place source = operands.source(instruction, Value.of(Integer.BYTES * count), Integer.BYTES);
        for (int i = 0; i < count; i++) {
            frame.set(
                    (instruction.r1() + i) & 15,
                    fields.fetch(source.plus(Integer.BYTES * i), Integer.BYTES).low());
        }
    }

    private void storeMultiple(Instruction instruction) {
        int count = instruction.registerCount();
        Place target = operands.target(instruction, Value.of(Integer.BYTES * count), Integer.BYTES);
        for (int i = 0; i < count; i++) {
            fields.storeOnly(
                    target.plus(Integer.BYTES * i),
                    Integer.BYTES,
                    frame.get((instruction.r1() + i) & 15).signed());
        }
    }

    private Value magnitude(Instruction instruction) {
        return Value.call(Value.LONG, Math.class, "abs", second(instruction).signed());
    }

    private Value places(Instruction instruction) {
        return operands.address(instruction).and(63);
    }

    private void compare(Value first, Value second) {
        frame.setCondition(Conditions.SIGN, first.minus(second));
    }

    private void tested(int r1, Value result) {
        finish(r1, Conditions.SIGN, result);
    }

    private void sum(int r1, Value trueResult) {
        Value result = code.keep(trueResult);
        declineIfInterrupting(result);
        finish(r1, Conditions.SUM, result);
    }

    private void logicalSum(int r1, Value addend) {
        finish(r1, Conditions.LOGICAL_SUM, frame.get(r1).unsigned().plus(addend));
    }

    private void finish(int r1, int rule, Value result) {
        Value kept = code.keep(result);
        frame.set(r1, kept.low());
        frame.setCondition(rule, kept);
    }

    private void bits(int r1, Value result) {
        frame.set(r1, result);
        frame.setCondition(Conditions.SIGN, frame.get(r1).unsigned().negated());
    }

    private void shiftLeft(int r1, Value places) {
        flow.declineUnlessZero(places.and(Integer.SIZE));
        Value result = code.keep(frame.get(r1).signed().shiftedLeft(places));
        declineIfInterrupting(result);
        frame.set(r1, frame.get(r1).and(Integer.MIN_VALUE).or(result.low().and(Integer.MAX_VALUE)));
        frame.setCondition(Conditions.SUM, result);
    }

    private void shiftLeftDouble(int r1, Value places) {
        Value value = code.keep(frame.pair(r1));
        Value condition = code.keep(Value.call(Value.INT, Conditions.class, "ofShift", value, places));
        if ((programMask & State.FIXED_OVERFLOW_MASK) != 0) {
            flow.declineIf(condition, Opcodes.IFEQ, Value.of(3));
        }
        frame.setPair(r1, value.and(Long.MIN_VALUE).or(value.shiftedLeft(places).and(Long.MAX_VALUE)));
        frame.setCondition(Conditions.CODE, condition);
    }

    private void divide(int r1, Value divisor) {
        flow.declineIf(divisor, Opcodes.IFEQ, Value.ofLong(0));
        Value dividend = code.keep(frame.pair(r1));
        Value quotient = code.keep(dividend.over(divisor));
        declineUnlessWord(quotient);
        frame.set(r1, dividend.minus(quotient.times(divisor)).low());
        frame.set(r1 + 1, quotient.low());
    }

    /** Declines a result that overflows a word while that is unmasked. */
    private void declineIfInterrupting(Value result) {
        if (maskVaries) {
            Value unmasked = frame.field(Value.INT, "programMask").and(State.FIXED_OVERFLOW_MASK);
            flow.declineUnlessZero(
                    result.xor(result.low().signed()).shiftedRight(Integer.SIZE).times(unmasked.signed()));
        } else if ((programMask & State.FIXED_OVERFLOW_MASK) != 0) {
            declineUnlessWord(result);
        }
    }

    private void declineUnlessWord(Value result) {
        flow.declineUnlessZero(result.xor(result.low().signed()));
    }
}
