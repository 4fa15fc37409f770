package univac.asm.link;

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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.asm.assemble.ModuleBuilder;
import univac.asm.assemble.Sections;
import univac.asm.source.Diagnostic;
import univac.asm.step.LinkMessage;
import univac.asm.step.ListingPages;
import univac.cpu.Model;
import univac.os3.module.LoadModule;
import univac.os3.module.ModuleNames;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModule.Binding;
import univac.os3.module.ObjectModule.Definition;
import univac.os3.module.ObjectModule.Reference;
import univac.os3.module.ObjectModule.Relocation;
import univac.os3.module.ObjectModule.Text;
import univac.os3.module.OverlayTable;
import univac.os3.program.StepFailure;

/** One load module in the making: its object modules, their places and the values of their external names. */
final class Link {
    /** The address after the last module and common area, where the storage of RES begins. */
    private static final String END_OF_PROGRAM = "KE$ALP";

    /** The supervisor loads no program lower than this. */
    private static final int LOAD_ADDRESS = 0x1000;

    /** These count a module again for each phase that has it. */
    private static final int MOST_BYTES = 4 * Sections.ADDRESS_SPACE;

    private static final int MOST_ITEMS = 1_500_000;

    /** A hint costs a search of all the names. */
    private static final int MOST_HINTS = 20;

    private static final int MOST_DIAGNOSTICS = 10_000;

    /** An object module, where it came from and where it goes. Its offset is known once the link is laid out. */
    static final class Member {
        private final ObjectModule module;
        private final String library;
        private final boolean automatic;
        private final Phase phase;
        private int offset;

        private Member(ObjectModule module, String library, boolean automatic, Phase phase) {
            this.module = module;
            this.library = library;
            this.automatic = automatic;
            this.phase = phase;
        }

        ObjectModule module() {
            return module;
        }

        String source() {
            return library + (automatic ? ", AUTOMATICALLY" : "");
        }

        int offset() {
            return offset;
        }
    }

    /** A common area. */
    record Area(int offset, int length) {}

    /** An address constant through which a module calls into an overlay. */
    private record OverlayCall(Member caller, Relocation constant, Target target) {}

    /** What a name stands for: a number, or an offset in a member or, with none, in the load module. */
    record Target(int amount, boolean relocatable, @Nullable Member member) {
        int value() {
            return amount + (member == null ? 0 : member.offset);
        }
    }

    private final String name;
    private final Model model;
    private final List<Diagnostic> diagnostics;
    private final List<Member> members = new ArrayList<>();
    private final Map<String, List<Target>> targets = new LinkedHashMap<>();
    private final Map<String, Target> aliases = new HashMap<>();
    private final Map<String, Area> commons = new LinkedHashMap<>();
    private final Set<String> absent = new LinkedHashSet<>();
    private final Overlays overlays = new Overlays();
    private final List<OverlayCall> calls = new ArrayList<>();

    /** The entry points in overlays that COBOL may CALL by an identifier. */
    private final List<Target> calledByName = new ArrayList<>();

    private @Nullable OverlayTable table;

    private long length;
    private long bytes;
    private long items;
    private boolean hasError;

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

    List<Member> members(Phase phase) {
        return members.stream().filter(member -> member.phase.equals(phase)).toList();
    }

    Overlays overlays() {
        return overlays;
    }

    Map<String, Area> commons() {
        return commons;
    }

    /** The optional and weak names that nothing defines. */
    Set<String> absent() {
        return absent;
    }

    /**
     * Adds a module to the present phase or, if it is automatic, to the root, unless it is there already. Of two
     * definitions of a name that can be in storage together, the first counts.
     */
    void include(ObjectModule module, String library, boolean automatic) {
        Phase phase = automatic ? overlays.root() : overlays.current();
        for (Member member : members) {
            if (member.module.name().equals(module.name())
                    && member.library.equals(library)
                    && phase.restsOn(member.phase)) {
                return;
            }
        }
        count(module);
        Member member = new Member(module, library, automatic, phase);
        members.add(member);
        for (Definition definition : module.definitions()) {
            if (!define(definition.name(), new Target(definition.offset(), true, member))) {
                report(
                        false,
                        "Module " + module.name() + " defines " + definition.name()
                                + " again. The first definition is used.");
            }
        }
    }

    private void count(ObjectModule module) {
        bytes += module.texts().stream().mapToLong(text -> text.bytes().length).sum();
        items += module.definitions().size()
                + module.references().size()
                + module.relocations().size();
        if (bytes > MOST_BYTES || items > MOST_ITEMS) {
            throw new StepFailure(
                    LinkMessage.TOO_LARGE,
                    module.name(),
                    name,
                    bytes > MOST_BYTES ? MOST_BYTES + " BYTES" : MOST_ITEMS + " EXTERNAL NAMES AND ADDRESS CONSTANTS");
        }
    }

