package univac.cobol.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Place;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Entry;
import univac.cobol.syntax.Word;

/** A data item. The checker fills it in, and later stages only read it. */
public final class Item implements Symbol {
    private final Entry entry;
    private final @Nullable Symbol owner;
    private final List<Item> children = new ArrayList<>();
    private final List<Symbol.IndexName> indexes = new ArrayList<>();
    private final List<Item> varyingTables = new ArrayList<>();
    private Type type = Type.GROUP;
    private int offset;
    private int size;
    private boolean faulty;
    private @Nullable Item dependingOn;
    private @Nullable Place home;

    Item(Entry entry, @Nullable Symbol owner) {
        this.entry = entry;
        this.owner = owner;
    }

    @Override
    public Word name() {
        return entry.name();
    }

    @Override
    public @Nullable Symbol owner() {
        return owner;
    }

    @Override
    public boolean isGlobal() {
        return entry.has(Clause.Flag.GLOBAL) || (owner != null && owner.isGlobal());
    }

    public Entry entry() {
        return entry;
    }

    public List<Item> children() {
        return Collections.unmodifiableList(children);
    }

    public List<Symbol.IndexName> indexes() {
        return Collections.unmodifiableList(indexes);
    }

    public Type type() {
        return type;
    }

    /** Bytes from the start of the record to the first occurrence, with every table at its greatest size. */
    public int offset() {
        return offset;
    }

    /** The greatest size of one occurrence. */
    public int size() {
        return size;
    }

    /** Whether its description was in error, so that nothing more need be said of its uses. */
    public boolean isFaulty() {
        return faulty;
    }

    public boolean isFiller() {
        return name().text().equals(Entry.FILLER);
    }

    public boolean redefines() {
        return entry.find(Clause.Redefines.class).isPresent();
    }

    public Optional<Clause.Occurs> occurs() {
        return entry.find(Clause.Occurs.class);
    }

    public int occurrences() {
        return occurs().map(Clause.Occurs::most).orElse(1);
    }

    /** The item that says how many occurrences this table has now. */
    public Optional<Item> dependingOn() {
        return Optional.ofNullable(dependingOn);
    }

    /** This item and the groups that hold it, outermost first. */
    public List<Item> lineage() {
        List<Item> lineage = new ArrayList<>();
        for (Symbol symbol = this; symbol instanceof Item item; symbol = item.owner) {
            lineage.add(0, item);
        }
        return lineage;
    }

    public Item record() {
        return owner instanceof Item parent ? parent.record() : this;
    }

    /** The tables whose subscripts select an occurrence of this item, outermost first. */
    public List<Item> tables() {
        return lineage().stream().filter(item -> item.occurs().isPresent()).toList();
    }

    /** The tables of varying size that lie within this item. */
    public List<Item> varyingTables() {
        return Collections.unmodifiableList(varyingTables);
    }

    /** The first occurrence, at its greatest size. */
    public Place place() {
        return Objects.requireNonNull(record().home).part(offset, size);
    }

    public Stream<Item> withDescendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Item::withDescendants));
    }

    void add(Item child) {
        children.add(child);
    }

    void add(Symbol.IndexName index) {
        indexes.add(index);
    }

    void describe(Type itsType, int itsSize) {
        type = itsType;
        size = itsSize;
    }

    void locate(int itsOffset) {
        offset = itsOffset;
    }

    void settle(Place storage) {
        home = storage;
    }

    void dependOn(Item counter) {
        dependingOn = counter;
        lineage().stream().filter(group -> !group.equals(this)).forEach(group -> group.varyingTables.add(this));
    }

    void markFaulty() {
        faulty = true;
    }
}
