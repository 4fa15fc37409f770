package univac.asm.link;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import univac.asm.step.LinkMessage;
import univac.os3.module.ModuleFormatException;
import univac.os3.module.ModuleNames;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModule.Definition;
import univac.os3.module.ObjectModuleFormat;
import univac.os3.program.Library;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.StepFailure;

/** A library as the linkage editor searches it. Its entry points are indexed only when no module has the name that is sought. */
final class ObjectLibrary {
    private final Library library;
    private final Map<String, Optional<ObjectModule>> modules = new HashMap<>();
    private @Nullable List<String> names;
    private @Nullable Map<String, String> modulesByEntry;

    ObjectLibrary(Library library) {
        this.library = library;
    }

    String label() {
        return library.label();
    }

    /** The names of its object modules, oldest first. */
    List<String> names() {
        if (names == null) {
            names = library.names(ModuleType.OBJECT);
        }
        return names;
    }

    /** The module with exactly this name. */
    Optional<ObjectModule> module(String name) {
        return modules.computeIfAbsent(name, this::read);
    }

    private Optional<ObjectModule> read(String name) {
        Optional<byte[]> stored = library.read(ModuleType.OBJECT, name);
        try {
            return stored.isEmpty() ? Optional.empty() : Optional.of(ObjectModuleFormat.read(stored.get()));
        } catch (ModuleFormatException e) {
            throw unreadable(name, e);
        }
    }

    /** The module that has a control section or an entry point with exactly this name. */
    Optional<ObjectModule> definer(String entry) {
        Optional<ObjectModule> namesake = module(ModuleNames.of(entry));
        if (namesake.isPresent()) {
            for (Definition definition : namesake.get().definitions()) {
                if (definition.name().equals(entry)) {
                    return namesake;
                }
            }
        }
        String module = index().get(entry);
        return module == null ? Optional.empty() : module(module);
    }

    /** The names of all its control sections and entry points. */
    Set<String> entries() {
        return index().keySet();
    }

    private Map<String, String> index() {
        if (modulesByEntry == null) {
            modulesByEntry = new LinkedHashMap<>();
            for (String name : names()) {
                try {
                    byte[] stored = library.read(ModuleType.OBJECT, name).orElseThrow();
                    for (Definition definition : ObjectModuleFormat.readDefinitions(stored)) {
                        modulesByEntry.putIfAbsent(definition.name(), name);
                    }
                } catch (ModuleFormatException e) {
                    throw unreadable(name, e);
                }
            }
        }
        return modulesByEntry;
    }

    private StepFailure unreadable(String name, ModuleFormatException e) {
        return new StepFailure(LinkMessage.UNREADABLE_MODULE, name, label(), String.valueOf(e.getMessage()));
    }
}
