package univac.asm.source;

import java.util.Objects;

/** A fault in the statement in hand. The translator reports it and goes on with the next. */
public final class SourceError extends RuntimeException {
    /** The position that stands for the name field. */
    public static final int NAME = -1;

    /** The position that stands for the operation field. */
    public static final int OPERATION = -2;

    private static final long serialVersionUID = 1L;

    private final int position;

    /** The position is an index into the operand field, or one of the constants above. */
    public SourceError(int position, String cause) {
        super(cause, null, false, false);
        this.position = position;
    }

    public int position() {
        return position;
    }

    public String reason() {
        return Objects.requireNonNull(getMessage());
    }
}
