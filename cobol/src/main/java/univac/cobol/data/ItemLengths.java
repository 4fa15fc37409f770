package univac.cobol.data;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apiguardian.api.API;
import univac.cobol.ir.Operations;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Dialect;
import univac.cobol.source.Limit;
import univac.cobol.syntax.Entry;
import univac.cobol.syntax.Environment;
import univac.cobol.syntax.Expression;
import univac.cpu.Model;

/** Measures an item while its data division is still being read, for a constant that is LENGTH OF it. */
@API(status = API.Status.INTERNAL)
public final class ItemLengths {
    private final Environment environment;
    private final Map<String, List<Entry>> recordsByName = new HashMap<>();
    private List<Entry> record = new ArrayList<>();

    public ItemLengths(Environment environment) {
        this.environment = environment;
    }

    public void add(Entry entry) {
        if (entry.level() == 1 || entry.level() == Entry.INDEPENDENT) {
            record = new ArrayList<>();
        }
        record.add(entry);
        recordsByName.put(entry.name().text(), record);
    }

    /** Lays out the item's record by itself. Its faults are left for the checker to report. */
    public OptionalInt of(Expression.Name name, Diagnostics limits) {
        List<Entry> entries =
                recordsByName.getOrDefault(name.path().get(name.path().size() - 1), List.of());
        limits.spend(Limit.NAMES, entries.size(), name.position());
        Diagnostics ignored = new Diagnostics();
        Compilation trial = new Compilation(
                Dialect.ANS_85, Model.UNIVAC_9030, '"', false, LocalDateTime.MIN, new Operations(), ignored);
        Scope scope = new Scope(null, ignored);
        ItemTypes types = new ItemTypes(trial, new SpecialNames(trial, scope, environment, null).signs());
        new Records(trial, scope, types).build(entries, null);
        List<Symbol> found = scope.candidates(name);
        return found.size() == 1 && found.get(0) instanceof Item item
                ? OptionalInt.of(item.size())
                : OptionalInt.empty();
    }
}
