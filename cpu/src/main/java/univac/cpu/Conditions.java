package univac.cpu;

/**
 * The rules that turn a result into a condition code. Translated code keeps the result and the number of its rule, and
 * applies the rule only when the code is read.
 */
final class Conditions {
    /** The result is the code itself. */
    static final int CODE = 0;

    static final int SIGN = 1;
    static final int SUM = 2;
    static final int LOGICAL_SUM = 3;
    static final int PACKED = 4;

    private Conditions() {}

    static int code(int rule, long result) {
        return switch (rule) {
            case SIGN -> ofSign(result);
            case SUM -> ofSum(result);
            case LOGICAL_SUM -> ofLogicalSum(result);
            case PACKED -> ofSign(ShortDecimal.rank(result));
            default -> (int) result;
        };
    }

    /** A signed result or a comparison: 0 zero, 1 negative, 2 positive. */
    static int ofSign(long result) {
        return (int) (result >>> 63 | (-result & ~result) >>> 63 << 1);
    }

    /** The true result of an operation on signed words, with 3 for an overflow. */
    static int ofSum(long result) {
        return result == (int) result ? ofSign(result) : 3;
    }

    /** The true sum of unsigned words: 1 when the word is not zero, and 2 more for a carry. */
    static int ofLogicalSum(long sum) {
        return (int) (-(sum & 0xFFFFFFFFL) >>> 63 | sum >> 32 << 1);
    }

    /** TM: 0 when the selected bits are all off, 3 when they are all on, and otherwise 1. */
    static int ofBits(int selected, int mask) {
        return selected == 0 ? 0 : selected == mask ? 3 : 1;
    }
}
