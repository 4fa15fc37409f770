package univac.cpu.interpret;

/**
 * The rules that turn a result into a condition code. Translated code keeps the result and the number of its rule, and
 * applies the rule only when the code is read.
 */
public final class Conditions {
    /** The result is the code itself. */
    public static final int CODE = 0;

    public static final int SIGN = 1;
    public static final int SUM = 2;
    public static final int LOGICAL_SUM = 3;
    public static final int PACKED = 4;
    public static final int FLOATING = 5;

    /** The result is the one bit that TM has selected. */
    public static final int BIT = 6;

    private Conditions() {}

    public static int code(int rule, long result) {
        return switch (rule) {
            case SIGN -> ofSign(result);
            case SUM -> ofSum(result);
            case LOGICAL_SUM -> ofLogicalSum(result);
            case PACKED -> ofSign(ShortDecimal.rank(result));
            case FLOATING -> ofSign(FloatingArithmetic.signOf(result));
            case BIT -> ofBit(result);
            default -> (int) result;
        };
    }

    /** Whether a mask that the program patches selects the code. Most such masks are all on or all off. */
    public static boolean selects(int mask, int rule, long result) {
        return mask == 15 || (mask != 0 && (mask << code(rule, result) & 8) != 0);
    }

    public static int ofBit(long bit) {
        return (int) (-bit >>> 62);
    }

    /** A signed result or a comparison: 0 zero, 1 negative, 2 positive. */
    public static int ofSign(long result) {
        return (int) (result >>> 63 | (-result & ~result) >>> 63 << 1);
    }

    /** The true result of an operation on signed words, with 3 for an overflow. */
    public static int ofSum(long result) {
        return result == (int) result ? ofSign(result) : 3;
    }

    /** The true sum of unsigned words: 1 when the word is not zero, and 2 more for a carry. */
    public static int ofLogicalSum(long sum) {
        return (int) (-(sum & 0xFFFFFFFFL) >>> 63 | sum >> 32 << 1);
    }

    /** TM: 0 when the selected bits are all off, 3 when they are all on, and otherwise 1. */
    public static int ofBits(int selected, int mask) {
        return selected == 0 ? 0 : selected == mask ? 3 : 1;
    }

    /** SLDA, whose overflow is masked off. */
    public static int ofShift(long value, int places) {
        return value << places >> places == value ? ofSign(value) : 3;
    }
}
