package univac.console.copybook;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** COMP-1 or COMP-2: a sign, a power of 16 and a fraction. Its cell has every digit of its exact value. */
record FloatingField(int size) implements Field.Numeric {
    private static final int BIAS = 64;
    private static final int SIGN = 0x80;
    private static final int MOST_CHARACTERISTIC = 0x7F;

    /** Every value lies between ten to the power of minus this, and ten to the power of this. */
    private static final int DECIMAL_RANGE = 100;

    @Override
    public boolean read(byte[] record, int at, Row row) {
        BigDecimal fraction = new BigDecimal(new BigInteger(1, record, at + 1, size - 1));
        BigDecimal magnitude = timesPowerOfTwo(fraction, shift(record[at] & MOST_CHARACTERISTIC));
        row.add((record[at] < 0 ? "-" : "") + magnitude.stripTrailingZeros().toPlainString());
        return true;
    }

    /** Gives the nearest value that the field has, since few decimal fractions have an exact one. */
    @Override
    public void write(Amount amount, byte[] record, int at) {
        BigDecimal magnitude = amount.magnitude();
        int characteristic = 0;
        BigInteger fraction = BigInteger.ZERO;
        if (magnitude.signum() != 0) {
            long exponent = (long) magnitude.precision() - magnitude.scale();
            if (Math.abs(exponent) > DECIMAL_RANGE) {
                throw outOfRange();
            }
            // A power of 16 is a little more than 1.2 powers of ten, so this starts too low.
            characteristic = (int) Math.max(0, BIAS + exponent * 5 / 6 - 3);
            fraction = fraction(magnitude, characteristic);
            while (fraction.bitLength() > fractionBits()) {
                fraction = fraction(magnitude, ++characteristic);
            }
            if (characteristic > MOST_CHARACTERISTIC || fraction.signum() == 0) {
                throw outOfRange();
            }
        }
        record[at] = (byte) (characteristic | (amount.negative() ? SIGN : 0));
        for (int index = 1; index < size; index++) {
            record[at + index] = (byte) (fraction.longValue() >> (Byte.SIZE * (size - 1 - index)));
        }
    }

    @Override
    public int decimals() {
        return -1;
    }

    @Override
    public String kind() {
        return "a floating-point number";
    }

    private BigInteger fraction(BigDecimal magnitude, int characteristic) {
        return timesPowerOfTwo(magnitude, -shift(characteristic))
                .setScale(0, RoundingMode.HALF_EVEN)
                .toBigIntegerExact();
    }

    /** The power of two that the fraction's last bit is worth. */
    private int shift(int characteristic) {
        return 4 * (characteristic - BIAS) - fractionBits();
    }

    private int fractionBits() {
        return Byte.SIZE * (size - 1);
    }

    private static BigDecimal timesPowerOfTwo(BigDecimal number, int power) {
        return number.multiply(power >= 0 ? BigDecimal.valueOf(2).pow(power) : new BigDecimal("0.5").pow(-power));
    }

    private static CopybookException outOfRange() {
        return new CopybookException("the number lies beyond the range of floating point");
    }
}
