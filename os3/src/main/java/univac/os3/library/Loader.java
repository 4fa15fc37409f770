package univac.os3.library;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import univac.jcl.Action.Execute;
import univac.os3.message.SupervisorMessage;
import univac.os3.module.LoadModule;
import univac.os3.module.LoadModuleFormat;
import univac.os3.module.ModuleFormatException;
import univac.os3.module.ModuleNames;
import univac.os3.program.Library;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.StepFailure;
import univac.os3.program.SystemProgram;

/** Finds the program that an EXEC names: in the library that it gives, then in $Y$LOD, then in $Y$RUN. */
public final class Loader {
    private final Libraries libraries;
    private final Map<String, Supplier<SystemProgram>> supplied;

    public sealed interface Program {}

    public record Supplied(SystemProgram program) implements Program {}

    public record Linked(LoadModule module) implements Program {}

    public Loader(Libraries libraries, Map<String, Supplier<SystemProgram>> supplied) {
        this.libraries = libraries;
        this.supplied = supplied;
    }

    public Program find(Execute step) {
        String name = step.program();
        List<String> path = path(step);
        for (String place : path) {
            Optional<Program> found = place.equals(Libraries.LOAD) ? supplied(name) : Optional.empty();
            found = found.or(() -> linked(name, library(place)));
            if (found.isPresent()) {
                return found.get();
            }
        }
        List<String> labels =
                path.stream().map(place -> library(place).label()).distinct().toList();
        throw new StepFailure(SupervisorMessage.PROGRAM_NOT_FOUND, name, String.join(", ", labels), hint(name));
    }

    /** A load module for a running program. An overlay's name must be exact, or its root would answer to it. */
    public Optional<LoadModule> phase(String name, Execute step) {
        boolean overlay = name.matches(".{6}(?!00)[0-9]{2}");
        return path(step).stream()
                .map(this::library)
                .filter(library -> !overlay || library.names(ModuleType.LOAD).contains(name))
                .flatMap(library -> linked(name, library).stream())
                .findFirst()
                .map(found -> ((Linked) found).module());
    }

    private static List<String> path(Execute step) {
        return Stream.concat(step.library().stream(), Stream.of(Libraries.LOAD, Libraries.RUN))
                .distinct()
                .toList();
    }

    /** A system program answers to its name, with or without the zeros that pad it to eight. */
    private Optional<Program> supplied(String name) {
        return supplied.entrySet().stream()
                .filter(entry -> entry.getKey().equals(name)
                        || ModuleNames.padded(entry.getKey()).equals(name))
                .findFirst()
                .map(entry -> new Supplied(entry.getValue().get()));
    }

    private static Optional<Program> linked(String name, Library library) {
        try {
            return library.read(ModuleType.LOAD, name)
                    .or(() -> ModuleNames.find(name, library.names(ModuleType.LOAD))
                            .flatMap(found -> library.read(ModuleType.LOAD, found)))
                    .map(stored -> new Linked(LoadModuleFormat.read(stored)));
        } catch (ModuleFormatException fault) {
            throw new StepFailure(SupervisorMessage.PROGRAM_UNREADABLE, name, library.label(), fault.getMessage());
        }
    }

    private Library library(String name) {
        return libraries.find(name).orElseThrow(() -> new StepFailure(SupervisorMessage.LIBRARY_NOT_ASSIGNED, name));
    }

    private String hint(String name) {
        Library run = library(Libraries.RUN);
        List<String> linked = run.names(ModuleType.LOAD);
        if (!linked.isEmpty()) {
            return "\n     THE JOB HAS LINKED " + String.join(", ", linked);
        }
        if (ModuleNames.find(name, run.names(ModuleType.OBJECT)).isPresent()) {
            return "\n     IT IS COMPILED BUT NOT LINKED; PUT //" + name + " LINK " + name + " BEFORE THE EXEC";
        }
        return "\n     THE SYSTEM'S OWN PROGRAMS ARE "
                + String.join(", ", supplied.keySet().stream().sorted().toList());
    }
}
