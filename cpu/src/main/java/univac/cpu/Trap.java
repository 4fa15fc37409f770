package univac.cpu;

import org.apiguardian.api.API;

/** Abandons the instruction that meets a program exception. It never leaves the processor. */
@API(status = API.Status.INTERNAL)
public final class Trap extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final ProgramException exception;

    public Trap(ProgramException exception) {
        super(exception.title(), null, false, false);
        this.exception = exception;
    }
}
