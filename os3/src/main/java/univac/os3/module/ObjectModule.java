package univac.os3.module;

import java.util.List;

/**
 * What a translator writes and the linkage editor reads. All offsets count from the start of the module, which is
 * placed on a doubleword boundary.
 *
 * @param length bytes of storage; those that no text covers are loaded as zeros
 * @param entryOffset where the program starts when this module is the first of a load module
 */
public record ObjectModule(
        String name,
        int length,
        int entryOffset,
        List<Text> texts,
        List<Definition> definitions,
        List<Reference> references,
        List<Relocation> relocations,
        SourceMap sourceMap) {

    public ObjectModule with(SourceMap map) {
        return new ObjectModule(name, length, entryOffset, texts, definitions, references, relocations, map);
    }

    /** Bytes to be loaded at an offset. */
    public record Text(int offset, byte[] bytes) {}

    /** A control section or entry point that other modules may name. */
    public record Definition(String name, int offset) {}

    /**
     * A name from outside the module.
     *
     * @param length the size of a common area, and otherwise zero
     */
    public record Reference(String name, Binding binding, int length) {}

    /** How the linkage editor satisfies a reference. */
    public enum Binding {
        /** Sought in the libraries; an error when missing. */
        REQUIRED,
        /** Sought in the libraries; zero when missing, as for a COBOL CALL. */
        OPTIONAL,
        /** Not sought; zero unless a module in the link defines it. */
        WEAK,
        /** Zeroed storage shared by name, as long as the longest request. Its names are apart from the others. */
        COMMON,
        /** As REQUIRED, for a name in a V constant. A call through one loads the overlay that it leads to. */
        CALLED
    }

    /**
     * An address constant, to which an address is added or from which it is subtracted.
     *
     * @param reference an index into the module's references, or {@link #SELF} for its own address
     */
    public record Relocation(int offset, int length, int reference, boolean subtract) {
        public static final int SELF = -1;
    }
}
