package univac.cpu.translate.emit;

import org.objectweb.asm.Opcodes;
import univac.cpu.Opcode;
import univac.cpu.interpret.Conditions;
import univac.cpu.interpret.Decimal;
import univac.cpu.interpret.LongDecimal;
import univac.cpu.translate.emit.OperandCode.Place;
import univac.cpu.translate.region.Instruction;

/** Translates decimal arithmetic that has met more than 15 digits into calls of {@link LongDecimal}. */
final class LongDecimalCode {
    private record Amount(Value high, Value low) {}

    private final Bytecode code;
    private final Frame frame;
    private final FlowCode flow;
    private final OperandCode operands;
    private final FieldCode fields;

    LongDecimalCode(Writers writers) {
        code = writers.code();
        frame = writers.frame();
        flow = writers.flow();
        operands = writers.operands();
        fields = writers.fields();
    }

    /** Tells whether it could. If not, it has written nothing. */
    boolean write(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        int length1 = instruction.r1() + 1;
        int length2 = instruction.r2() + 1;
        boolean arithmetic = switch (opcode) {
            case ZAP, AP, SP, CP -> true;
            case MP, DP -> Decimal.suitProducts(length1, length2);
            default -> false;
        };
        if (!arithmetic) {
            return false;
        }
        Amount second = fetch(operands.secondSource(instruction, Value.of(length2)), length2);
        Place place = opcode == Opcode.CP
                ? operands.source(instruction, Value.of(length1), 1)
                : operands.target(instruction, Value.of(length1), 1);
        if (opcode == Opcode.ZAP) {
            finishSum(place, length1, new Amount(second.high(), call("normal", second.high(), second.low())));
            return true;
        }
        Amount first = fetch(place, length1);
        switch (opcode) {
            case CP ->
                frame.setCondition(
                        Conditions.SIGN, call("order", first.high(), first.low(), second.high(), second.low()));
            case MP -> {
                declineUnlessFits(first, length1 - length2);
                Value multiplier = ShortDecimalCalls.magnitude(second.low());
                store(place, length1, result("product", first, multiplier, signsDiffer(first, second)));
            }
            case DP -> divide(place, length1, first, second, length2);
            default -> {
                Value inverted = Value.ofLong(opcode == Opcode.SP ? 1 : 0);
                finishSum(place, length1, result("sum", first, second.high(), second.low(), inverted));
            }
        }
        return true;
    }

    private void finishSum(Place target, int length, Amount sum) {
        declineUnlessFits(sum, length);
        store(target, length, sum);
        frame.setCondition(Conditions.PACKED, call("sign", sum.high(), sum.low()));
    }

    private void divide(Place target, int length1, Amount first, Amount second, int length2) {
        Value divisor = code.keep(ShortDecimalCalls.magnitude(second.low()));
        flow.declineIfNegative(divisor.plus(-1));
        Amount quotient = result("quotient", first, divisor, signsDiffer(first, second));
        int length = length1 - length2;
        declineUnlessFits(quotient, length);
        store(target, length, quotient);
        Value remainder = frame.field(Value.LONG, "remainder");
        fields.store(
                target.plus(length),
                length2,
                ShortDecimalCalls.call("of", remainder, ShortDecimalCalls.minus(first.low())));
    }

    private static Value signsDiffer(Amount first, Amount second) {
        return ShortDecimalCalls.minus(first.low()).xor(ShortDecimalCalls.minus(second.low()));
    }

    private Amount fetch(Place place, int length) {
        Amount number = new Amount(code.keep(fields.high(place, length)), code.keep(fields.low(place, length)));
        flow.declineUnlessZero(
                number.high().is(0)
                        ? ShortDecimalCalls.faults(number.low())
                        : call("faults", number.high(), number.low()));
        return number;
    }

    private void store(Place place, int length, Amount number) {
        fields.store(place, length, number.high(), number.low());
    }

    private void declineUnlessFits(Amount number, int length) {
        if (length == 2 * Long.BYTES) {
            flow.declineIf(number.high(), Opcodes.IFEQ, Value.ofLong(LongDecimal.TOO_LONG));
        } else if (length >= Long.BYTES) {
            flow.declineUnlessZero(number.high().shiftedRightLogically(Byte.SIZE * (length - Long.BYTES)));
        } else {
            flow.declineUnlessZero(number.high().or(number.low().shiftedRightLogically(Byte.SIZE * length)));
        }
    }

    /** Calls an operation that gives the low part of its result and leaves the high part. */
    private Amount result(String name, Amount first, Value... others) {
        Value[] arguments = new Value[3 + others.length];
        arguments[0] = frame.state();
        arguments[1] = first.high();
        arguments[2] = first.low();
        System.arraycopy(others, 0, arguments, 3, others.length);
        Value low = call(name, arguments);
        return new Amount(code.keep(frame.field(Value.LONG, "decimalHigh")), low);
    }

    private Value call(String name, Value... arguments) {
        return code.keep(Value.call(Value.LONG, LongDecimal.class, name, arguments));
    }
}
