package univac.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import univac.console.site.SiteException;
import univac.disks.MediaException;
import univac.os3.supervisor.Refusal;
import univac.system.host.HostFaults;

/**
 * The machine cannot do what was asked: a file cannot be read, an image is damaged, a site is in use, or the host has no
 * room. Each line of the message gives a place and a cause. A job that fails is a {@link JobResult}, and not this.
 */
public final class MachineException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Work that the host or a user's file can make fail. */
    interface Work<T> {
        T perform() throws IOException;
    }

    MachineException(String message) {
        super(message);
    }

    private MachineException(@Nullable String message, Throwable cause) {
        super(message, cause);
    }

    /** Does some work, and turns each kind of expected fault into this one. */
    static <T> T guard(Work<T> work) {
        try {
            return work.perform();
        } catch (IOException fault) {
            throw new MachineException(HostFaults.describe(fault), fault);
        } catch (UncheckedIOException fault) {
            throw new MachineException(HostFaults.describe(Objects.requireNonNull(fault.getCause())), fault);
        } catch (SiteException | MediaException | Refusal fault) {
            throw new MachineException(fault.getMessage(), fault);
        }
    }
}
