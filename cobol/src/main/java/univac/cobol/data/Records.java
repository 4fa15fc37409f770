package univac.cobol.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;
import univac.cobol.source.Abandoned;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Limit;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Entry;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Word;

/** Builds records from their entries, defines their names, and gives each item its offset. */
final class Records {
    private static final int GREATEST_LEVEL = 49;

    private final Compilation compilation;
    private final Diagnostics diagnostics;
    private final Scope scope;
    private final ItemTypes types;

    Records(Compilation compilation, Scope scope, ItemTypes types) {
        this.compilation = compilation;
        this.diagnostics = compilation.diagnostics();
        this.scope = scope;
        this.types = types;
    }

    /** The level 01 and 77 items, laid out but not yet given storage. */
    List<Item> build(List<Entry> entries, @Nullable Symbol owner) {
        List<Item> records = new ArrayList<>();
        List<Item> renamings = new ArrayList<>();
        Item last = null;
        for (Entry entry : entries) {
            if (entry.level() == Entry.CONDITION && last != null) {
                defineCondition(entry, last);
            } else if (entry.level() == Entry.RENAMES && last != null) {
                last = define(new Item(entry, last.record()));
                renamings.add(last);
            } else {
                Item parent = parent(entry, last);
                last = define(new Item(entry, parent == null ? owner : parent));
                if (parent == null) {
                    records.add(last);
                } else {
                    parent.add(last);
                }
            }
        }
        records.forEach(record -> layOut(record, 0));
        renamings.forEach(this::rename);
        return records;
    }

    private @Nullable Item parent(Entry entry, @Nullable Item last) {
        int level = entry.level();
        if (level == 1 || level == Entry.INDEPENDENT) {
            return null;
        }
        if (level < 1 || (level > GREATEST_LEVEL && level != Entry.RENAMES && level != Entry.CONDITION)) {
            diagnostics.report(Problem.BAD_LEVEL, entry.position(), level, "levels are 01 to 49, 66, 77, 78 and 88");
            return null;
        }
        Item parent = last == null
                ? null
                : last.lineage().stream()
                        .filter(item -> item.entry().level() < level)
                        .reduce((outer, inner) -> inner)
                        .orElse(null);
        if (parent == null) {
            diagnostics.report(Problem.BAD_LEVEL, entry.position(), level, "a record starts with level 01");
        }
        return parent;
    }

    private Item define(Item item) {
        if (item.isFiller()) {
            diagnostics.spend(Limit.NAMES, 1, item.name().position());
        } else {
            scope.define(item);
        }
        for (Word name : item.occurs().map(Clause.Occurs::indexes).orElse(List.of())) {
            Symbol.IndexName index =
                    new Symbol.IndexName(name, item, compilation.operations().word());
            item.add(index);
            scope.define(index);
        }
        return item;
    }

    private void defineCondition(Entry entry, Item item) {
        List<Clause.ValueRange> values =
                entry.find(Clause.Values.class).map(Clause.Values::ranges).orElse(List.of());
        Expression whenFalse = entry.find(Clause.FalseValue.class)
                .map(Clause.FalseValue::value)
                .orElse(null);
        if (!entry.has(Clause.Flag.FAULTY)
                && (values.isEmpty() || entry.clauses().size() > (whenFalse == null ? 1 : 2))) {
            diagnostics.report(
                    Problem.BAD_LEVEL,
                    entry.position(),
                    Entry.CONDITION,
                    "a condition-name has a VALUE clause and no other");
        }
        scope.define(new Symbol.ConditionName(entry.name(), item, values, whenFalse));
    }

