package univac.os3.checkpoint;

/** A checkpoint has a field that cannot be, or that does not suit the job which is being restarted. */
public final class BadCheckpoint extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadCheckpoint(int position) {
        super("IT IS DAMAGED AT BYTE " + position + ", OR WAS TAKEN WITH OTHER ASSIGNMENTS");
    }
}
