package univac.utilities.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import univac.os3.module.LoadModule;
import univac.os3.module.LoadModuleFormat;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModuleFormat;
import univac.os3.program.Library.ModuleType;
import univac.utilities.media.Member;
import univac.utilities.step.WrongCard;

/** Changes the name, the text and the entry address of an object or load module. */
public final class Patcher {
    private final int origin;
    private final int length;
    private final List<ObjectModule.Text> texts;
    private final List<ObjectModule.Relocation> relocations;
    private final Function<Patcher, byte[]> writer;
    private int entry;

    private Patcher(
            int origin,
            int length,
            int entry,
            List<ObjectModule.Text> texts,
            List<ObjectModule.Relocation> relocations,
            Function<Patcher, byte[]> writer) {
        this.writer = writer;
        this.origin = origin;
        this.length = length;
        this.entry = entry;
        this.texts = new ArrayList<>(texts);
        this.relocations = new ArrayList<>(relocations);
    }

    /** A module as it is to be filed under this name. Throws {@link WrongCard} and {@link ModuleFormatException}. */
    public static byte[] changed(Member member, byte[] content, List<Correction> corrections) {
        if (member.hasCards() && corrections.isEmpty()) {
            return content;
        }
        Patcher patcher = of(member, content);
        corrections.forEach(patcher::apply);
        return patcher.content();
    }

    /** Throws as {@link #changed} does. */
    static Patcher of(Member member, byte[] content) {
        WrongCard.unless(!member.hasCards(), "ONLY OBJECT, LOAD AND TRANSIENT MODULES CAN BE PATCHED");
        return member.type() == ModuleType.OBJECT
                ? of(member.name(), ObjectModuleFormat.read(content))
                : of(member.name(), LoadModuleFormat.read(content));
    }

    private static Patcher of(String name, ObjectModule old) {
        return new Patcher(
                0,
                old.length(),
                old.entryOffset(),
                old.texts(),
                old.relocations(),
                done -> ObjectModuleFormat.write(new ObjectModule(
                        name,
                        old.length(),
                        done.entry,
                        done.texts,
                        old.definitions(),
                        old.references(),
                        done.relocations,
                        old.sourceMap())));
    }

    private static Patcher of(String name, LoadModule old) {
        List<ObjectModule.Relocation> own = old.relocations().stream()
                .map(each -> new ObjectModule.Relocation(
                        each.offset(), each.length(), ObjectModule.Relocation.SELF, each.subtract()))
                .toList();
        return new Patcher(
                old.origin(),
                old.length(),
                old.entryOffset(),
                old.texts(),
                own,
                done -> LoadModuleFormat.write(new LoadModule(
                        name,
                        old.length(),
                        done.entry,
                        done.texts,
                        done.loadRelocations(),
                        old.entries(),
                        old.parts())));
    }

    private List<LoadModule.Relocation> loadRelocations() {
        return relocations.stream()
                .map(each -> new LoadModule.Relocation(each.offset(), each.length(), each.subtract()))
                .toList();
    }

    /** The module as it now is. */
    byte[] content() {
        return writer.apply(this);
    }

    /** Throws {@link WrongCard}. */
    void apply(Correction correction) {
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

    /** A patch with an ESID keeps the relocation of the constant that it replaces. Any other patch makes its bytes absolute. */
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
