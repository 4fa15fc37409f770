package univac.console;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NotDirectoryException;
import univac.disks.MediaException;

/** Ends a command with one line on standard error, and exit status 2. */
final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CommandFailure(String message) {
        super(message);
    }

    /** The file and the cause. Java leaves the cause out of the message for the commonest faults. */
    static String describe(IOException fault) {
        String file = fault instanceof FileSystemException named ? named.getFile() + ": " : "";
        return file + (fault instanceof NotDirectoryException ? "not a directory" : MediaException.causeOf(fault));
    }
}
