package univac.console;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Ends a command with one line on standard error, and exit status 2. */
final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CommandFailure(String message) {
        super(message);
    }

    /** The file and the cause. Java leaves the cause out of the message for the commonest faults. */
    static String describe(IOException fault) {
        String message = String.valueOf(fault.getMessage());
        if (fault instanceof NoSuchFileException) {
            return message + ": no such file or directory";
        }
        if (fault instanceof AccessDeniedException) {
            return message + ": permission denied";
        }
        if (fault instanceof FileAlreadyExistsException) {
            return message + ": a file of that name is in the way";
        }
        return fault instanceof NotDirectoryException ? message + ": not a directory" : message;
    }
}
