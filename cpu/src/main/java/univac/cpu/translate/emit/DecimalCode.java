package univac.cpu.translate.emit;

import static univac.cpu.translate.emit.ShortDecimalCalls.call;

import java.util.IdentityHashMap;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import univac.cpu.Format;
import univac.cpu.Opcode;
import univac.cpu.interpret.Conditions;
import univac.cpu.interpret.Decimal;
import univac.cpu.interpret.ShortDecimal;
import univac.cpu.translate.emit.OperandCode.Place;
import univac.cpu.translate.region.Instruction;

/**
 * Translates the decimal instructions into calls of {@link ShortDecimal}. A field may have any length, but a number of
 * more than 15 digits in it is declined, as are bad digits and overflows.
 */
final class DecimalCode {
    private static final int WORD = Long.BYTES;
    private static final Value ZERO = Value.ofLong(0);

    /**
     * A valid number, with its magnitude in binary if that has been worked out.
     *
     * @param length bytes that are known to be enough for it
     * @param normal whether it is known to have the sign that ZAP would give it
     */
    private record Amount(
            Value packed, int length, @Nullable Value binary, boolean normal) {
        Value magnitude() {
            return binary != null ? binary : ShortDecimalCalls.magnitude(packed);
        }

        Value minus() {
            return ShortDecimalCalls.minus(packed);
        }

        Value rank() {
            return ShortDecimalCalls.rank(packed);
        }
    }

    private final Bytecode code;
    private final Frame frame;
    private final FlowCode flow;
    private final OperandCode operands;
    private final FieldCode fields;
    private final EditCode edits;

    /** The results that have been stored, which need no checking when they are fetched again. */
    private final IdentityHashMap<Value, Amount> results = new IdentityHashMap<>();

    DecimalCode(Writers writers) {
        code = writers.code();
        frame = writers.frame();
        flow = writers.flow();
        operands = writers.operands();
        fields = writers.fields();
        edits = new EditCode(writers);
    }

