package univac.disks;

/** What a disc file's space was reserved for, by the name that the EXT statement gives it. */
public enum FileType {
    SQ(0x20),
    DA(0x40),
    NI(0x60),
    IS(0x80),
    IR(0x90),
    MI(0x90),
    ST(0x02);

    private final int code;

    FileType(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }

    /** The type in a label. MI and IR share a code, and a code that is not OS/3's is taken as SQ. */
    static FileType ofCode(int code) {
        FileType found = SQ;
        for (FileType type : values()) {
            if (type.code == code) {
                found = type;
            }
        }
        return found;
    }
}
