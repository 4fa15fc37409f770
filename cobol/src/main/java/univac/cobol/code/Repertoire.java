package univac.cobol.code;

import java.math.BigInteger;
import java.util.Arrays;
import univac.cobol.ir.Label;
import univac.cobol.ir.Routine;
import univac.cobol.syntax.Relation;
import univac.cpu.Opcode;

/** The one place where instructions are chosen by model. The 9400 has no binary multiply and no conversions. */
final class Repertoire {
    private static final int DOUBLEWORD = 8;

    /** A doubleword is converted in two parts, the lower of nine digits in five bytes. */
    private static final int BILLION = 1_000_000_000;

    private static final int LOW_BYTES = 5;

    /** The greatest high word with which a quotient by a billion fits a word. */
    private static final int GREATEST_HIGH_WORD = 499_999_999;

    private static final int NO_CARRY = 12;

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

    /** Whether an addition tells of its carry, so that words can be joined into longer numbers. */
    boolean carries() {
        return out.model().has(Opcode.AL);
    }

    /** Whether there are CVB and CVD. */
    boolean converts() {
        return out.model().has(Opcode.CVB);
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
        if (!converts()) {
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
        Runnable library =
                () -> out.call(Routine.TO_BINARY, out.address(doubleword), out.address(packed), out.constant(length));
        if (!converts()) {
            library.run();
            return;
        }
        Address field = out.scratch();
        out.ss(Opcode.ZAP, field, PackedCode.FIELD, packed, length);
        if (length < 2 * LOW_BYTES) {
            joinParts(doubleword, field, length > LOW_BYTES);
            return;
        }
        byte[] nineteenDigits = Arrays.copyOf(Decimal.pack(BigInteger.TEN.pow(18), PackedCode.FIELD), DOUBLEWORD);
        out.ss(Opcode.CLC, field, DOUBLEWORD, Address.bytes(nineteenDigits, 1));
        out.choose(Relation.LESS, () -> joinParts(doubleword, field, true), library);
    }

    /** Converts a field of 16 bytes and at most 18 digits. */
    private void joinParts(Address doubleword, Address field, boolean twoParts) {
        Address low = field.plus(DOUBLEWORD);
        Address high = field.plus(PackedCode.FIELD);
        if (twoParts) {
            out.ss(Opcode.MVN, high.plus(DOUBLEWORD - 1), 1, low.plus(DOUBLEWORD - 1));
            out.ss(Opcode.MVO, high, DOUBLEWORD, field.plus(PackedCode.FIELD - 2 * LOW_BYTES), LOW_BYTES);
            out.ss(Opcode.XC, low, DOUBLEWORD - LOW_BYTES, low);
        }
        out.rx(Opcode.CVB, 0, low);
        out.rx(Opcode.SRDA, 0, Address.immediate(Integer.SIZE));
        out.rs(Opcode.STM, 0, 1, low);
        if (twoParts) {
            Label added = out.label();
            out.rx(Opcode.CVB, 1, high);
            out.rx(Opcode.M, 0, Address.word(BILLION));
            out.rx(Opcode.AL, 0, low);
            out.rx(Opcode.AL, 1, low.plus(Literal.WORD));
            out.branch(NO_CARRY, added);
            out.rx(Opcode.AL, 0, Address.word(1));
            out.define(added);
            out.rs(Opcode.STM, 0, 1, low);
        }
        out.ss(Opcode.MVC, doubleword, DOUBLEWORD, low);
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
        Runnable library =
                () -> out.call(Routine.TO_DECIMAL, out.address(field), out.address(binary), out.constant(length));
        if (length != DOUBLEWORD || !divides()) {
            library.run();
            return field;
        }
        Address copy = field.plus(PackedCode.FIELD);
        out.ss(Opcode.MVC, copy, DOUBLEWORD, binary);
        out.rx(Opcode.L, 0, copy);
        out.rx(Opcode.AL, 0, Address.word(GREATEST_HIGH_WORD));
        out.rx(Opcode.CL, 0, Address.word(2 * GREATEST_HIGH_WORD));
        out.choose(Relation.LESS, () -> splitParts(field, copy), library);
        return field;
    }

    /** The high part is shifted over its sign, which the low part then covers. */
    private void splitParts(Address field, Address doubleword) {
        Address low = field.plus(PackedCode.FIELD - LOW_BYTES);
        out.rs(Opcode.LM, 0, 1, doubleword);
        out.rx(Opcode.D, 0, Address.word(BILLION));
        out.rx(Opcode.CVD, 1, doubleword);
        out.ss(Opcode.MVO, field, PackedCode.FIELD - LOW_BYTES + 1, doubleword, DOUBLEWORD);
        out.rx(Opcode.CVD, 0, doubleword);
        out.ss(Opcode.MVC, low, LOW_BYTES, doubleword.plus(DOUBLEWORD - LOW_BYTES));
        out.rr(Opcode.LTR, 1, 1);
        out.when(Relation.LESS, () -> out.si(Opcode.OI, low.plus(LOW_BYTES - 1), 1));
    }
}