    /** Places the item at or after the offset, and gives the strictest boundary that anything in it needs. */
    private int layOut(Item item, int offset) {
        if (item.occurs()
                .filter(occurs -> occurs.most() < Math.max(1, occurs.least()))
                .isPresent()) {
            diagnostics.report(
                    Problem.BAD_CLAUSE,
                    item.entry().position(),
                    "OCCURS",
                    "the greatest number must be at least 1, and at least the smallest");
        }
        if (item.entry().find(Clause.FalseValue.class).isPresent()) {
            diagnostics.report(Problem.BAD_CLAUSE, item.entry().position(), "FALSE", "it belongs to a condition-name");
        }
        if (item.entry().has(Clause.Flag.BASED) && item.owner() != null) {
            diagnostics.report(
                    Problem.BAD_CLAUSE,
                    item.entry().position(),
                    "BASED",
                    "it belongs to a record that is not a file's");
        }
        if (item.children().isEmpty()) {
            types.describe(item);
            int boundary = boundary(item);
            item.locate(item.redefines() ? offset : align(offset, boundary));
            return boundary;
        }
        if (item.entry().find(Clause.PictureString.class).isPresent()) {
            diagnostics.report(
                    Problem.BAD_CLAUSE,
                    item.entry().position(),
                    "PICTURE",
                    item.name().text() + " is a group, since the next entry has a higher level number");
        }
        int strictest = 1;
        int end = offset;
        Redefinitions redefinitions = new Redefinitions(diagnostics);
        for (Item child : item.children()) {
            Optional<Item> redefined = redefinitions.redefinedBy(child);
            strictest = Math.max(
                    strictest, layOut(child, redefined.map(Item::offset).orElse(end)));
            int childEnd = child.offset() + extent(child);
            if (redefined.isPresent() && childEnd > end && !redefined.get().isFaulty()) {
                diagnostics.report(
                        Problem.LARGER_REDEFINITION,
                        child.entry().position(),
                        child.name().text(),
                        redefined.get().name().text());
            }
            end = Math.max(end, childEnd);
        }
        item.locate(offset);
        item.describe(Type.GROUP, item.occurs().isPresent() ? align(end - offset, strictest) : end - offset);
        return strictest;
    }

    /** The bytes of all the occurrences. */
    static int extent(Item item) {
        long extent = (long) item.size() * item.occurrences();
        Limit.RECORD.check(item.offset() + extent, item.entry().position());
        return (int) extent;
    }

    private static int boundary(Item item) {
        Format format = item.type().format();
        if (item.lineage().stream().noneMatch(level -> level.entry().has(Clause.Flag.SYNCHRONIZED))) {
            return 1;
        }
        return format instanceof Format.Floating
                ? item.size()
                : format instanceof Format.Binary ? Math.min(Integer.highestOneBit(item.size()), Integer.BYTES) : 1;
    }

    private static int align(int offset, int boundary) {
        return (offset + boundary - 1) / boundary * boundary;
    }

    private void rename(Item item) {
        try {
            Clause.Renames renames = item.entry()
                    .find(Clause.Renames.class)
                    .orElseThrow(() -> diagnostics.abandon(
                            Problem.BAD_LEVEL, item.entry().position(), Entry.RENAMES, "it needs a RENAMES clause"));
            Item first = scope.itemWithin(renames.first(), item.record());
            Item last = scope.itemWithin(renames.last(), item.record());
            boolean sound = Stream.of(first, last)
                    .allMatch(end ->
                            end.record().equals(item.record()) && end.tables().isEmpty());
            if (!sound || last.offset() < first.offset()) {
                throw diagnostics.abandon(
                        Problem.BAD_CLAUSE,
                        item.entry().position(),
                        "RENAMES",
                        "it must name items of the record before it, in order, and outside any table");
            }
            item.locate(first.offset());
            item.describe(first.equals(last) ? first.type() : Type.GROUP, last.offset() + last.size() - first.offset());
        } catch (Abandoned reported) {
            item.describe(Type.ALPHANUMERIC, 1);
            item.markFaulty();
        }
    }

    /** Done when all the names are known, since a table's counter may be defined after it. */
    void resolveCounters(Item record) {
        record.withDescendants()
                .forEach(table -> table.occurs()
                        .map(Clause.Occurs::dependingOn)
                        .ifPresent(name -> diagnostics.attempt(() -> {
                            Item counter = scope.itemWithin(name, record);
                            if (counter.isFaulty()) {
                                return;
                            }
                            if (!counter.type().isInteger() || !counter.tables().isEmpty()) {
                                throw diagnostics.abandon(
                                        Problem.WRONG_KIND,
                                        name.position(),
                                        name.qualified(),
                                        "an integer item outside any table");
                            }
                            if (table.tables().size() > 1) {
                                throw diagnostics.abandon(
                                        Problem.BAD_CLAUSE,
                                        name.position(),
                                        "DEPENDING ON",
                                        "the table lies within another table");
                            }
                            if (counter.record().equals(record) && counter.offset() >= table.offset()) {
                                throw diagnostics.abandon(
                                        Problem.BAD_CLAUSE,
                                        name.position(),
                                        "DEPENDING ON",
                                        "its item must come before the table, or in another record");
                            }
                            table.dependOn(counter);
                        })));
    }
}
