package univac.disks;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import univac.codes.page.CodePage;

/** How a mount has asked for an image to be read, and what has come of that since a job last asked. */
@API(status = API.Status.INTERNAL)
public final class Reading {
    private final Optional<CodePage> page;
    private final boolean salvages;
    private FaultList damage = new FaultList();
    private FaultList warnings = new FaultList();

    public Reading(Optional<CodePage> page, boolean salvages) {
        this.page = page;
        this.salvages = salvages;
    }

    /** The code of the text in its files, if the mount has named one. */
    public Optional<CodePage> page() {
        return page;
    }

    public boolean salvages() {
        return salvages;
    }

    /** Notes damage if the image is being salvaged, and otherwise throws it. */
    public void passOver(RuntimeException fault) {
        if (!salvages) {
            throw fault;
        }
        passed(String.valueOf(fault.getMessage()));
    }

    void passed(String cause) {
        damage.add(cause);
    }

    /** Keeps a line for the log of the job that has the image. */
    public void warn(String line) {
        warnings.add(line);
    }

    public List<String> takeDamage() {
        List<String> lines = damage.lines();
        damage = new FaultList();
        return lines;
    }

    public List<String> takeWarnings() {
        List<String> lines = warnings.lines();
        warnings = new FaultList();
        return lines;
    }
}
