package univac.asm.assemble;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import univac.asm.source.SourceError;

/** Constants whose lengths are given in bits, packed one after another. Zeros fill out the last byte. */
final class BitFields {
    private final Value start;
    private final List<Constant> constants = new ArrayList<>();

    BitFields(Value start) {
        this.start = start;
    }

    BitFields add(Constant constant) {
        constants.add(constant);
        return this;
    }

    byte[] bytes() {
        long total = constants.stream().mapToLong(Constant::sizeInBits).sum();
        byte[] bytes = new byte[(int) ((total + Byte.SIZE - 1) / Byte.SIZE)];
        int at = 0;
        for (Constant constant : constants) {
            for (int copy = 0; copy < constant.duplication(); copy++) {
                for (Constant.Item item : constant.items()) {
                    BigInteger value = value(constant, item);
                    for (int bit = constant.bits() - 1; bit >= 0; bit--) {
                        bytes[at / Byte.SIZE] |= (byte) (value.testBit(bit) ? 0x80 >> (at % Byte.SIZE) : 0);
                        at++;
                    }
                }
            }
        }
        return bytes;
    }

    /** Characters and floating-point numbers lose bits on the right, and the rest on the left. */
    private BigInteger value(Constant constant, Constant.Item item) {
        int bits = constant.bits();
        if (item instanceof Constant.Pointer pointer) {
            int greatest = (int) Math.min(Integer.MAX_VALUE, (1L << bits) - 1);
            return BigInteger.valueOf(pointer.target().number(start, "A field of bits", -greatest / 2 - 1, greatest));
        }
        BigInteger value = item instanceof Constant.Bytes written ? new BigInteger(written.bytes()) : BigInteger.ZERO;
        DataType type = constant.type();
        if ((type == DataType.F || type == DataType.H) && value.bitLength() >= bits) {
            throw new SourceError(0, value + " does not fit in " + bits + " bits with its sign.");
        }
        boolean fromLeft = type == DataType.C || type == DataType.E || type == DataType.D;
        return fromLeft ? value.shiftRight(Byte.SIZE * item.length() - bits) : value;
    }
}