    /** Tells whether it could. If not, it has written nothing but checks. */
    boolean write(Instruction instruction) {
        int length1 = instruction.r1() + 1;
        int length2 = instruction.r2() + 1;
        switch (instruction.opcode()) {
            case CVB -> convertToBinary(instruction);
            case CVD -> convertToDecimal(instruction);
            case CP -> {
                Amount first = fetch(operands.source(instruction, Value.of(length1), 1), length1);
                Amount second = fetch(operands.secondSource(instruction, Value.of(length2)), length2);
                frame.setCondition(Conditions.SIGN, first.rank().minus(second.rank()));
            }
            case ZAP, AP, SP -> add(instruction, length1, length2);
            case MP, DP -> {
                if (!Decimal.suitProducts(length1, length2)) {
                    return false;
                }
                Amount second = fetch(operands.secondSource(instruction, Value.of(length2)), length2);
                Place target = operands.target(instruction, Value.of(length1), 1);
                if (instruction.opcode() == Opcode.MP) {
                    multiply(target, length1, second, length2);
                } else {
                    divide(target, length1, second, length2);
                }
            }
            case ED, EDMK -> {
                return edits.write(instruction);
            }
            case PACK, UNPK, MVO -> {
                return rearrange(instruction, length1, length2);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Writes a call of {@link DecimalRoutines}, and tells whether it could. That is shorter, and takes any number. */
    boolean writeCall(Instruction instruction, Value lengths) {
        Opcode opcode = instruction.opcode();
        boolean product = opcode == Opcode.MP || opcode == Opcode.DP;
        boolean suitable = lengths instanceof Value.Constant known
                && Decimal.suitProducts(((int) known.number() >> 4) + 1, ((int) known.number() & 15) + 1);
        if (opcode.format() != Format.SS2 || (product && !suitable)) {
            return false;
        }
        Value field1 = lengths.shiftedRight(4);
        Value field2 = lengths.and(15);
        Value length1 = field1.plus(1);
        Place second = operands.secondSource(instruction, field2.plus(1));
        Place first = opcode == Opcode.CP
                ? operands.source(instruction, length1, 1)
                : operands.target(instruction, length1, 1);
        boolean moves = opcode == Opcode.PACK || opcode == Opcode.UNPK || opcode == Opcode.MVO;
        Value call = Value.call(
                moves ? Value.VOID : Value.INT,
                DecimalRoutines.class,
                opcode.name().toLowerCase(Locale.ROOT),
                frame.state(),
                first.absolute().shiftedLeft(4).or(field1),
                second.absolute().shiftedLeft(4).or(field2));
        if (moves) {
            code.perform(call);
        } else if (product) {
            flow.declineIfNegative(call);
        } else {
            Value outcome = code.keep(call);
            flow.declineIfNegative(outcome);
            frame.setCondition(Conditions.CODE, outcome);
        }
        fields.forget(first, length1);
        return true;
    }

    private Amount fetch(Place place, int length) {
        int lowLength = Math.min(length, WORD);
        Amount result = results.get(fields.storedIn(place.plus(length - lowLength), lowLength));
        if (result != null && result.length() <= length) {
            flow.declineUnlessZero(fields.high(place, length));
            return result;
        }
        Value packed = code.keep(fields.low(place, length));
        Value faults = result != null ? ZERO : ShortDecimalCalls.faults(packed);
        flow.declineUnlessZero(faults.or(fields.high(place, length)));
        return new Amount(packed, lowLength, null, false);
    }

    private void store(Place place, int length, Amount number) {
        fields.store(place, length, ZERO, number.packed());
        results.put(number.packed(), number);
    }

    /** The number, once it has been seen to fit in so many bytes. */
    private Amount fitted(Amount number, int length) {
        if (number.length() <= length) {
            return number;
        }
        flow.declineUnlessZero(number.packed().shiftedRightLogically(Byte.SIZE * length));
        return new Amount(number.packed(), length, number.binary(), number.normal());
    }

    private Amount number(Value magnitude, Value minus, int length) {
        return new Amount(code.keep(call("of", magnitude, minus)), Math.min(length, WORD), magnitude, false);
    }

    private void add(Instruction instruction, int length1, int length2) {
        Amount second = fetch(operands.secondSource(instruction, Value.of(length2)), length2);
        Place target = operands.target(instruction, Value.of(length1), 1);
        Amount result = second;
        if (instruction.opcode() != Opcode.ZAP) {
            Amount first = fetch(target, length1);
            Value inverted = Value.ofLong(instruction.opcode() == Opcode.SP ? 1 : 0);
            Value sum = code.keep(call("sum", first.packed(), second.packed(), inverted));
            int length = Math.max(first.length(), second.length()) + 1;
            if (length > WORD && length1 >= WORD) {
                flow.declineIf(sum, Opcodes.IFEQ, Value.ofLong(ShortDecimal.TOO_LONG));
            }
            result = new Amount(sum, Math.min(length, WORD), null, true);
        } else if (!second.normal()) {
            Value normal = code.keep(ShortDecimalCalls.normal(second.packed()));
            result = new Amount(normal, second.length(), second.binary(), true);
        }
        store(target, length1, fitted(result, length1));
        frame.setCondition(Conditions.PACKED, result.packed());
    }

    private void multiply(Place target, int length1, Amount second, int length2) {
        Amount first = fitted(fetch(target, length1), length1 - length2);
        int length = first.length() + second.length();
        Value product;
        if (length <= WORD) {
            product = code.keep(first.magnitude().times(second.magnitude()));
        } else {
            product = code.keep(call("product", first.magnitude(), second.magnitude()));
            flow.declineIfNegative(product);
        }
        store(target, length1, number(product, first.minus().xor(second.minus()), length));
    }

    private void divide(Place target, int length1, Amount second, int length2) {
        Amount first = fetch(target, length1);
        Value dividend = code.keep(first.magnitude());
        Value divisor = code.keep(second.magnitude());
        flow.declineIfNegative(divisor.plus(-1));
        Value minus = code.keep(first.minus());
        Value quotient = code.keep(dividend.over(divisor));
        int length = length1 - length2;
        Amount whole = fitted(number(quotient, minus.xor(second.minus()), first.length()), length);
        Amount rest = number(code.keep(dividend.minus(quotient.times(divisor))), minus, second.length());
        store(target, length, whole);
        store(target.plus(length), length2, rest);
    }

    private void convertToBinary(Instruction instruction) {
        Amount number = fetch(operands.source(instruction, Value.of(WORD), WORD), WORD);
        Value minus = code.keep(number.minus());
        Value value = code.keep(number.magnitude().xor(minus.negated()).plus(minus));
        flow.declineUnlessZero(value.xor(value.low().signed()));
        frame.set(instruction.r1(), value.low());
    }

    private void convertToDecimal(Instruction instruction) {
        Place target = operands.target(instruction, Value.of(WORD), WORD);
        Value value = frame.get(instruction.r1()).signed();
        Value magnitude = code.keep(Value.call(Value.LONG, Math.class, "abs", value));
        Value packed = code.keep(call("of", magnitude, value.shiftedRightLogically(Long.SIZE - 1)));
        store(target, WORD, new Amount(packed, 6, magnitude, true));
    }

    /**
     * PACK, UNPK and MVO go from right to left, so the source can be fetched all at once unless a byte of it is stored
     * into before its turn. UNPK, which stores faster than it fetches, can bear no overlap at all.
     */
    private boolean rearrange(Instruction instruction, int length1, int length2) {
        Opcode opcode = instruction.opcode();
        Value lead = code.keep(operands.lead(instruction));
        int clear = opcode == Opcode.UNPK ? length2 : length2 - length1;
        Value clashes = lead.between(-length1, clear);
        if (clashes instanceof Value.Constant known && known.number() < 0) {
            return false;
        }
        Place source = operands.secondSource(instruction, Value.of(length2));
        Place target = operands.target(instruction, Value.of(length1), 1);
        flow.declineIfNegative(clashes);
        Value low = code.keep(fields.low(source, length2));
        if (opcode == Opcode.MVO) {
            Value sign = fields.fetch(target.plus(length1 - 1), 1).and(0x0F);
            Value high = fields.high(source, length2).shiftedLeft(4).or(low.shiftedRightLogically(60));
            fields.store(target, length1, high, low.shiftedLeft(4).or(sign));
        } else if (opcode == Opcode.PACK) {
            Value upper = length2 > WORD ? code.keep(call("gather", fields.high(source, length2))) : ZERO;
            fields.store(
                    target,
                    length1,
                    upper.shiftedRightLogically(28),
                    upper.shiftedLeft(36).or(call("packed", low)));
        } else {
            Value upper = low.shiftedRightLogically(36)
                    .or(fields.high(source, length2).shiftedLeft(28));
            fields.store(target, length1, ShortDecimalCalls.spread(upper).or(ShortDecimal.ZONES), call("zoned", low));
        }
        return true;
    }
}
