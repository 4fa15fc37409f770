package univac.os3.module;

import java.util.List;
import java.util.Optional;
import univac.os3.module.ObjectModule.Definition;
import univac.os3.module.ObjectModule.Text;

/**
 * What the linkage editor writes and the loader reads: a program linked for address zero. All offsets count from its
 * start, which is placed on a doubleword boundary.
 *
 * @param length bytes of storage; those that no text covers are loaded as zeros
 * @param relocations the address constants that depend on where the program is loaded
 * @param entries every control section and entry point
 * @param parts the object modules, in ascending order of offset
 */
public record LoadModule(
        String name,
        int length,
        int entryOffset,
        List<Text> texts,
        List<Relocation> relocations,
        List<Definition> entries,
        List<Part> parts) {

    /** An address constant, to which the load address is added or from which it is subtracted. */
    public record Relocation(int offset, int length, boolean subtract) {
        /** Changes the constant by an address, in the bytes of the whole program. */
        public void apply(byte[] image, int address) {
            long carry = subtract ? -(long) address : address;
            for (int at = offset + length - 1; at >= offset; at--) {
                carry += image[at] & 0xFF;
                image[at] = (byte) carry;
                carry >>= Byte.SIZE;
            }
        }
    }

    /** An object module's place. The offsets in its source map count from its own start. */
    public record Part(String name, int offset, int length, SourceMap sourceMap) {}

    /** Where its own modules start: 0, unless it is an overlay, whose offsets are those of its whole program. */
    public int origin() {
        return parts.isEmpty() ? 0 : parts.get(0).offset();
    }

    /** The program's bytes, ready to be put at this address. */
    public byte[] image(int address) {
        byte[] image = new byte[length];
        for (Text text : texts) {
            System.arraycopy(text.bytes(), 0, image, text.offset(), text.bytes().length);
        }
        for (Relocation relocation : relocations) {
            relocation.apply(image, address);
        }
        return image;
    }

    /** The entry point that a name means, by the rule of {@link ModuleNames#find}. */
    public Optional<Definition> find(String wanted) {
        List<String> names = entries.stream().map(Definition::name).toList();
        return ModuleNames.find(wanted, names).map(found -> entries.get(names.indexOf(found)));
    }

    /** The object module that holds an offset. */
    public Optional<Part> partAt(int offset) {
        return parts.stream()
                .filter(part -> offset >= part.offset() && offset < part.offset() + part.length())
                .findFirst();
    }
}
