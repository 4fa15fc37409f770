package univac.os3.module;

import java.util.List;
import univac.os3.module.ObjectModule.Binding;
import univac.os3.module.ObjectModule.Definition;
import univac.os3.module.ObjectModule.Reference;
import univac.os3.module.ObjectModule.Relocation;
import univac.os3.module.ObjectModule.Text;

/** An object module as a library holds it. The format is this project's own. */
public final class ObjectModuleFormat {
    private static final String SIGNATURE = "U9OB";
    private static final int VERSION = 3;

    /** A binding is stored as its place in this list. */
    private static final List<Binding> BINDINGS =
            List.of(Binding.REQUIRED, Binding.OPTIONAL, Binding.WEAK, Binding.COMMON, Binding.CALLED);

    private ObjectModuleFormat() {}

    public static byte[] write(ObjectModule module) {
        ModuleWriter out = new ModuleWriter(SIGNATURE, VERSION);
        out.definitions(module.definitions());
        out.name(module.name());
        out.number(module.length());
        out.number(module.entryOffset());
        out.texts(module.texts());
        out.list(module.references(), reference -> {
            out.name(reference.name());
            out.number(BINDINGS.indexOf(reference.binding()));
            out.number(reference.length());
        });
        out.list(module.relocations(), relocation -> {
            out.number(relocation.length());
            out.number(relocation.offset());
            out.number(relocation.reference());
            out.flag(relocation.subtract());
        });
        out.sourceMap(module.sourceMap());
        return out.toByteArray();
    }

    /** Throws {@link ModuleFormatException} unless the bytes are a sound object module. */
    public static ObjectModule read(byte[] stored) {
        ModuleReader in = open(stored);
        List<Definition> definitions = in.definitions();
        String name = in.name();
        int length = in.size();
        int entryOffset = in.number(0, length);
        List<Text> texts = in.texts(length);
        List<Reference> references =
                in.list(() -> new Reference(in.name(), BINDINGS.get(in.number(0, BINDINGS.size() - 1)), in.size()));
        List<Relocation> relocations = in.list(() -> {
            int width = in.number(1, Integer.BYTES);
            int offset = in.number(0, length - width);
            return new Relocation(offset, width, in.number(Relocation.SELF, references.size() - 1), in.flag());
        });
        return new ObjectModule(name, length, entryOffset, texts, definitions, references, relocations, in.sourceMap());
    }

    /** Only the names that the module defines. They come first, so that a library can be searched quickly. */
    public static List<Definition> readDefinitions(byte[] stored) {
        return open(stored).definitions();
    }

    private static ModuleReader open(byte[] stored) {
        return new ModuleReader(stored, SIGNATURE, VERSION, "AN OBJECT MODULE");
    }
}
