package univac.cobol.code;

import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.cobol.source.Position;
import univac.os3.module.ObjectModule;

/**
 * An object module, with what the listing needs to show its instructions.
 *
 * @param code the instructions and literal pools, from offset zero
 * @param staticOffset where static storage starts in the module
 */
public record ObjectCode(ObjectModule module, byte[] code, int staticOffset, List<Placed> instructions) {
    /**
     * An instruction, and the statement that it serves, if any.
     *
     * @param block the offset of the block of code that it lies in
     */
    public record Placed(int offset, int length, @Nullable Position statement, int block) {
        public Placed(int offset, int length, @Nullable Position statement) {
            this(offset, length, statement, 0);
        }
    }
}
