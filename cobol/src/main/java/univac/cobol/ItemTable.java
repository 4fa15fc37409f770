package univac.cobol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import univac.cobol.code.ObjectCode;
import univac.cobol.data.CheckedProgram;
import univac.cobol.data.DataFile;
import univac.cobol.data.Item;
import univac.cobol.data.Symbol;
import univac.cobol.ir.Format;
import univac.cobol.ir.Place;
import univac.os3.module.ObjectModule;
import univac.os3.module.SourceMap;
import univac.os3.module.SourceMap.Usage;

/** Lists a module's data items in its source map, so that the debugger can show them by name. */
final class ItemTable {
    private final ObjectCode code;
    private final List<SourceMap.Item> items = new ArrayList<>();

    /** For each common section that the module uses, the offset of a word that holds its address. */
    private final Map<String, Integer> commons = new HashMap<>();

    private ItemTable(ObjectCode code) {
        this.code = code;
        for (ObjectModule.Relocation constant : code.module().relocations()) {
            if (constant.reference() != ObjectModule.Relocation.SELF) {
                ObjectModule.Reference reference = code.module().references().get(constant.reference());
                if (reference.binding() == ObjectModule.Binding.COMMON) {
                    commons.putIfAbsent(reference.name(), constant.offset());
                }
            }
        }
    }

    static ObjectCode addTo(ObjectCode code, CheckedProgram program) {
        ItemTable table = new ItemTable(code);
        program.withNested().forEach(table::add);
        return new ObjectCode(
                code.module().with(code.module().sourceMap().with(table.items)),
                code.code(),
                code.staticOffset(),
                code.instructions());
    }

    private void add(CheckedProgram program) {
        int owner = qualifier(program.name(), SourceMap.Item.NO_OWNER, Usage.PROGRAM);
        for (DataFile file : program.files()) {
            int description = qualifier(file.name().text(), owner, Usage.GROUP);
            file.records().forEach(record -> add(record, description));
        }
        program.workingStorage().forEach(record -> add(record, owner));
        program.linkage().forEach(record -> add(record, owner));
        List<Symbol.IndexName> indexes = program.records()
                .flatMap(Item::withDescendants)
                .flatMap(table -> table.indexes().stream())
                .toList();
        indexes.forEach(index -> add(index.name().text(), owner, index.word().place(), 0, Usage.BINARY, 0));
    }

    private int qualifier(String name, int owner, Usage usage) {
        items.add(new SourceMap.Item(name, owner, SourceMap.Item.IN_MODULE, 0, 0, 0, usage, 0));
        return items.size() - 1;
    }

    private void add(Item item, int owner) {
        Format format = item.type().format();
        Usage usage = item.children().isEmpty() ? usage(format) : Usage.GROUP;
        int scale = format instanceof Format.Fixed fixed ? fixed.scale() : 0;
        int occurs = item.occurs().isPresent() ? item.occurrences() : 0;
        int index = items.size();
        if (add(item.name().text(), owner, item.place(), occurs, usage, scale)) {
            item.children().forEach(child -> add(child, index));
        }
    }

    /** Gives false for an item that the module has no way to find, such as an EXTERNAL one that it never uses. */
    private boolean add(String name, int owner, Place place, int occurs, Usage usage, int scale) {
        boolean own = place.base() instanceof Place.Static;
        OptionalInt pointer = own ? OptionalInt.of(SourceMap.Item.IN_MODULE) : pointer(place.base());
        int offset = place.offset() + (own ? code.staticOffset() : 0);
        pointer.ifPresent(
                word -> items.add(new SourceMap.Item(name, owner, word, offset, place.size(), occurs, usage, scale)));
        return pointer.isPresent();
    }

    /** The offset of a word that holds the address of storage outside the module. */
    private OptionalInt pointer(Place.Base base) {
        if (base instanceof Place.Indirect indirect && indirect.pointer().base() instanceof Place.Static) {
            return OptionalInt.of(code.staticOffset() + indirect.pointer().offset());
        }
        Integer word = base instanceof Place.Common common ? commons.get(common.name()) : null;
        return word == null ? OptionalInt.empty() : OptionalInt.of(word);
    }

    private static Usage usage(@Nullable Format format) {
        if (format instanceof Format.Zoned zoned) {
            return switch (zoned.sign()) {
                case NONE, IGNORED -> Usage.UNSIGNED_ZONED;
                case TRAILING -> Usage.ZONED;
                case LEADING -> Usage.LEADING_SIGN;
                case TRAILING_SEPARATE -> Usage.TRAILING_SEPARATE;
                case LEADING_SEPARATE -> Usage.LEADING_SEPARATE;
            };
        }
        if (format instanceof Format.Packed packed) {
            return packed.signed() ? Usage.PACKED : Usage.UNSIGNED_PACKED;
        }
        if (format instanceof Format.Binary binary) {
            return binary.signed() ? Usage.BINARY : Usage.UNSIGNED_BINARY;
        }
        return format instanceof Format.Floating ? Usage.FLOATING : Usage.CHARACTERS;
    }
}
