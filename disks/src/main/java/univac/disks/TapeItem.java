package univac.disks;

/** What passes a tape head in one read. */
public sealed interface TapeItem {
    record Block(byte[] data) implements TapeItem {}

    enum Mark implements TapeItem {
        TAPE_MARK,
        /** Nothing more is recorded: blank tape going forward, the load point going back. */
        END
    }
}
