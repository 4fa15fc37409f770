package univac.u9300.processor;

import java.math.BigInteger;
import univac.cpu.ProgramException;
import univac.u9300.message.SmallMessage;

/** The instructions on packed numbers. None of them checks its data, so any half byte serves as a digit or a sign. */
final class DecimalInstructions {
    private static final BigInteger HUNDRED = BigInteger.valueOf(100);
    private static final int OVERFLOW = 3;

    private final Memory memory;

    /** An operand, by its first address and its count of bytes. */
    record Field(int address, int length) {
        int last() {
            return address + length - 1;
        }

        /** No more than its last so many bytes. */
        Field within(int most) {
            return length <= most ? this : new Field(address + length - most, most);
        }
    }

    DecimalInstructions(Memory memory) {
        this.memory = memory;
    }

    /** The manual makes 0 to 8 negative too, but Sperry's multiply and divide subroutines work only with this rule. */
    static boolean isMinus(int sign) {
        return sign == 0x9 || sign == 0xB || sign == 0xD;
    }

    /** ZAP, AP or SP. Gives the condition code. */
    int add(Operation operation, Field first, Field second, boolean ascii) {
        BigInteger operand = value(second.within(first.length()));
        BigInteger sum = switch (operation) {
            case AP -> value(first).add(operand);
            case SP -> value(first).subtract(operand);
            default -> operand;
        };
        return store(first, sum, sum.signum() < 0, ascii) ? Processor.codeOf(sum.signum()) : OVERFLOW;
    }

    int compare(Field first, Field second) {
        return Processor.codeOf(value(first).compareTo(value(second.within(first.length()))));
    }

    /** Digits that do not fit are lost. */
    void multiply(Field first, Field second, boolean ascii) {
        BigInteger product = value(first).multiply(value(second));
        store(first, product, product.signum() < 0, ascii);
    }

    void divide(Field first, Field second, boolean ascii) {
        BigInteger dividend = value(first);
        BigInteger divisor = value(second);
        Field quotient = new Field(first.address(), first.length() - second.length());
        if (divisor.signum() == 0) {
            throw new ProcessorError(ProgramException.DECIMAL_DIVIDE, SmallMessage.ZERO_DIVISOR);
        }
        BigInteger[] parts = dividend.divideAndRemainder(divisor);
        if (parts[0].abs().toString().length() >= 2 * quotient.length()) {
            throw new ProcessorError(ProgramException.DECIMAL_DIVIDE, SmallMessage.LONG_QUOTIENT, dividend, divisor);
        }
        boolean minusDividend = isMinus(memory.get(first.last()) & 15);
        store(quotient, parts[0], parts[0].signum() < 0, ascii);
        store(first.within(second.length()), parts[1], minusDividend, ascii);
    }

    /** MVO, PACK and UNPK fetch each source byte once, just before it is needed, so a field can be shifted in place. */
    void moveWithOffset(Field target, Field source) {
        int right = memory.get(target.last()) & 15;
        for (int i = 0; i < target.length(); i++) {
            int pair = fromRight(source, i);
            memory.put(target.last() - i, pair << 4 | right);
            right = pair >> 4;
        }
    }

    void pack(Field target, Field source) {
        memory.put(target.last(), swapped(fromRight(source, 0)));
        for (int i = 1; i < target.length(); i++) {
            int right = fromRight(source, 2 * i - 1) & 15;
            memory.put(target.last() - i, fromRight(source, 2 * i) << 4 | right);
        }
    }

    void unpack(Field target, Field source, int zone) {
        int pair = fromRight(source, 0);
        memory.put(target.last(), swapped(pair));
        for (int i = 1; i < target.length(); i++) {
            pair = i % 2 == 1 ? fromRight(source, (i + 1) / 2) : pair >> 4;
            memory.put(target.last() - i, zone | (pair & 15));
        }
    }

    /** A field is taken to have zeros on its left. */
    private int fromRight(Field field, int index) {
        return index < field.length() ? memory.get(field.last() - index) : 0;
    }

    private static int swapped(int pair) {
        return pair << 4 | pair >> 4;
    }

    private BigInteger value(Field field) {
        BigInteger pairs = BigInteger.ZERO;
        for (int at = field.address(); at < field.last(); at++) {
            int pair = memory.get(at);
            pairs = pairs.multiply(HUNDRED).add(BigInteger.valueOf(10L * (pair >> 4) + (pair & 15)));
        }
        int last = memory.get(field.last());
        BigInteger magnitude = pairs.multiply(BigInteger.TEN).add(BigInteger.valueOf(last >> 4));
        return isMinus(last & 15) ? magnitude.negate() : magnitude;
    }

    /** Stores as many digits as fit, and tells whether that was all of them. */
    private boolean store(Field field, BigInteger value, boolean minus, boolean ascii) {
        String digits = value.abs().toString();
        int right = (ascii ? 0xA : 0xC) + (minus ? 1 : 0);
        for (int i = 0; i < field.length(); i++) {
            memory.put(field.last() - i, digit(digits, 2 * i) << 4 | right);
            right = digit(digits, 2 * i + 1);
        }
        return digits.length() < 2 * field.length();
    }

    private static int digit(String digits, int fromRight) {
        return fromRight < digits.length() ? digits.charAt(digits.length() - 1 - fromRight) - '0' : 0;
    }
}
