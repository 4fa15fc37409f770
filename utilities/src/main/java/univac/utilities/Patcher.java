package univac.utilities;

import java.util.ArrayList;
import java.util.List;
import univac.os3.module.LoadModule;
import univac.os3.module.LoadModuleFormat;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModuleFormat;
import univac.os3.program.Library.ModuleType;

/** Changes the name, the text and the entry address of an object or load module. */
final class Patcher {
    private final int origin;
    private final int length;
    private final List<ObjectModule.Text> texts;
    private final List<ObjectModule.Relocation> relocations;
    private int entry;

    private Patcher(
            int origin,
            int length,
            int entry,
            List<ObjectModule.Text> texts,
            List<ObjectModule.Relocation> relocations) {
        this.origin = origin;
        this.length = length;
        this.entry = entry;
        this.texts = new ArrayList<>(texts);
        this.relocations = new ArrayList<>(relocations);
    }

    /** A module as it is to be filed under this name. Throws {@link WrongCard} and {@link ModuleFormatException}. */
    static byte[] changed(Member member, byte[] content, List<Correction> corrections) {
        if (member.hasCards()) {
            WrongCard.unless(corrections.isEmpty(), "ONLY OBJECT, LOAD AND TRANSIENT MODULES CAN BE PATCHED");
            return content;
        }
        return member.type() == ModuleType.OBJECT
                ? ObjectModuleFormat.write(changed(member.name(), ObjectModuleFormat.read(content), corrections))
                : LoadModuleFormat.write(changed(member.name(), LoadModuleFormat.read(content), corrections));
    }

    private static ObjectModule changed(String name, ObjectModule old, List<Correction> corrections) {
        Patcher patcher = new Patcher(0, old.length(), old.entryOffset(), old.texts(), old.relocations());
        corrections.forEach(patcher::apply);
        return new ObjectModule(
                name,
                old.length(),
                patcher.entry,
                patcher.texts,
                old.definitions(),
                old.references(),
                patcher.relocations,
                old.sourceMap());
    }

    private static LoadModule changed(String name, LoadModule old, List<Correction> corrections) {
        List<ObjectModule.Relocation> own = old.relocations().stream()
                .map(each -> new ObjectModule.Relocation(
                        each.offset(), each.length(), ObjectModule.Relocation.SELF, each.subtract()))
                .toList();
        Patcher patcher = new Patcher(old.origin(), old.length(), old.entryOffset(), old.texts(), own);
        corrections.forEach(patcher::apply);
        List<LoadModule.Relocation> relocations = patcher.relocations.stream()
                .map(each -> new LoadModule.Relocation(each.offset(), each.length(), each.subtract()))
                .toList();
        return new LoadModule(
                name, old.length(), patcher.entry, patcher.texts, relocations, old.entries(), old.parts());
    }

    private void apply(Correction correction) {
        if (correction instanceof Correction.Patch patch) {
            requireWithin(patch.address());
            requireWithin(patch.end() - 1);
            relocate(patch);
            texts.add(new ObjectModule.Text(patch.address(), patch.bytes()));
        } else if (correction instanceof Correction.Entry given) {
            requireWithin(given.address());
            entry = given.address();
        }
    }

    /** An address constant that is patched stays relative to what it was; any other patch makes its bytes absolute. */
    private void relocate(Correction.Patch patch) {
        List<ObjectModule.Relocation> covered = relocations.stream()
                .filter(each -> each.offset() < patch.end() && patch.address() < each.offset() + each.length())
                .toList();
        for (ObjectModule.Relocation each : covered) {
            WrongCard.unless(
                    each.offset() >= patch.address() && each.offset() + each.length() <= patch.end(),
                    "THE PATCH COVERS ONLY PART OF THE ADDRESS CONSTANT AT %06X".formatted(each.offset()));
        }
        boolean sameConstant =
                !covered.isEmpty() && covered.stream().allMatch(each -> each.offset() + each.length() == patch.end());
        if (patch.isAddress() && sameConstant) {
            return;
        }
        relocations.removeAll(covered);
        if (patch.isAddress()) {
            relocations.add(new ObjectModule.Relocation(
                    patch.address(), patch.bytes().length, ObjectModule.Relocation.SELF, false));
        }
    }

    private void requireWithin(int address) {
        WrongCard.unless(
                address >= origin, "%06X IS BEFORE THE OVERLAY, WHICH STARTS AT %06X".formatted(address, origin));
        WrongCard.unless(
                address < length, "%06X IS BEYOND THE MODULE, WHOSE LENGTH IS %06X".formatted(address, length));
    }
}
