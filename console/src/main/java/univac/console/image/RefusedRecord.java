package univac.console.image;

import univac.disks.MediaException;

/** A keyed file has refused a record for its key. The message is the cause alone. */
final class RefusedRecord extends MediaException {
    private static final long serialVersionUID = 1L;

    private final int number;

    RefusedRecord(int number, RuntimeException refusal) {
        super(String.valueOf(refusal.getMessage()), refusal);
        this.number = number;
    }

    /** Its place among the records that were put, from 1. */
    int number() {
        return number;
    }
}
