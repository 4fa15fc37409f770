package univac.cpu.translate.emit;

import univac.cpu.Addressing;
import univac.cpu.translate.emit.OperandCode.Place;
import univac.cpu.translate.region.Instruction;

/**
 * Fetches the fields of an instruction that the program patches. A length, an immediate operand, a branch's mask and a
 * displacement may have any value. The opcode and the registers must be as they were, or the instruction is declined.
 */
final class PatchCode {
    private static final long FREE_BITS = 0x00FF_0FFF_0FFF_0000L;

    private final Bytecode code;
    private final FlowCode flow;
    private final OperandCode operands;
    private final FieldCode fields;
    private final Addressing addressing;

    PatchCode(Writers writers, Addressing addressing) {
        code = writers.code();
        flow = writers.flow();
        operands = writers.operands();
        fields = writers.fields();
        this.addressing = addressing;
    }

    /** Sets the displacements of the instruction's operands, and gives its second byte. */
    Value fetchFields(Instruction instruction) {
        field(instruction, 0, 1, 0);
        operands.useDisplacements(
                field(instruction, 2, 2, 0xFFF).and(0xFFF),
                field(instruction, 4, 2, 0xFFF).and(0xFFF));
        return field(instruction, 1, 1, instruction.hasPlainSecondByte() ? 0xFF : instruction.hasMask() ? 0xF0 : 0);
    }

    /** The instruction as it is now, once its fields have been fetched. */
    Value text(Instruction instruction, Value secondByte) {
        return secondByte.signed().shiftedLeft(48).or(operands.displacements()).or(instruction.text() & ~FREE_BITS);
    }

    /** @param free the bits that may differ from those that were decoded */
    private Value field(Instruction instruction, int offset, int length, int free) {
        Value decoded = Value.of(instruction.bytes(offset, length));
        if (!instruction.isPatched(offset, length)) {
            return decoded;
        }
        // The host is slow to fetch a halfword of which it has just stored one byte.
        Value field = Value.of(0);
        int piece = instruction.isPatched(offset, 1) && instruction.isPatched(offset + length - 1, 1) ? length : 1;
        for (int at = offset; at < offset + length; at += piece) {
            Place place = Place.at(addressing.relocate(instruction.address()) + at);
            Value part = instruction.isPatched(at, 1)
                    ? fields.fetch(place, piece).low()
                    : Value.of(instruction.bytes(at, 1));
            field = field.shiftedLeft(Byte.SIZE).or(part);
        }
        Value kept = code.keep(field);
        flow.declineUnlessZero(kept.xor(decoded).and(((1 << (Byte.SIZE * length)) - 1) & ~free));
        return free == 0 ? decoded : kept;
    }
}
