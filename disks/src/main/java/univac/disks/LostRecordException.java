package univac.disks;

/** A track's next record does not start where the one before says that it should. */
public final class LostRecordException extends MediaException {
    private static final long serialVersionUID = 1L;

    LostRecordException(MediaException damage) {
        super(String.valueOf(damage.getMessage()), damage);
    }
}
