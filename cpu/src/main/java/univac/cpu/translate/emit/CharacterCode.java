package univac.cpu.translate.emit;

import static univac.cpu.interpret.Strings.EACH_BYTE;
import static univac.cpu.interpret.Strings.NUMERICS;

import univac.cpu.Opcode;
import univac.cpu.interpret.Characters;
import univac.cpu.interpret.Combination;
import univac.cpu.interpret.Conditions;
import univac.cpu.interpret.Strings;
import univac.cpu.translate.emit.OperandCode.Place;
import univac.cpu.translate.region.Instruction;
import univac.cpu.translate.region.Treatment;

/**
 * Translates the instructions on bytes and strings. A short string is done in line, up to eight bytes at a time. A long
 * one, or one whose length is not known, goes to the loop that the interpreter uses.
 */
final class CharacterCode {
    /** A longer string is not remembered once it has been stored. */
    private static final int LONGEST_FIELD = 32;

    private static final Value ONE = Value.of(1);
    private static final int TABLE_LENGTH = 256;
    private static final Value TABLE = Value.of(TABLE_LENGTH);

    private final Bytecode code;
    private final Frame frame;
    private final FlowCode flow;
    private final OperandCode operands;
    private final FieldCode fields;
    private final Value bytes;
    private final HostAccess host;
    private final boolean compact;

    CharacterCode(Writers writers, boolean compact) {
        this.compact = compact;
        host = writers.host();
        code = writers.code();
        frame = writers.frame();
        flow = writers.flow();
        operands = writers.operands();
        fields = writers.fields();
        bytes = host.bytes();
    }

