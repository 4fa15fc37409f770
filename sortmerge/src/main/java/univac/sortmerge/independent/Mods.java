package univac.sortmerge.independent;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import univac.os3.module.LoadModule;
import univac.os3.module.LoadModuleFormat;
import univac.os3.module.ModuleFormatException;
import univac.os3.module.ModuleNames;
import univac.os3.module.ObjectModule;
import univac.os3.program.Library;
import univac.os3.program.Step;
import univac.sortmerge.step.Linkage;
import univac.sortmerge.step.Statement;
import univac.sortmerge.step.Word;

/** The MODS statement: which modules hold which exits. */
final class Mods {
    private static final int[] PHASES = {1, 3, 6, 7, 8};
    private static final List<String> LIBRARIES = List.of("$Y$LOD", "$Y$RUN");

    private final Map<Exit, Word> places = new EnumMap<>(Exit.class);
    private final Map<Exit, Integer> offsets = new EnumMap<>(Exit.class);
    private final Map<String, Integer> loaded = new HashMap<>();
    private final List<ObjectModule.Text> texts = new ArrayList<>();
    private final List<LoadModule.Relocation> relocations = new ArrayList<>();
    private final List<LoadModule.Part> parts = new ArrayList<>();
    private int length;
    private boolean deletes;

    Mods(Step step, Statement statement, boolean merge) {
        for (int phase : PHASES) {
            List<Word> values = statement.has("PH" + phase)
                    ? statement.list("PH" + phase, 2 + Exit.of(phase).size())
                    : List.of();
            if (!values.isEmpty()) {
                read(step, phase, values, merge);
            }
        }
    }

    /** Whether the user's code has this exit. */
    boolean has(Exit exit) {
        return places.containsKey(exit);
    }

    /** Whether the system's own reduction is asked for. */
    boolean deletes() {
        return deletes;
    }

    boolean isEmpty() {
        return places.isEmpty();
    }

    void forbid(Exit exit, String cause) {
        Word place = places.get(exit);
        if (place != null) {
            place.reject(exit + " " + cause);
        }
    }

    /** Where an exit's module starts, among all of them. */
    int offset(Exit exit) {
        return Objects.requireNonNull(offsets.get(exit));
    }

    /** The length of the modules together. */
    int length() {
        return length;
    }

    /** The modules end to end, with so many bytes after them. */
    LoadModule joined(int room) {
        return new LoadModule("OWN CODE", length + room, 0, texts, relocations, List.of(), parts);
    }

    private void read(Step step, int phase, List<Word> values, boolean merge) {
        Word name = values.get(0);
        int stated = name.item(values, 1).numberOr(0, "THE MODULE'S LENGTH", 1, 1 << 20);
        String[] codes = Exit.of(phase).stream().map(Exit::name).toArray(String[]::new);
        boolean supplied = name.is("DELETE") && Exit.of(phase).contains(Exit.E75);
        deletes |= supplied;
        int offset = supplied ? 0 : loaded.computeIfAbsent(name.text(), unused -> load(step, name, stated));
        for (int at = 2; at < Math.max(3, values.size()); at++) {
            Word code = values.get(values.size() - 1).item(values, at);
            Exit exit = Exit.valueOf(code.choice("AN EXIT OF PHASE " + phase, codes));
            code.require(exit.suits(merge), exit + " IS NOT FOR A " + (merge ? "MERGE" : "SORT"));
            if (!supplied) {
                places.put(exit, code);
                offsets.put(exit, offset);
            }
        }
    }

    /** Puts a module after the others, and gives its offset. */
    private int load(Step step, Word name, int stated) {
        int offset = length;
        try {
            LoadModule module =
                    find(step, name.text()).map(LoadModuleFormat::read).orElse(null);
            if (module == null) {
                name.reject("THE LOAD MODULE '" + name.text() + "' IS NOT IN " + String.join(" OR ", LIBRARIES));
                return offset;
            }
            texts.add(new ObjectModule.Text(offset, module.image(offset)));
            for (LoadModule.Relocation each : module.relocations()) {
                relocations.add(new LoadModule.Relocation(offset + each.offset(), each.length(), each.subtract()));
            }
            for (LoadModule.Part part : module.parts()) {
                parts.add(new LoadModule.Part(part.name(), offset + part.offset(), part.length(), part.sourceMap()));
            }
            length += Linkage.aligned(Math.max(stated, module.length()));
        } catch (ModuleFormatException fault) {
            name.reject("THE MODULE CANNOT BE LOADED: " + fault.getMessage());
        }
        return offset;
    }

    private static Optional<byte[]> find(Step step, String name) {
        return LIBRARIES.stream()
                .flatMap(library -> step.library(library).stream())
                .flatMap(library -> ModuleNames.find(name, library.names(Library.ModuleType.LOAD))
                        .flatMap(found -> library.read(Library.ModuleType.LOAD, found))
                        .stream())
                .findFirst();
    }
}
