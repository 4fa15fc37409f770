package univac.sortmerge.disc8410;

import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import univac.os3.module.LoadModule;
import univac.os3.module.ModuleFormatException;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModuleFormat;
import univac.os3.program.Library;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.Linkage;
import univac.sortmerge.step.Word;

/** Finds the own code's object modules, and joins them to the names that the sort gives them. */
final class Relocator {
    static final List<String> ENTRIES = List.of("IPRO", "ALYI", "ERRO", "RSOC", "DROC", "ALYO", "OPRO", "EOFO", "EOFI");

    private final Step step;
    private final Faults faults;
    private final List<ObjectModule> modules = new ArrayList<>();

    /** The modules are those that DSKOC cards name or, with none, those of $Y$RUN that have the routines. */
    Relocator(Step step, Statements cards, Faults faults) {
        this.step = step;
        this.faults = faults;
        if (cards.rest.isEmpty()) {
            takeAssembled(cards.routines);
        } else {
            takeNamed(cards.rest, cards.work);
        }
        for (Routine routine : Routine.values()) {
            long count = modules.stream()
                    .filter(module -> defines(module, routine.name()))
                    .count();
            require(count > 0 || !cards.has(routine), "3D06 NO MODULE HAS THE ENTRY " + routine);
            require(count == 0 || cards.has(routine), "3D16 A MODULE HAS " + routine + ", WHICH OWNCD DOES NOT NAME");
            require(count <= 1, "3D17 MORE THAN ONE MODULE HAS " + routine);
        }
        for (ObjectModule module : modules) {
            require(
                    !defines(module, "OPRO") || defines(module, "EOFO"),
                    "3D19 " + module.name() + " HAS OPRO, AND LACKS THE ENTRY EOFO");
            for (ObjectModule.Reference reference : module.references()) {
                require(
                        reference.binding() != ObjectModule.Binding.COMMON && OwnRoutines.offers(reference.name()),
                        "3D13 " + module.name() + " ASKS FOR " + reference.name() + ", WHICH THE SORT DOES NOT HAVE");
            }
        }
    }

    /** The sort's own area, and after it the modules. */
    LoadModule link() {
        List<ObjectModule.Text> texts = new ArrayList<>();
        List<LoadModule.Relocation> relocations = new ArrayList<>();
        List<ObjectModule.Definition> entries = new ArrayList<>();
        List<LoadModule.Part> parts = new ArrayList<>();
        int offset = OwnRoutines.AREA;
        for (ObjectModule module : modules) {
            byte[] image = new byte[module.length()];
            module.texts()
                    .forEach(text -> System.arraycopy(text.bytes(), 0, image, text.offset(), text.bytes().length));
            for (ObjectModule.Relocation each : module.relocations()) {
                int target = each.reference() == ObjectModule.Relocation.SELF
                        ? offset
                        : OwnRoutines.offsetOf(
                                module.references().get(each.reference()).name());
                new LoadModule.Relocation(each.offset(), each.length(), each.subtract()).apply(image, target);
                relocations.add(new LoadModule.Relocation(offset + each.offset(), each.length(), each.subtract()));
            }
            for (ObjectModule.Definition each : module.definitions()) {
                if (ENTRIES.contains(each.name())) {
                    entries.add(new ObjectModule.Definition(each.name(), offset + each.offset()));
                }
            }
            texts.add(new ObjectModule.Text(offset, image));
            parts.add(new LoadModule.Part(module.name(), offset, module.length(), module.sourceMap()));
            offset += Linkage.aligned(module.length());
        }
        return new LoadModule("OWN CODE", offset, 0, texts, relocations, entries, parts);
    }

    private void takeAssembled(Set<Routine> wanted) {
        if (wanted.isEmpty()) {
            return;
        }
        Library run = step.library("$Y$RUN").orElseThrow();
        for (String name : run.names(Library.ModuleType.OBJECT)) {
            read(run, name)
                    .filter(module -> wanted.stream().anyMatch(routine -> defines(module, routine.name())))
                    .ifPresent(modules::add);
        }
    }

    private void takeNamed(Deque<SourceCard> cards, List<Integer> workUnits) {
        SourceCard primary = cards.removeFirst();
        Word indicator = faults.columns(primary, 10, 14);
        if (!indicator.require(indicator.is("DSKOC"), "3D01 ONLY DSKOC AND ITS CARDS MAY FOLLOW END")) {
            return;
        }
        Word file = faults.columns(primary, 16, 23);
        Word unit = faults.columns(primary, 25, 26);
        boolean isWork = workUnits.contains(unit.number("3D95 THE UNIT", 0, 63));
        String name = file.isBlank() ? "SYSFILE" : file.text().strip();
        Optional<Library> library = step.file("LU" + unit.text())
                .filter(assigned -> assigned.sectorDisc().isEmpty())
                .flatMap(assigned -> step.library(assigned.lfd()))
                .filter(found -> found.label().equals(name))
                .or(() -> name.equals("SYSFILE") ? step.library("$Y$OBJ") : Optional.empty());
        String absence = isWork
                ? "4F" + unit.text() + " THE LIBRARY CANNOT BE ON A WORK DISC"
                : "4E" + unit.text() + " LU" + unit.text() + " IS NOT THE LIBRARY " + name;
        if (!file.require(library.isPresent(), absence)) {
            return;
        }
        Set<String> named = new HashSet<>();
        for (SourceCard card : cards) {
            Word group = faults.columns(card, 16, 23);
            Word module = faults.columns(card, 25, 32);
            group.require(group.isBlank(), "3D99 GROUPS ARE NOT SUPPORTED: A LIBRARY HERE HAS NONE");
            if (module.require(!module.isBlank(), "3D98 THE MODULE'S NAME IS MISSING")
                    && module.require(named.add(module.text().strip()), "3D17 THIS MODULE IS NAMED TWICE")) {
                Optional<ObjectModule> found =
                        read(library.orElseThrow(), module.text().strip());
                module.require(found.isPresent(), "3D97 " + name + " HAS NO SUCH OBJECT MODULE");
                found.ifPresent(modules::add);
            }
        }
    }

    private Optional<ObjectModule> read(Library library, String name) {
        try {
            return library.read(Library.ModuleType.OBJECT, name).map(ObjectModuleFormat::read);
        } catch (ModuleFormatException fault) {
            faults.error("3D15 " + name + " CANNOT BE READ: " + fault.getMessage());
            return Optional.empty();
        }
    }

    private static boolean defines(ObjectModule module, String name) {
        return module.definitions().stream()
                .anyMatch(definition -> definition.name().equals(name));
    }

    private void require(boolean condition, String halt) {
        if (!condition) {
            faults.error(halt);
        }
    }
}
