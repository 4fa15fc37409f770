package univac.cobol.data;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import univac.cobol.ir.Format;
import univac.cobol.source.Position;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Entry;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Word;

/** The special registers. They lie in a scope outside the program, so that a program's own names hide them. */
public final class Registers {
    private static final int DEBUG_CONTENTS_SIZE = 256;

    private final Scope scope;
    private final Position position;

    Registers(Compilation compilation, Position position) {
        this.scope = new Scope(null, compilation.diagnostics());
        this.position = position;
        Clause sign = new Clause.Sign(true, true);
        List<Entry> entries = List.of(
                entry(1, "TALLY", "9(5)", Clause.Usage.BINARY),
                entry(1, "RETURN-CODE", "S9(4)", Clause.Usage.BINARY),
                entry(1, "SORT-RETURN", "S9(4)", Clause.Usage.BINARY),
                entry(1, "CURRENT-DATE", "X(8)"),
                entry(1, "TIME-OF-DAY", "9(6)"),
                entry(1, "WHEN-COMPILED", "X(16)"),
                entry(1, "OMITTED", "X"),
                entry(1, "SORT-FILE-SIZE", "S9(8)", Clause.Usage.BINARY),
                entry(1, "SORT-CORE-SIZE", "S9(8)", Clause.Usage.BINARY),
                entry(1, "SORT-MODE-SIZE", "S9(5)", Clause.Usage.BINARY),
                new Entry(1, new Word("DEBUG-ITEM", position), List.of(Clause.Flag.GLOBAL)),
                entry(2, "DEBUG-LINE", "X(6)"),
                entry(2, Entry.FILLER, "X"),
                entry(2, "DEBUG-NAME", "X(30)"),
                entry(2, Entry.FILLER, "X"),
                entry(2, "DEBUG-SUB-1", "S9(4)", sign),
                entry(2, Entry.FILLER, "X"),
                entry(2, "DEBUG-SUB-2", "S9(4)", sign),
                entry(2, Entry.FILLER, "X"),
                entry(2, "DEBUG-SUB-3", "S9(4)", sign),
                entry(2, Entry.FILLER, "X"),
                entry(2, "DEBUG-CONTENTS", "X(" + DEBUG_CONTENTS_SIZE + ")"));
        for (Item record :
                new Records(compilation, scope, new ItemTypes(compilation, Picture.Signs.USUAL)).build(entries, null)) {
            record.settle(compilation.operations().allocate(record.size()));
        }
    }

    private Entry entry(int level, String name, String picture, Clause... more) {
        List<Clause> clauses = new ArrayList<>(List.of(more));
        clauses.add(new Clause.PictureString(new Word(picture, position)));
        clauses.add(Clause.Flag.GLOBAL);
        return new Entry(level, new Word(name, position), clauses);
    }

    /** Defines a counter that belongs to a file or a report. */
    static Item counter(String name, Symbol owner, Scope scope, Compilation compilation) {
        return numeric(
                new Word(name, owner.name().position()), owner, Format.Binary.of(6, 0, false), scope, compilation);
    }

    static Item numeric(Word name, Symbol owner, Format format, Scope scope, Compilation compilation) {
        Item item = new Item(new Entry(1, name, List.of()), owner);
        item.describe(Type.of(format), format.size());
        item.settle(compilation.operations().allocate(format.size()));
        if (!item.isFiller()) {
            scope.define(item);
        }
        return item;
    }

    Scope scope() {
        return scope;
    }

    public Item get(String name) {
        return scope.item(Expression.Name.of(new Word(name, position)));
    }

    /** Whether the item is the register of this name, and not the program's own. */
    public boolean is(Item item, String name) {
        return item.name().text().equals(name) && item.equals(get(name));
    }

    /** Whether the source has named the register so far. */
    @API(status = API.Status.INTERNAL)
    public boolean isNamed(String name) {
        return scope.references(get(name)).stream().anyMatch(reference -> !reference.equals(position));
    }
}
