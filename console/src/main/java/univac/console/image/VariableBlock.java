package univac.console.image;

import java.nio.ByteBuffer;
import univac.disks.RecordFormat;

/** The length fields of a block of variable records. */
final class VariableBlock {
    private static final int PREFIX = RecordFormat.VARIABLE.prefix();

    private VariableBlock() {}

    /** The offset of the first that cannot be right, or -1. That at 0 is the block's own. */
    static int wrongField(byte[] block) {
        int end = length(block, 0, block.length);
        if (end < 0) {
            return 0;
        }
        for (int at = PREFIX; at < end; at += length(block, at, end)) {
            if (length(block, at, end) < 0) {
                return at;
            }
        }
        return -1;
    }

    private static int length(byte[] block, int at, int end) {
        int length = at + PREFIX <= end ? ByteBuffer.wrap(block).getChar(at) : 0;
        return length < PREFIX || at + length > end ? -1 : length;
    }
}