    /** Tells whether the name is new, or has been defined only in phases that the target's overlays. */
    boolean define(String symbol, Target target) {
        List<Target> known = targets.computeIfAbsent(symbol, first -> new ArrayList<>());
        return known.stream().allMatch(other -> phaseOf(other).excludes(phaseOf(target))) && known.add(target);
    }

    /** A definition that can be in storage with a phase goes before any other. */
    @Nullable
    Target find(String symbol, Phase user) {
        List<Target> known = targets.get(symbol);
        if (known == null) {
            return aliases.get(symbol);
        }
        return known.stream()
                .filter(target -> !phaseOf(target).excludes(user))
                .findFirst()
                .orElse(known.get(0));
    }

    private Phase phaseOf(Target target) {
        return target.member == null ? overlays.root() : target.member.phase;
    }

    /** Includes from the libraries whatever defines the names that are still wanted, and what that wants in turn. */
    void search(List<ObjectLibrary> libraries) {
        for (int i = 0; i < members.size(); i++) {
            for (Reference reference : members.get(i).module.references()) {
                boolean sought = isRequired(reference) || reference.binding() == Binding.OPTIONAL;
                String wanted = reference.name();
                if (sought
                        && find(wanted, overlays.root()) == null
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
                aliases.put(wanted, Objects.requireNonNull(find(meant, overlays.root())));
            }
        });
    }

    /** Finds the constants that are to load an overlay when they are branched through. Call this before {@link #layOut}. */
    void findOverlayCalls() {
        // Only the COBOL compiler describes a module's lines.
        if (members.stream()
                .anyMatch(member -> !member.module.sourceMap().lines().isEmpty())) {
            targets.values().stream()
                    .flatMap(List::stream)
                    .filter(target -> phaseOf(target).number() > 0)
                    .forEach(calledByName::add);
        }
        for (Member member : members) {
            for (Relocation constant : PlainAddresses.of(member.module)) {
                Reference reference = member.module.references().get(constant.reference());
                Target target = isCall(reference) ? find(reference.name(), member.phase) : null;
                if (target != null && !member.phase.restsOn(phaseOf(target))) {
                    calls.add(new OverlayCall(member, constant, target));
                }
            }
        }
    }

    private static boolean isRequired(Reference reference) {
        return reference.binding() == Binding.REQUIRED || reference.binding() == Binding.CALLED;
    }

    private static boolean isCall(Reference reference) {
        return reference.binding() == Binding.CALLED || reference.binding() == Binding.OPTIONAL;
    }

    private OverlayTable overlayTable(int offset) {
        List<OverlayTable.Phase> phases = overlays.phases().stream()
                .map(phase -> new OverlayTable.Phase(
                        phase.start(), (int) phase.end(), phase.parentNumber(), phase.number() == 0))
                .toList();
        List<OverlayTable.Call> entries = calls.stream()
                .map(call -> new OverlayTable.Call(
                        call.caller.phase.number(),
                        call.caller.offset + call.constant.offset() + call.constant.length() - PlainAddresses.LENGTH,
                        phaseOf(call.target).number(),
                        call.target.value()))
                .toList();
        Stream<OverlayTable.Call> named = calledByName.stream()
                .map(target -> new OverlayTable.Call(
                        0, OverlayTable.Call.BY_NAME, phaseOf(target).number(), target.value()));
        return new OverlayTable(
                offset, name, phases, Stream.concat(entries.stream(), named).toList());
    }

    /** The place of the table of overlays, if there is one. */
    Optional<Area> overlayTableArea() {
        return Optional.ofNullable(table).map(made -> new Area(made.offset(), made.end() - made.offset()));
    }

    /** Places the phases, the common areas in the root, the reserved storage and any table of overlays. Tells whether it all fits the machine. */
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
        long longest = overlays.layOut(phase -> {
            members(phase).forEach(member -> member.offset = phase.reserve(member.module.length()));
            if (phase.number() == 0) {
                lengths.forEach((common, size) -> commons.put(common, new Area(phase.reserve(size), size)));
            }
        });

