package univac.cobol.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Alphabet;
import univac.cobol.data.DataFile;
import univac.cobol.data.Item;
import univac.cobol.data.Scope;
import univac.cobol.ir.Label;
import univac.cobol.ir.Place;
import univac.cobol.source.Position;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;
import univac.cobol.syntax.Word;

/** The keys of a SORT or MERGE, by which two records or two elements of a table can be compared. */
record SortKeys(Context context, List<Key> keys, Alphabet alphabet) {
    /** A key, and where it lies in the record or the element. */
    record Key(Item item, int offset, boolean descending, Position position) {}

    static Alphabet alphabet(Context context, @Nullable Word name) {
        return name == null
                ? context.program().specialNames().collatingSequence()
                : context.scope().alphabet(name);
    }

    /** Later compilers let a key be named in the record of another file that has the same layout. */
    static SortKeys ofFile(Context context, DataFile file, List<Clause.Key> written, Alphabet alphabet) {
        List<Key> keys = new ArrayList<>();
        for (Clause.Key key : written) {
            Expression.Name name = key.item();
            Item item = context.scope().itemWithin(name, file);
            if (!(item.record().owner() instanceof DataFile)
                    || !item.tables().isEmpty()
                    || item.offset() + item.size() > file.area().size()) {
                throw context.reject(
                        Problem.WRONG_KIND,
                        name.position(),
                        name.qualified(),
                        "an item in the sort file's record, outside any table,");
            }
            if (!Scope.isWithin(item, file)) {
                context.diagnostics()
                        .report(
                                Problem.ASSUMED,
                                name.position(),
                                name.first() + " is in another file, so the key is the same part of the sort's record");
            }
            keys.add(new Key(item, item.offset(), key.descending(), name.position()));
        }
        return new SortKeys(context, keys, alphabet);
    }

    static SortKeys ofTable(Context context, Item table, List<Clause.Key> written, Alphabet alphabet) {
        List<Key> keys = new ArrayList<>();
        for (Clause.Key key : written) {
            Expression.Name name = key.item();
            Item item = context.scope().itemWithin(name, table);
            if (!item.tables().equals(table.tables())) {
                throw context.reject(
                        Problem.WRONG_KIND,
                        name.position(),
                        name.qualified(),
                        "the table's element or an item of it, outside any inner table,");
            }
            keys.add(new Key(item, item.offset() - table.offset(), key.descending(), name.position()));
        }
        return new SortKeys(context, keys, alphabet);
    }

    /** Goes to the target if the first belongs before the second, and falls through if it belongs after it or they are equal. */
    void jumpIfBefore(Place first, Place second, Label target) {
        Label decided = context.ops().label();
        for (int i = 0; i < keys.size(); i++) {
            Key key = keys.get(i);
            Relation before = key.descending() ? Relation.GREATER : Relation.LESS;
            context.conditions().compare(field(key, first), before, field(key, second), alphabet, target);
            if (i < keys.size() - 1) {
                context.conditions()
                        .compare(field(key, first), before.mirrored(), field(key, second), alphabet, decided);
            }
        }
        context.ops().define(decided);
    }

    private static Operand.Field field(Key key, Place record) {
        return new Operand.Field(
                key.item().name().text(),
                record.part(key.offset(), key.item().size()),
                key.item().type());
    }
}
