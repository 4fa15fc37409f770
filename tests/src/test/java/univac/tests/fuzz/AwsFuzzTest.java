package univac.tests.fuzz;

import java.util.HexFormat;
import univac.disks.TapeFormat;

class AwsFuzzTest extends ReelTarget {
    @Override
    TapeFormat format() {
        return TapeFormat.AWS;
    }

    /** A block in three chunks, of which one is empty; a block of no bytes; two marks. */
    @Override
    byte[] unusual() {
        return HexFormat.of()
                .parseHex("020000008000c1c2" + "000002000000" + "010000002000c3" + "00000100a000"
                        + "000000004000".repeat(2));
    }
}
