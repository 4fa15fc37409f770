package univac.system.host;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NotDirectoryException;
import univac.disks.MediaException;

/** Describes a fault of the host to a user. */
public final class HostFaults {
    private HostFaults() {}

    /** The file and the cause. Java leaves the cause out of the message for the commonest faults. */
    public static String describe(IOException fault) {
        String file = fault instanceof FileSystemException named ? named.getFile() + ": " : "";
        return file + (fault instanceof NotDirectoryException ? "not a directory" : MediaException.causeOf(fault));
    }
}
