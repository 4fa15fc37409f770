package univac.tests.fuzz;

import java.util.HexFormat;
import univac.disks.TapeFormat;

class TapFuzzTest extends ReelTarget {
    @Override
    TapeFormat format() {
        return TapeFormat.SIMH;
    }

    /** A description; an odd block without its pad; a gap and a half; a bad block; a mark; the end of the medium. */
    @Override
    byte[] unusual() {
        return HexFormat.of()
                .parseHex("020000e04f4b020000e0" + "01000000c101000000" + "fffffeffffff" + "02000080c2c302000080"
                        + "00000000" + "ffffffff");
    }
}
