package univac.cobol.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import univac.cobol.data.Item;
import univac.cobol.data.Scope;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.source.Limit;

/** Works out, for one reference, how tables with DEPENDING ON shift an item and change its length. */
final class VaryingTables {
    private static final int MOST_TERMS = 16;

    private final Context context;

    /** A table's counter may itself follow such tables, so each count is worked out only once. */
    private final Map<Item, Value> counts = new HashMap<>();

    private int tablesMet;

    VaryingTables(Context context) {
        this.context = context;
    }

    /** The item's present place, from the one that it has when every table is full. */
    Place locate(Item item, Place full, boolean receiving) {
        Place place = full;
        List<Item> tables = item.record().varyingTables();
        context.compared(tables.size());
        for (Item table : tables) {
            if (item.offset() >= table.offset() + table.size() * table.occurrences()) {
                place = place.indexed(occurrences(table).minus(table.occurrences()), table.size());
                place = place.terms().size() > MOST_TERMS ? context.ops().pin(place) : place;
            }
        }
        Value length = Value.of(item.size());
        for (Item table : item.varyingTables()) {
            boolean ownCounter = Scope.isWithin(table.dependingOn().orElseThrow(), item);
            if (!(receiving && ownCounter && context.compilation().dialect().receivesAtGreatestLength())) {
                Value rest = length.minus((long) table.size() * table.occurrences());
                length = context.ops()
                        .simplify(occurrences(table).times(table.size()).plus(rest), null);
            }
        }
        return place.withLength(length);
    }

    Value occurrences(Item table) {
        Item counter = table.dependingOn().orElse(null);
        if (counter == null) {
            return Value.of(table.occurrences());
        }
        Value count = counts.get(table);
        if (count == null) {
            // Tables whose counters follow one another end here too.
            Limit.VARYING_TABLES.check(++tablesMet, table.name().position());
            Operand.Field field =
                    new Operand.Field(counter.name().text(), locate(counter, counter.place(), false), counter.type());
            count = context.ops().subscript(field.load());
            counts.put(table, count);
        }
        return count;
    }
}
