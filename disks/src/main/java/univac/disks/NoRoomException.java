package univac.disks;

/** A pack or its VTOC is full, or a file may not grow. Nothing was changed. */
public final class NoRoomException extends MediaException {
    private static final long serialVersionUID = 1L;

    public NoRoomException(String message) {
        super(message);
    }
}
