package univac.os3.module;

/** A stored module that cannot be read. The message is the cause, to follow the module's name. */
public final class ModuleFormatException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ModuleFormatException(String cause) {
        super(cause);
    }
}
