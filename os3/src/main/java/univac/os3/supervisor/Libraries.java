package univac.os3.supervisor;

import java.util.List;
import java.util.Optional;
import univac.jcl.DeviceSet.Lifetime;
import univac.os3.data.Assignment;
import univac.os3.data.DataManagement;
import univac.os3.program.Library;

/** The libraries that a job can reach: the system's on SYSRES, its own $Y$RUN, and those that it has assigned. */
final class Libraries {
    static final String LOAD = "$Y$LOD";
    static final String RUN = "$Y$RUN";

    private static final String OBJECT = "$Y$OBJ";
    private static final String MACRO = "$Y$MAC";
    private static final List<String> LASTING = List.of(LOAD, OBJECT, "$Y$SRC", MACRO, "$Y$JCS");

    private final DataManagement data;
    private final Assignments assignments;
    private final String systemSerial;
    private final Software software;

    Libraries(DataManagement data, Assignments assignments, String systemSerial, Software software) {
        this.data = data;
        this.assignments = assignments;
        this.systemSerial = systemSerial;
        this.software = software;
    }

    /** Allocates the system libraries that SYSRES lacks, and an empty $Y$RUN. */
    void start() {
        LASTING.forEach(name -> data.library(systemFile(name)));
        assignments.assignTemporary(RUN, systemFile(RUN), Lifetime.JOB);
    }

    /** The library with this LFD name, or else the system's of this name. */
    Optional<Library> find(String name) {
        Optional<Assignment.Disc> assigned = assignments.disc(name);
        if (assigned.isPresent()) {
            return data.library(name).map(library -> completed(library, assigned.get()));
        }
        return LASTING.contains(name)
                ? Optional.of(completed(data.library(systemFile(name)), systemFile(name)))
                : Optional.empty();
    }

    private Library completed(Library library, Assignment.Disc file) {
        return switch (file.volume().equals(systemSerial) ? file.label() : "") {
            case OBJECT -> new SuppliedModules(library, Library.ModuleType.OBJECT, software.objectModules());
            case MACRO -> new SuppliedModules(library, Library.ModuleType.MACRO, software.macros());
            default -> library;
        };
    }

    private Assignment.Disc systemFile(String name) {
        return Assignment.Disc.library(systemSerial, name);
    }
}