    /** Tells whether it could. If not, it has written nothing. */
    boolean write(Instruction instruction, Value secondByte, Treatment treatment) {
        Value length = secondByte.plus(1);
        int count = length instanceof Value.Constant known && treatment == Treatment.USUAL
                ? (int) known.number()
                : Integer.MAX_VALUE;
        boolean isShort = count <= (compact ? 2 * Long.BYTES : LONGEST_FIELD);
        boolean inLine = isShort || (!compact && count <= Instruction.LONGEST_IN_LINE);
        switch (instruction.opcode()) {
            case MVI -> fields.store(operands.target(instruction, ONE, 1), 1, secondByte.signed());
            case CLI ->
                frame.setCondition(Conditions.SIGN, fetchByte(instruction).minus(secondByte));
            case TM -> testUnderMask(fetchByte(instruction).and(secondByte), secondByte);
            case NI, OI, XI -> changeByte(instruction, secondByte.signed());
            case AI -> addImmediate(instruction, secondByte);
            case TS -> testAndSet(instruction);
            case MVC -> {
                if (!inLine || !move(instruction, count)) {
                    callMove(instruction, length);
                }
            }
            case CLC -> compare(instruction, length, isShort ? count : 0);
            case TR -> {
                if (compact || count > Long.BYTES || !translate(instruction, count)) {
                    callTranslate(instruction, length);
                }
            }
            case TRT -> translateAndTest(instruction, length);
            case MVN, MVZ, NC, OC, XC -> {
                if (!inLine || !combine(instruction, count)) {
                    callCombine(instruction, length);
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private Value fetchByte(Instruction instruction) {
        return fields.fetch(operands.source(instruction, ONE, 1), 1).low();
    }

    private void testUnderMask(Value selected, Value mask) {
        if (mask instanceof Value.Constant known && Long.bitCount(known.number()) == 1) {
            frame.setCondition(Conditions.BIT, selected);
        } else {
            frame.setCondition(Conditions.CODE, Value.call(Value.INT, Conditions.class, "ofBits", selected, mask));
        }
    }

    private void testAndSet(Instruction instruction) {
        Place target = operands.target(instruction, ONE, 1);
        frame.setCondition(Conditions.CODE, fields.fetch(target, 1).shiftedRight(7));
        fields.store(target, 1, Value.ofLong(0xFF));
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

    /** Tells whether it could. If not, it has written nothing. */
    private boolean move(Instruction instruction, int length) {
        Value lead = operands.lead(instruction);
        if (!lead.is(1) && isKnownToFeed(lead, length)) {
            return false;
        }
        Place source = operands.secondSource(instruction, Value.of(length));
        Place target = operands.target(instruction, Value.of(length), 1);
        if (lead.is(1)) {
            Value fill = code.keep(fields.fetch(source, 1).times(Value.ofLong(EACH_BYTE)));
            for (int done = 0; done < length; done += Long.BYTES) {
                storePart(target, done, length, fill);
            }
            return true;
        }
        declineIfFeeding(lead, length);
        if (length > LONGEST_FIELD) {
            fields.copyOnly(target, source, length);
            return true;
        }
        for (int done = 0; done < length; done += Long.BYTES) {
            fields.copy(target.plus(done), source.plus(done), Math.min(Long.BYTES, length - done));
        }
        return true;
    }

    private void storePart(Place target, int done, int length, Value part) {
        if (length > LONGEST_FIELD) {
            fields.storeOnly(target.plus(done), Math.min(Long.BYTES, length - done), part);
        } else {
            fields.store(target.plus(done), Math.min(Long.BYTES, length - done), part);
        }
    }

    private void callMove(Instruction instruction, Value length) {
        Place source = operands.secondSource(instruction, length);
        Place target = operands.target(instruction, length, 1);
        code.perform(
                Value.call(Value.VOID, Strings.class, "move", bytes, target.absolute(), source.absolute(), length));
        fields.forget(target, length);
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
            storePart(target, done, length, result);
            any = any.or(result);
        }
        if (opcode != Opcode.MVN && opcode != Opcode.MVZ) {
            frame.setConditionOfBits(any);
        }
        return true;
    }

    private void callCombine(Instruction instruction, Value length) {
        Combination how = Combination.of(instruction.opcode());
        Place source = operands.secondSource(instruction, length);
        Place target = operands.target(instruction, length, 1);
        Value condition = code.keep(Value.call(
                Value.INT,
                Strings.class,
                "combine",
                bytes,
                target.absolute(),
                source.absolute(),
                length,
                Value.ofLong(how.first()),
                Value.ofLong(how.second()),
                Value.ofLong(how.both())));
        if (how.setsCondition()) {
            frame.setCondition(Conditions.SIGN, condition.negated());
        }
        fields.forget(target, length);
    }

    /** @param inLine the length if it is to be done in line, and otherwise zero */
    private void compare(Instruction instruction, Value length, int inLine) {
        Place first = operands.source(instruction, length, 1);
        Place second = operands.secondSource(instruction, length);
        frame.setCondition(
                Conditions.SIGN,
                inLine > 0
                        ? order(first, second, inLine)
                        : Value.call(
                                Value.LONG,
                                Strings.class,
                                "compare",
                                bytes,
                                first.absolute(),
                                second.absolute(),
                                length));
    }

    private Value order(Place first, Place second, int length) {
        if (length < Long.BYTES) {
            return length == 0 ? Value.ofLong(0) : fields.fetch(first, length).minus(fields.fetch(second, length));
        }
        return Value.call(
                Value.LONG,
                Strings.class,
                "order",
                fields.fetch(first, Long.BYTES),
                fields.fetch(second, Long.BYTES),
                order(first.plus(Long.BYTES), second.plus(Long.BYTES), length - Long.BYTES));
    }

    /** A short string is stored all at once, so it must not lie in its own table. Tells whether it could be. */
    private boolean translate(Instruction instruction, int length) {
        Value clashes = code.keep(operands.lead(instruction)).between(-length, TABLE_LENGTH);
        if (clashes instanceof Value.Constant known && known.number() < 0) {
            return false;
        }
        Place table = operands.secondSource(instruction, TABLE);
        Place target = operands.target(instruction, Value.of(length), 1);
        flow.declineIfNegative(clashes);
        Value result = Value.ofLong(0);
        for (int i = 0; i < length; i++) {
            Value entry = table.absolute().plus(fields.fetch(target.plus(i), 1).low());
            result = result.or(host.load(entry, 1).shiftedLeft(Byte.SIZE * (length - 1 - i)));
        }
        fields.store(target, length, result);
        return true;
    }

    private void callTranslate(Instruction instruction, Value length) {
        Place table = operands.secondSource(instruction, TABLE);
        Place target = operands.target(instruction, length, 1);
        code.perform(
                Value.call(Value.VOID, Strings.class, "translate", bytes, target.absolute(), table.absolute(), length));
        fields.forget(target, length);
    }

    private void translateAndTest(Instruction instruction, Value length) {
        Place table = operands.secondSource(instruction, TABLE);
        Place string = operands.source(instruction, length, 1);
        Value find = code.keep(
                Value.call(Value.INT, Strings.class, "scan", bytes, string.absolute(), table.absolute(), length));
        frame.setCondition(Conditions.CODE, Value.call(Value.INT, Characters.class, "codeOfFind", find, length));
        frame.set(
                1,
                Value.call(
                        Value.INT, Characters.class, "withPlace", frame.get(1), operands.address(instruction), find));
        frame.set(2, Value.call(Value.INT, Characters.class, "withFunction", frame.get(2), find));
    }
}
