package univac.asm;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import univac.cpu.Model;
import univac.os3.module.LoadModule;
import univac.os3.module.ModuleNames;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModule.Binding;
import univac.os3.module.ObjectModule.Definition;
import univac.os3.module.ObjectModule.Reference;
import univac.os3.module.ObjectModule.Relocation;
import univac.os3.module.ObjectModule.Text;

/** One load module in the making: its object modules, their places and the values of their external names. */
final class Link {
    /** The address after the last module and common area, where the storage of RES begins. */
    private static final String END_OF_PROGRAM = "KE$ALP";

    private static final int DOUBLEWORD = 8;

    /** The supervisor loads no program lower than this. */
    private static final int LOAD_ADDRESS = 0x1000;

    /** An object module, where it came from and where it goes. */
    record Member(ObjectModule module, String library, boolean automatic, int offset) {}

    /** A common area. */
    record Area(int offset, int length) {}

    /** What a name stands for: an offset in the load module, or a number. */
    record Target(int value, boolean relocatable) {}

    private final String name;
    private final Model model;
    private final List<Diagnostic> diagnostics;
    private final List<Member> members = new ArrayList<>();
    private final Map<String, Target> targets = new LinkedHashMap<>();
    private final Map<String, Target> aliases = new HashMap<>();
    private final Map<String, Area> commons = new LinkedHashMap<>();
    private final Set<String> absent = new LinkedHashSet<>();
    private long length;

    Link(String name, Model model, List<Diagnostic> diagnostics) {
        this.name = name;
        this.model = model;
        this.diagnostics = diagnostics;
    }

    String name() {
        return name;
    }

    List<Member> members() {
        return members;
    }

    Map<String, Area> commons() {
        return commons;
    }

    /** The optional and weak names that nothing defines. */
    Set<String> absent() {
        return absent;
    }

    /** Adds a module, unless it is there already. Of two definitions of a name, the first counts. */
    void include(ObjectModule module, String library, boolean automatic) {
        for (Member member : members) {
            if (member.module.name().equals(module.name()) && member.library.equals(library)) {
                return;
            }
        }
        int offset = reserve(module.length());
        members.add(new Member(module, library, automatic, offset));
        for (Definition definition : module.definitions()) {
            if (!define(definition.name(), new Target(offset + definition.offset(), true))) {
                diagnostics.add(new Diagnostic(
                        false,
                        null,
                        "Module " + module.name() + " defines " + definition.name()
                                + " again. The first definition is used."));
            }
        }
    }

    /** Tells whether the name is new. */
    boolean define(String symbol, Target target) {
        return targets.putIfAbsent(symbol, target) == null;
    }

    @Nullable
    Target find(String symbol) {
        Target target = targets.get(symbol);
        return target != null ? target : aliases.get(symbol);
    }

    private int reserve(int size) {
        long offset = (length + DOUBLEWORD - 1) & -DOUBLEWORD;
        length = offset + size;
        return (int) offset;
    }

    /** Includes from the libraries whatever defines the names that are still wanted, and what that wants in turn. */
    void search(List<ObjectLibrary> libraries) {
        for (int i = 0; i < members.size(); i++) {
            for (Reference reference : members.get(i).module.references()) {
                boolean sought = reference.binding() == Binding.REQUIRED || reference.binding() == Binding.OPTIONAL;
                String wanted = reference.name();
                if (sought
                        && find(wanted) == null
                        && !wanted.equals(END_OF_PROGRAM)
                        && !fetch(wanted, libraries)
                        && reference.binding() == Binding.OPTIONAL) {
                    approximate(wanted, libraries);
                }
            }
        }
    }

    private boolean fetch(String entry, List<ObjectLibrary> libraries) {
        for (ObjectLibrary library : libraries) {
            Optional<ObjectModule> definer = library.definer(entry);
            if (definer.isPresent()) {
                include(definer.get(), library.label(), true);
                return true;
            }
        }
        return false;
    }

    /** A COBOL CALL may give a program's name as OS/3 cut and padded it. */
    private void approximate(String wanted, List<ObjectLibrary> libraries) {
        Set<String> names = new LinkedHashSet<>(targets.keySet());
        for (ObjectLibrary library : libraries) {
            names.addAll(library.entries());
        }
        ModuleNames.find(wanted, names).ifPresent(meant -> {
            if (targets.containsKey(meant) || fetch(meant, libraries)) {
                aliases.put(wanted, Objects.requireNonNull(targets.get(meant)));
            }
        });
    }

