package univac.sortmerge.subroutine;

import org.jspecify.annotations.Nullable;

/** The entries of a sort parameter table, by their keywords in MR$PRM. */
enum Entry {
    IN(0x01),
    OUT(0x02),
    FIN(0x03),
    RSOC(0x04),
    DROC(0x05),
    STOR(0x07),
    RCSZ(0x08),
    MERGE(0x09),
    BIN(0x0A),
    FIELD(0x0B),
    DISC(0x0C),
    TAPE(0x0D),
    SHARE(0x0E),
    RESERV(0x0F),
    RESUME(0x14),
    NOCKSM(0x1A),
    USEQ(0x1B),
    PAD(0x20),
    CSPRAM(0x21),
    ADDROUT(0x22),
    CALC(0x25),
    SIZE(0x26),
    PRINT(0x29);

    private final int code;

    Entry(int code) {
        this.code = code;
    }

    static @Nullable Entry of(int code) {
        for (Entry entry : values()) {
            if (entry.code == code) {
                return entry;
            }
        }
        return null;
    }
}
