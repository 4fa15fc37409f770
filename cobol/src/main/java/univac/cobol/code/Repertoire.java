package univac.cobol.code;

import univac.cobol.ir.Routine;
import univac.cpu.Opcode;

/** The one place where instructions are chosen by model. The 9400 has no binary multiply and no conversions. */
final class Repertoire {
    private static final int DOUBLEWORD = 8;

    private final Emitter out;

    Repertoire(Emitter out) {
        this.out = out;
    }

    boolean multipliesRegisters() {
        return out.model().has(Opcode.MR);
    }

    /** Whether there are EX and TRT. */
    boolean executes() {
        return out.model().has(Opcode.EX);
    }

    boolean divides() {
        return out.model().has(Opcode.D);
    }

    WideForm wideForm(PackedCode packed) {
        PackedWides plain = new PackedWides(out, packed);
        return divides() ? new BinaryWides(out, plain) : plain;
    }

    void divide(int register, int divisor) {
        divideInPair(register, divisor);
        out.rr(Opcode.LR, register, 1);
    }

    /** Leaves what division would, with the dividend's sign. */
    void remainder(int register, int divisor) {
        if (divides()) {
            divideInPair(register, divisor);
        } else {
            out.call(Routine.REMAINDER, () -> out.rr(Opcode.LR, 0, register), out.constant(divisor));
        }
        out.rr(Opcode.LR, register, 0);
    }

    private void divideInPair(int register, int divisor) {
        out.rr(Opcode.LR, 0, register);
        out.rx(Opcode.SRDA, 0, Address.immediate(Integer.SIZE));
        out.rx(Opcode.D, 0, Address.word(divisor));
    }

    void multiply(int register, int other) {
        out.rr(Opcode.LR, 1, register);
        out.rr(Opcode.MR, 0, other);
        out.rr(Opcode.LR, register, 1);
    }

    void multiplyByConstant(int register, int factor) {
        if (factor < 0) {
            multiplyByConstant(register, -factor);
            negate(register);
        } else if (Integer.bitCount(factor) == 1) {
            shiftLeft(register, Integer.numberOfTrailingZeros(factor));
        } else if (factor <= Short.MAX_VALUE && out.model().has(Opcode.MH)) {
            out.rx(Opcode.MH, register, Address.halfword(factor));
        } else {
            shiftAndAdd(register, factor);
        }
    }

    private void shiftAndAdd(int register, int factor) {
        out.rr(Opcode.LR, 0, register);
        out.rr(Opcode.SR, register, register);
        int shifted = 0;
        for (int rest = factor; rest != 0; rest &= rest - 1) {
            shiftLeft(0, Integer.numberOfTrailingZeros(rest) - shifted);
            shifted = Integer.numberOfTrailingZeros(rest);
            out.rr(Opcode.AR, register, 0);
        }
    }

    private void shiftLeft(int register, int bits) {
        if (bits > 0) {
            out.rx(Opcode.SLL, register, Address.immediate(bits));
        }
    }

    void negate(int register) {
        if (out.model().has(Opcode.LCR)) {
            out.rr(Opcode.LCR, register, register);
        } else {
            out.rr(Opcode.BCTR, register, 0);
            out.rx(Opcode.X, register, Address.word(-1));
        }
    }

    /** Converts a packed field of at most nine digits. */
    void toBinary(int register, Address packed, int length) {
        Address doubleword = out.scratch();
        if (!out.model().has(Opcode.CVB)) {
            toLongBinary(doubleword, packed, length);
            out.rx(Opcode.L, register, doubleword.plus(Literal.WORD));
        } else if (length == DOUBLEWORD && packed instanceof Address.Static item && item.offset() % DOUBLEWORD == 0) {
            out.rx(Opcode.CVB, register, packed);
        } else {
            out.ss(Opcode.ZAP, doubleword, DOUBLEWORD, packed, length);
            out.rx(Opcode.CVB, register, doubleword);
        }
    }

    void toLongBinary(Address doubleword, Address packed, int length) {
        out.call(Routine.TO_BINARY, out.address(doubleword), out.address(packed), out.constant(length));
    }

    /** Gives the address of a packed field of 16 bytes, of which the last eight are set. */
    Address toDecimal(int register) {
        Address field = out.scratch();
        if (out.model().has(Opcode.CVD)) {
            out.rx(Opcode.CVD, register, field.plus(DOUBLEWORD));
            return field;
        }
        out.rx(Opcode.ST, register, field);
        return toDecimal(field, Literal.WORD);
    }

    /** Gives the address of a packed field of 16 bytes. */
    Address toDecimal(Address binary, int length) {
        Address field = out.scratch();
        out.call(Routine.TO_DECIMAL, out.address(field), out.address(binary), out.constant(length));
        return field;
    }
}