    /** Places the common areas and the reserved storage after the modules. Tells whether it all fits the machine. */
    boolean layOut(int reserved) {
        Map<String, Integer> lengths = new LinkedHashMap<>();
        for (Member member : members) {
            for (Reference reference : member.module.references()) {
                if (reference.binding() == Binding.COMMON) {
                    lengths.put(
                            reference.name(), Math.max(reference.length(), lengths.getOrDefault(reference.name(), 0)));
                }
            }
        }
        for (Map.Entry<String, Integer> common : lengths.entrySet()) {
            commons.put(common.getKey(), new Area(reserve(common.getValue()), common.getValue()));
        }
        aliases.put(END_OF_PROGRAM, new Target(reserve(reserved), true));
        if (length > model.extendedStorageSize()) {
            error("Load module " + name + " needs " + length + " bytes, but the " + model.title() + " has "
                    + model.extendedStorageSize() + ".");
        }
        return length <= model.extendedStorageSize();
    }

    /** Joins the modules, and reports the names that are required and missing. */
    LoadModule build(int entryOffset) {
        byte[] image = new byte[(int) length];
        BitSet filled = new BitSet();
        List<LoadModule.Relocation> relocations = new ArrayList<>();
        List<LoadModule.Part> parts = new ArrayList<>();
        for (Member member : members) {
            ObjectModule module = member.module;
            for (Text text : module.texts()) {
                int offset = member.offset + text.offset();
                System.arraycopy(text.bytes(), 0, image, offset, text.bytes().length);
                filled.set(offset, offset + text.bytes().length);
            }
            List<Target> resolved = new ArrayList<>();
            for (Reference reference : module.references()) {
                resolved.add(resolve(reference, module));
            }
            for (Relocation constant : module.relocations()) {
                Target target = constant.reference() == Relocation.SELF
                        ? new Target(member.offset, true)
                        : resolved.get(constant.reference());
                LoadModule.Relocation moved = new LoadModule.Relocation(
                        member.offset + constant.offset(), constant.length(), constant.subtract());
                if (target.relocatable && constant.length() == Short.BYTES) {
                    checkReach(constant, module, ByteBuffer.wrap(image).getShort(moved.offset()), target);
                }
                moved.apply(image, target.value);
                filled.set(moved.offset(), moved.offset() + moved.length());
                if (target.relocatable) {
                    relocations.add(moved);
                }
            }
            parts.add(new LoadModule.Part(module.name(), member.offset, module.length(), module.sourceMap()));
        }
        return new LoadModule(
                name, image.length, entryOffset, ModuleBuilder.texts(image, filled), relocations, entries(), parts);
    }

    /** A halfword cannot hold every address. One from which another is subtracted is a distance, and is let be. */
    private void checkReach(Relocation constant, ObjectModule module, short content, Target target) {
        int addend = constant.reference() == Relocation.SELF ? Short.toUnsignedInt(content) : content;
        if (LOAD_ADDRESS + target.value + addend > 0xFFFF
                && module.relocations().stream()
                        .noneMatch(other -> other.offset() == constant.offset() && other.subtract())) {
            error("Module " + module.name() + " has an address constant of 2 bytes at "
                    + Pages.address(constant.offset()) + ", for an address beyond 65535.");
        }
    }

    private Target resolve(Reference reference, ObjectModule user) {
        if (reference.binding() == Binding.COMMON) {
            return new Target(Objects.requireNonNull(commons.get(reference.name())).offset, true);
        }
        Target target = find(reference.name());
        if (target != null) {
            return target;
        }
        if (reference.binding() == Binding.REQUIRED) {
            error("Module " + user.name() + " refers to " + reference.name() + ", which no module defines."
                    + ModuleNames.find(reference.name(), targets.keySet())
                            .map(near -> " Is " + near + " meant?")
                            .orElse(" INCLUDE the module that has this control section or ENTRY."));
        } else {
            absent.add(reference.name());
        }
        return new Target(0, false);
    }

    private List<Definition> entries() {
        List<Definition> entries = new ArrayList<>();
        for (Map.Entry<String, Target> entry : targets.entrySet()) {
            if (entry.getValue().relocatable) {
                entries.add(new Definition(entry.getKey(), entry.getValue().value));
            }
        }
        return entries;
    }

    private void error(String cause) {
        diagnostics.add(new Diagnostic(true, null, cause));
    }
}
