package univac.os3.library;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import univac.os3.data.Assignment;
import univac.os3.data.DataManagement;
import univac.os3.program.Library;

/** The libraries that a job can reach: the system's on SYSRES, its own $Y$RUN, and those that it has assigned. */
public final class Libraries {
    static final String LOAD = "$Y$LOD";
    public static final String RUN = "$Y$RUN";

    private static final String OBJECT = "$Y$OBJ";
    private static final String MACRO = "$Y$MAC";
    private static final List<String> LASTING = List.of(LOAD, OBJECT, "$Y$SRC", MACRO, "$Y$JCS");

    private final DataManagement data;
    private final Function<String, Optional<Assignment.Disc>> assignments;
    private final String systemSerial;
    private final Supplier<Map<String, Supplier<byte[]>>> objectModules;
    private final Supplier<Map<String, Supplier<byte[]>>> macros;

    /**
     * The object modules and macros are those that come with the system.
     *
     * @param assignments gives the job's disc file that has an LFD name
     */
    public Libraries(
            DataManagement data,
            Function<String, Optional<Assignment.Disc>> assignments,
            String systemSerial,
            Supplier<Map<String, Supplier<byte[]>>> objectModules,
            Supplier<Map<String, Supplier<byte[]>>> macros) {
        this.data = data;
        this.assignments = assignments;
        this.systemSerial = systemSerial;
        this.objectModules = objectModules;
        this.macros = macros;
    }

    /** Allocates the system libraries that SYSRES lacks. */
    public void allocate() {
        LASTING.forEach(name -> data.library(systemFile(name)));
    }

    /** The library with this LFD name, or else the system's of this name. */
    public Optional<Library> find(String name) {
        Optional<Assignment.Disc> assigned = assignments.apply(name);
        if (assigned.isPresent()) {
            return data.library(name).map(library -> completed(library, assigned.get()));
        }
        return LASTING.contains(name)
                ? Optional.of(completed(data.library(systemFile(name)), systemFile(name)))
                : Optional.empty();
    }

    private Library completed(Library library, Assignment.Disc file) {
        return switch (file.volume().equals(systemSerial) ? file.label() : "") {
            case OBJECT -> new SuppliedModules(library, Library.ModuleType.OBJECT, objectModules);
            case MACRO -> new SuppliedModules(library, Library.ModuleType.MACRO, macros);
            default -> library;
        };
    }

    public Assignment.Disc systemFile(String name) {
        return Assignment.Disc.library(systemSerial, name);
    }
}
