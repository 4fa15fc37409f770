package univac.tests.fuzz;

import java.util.HexFormat;
import univac.disks.TapeFormat;

class TpcFuzzTest extends ReelTarget {
    @Override
    TapeFormat format() {
        return TapeFormat.TPC;
    }

    /** A leading mark; a spanned record in two blocks; two marks; an odd block beyond them, with no mark. */
    @Override
    byte[] unusual() {
        return HexFormat.of()
                .parseHex("0000" + "0a00000a000000060100c1c2" + "0a00000a000000060200c3c4" + "00000000" + "0100c500");
    }

    @Override
    int mutations() {
        return 15;
    }
}