        long end = (longest + Long.BYTES - 1) & -Long.BYTES;
        aliases.put(END_OF_PROGRAM, new Target((int) end, true, null));
        length = end + reserved;
        if (!calls.isEmpty() || !calledByName.isEmpty()) {
            table = overlayTable((int) ((length + Long.BYTES - 1) & -Long.BYTES));
            length = table.end();
        }
        if (length > model.extendedStorageSize()) {
            error("Load module " + name + " needs " + length + " bytes, but the " + model.title() + " has "
                    + model.extendedStorageSize() + ".");
        }
        return length <= model.extendedStorageSize();
    }

    /** Joins the modules of a phase, and reports the names that are required and missing. */
    LoadModule build(Phase phase, int entryOffset) {
        byte[] image = new byte[(int) length];
        BitSet filled = new BitSet();
        List<LoadModule.Relocation> relocations = new ArrayList<>();
        List<LoadModule.Part> parts = new ArrayList<>();

        if (table != null && phase.number() == 0) {
            byte[] bytes = table.encode();
            System.arraycopy(bytes, 0, image, table.offset(), bytes.length);
            filled.set(table.offset(), table.offset() + bytes.length);
        }
        for (Member member : members(phase)) {
            ObjectModule module = member.module;
            for (Text text : module.texts()) {
                int offset = member.offset + text.offset();
                System.arraycopy(text.bytes(), 0, image, offset, text.bytes().length);
                filled.set(offset, offset + text.bytes().length);
            }
            List<Target> resolved = new ArrayList<>();
            for (Reference reference : module.references()) {
                resolved.add(resolve(reference, member));
            }
            BitSet distances = new BitSet();
            module.relocations().stream().filter(Relocation::subtract).forEach(each -> distances.set(each.offset()));
            for (Relocation constant : module.relocations()) {
                Target target = constant.reference() == Relocation.SELF
                        ? new Target(0, true, member)
                        : resolved.get(constant.reference());
                LoadModule.Relocation moved = new LoadModule.Relocation(
                        member.offset + constant.offset(), constant.length(), constant.subtract());
                if (target.relocatable && constant.length() == Short.BYTES && !distances.get(constant.offset())) {
                    checkReach(constant, module, ByteBuffer.wrap(image).getShort(moved.offset()), target);
                }
                moved.apply(image, target.value());
                filled.set(moved.offset(), moved.offset() + moved.length());
                if (target.relocatable) {
                    relocations.add(moved);
                }
            }
            parts.add(new LoadModule.Part(module.name(), member.offset, module.length(), module.sourceMap()));
        }
        return new LoadModule(
                nameOf(phase),
                image.length,
                entryOffset,
                ModuleBuilder.texts(image, filled),
                relocations,
                entries(phase),
                parts);
    }

    /** A halfword cannot hold every address. One from which another is subtracted is a distance, and is let be. */
    private void checkReach(Relocation constant, ObjectModule module, short content, Target target) {
        int addend = constant.reference() == Relocation.SELF ? Short.toUnsignedInt(content) : content;
        if (LOAD_ADDRESS + target.value() + addend > 0xFFFF) {
            error("Module " + module.name() + " has an address constant of 2 bytes at "
                    + ListingPages.address(constant.offset()) + ", for an address beyond 65535.");
        }
    }

    private Target resolve(Reference reference, Member member) {
        ObjectModule user = member.module;
        if (reference.binding() == Binding.COMMON) {
            return new Target(Objects.requireNonNull(commons.get(reference.name())).offset, true, null);
        }
        Target target = find(reference.name(), member.phase);
        if (target != null) {
            if (phaseOf(target).excludes(member.phase)) {
                report(
                        false,
                        "Module " + user.name() + " refers to " + reference.name() + " in phase "
                                + nameOf(phaseOf(target)) + ", which overlays its own.");
            }
            return target;
        }
        if (isRequired(reference)) {
            error("Module " + user.name() + " refers to " + reference.name() + ", which no module defines."
                    + (diagnostics.size() < MOST_HINTS
                                    ? ModuleNames.find(reference.name(), targets.keySet())
                                    : Optional.<String>empty())
                            .map(near -> " Is " + near + " meant?")
                            .orElse(" INCLUDE the module that has this control section or ENTRY."));
        } else {
            absent.add(reference.name());
        }
        return new Target(0, false, null);
    }

    String nameOf(Phase phase) {
        return phase.number() == 0 ? name : ModuleNames.phase(name, phase.number());
    }

    private List<Definition> entries(Phase phase) {
        List<Definition> entries = new ArrayList<>();
        targets.forEach((symbol, known) -> known.stream()
                .filter(target -> target.relocatable && phaseOf(target).equals(phase))
                .forEach(target -> entries.add(new Definition(symbol, target.value()))));
        if (table != null && phase.number() == 0) {
            entries.add(new Definition(OverlayTable.NAME, table.offset()));
        }
        return entries;
    }

    private void error(String cause) {
        report(true, cause);
    }

    /** Past the limit only a first error is kept, so that no module is filed in spite of it. */
    private void report(boolean isError, String cause) {
        if (diagnostics.size() < MOST_DIAGNOSTICS || (isError && !hasError)) {
            diagnostics.add(new Diagnostic(isError, null, cause));
        }
        if (diagnostics.size() == MOST_DIAGNOSTICS) {
            diagnostics.add(new Diagnostic(false, null, "Only the first " + MOST_DIAGNOSTICS + " messages are given."));
        }
        hasError |= isError;
    }
}
