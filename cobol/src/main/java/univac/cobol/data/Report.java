package univac.cobol.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Entry;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Word;

/** A report: its RD entry and its groups. */
public final class Report implements Symbol {
    /** The control level of FINAL. The controls count from 1, major first. */
    public static final int FINAL = 0;

    /**
     * A report group.
     *
     * @param level of a control heading or footing
     */
    public record Group(
            Word name,
            Report owner,
            Clause.GroupType type,
            int level,
            Optional<Clause.Line> nextGroup,
            List<Line> lines,
            List<Counter> counters)
            implements Symbol {
        // A group holds items that point back to it, so it is equal only to itself.
        @Override
        public boolean equals(@Nullable Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }

        @Override
        public String toString() {
            return name.text();
        }
    }

    /** A line of a group. */
    public record Line(Clause.Line placement, List<Field> fields) {}

    /**
     * A printed item.
     *
     * @param item lies in the file's record area
     * @param counter what it prints, unless it has a SOURCE or a VALUE
     */
    public record Field(Item item, @Nullable Counter counter) {}

    /** A sum counter, and the control level after whose footing it is cleared. */
    public record Counter(Item item, List<Clause.Sum> sums, int resetLevel) {}

    /** The name of an item with a SOURCE clause, by which a SUM clause may refer to the source. */
    public record Sourced(Word name, Group owner, Expression source) implements Symbol {}

    private record Role(Clause.GroupType type, int level) {}

    private final Entry entry;
    private final DataFile file;
    private final String code;
    private final List<Item> controls;
    private final List<Group> groups = new ArrayList<>();
    private final Map<Role, Group> byRole = new HashMap<>();
    private final Map<String, Item> counters = new HashMap<>();

    Report(Entry entry, DataFile file, String code, List<Item> controls) {
        this.entry = entry;
        this.file = file;
        this.code = code;
        this.controls = controls;
    }

    @Override
    public Word name() {
        return entry.name();
    }

    @Override
    public boolean isGlobal() {
        return entry.has(Clause.Flag.GLOBAL);
    }

    public DataFile file() {
        return file;
    }

    /** What each record starts with, before column 1. */
    public String code() {
        return code;
    }

    public Optional<Clause.Page> page() {
        return entry.find(Clause.Page.class);
    }

    public List<Item> controls() {
        return controls;
    }

    public List<Group> groups() {
        return Collections.unmodifiableList(groups);
    }

    /** A heading or a footing, of which there can be only one. */
    public Optional<Group> group(Clause.GroupType type, int level) {
        return Optional.ofNullable(byRole.get(new Role(type, level)));
    }

    public Item lineCounter() {
        return Objects.requireNonNull(counters.get("LINE-COUNTER"));
    }

    public Item pageCounter() {
        return Objects.requireNonNull(counters.get("PAGE-COUNTER"));
    }

    void add(Group group) {
        groups.add(group);
        if (group.type() != Clause.GroupType.DETAIL) {
            byRole.put(new Role(group.type(), group.level()), group);
        }
    }

    void add(Item counter) {
        counters.put(counter.name().text(), counter);
    }
}
