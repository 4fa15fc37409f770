package univac.cpu.translate.emit;

import univac.cpu.Opcode;
import univac.cpu.interpret.Characters;
import univac.cpu.interpret.Conditions;
import univac.cpu.translate.emit.OperandCode.Place;
import univac.cpu.translate.region.Instruction;
import univac.cpu.translate.region.RegionCache;

/**
 * Translates the instructions on bytes and strings. A short string is done in line, up to eight bytes at a time. A long
 * one, or one whose length is not known, goes to the loop that the interpreter uses.
 */
final class CharacterCode {
    static final long EACH_BYTE = 0x0101010101010101L;
    private static final long NUMERICS = 0x0F * EACH_BYTE;
    private static final Value ONE = Value.of(1);
    private static final Value TABLE = Value.of(256);

    private final Bytecode code;
    private final Frame frame;
    private final FlowCode flow;
    private final OperandCode operands;
    private final FieldCode fields;
    private final Value bytes;
    private final int longestInLine;

    CharacterCode(Writers writers, boolean compact) {
        longestInLine = compact ? 16 : 32;
        code = writers.code();
        frame = writers.frame();
        flow = writers.flow();
        operands = writers.operands();
        fields = writers.fields();
        bytes = writers.host().bytes();
    }

    /** Tells whether it could. If not, it has written nothing. */
    boolean write(Instruction instruction, Value secondByte) {
        Value length = secondByte.plus(1);
        if (length.is(RegionCache.REACH + 1) && instruction.length() == 6) {
            return false;
        }
        switch (instruction.opcode()) {
            case MVI -> fields.store(operands.target(instruction, ONE, 1), 1, secondByte.signed());
            case CLI ->
                frame.setCondition(Conditions.SIGN, fetchByte(instruction).minus(secondByte));
            case TM -> testUnderMask(fetchByte(instruction).and(secondByte), secondByte);
            case NI, OI, XI -> changeByte(instruction, secondByte.signed());
            case AI -> addImmediate(instruction, secondByte);
            case MVC -> move(instruction, length);
            case CLC -> compare(instruction, length);
            case TR -> translate(instruction, length);
            case TRT -> translateAndTest(instruction, length);
            case MVN, MVZ, NC, OC, XC -> {
                return isShort(length) && combine(instruction, instruction.secondByte() + 1);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean isShort(Value length) {
        return length instanceof Value.Constant constant && constant.number() <= longestInLine;
    }

    private Value fetchByte(Instruction instruction) {
        return fields.fetch(operands.source(instruction, ONE, 1), 1).low();
    }

    private void testUnderMask(Value selected, Value mask) {
        frame.setCondition(Conditions.CODE, Value.call(Value.INT, Conditions.class, "ofBits", selected, mask));
    }

    private void changeByte(Instruction instruction, Value immediate) {
        Place target = operands.target(instruction, ONE, 1);
        Value result = code.keep(combined(instruction.opcode(), fields.fetch(target, 1), immediate));
        fields.store(target, 1, result);
        frame.setCondition(Conditions.SIGN, result.negated());
    }

    private void addImmediate(Instruction instruction, Value immediate) {
        Place target = operands.target(instruction, Value.of(Short.BYTES), Short.BYTES);
        Value addend = immediate.shiftedLeft(24).shiftedRight(24);
        Value sum = code.keep(fields.fetch(target, Short.BYTES).low().halfword().plus(addend));
        flow.declineUnlessZero(sum.xor(sum.halfword()));
        fields.store(target, Short.BYTES, sum.signed());
        frame.setCondition(Conditions.SIGN, sum);
    }

    private static Value combined(Opcode opcode, Value first, Value second) {
        return switch (opcode) {
            case NI, NC -> first.and(second);
            case OI, OC -> first.or(second);
            case MVN -> first.and(~NUMERICS).or(second.and(NUMERICS));
            case MVZ -> first.and(NUMERICS).or(second.and(~NUMERICS));
            default -> first.xor(second);
        };
    }

    private void move(Instruction instruction, Value length) {
        Place source = operands.secondSource(instruction, length);
        Place target = operands.target(instruction, length, 1);
        Value lead = operands.lead(instruction);
        int count = instruction.secondByte() + 1;
        if (isShort(length) && lead.is(1)) {
            Value fill = code.keep(fields.fetch(source, 1).times(Value.ofLong(EACH_BYTE)));
            for (int done = 0; done < count; done += Long.BYTES) {
                fields.store(target.plus(done), Math.min(Long.BYTES, count - done), fill);
            }
        } else if (isShort(length) && !isKnownToFeed(lead, count)) {
            declineIfFeeding(lead, count);
            for (int done = 0; done < count; done += Long.BYTES) {
                fields.copy(target.plus(done), source.plus(done), Math.min(Long.BYTES, count - done));
            }
        } else {
            code.perform(Value.call(
                    Value.VOID, Characters.class, "move", bytes, target.absolute(), source.absolute(), length));
            fields.forget(target, length);
        }
    }

    /** Whether the first operand starts within the second, so that a result is fetched again as an operand. */
    private static boolean isKnownToFeed(Value lead, int length) {
        return lead instanceof Value.Constant known && known.number() > 0 && known.number() < length;
    }

    private void declineIfFeeding(Value lead, int length) {
        if (length > 1) {
            flow.declineIfNegative(code.keep(lead).between(0, length));
        }
    }

    private boolean combine(Instruction instruction, int length) {
        Value lead = operands.lead(instruction);
        if (isKnownToFeed(lead, length)) {
            return false;
        }
        Opcode opcode = instruction.opcode();
        boolean clears = opcode == Opcode.XC && lead.is(0);
        Place target = operands.target(instruction, Value.of(length), 1);
        Place source = clears ? target : operands.secondSource(instruction, Value.of(length));
        declineIfFeeding(lead, length);
        Value any = Value.ofLong(0);
        for (int done = 0; done < length; done += Long.BYTES) {
            int part = Math.min(Long.BYTES, length - done);
            Value result = clears
                    ? Value.ofLong(0)
                    : code.keep(combined(
                            opcode, fields.fetch(target.plus(done), part), fields.fetch(source.plus(done), part)));
            fields.store(target.plus(done), part, result);
            any = any.or(result);
        }
        if (opcode != Opcode.MVN && opcode != Opcode.MVZ) {
            frame.setConditionOfBits(any);
        }
        return true;
    }

    private void compare(Instruction instruction, Value length) {
        Place first = operands.source(instruction, length, 1);
        Place second = operands.secondSource(instruction, length);
        int count = instruction.secondByte() + 1;
        Value order;
        if (!isShort(length) || count > 2 * (Long.BYTES - 1)) {
            order = Value.call(
                    Value.INT, Characters.class, "compare", bytes, first.absolute(), second.absolute(), length);
        } else if (count < Long.BYTES) {
            order = difference(first, second, count);
        } else {
            int head = count / 2;
            Value tail = difference(first.plus(head), second.plus(head), count - head);
            order = Value.call(Value.LONG, Characters.class, "decide", difference(first, second, head), tail);
        }
        frame.setCondition(Conditions.SIGN, order);
    }

    private Value difference(Place first, Place second, int length) {
        return fields.fetch(first, length).minus(fields.fetch(second, length));
    }

    private void translate(Instruction instruction, Value length) {
        Place table = operands.secondSource(instruction, TABLE);
        Place target = operands.target(instruction, length, 1);
        code.perform(Value.call(
                Value.VOID, Characters.class, "translate", bytes, target.absolute(), table.absolute(), length));
        fields.forget(target, length);
    }

    private void translateAndTest(Instruction instruction, Value length) {
        Place table = operands.secondSource(instruction, TABLE);
        Place string = operands.source(instruction, length, 1);
        Value find = code.keep(
                Value.call(Value.INT, Characters.class, "scan", bytes, string.absolute(), table.absolute(), length));
        frame.setCondition(Conditions.CODE, Value.call(Value.INT, Characters.class, "codeOfFind", find, length));
        frame.set(
                1,
                Value.call(
                        Value.INT, Characters.class, "withPlace", frame.get(1), operands.address(instruction), find));
        frame.set(2, Value.call(Value.INT, Characters.class, "withFunction", frame.get(2), find));
    }
}
