package univac.u9300.processor;

/** The instructions on strings of bytes. Each works a byte at a time from the left, so an overlap propagates. */
final class CharacterInstructions {
    private static final int DIGIT_SELECT = 0x20;
    private static final int SIGNIFICANCE_START = 0x21;
    private static final int FIELD_SEPARATOR = 0x22;

    private final Memory memory;

    CharacterInstructions(Memory memory) {
        this.memory = memory;
    }

    /** MVC, MVN, NC or OC. Gives the condition code that the last two set. */
    int combine(Operation operation, int target, int source, int length) {
        int bits = 0;
        for (int i = 0; i < length; i++) {
            int operand = memory.get(source + i);
            int result = switch (operation) {
                case MVN -> (memory.get(target + i) & 0xF0) | (operand & 0x0F);
                case NC -> memory.get(target + i) & operand;
                case OC -> memory.get(target + i) | operand;
                default -> operand;
            };
            memory.put(target + i, result);
            bits |= result;
        }
        return bits == 0 ? 0 : 1;
    }

    /** How many bytes at the start of two strings are equal. */
    int equalBytes(int first, int second, int length) {
        int equal = 0;
        while (equal < length && memory.get(first + equal) == memory.get(second + equal)) {
            equal++;
        }
        return equal;
    }

    void translate(int target, int table, int length) {
        for (int i = 0; i < length; i++) {
            memory.put(target + i, memory.get(table + memory.get(target + i)));
        }
    }

    /** ED. Gives the condition code, which tells of the last field. */
    int edit(int pattern, int source, int length, int zone) {
        int fill = memory.get(pattern);
        int next = source;
        int pair = 0;
        boolean rightHalf = false;
        boolean significant = false;
        boolean zero = true;
        for (int at = pattern; at < pattern + length; at++) {
            int code = memory.get(at);
            if (code == DIGIT_SELECT || code == SIGNIFICANCE_START) {
                pair = rightHalf ? pair : memory.get(next++);
                int digit = rightHalf ? pair & 15 : pair >> 4;
                zero &= digit == 0;
                significant |= digit != 0;
                memory.put(at, significant ? zone | digit : fill);
                significant |= code == SIGNIFICANCE_START;
                boolean signFollows = !rightHalf && (pair & 15) > 9;
                significant &= !signFollows || DecimalInstructions.isMinus(pair & 15);
                rightHalf = !rightHalf && !signFollows;
            } else if (code == FIELD_SEPARATOR) {
                memory.put(at, fill);
                significant = false;
                zero = true;
            } else if (!significant) {
                memory.put(at, fill);
            }
        }
        return zero ? 0 : significant ? 1 : 2;
    }
}
