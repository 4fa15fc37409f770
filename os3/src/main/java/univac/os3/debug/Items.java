package univac.os3.debug;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import univac.os3.module.LoadModule;
import univac.os3.module.SourceMap.Item;
import univac.os3.module.SourceMap.Usage;

/** Finds a program's data items by name, as COBOL does. */
final class Items {
    private static final int MOST_NAMED = 4;

    private final Program program;

    /** An item, by its place in its module's table. */
    private record Found(LoadModule.Part part, int index) {
        Item item() {
            return part.sourceMap().items().get(index);
        }

        /** The item, then all that holds it, out to its program. */
        Stream<Found> outwards() {
            return Stream.iterate(
                    this,
                    found -> found.index() >= 0,
                    found -> new Found(part, found.item().owner()));
        }

        List<String> names() {
            return outwards().map(found -> found.item().name()).toList();
        }
    }

    Items(Program program) {
        this.program = program;
    }

    boolean has(String name) {
        return named(name).findAny().isPresent();
    }

    /** @param names the item's own, then its qualifiers */
    Operand.Stored operand(List<String> names, List<IntSupplier> subscripts) {
        Found found = find(names);
        List<Item> tables = new ArrayList<>();
        found.outwards().map(Found::item).filter(item -> item.occurs() > 0).forEach(table -> tables.add(0, table));
        if (subscripts.size() != tables.size()) {
            throw new BadCommand(names.get(0) + " TAKES " + tables.size() + " SUBSCRIPTS, NOT " + subscripts.size());
        }
        IntSupplier address = () -> {
            int at = start(found);
            for (int i = 0; i < tables.size(); i++) {
                Item table = tables.get(i);
                int occurrence = subscripts.get(i).getAsInt();
                if (occurrence < 1 || occurrence > table.occurs()) {
                    throw new BadCommand(String.format(
                            Locale.ROOT,
                            "%s OCCURS %d TIMES, AND HAS NO %d",
                            table.name(),
                            table.occurs(),
                            occurrence));
                }
                at += (occurrence - 1) * table.length();
            }
            return at;
        };
        return new Operand.Stored(address, field(found.item()), true, parts(found));
    }

    /** Of items with one name in several programs, that of the program which is running is meant. */
    private Found find(List<String> names) {
        List<Found> all = named(names.get(0))
                .filter(found -> isQualifiedBy(found.names(), names))
                .toList();
        String running = program.statement(program.here()).orElse("");
        List<Found> near = all.stream()
                .filter(found -> found.outwards()
                        .map(Found::item)
                        .filter(item -> item.usage() == Usage.PROGRAM)
                        .anyMatch(owner -> running.endsWith(" IN " + owner.name())))
                .toList();
        List<Found> meant = near.isEmpty() ? all : near;
        if (meant.isEmpty()) {
            throw new BadCommand("THE PROGRAM HAS NO " + String.join(" OF ", names));
        }
        if (meant.size() > 1) {
            throw new BadCommand("SAY WHICH: "
                    + meant.stream()
                            .limit(MOST_NAMED)
                            .map(found -> String.join(" OF ", found.names()))
                            .collect(Collectors.joining("; ")));
        }
        return meant.get(0);
    }

    private Stream<Found> named(String name) {
        return program.module.parts().stream()
                .flatMap(part ->
                        IntStream.range(0, part.sourceMap().items().size()).mapToObj(index -> new Found(part, index)))
                .filter(found ->
                        found.item().name().equals(name) && found.item().length() > 0);
    }

    private static boolean isQualifiedBy(List<String> lineage, List<String> names) {
        int matched = 0;
        for (String name : lineage) {
            matched += matched < names.size() && name.equals(names.get(matched)) ? 1 : 0;
        }
        return matched == names.size();
    }

    private int start(Found found) {
        Item item = found.item();
        int base = program.origin + found.part().offset();
        if (item.pointer() == Item.IN_MODULE) {
            return base + item.offset();
        }
        int pointee = ByteBuffer.wrap(program.read(base + item.pointer(), Integer.BYTES))
                        .getInt()
                & Program.ADDRESS_MASK;
        if (pointee == 0) {
            throw new BadCommand(item.name() + " HAS NO STORAGE UNTIL ITS PROGRAM IS CALLED");
        }
        return pointee + item.offset();
    }

    /** The elementary items of a group. Of a table within it, only the first occurrence. */
    private static List<Operand.Part> parts(Found group) {
        List<Operand.Part> parts = new ArrayList<>();
        List<Item> items = group.part().sourceMap().items();
        for (int index = group.index() + 1;
                index < items.size() && items.get(index).owner() >= group.index();
                index++) {
            Item item = items.get(index);
            String subscripts = new Found(group.part(), index)
                    .outwards()
                    .takeWhile(inner -> inner.index() != group.index())
                    .filter(inner -> inner.item().occurs() > 0)
                    .map(table -> "1")
                    .collect(Collectors.joining(","));
            int offset = item.offset() - group.item().offset();
            boolean within =
                    offset >= 0 && item.length() > 0 && offset < group.item().length();
            if (within && item.usage() != Usage.GROUP && !item.name().equals("FILLER")) {
                String title = item.name() + (subscripts.isEmpty() ? "" : "(" + subscripts + ")");
                parts.add(new Operand.Part(title, offset, field(item)));
            }
        }
        return parts;
    }

    private static Field field(Item item) {
        return new Field(item.usage(), item.length(), item.scale());
    }
}
