package univac.disks.compress;

import java.io.IOException;

/** Something cannot be expanded. The message gives the cause, and no file's name. */
public final class ExpansionException extends IOException {
    private static final long serialVersionUID = 1L;

    ExpansionException(String cause) {
        super(cause);
    }

    ExpansionException(String cause, Throwable detail) {
        super(cause, detail);
    }
}
