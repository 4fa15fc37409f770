package univac.cpu.translate.emit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import univac.cpu.Opcode;
import univac.cpu.interpret.Characters;
import univac.cpu.interpret.Conditions;
import univac.cpu.interpret.Editing;
import univac.cpu.interpret.Strings;
import univac.cpu.translate.emit.OperandCode.Place;
import univac.cpu.translate.region.Instruction;

/**
 * Translates an ED or EDMK whose pattern has just been moved in from a literal, and is for one number of up to 15 digits.
 * The place of every digit is then known. All that depends on the number is where the fill ends and whether the text
 * after the last digit is kept, so the code has no branch.
 */
final class EditCode {
    private static final int MOST_DIGITS = 15;

    /** @param places the offset of each digit */
    private record Pattern(byte[] bytes, int[] places) {
        static @Nullable Pattern of(byte[] bytes) {
            int[] places = new int[bytes.length];
            int digits = 0;
            for (int at = 0; at < bytes.length; at++) {
                if (bytes[at] == Editing.FIELD_SEPARATOR) {
                    return null;
                }
                if (bytes[at] == Editing.DIGIT_SELECTOR || bytes[at] == Editing.SIGNIFICANCE_STARTER) {
                    places[digits++] = at;
                }
            }
            return digits == 0 || digits > MOST_DIGITS ? null : new Pattern(bytes, Arrays.copyOf(places, digits));
        }

        /** For each count of leading zeros: what EDMK finds, as TRT would give it, then a byte with the end of the fill. */
        int[] outcomes() {
            int forced = bytes.length;
            for (int at = bytes.length - 1; at >= 0; at--) {
                forced = bytes[at] == Editing.SIGNIFICANCE_STARTER ? at + 1 : forced;
            }
            int[] outcomes = new int[places.length + 1];
            Arrays.fill(outcomes, forced);
            for (int zeros = 0; zeros < places.length && places[zeros] < forced; zeros++) {
                outcomes[zeros] = (places[zeros] << Byte.SIZE | 1) << Byte.SIZE | places[zeros];
            }
            return outcomes;
        }

        /** How many digits follow the one at an offset, or -1 if there is none there. */
        int digitsAfter(int at) {
            int digit = Arrays.binarySearch(places, at);
            return digit < 0 ? -1 : places.length - 1 - digit;
        }
    }

    private final Bytecode code;
    private final Frame frame;
    private final FlowCode flow;
    private final OperandCode operands;
    private final FieldCode fields;

    EditCode(Writers writers) {
        code = writers.code();
        frame = writers.frame();
        flow = writers.flow();
        operands = writers.operands();
        fields = writers.fields();
    }

    /** Tells whether it could. If not, it has written nothing but checks. */
    boolean write(Instruction instruction) {
        int length = instruction.secondByte() + 1;
        Place target = operands.target(instruction, Value.of(length), 1);
        byte[] bytes = new byte[length];
        for (int at = 0; at < length; at++) {
            if (!(fields.fetch(target.plus(at), 1) instanceof Value.Constant known)) {
                return false;
            }
            bytes[at] = (byte) known.number();
        }
        Pattern pattern = Pattern.of(bytes);
        if (pattern != null) {
            write(instruction, target, pattern);
        }
        return pattern != null;
    }

    private void write(Instruction instruction, Place target, Pattern pattern) {
        int count = pattern.places().length;
        int length = pattern.bytes().length;
        int sourceLength = (count + 1) / 2;
        Value source = fields.fetch(operands.secondSource(instruction, Value.of(sourceLength)), sourceLength);
        flow.declineIfNegative(code.keep(operands.lead(instruction)).between(-length, sourceLength));
        // An even count of digits stops short of any sign, and so ends as a negative number does.
        Value packed = code.keep(count % 2 == 1 ? source : source.shiftedLeft(4).or(0xD));
        flow.declineUnlessZero(ShortDecimalCalls.faults(packed));
        Value digits = packed.shiftedRightLogically(4);
        Value zeros = Value.call(Value.INT, Long.class, "numberOfLeadingZeros", digits)
                .shiftedRight(2)
                .plus(count - 16);
        Value outcome =
                code.keep(new Value.Operation(Value.INT, Opcodes.IALOAD, code.constant(pattern.outcomes()), zeros));
        Value[] spread = {
            code.keep(ShortDecimalCalls.spread(digits)),
            code.keep(
                    ShortDecimalCalls.spread(count > Long.BYTES ? digits.shiftedRight(Integer.SIZE) : Value.ofLong(0)))
        };
        long fill = (pattern.bytes()[0] & 0xFF) * Strings.EACH_BYTE;
        for (int from = 0; from < length; from += Long.BYTES) {
            int to = Math.min(length, from + Long.BYTES);
            Value kept = Value.call(
                    Value.LONG, EditCode.class, "lastBytes", Value.of(to).minus(outcome.and(0xFF)));
            int trailing = to - 1 - pattern.places()[count - 1];
            if (trailing > 0) {
                kept = kept.and(ShortDecimalCalls.minus(packed).negated().or(~lastBytes(trailing)));
            }
            fields.store(
                    target.plus(from),
                    to - from,
                    text(pattern, from, to, spread).xor(fill).and(kept).xor(fill));
        }
        if (instruction.opcode() == Opcode.EDMK) {
            Value find = outcome.shiftedRight(Byte.SIZE);
            frame.set(
                    1,
                    Value.call(
                            Value.INT,
                            Characters.class,
                            "withPlace",
                            frame.get(1),
                            operands.address(instruction),
                            find));
        }
        frame.setCondition(Conditions.PACKED, packed);
    }

    /** A piece of the result as it would be with no fill. Neighbouring digits are moved together. */
    private static Value text(Pattern pattern, int from, int to, Value[] spread) {
        long fixed = 0;
        Value digits = Value.ofLong(0);
        int run = 0;
        for (int at = from; at < to; at++) {
            int after = pattern.digitsAfter(at);
            fixed = fixed << Byte.SIZE | (after < 0 ? pattern.bytes()[at] & 0xFF : 0xF0);
            run = after < 0 ? 0 : run + 1;
            if (run > 0 && (at + 1 == to || pattern.digitsAfter(at + 1) < 0 || after % Long.BYTES == 0)) {
                Value moved = spread[after / Long.BYTES].shiftedRight(Byte.SIZE * (after % Long.BYTES));
                digits = digits.or(moved.and(lastBytes(run)).shiftedLeft(Byte.SIZE * (to - 1 - at)));
                run = 0;
            }
        }
        return digits.or(fixed);
    }

    /** A mask of so many bytes, which may be fewer than none or more than all. Translated code calls it too. */
    static long lastBytes(int count) {
        int half = 4 * Math.max(0, Math.min(count, Long.BYTES));
        return ~(-1L << half << half);
    }
}
