package univac.os3.module;

import java.util.List;
import univac.os3.module.LoadModule.Part;
import univac.os3.module.LoadModule.Relocation;
import univac.os3.module.ObjectModule.Definition;
import univac.os3.module.ObjectModule.Text;

/** A load module as a library holds it. The format is this project's own. */
public final class LoadModuleFormat {
    private static final String SIGNATURE = "U9LD";
    private static final int VERSION = 3;

    private LoadModuleFormat() {}

    public static byte[] write(LoadModule module) {
        ModuleWriter out = new ModuleWriter(SIGNATURE, VERSION);
        out.name(module.name());
        out.number(module.length());
        out.number(module.entryOffset());
        out.texts(module.texts());
        out.list(module.relocations(), relocation -> {
            out.number(relocation.length());
            out.number(relocation.offset());
            out.flag(relocation.subtract());
        });
        out.definitions(module.entries());
        out.list(module.parts(), part -> {
            out.name(part.name());
            out.number(part.offset());
            out.number(part.length());
            out.sourceMap(part.sourceMap());
        });
        return out.toByteArray();
    }

    /** Throws {@link ModuleFormatException} unless the bytes are a sound load module. */
    public static LoadModule read(byte[] stored) {
        ModuleReader in = new ModuleReader(stored, SIGNATURE, VERSION, "A LOAD MODULE");
        String name = in.name();
        int length = in.size();
        int entryOffset = in.number(0, length);
        List<Text> texts = in.texts(length);
        List<Relocation> relocations = in.list(() -> {
            int width = in.number(1, Integer.BYTES);
            return new Relocation(in.number(0, length - width), width, in.flag());
        });
        List<Definition> entries = in.definitions();
        List<Part> parts = in.list(() -> {
            String part = in.name();
            int offset = in.number(0, length);
            return new Part(part, offset, in.number(0, length - offset), in.sourceMap());
        });
        return new LoadModule(name, length, entryOffset, texts, relocations, entries, parts);
    }
}
