package univac.console.copybook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import univac.cobol.CopybookItem;
import univac.cobol.ir.Format;

/** Gives each field its column, and each column a name that no other has, qualified as COBOL would. */
final class ColumnNames {
    /** Fields of different alternatives share a column if they are alike in all this, as a record's type code is. */
    private record Identity(
            String name,
            List<Integer> subscripts,
            int offset,
            int size,
            @Nullable Format format) {}

    /** The owners are the names of its groups, innermost first. */
    private record Entry(Identity identity, List<String> owners, Field field) {
        String name(int qualifiers) {
            StringBuilder name = new StringBuilder(identity.name());
            owners.stream()
                    .limit(qualifiers)
                    .forEach(owner -> name.append(" OF ").append(owner));
            return identity.subscripts().isEmpty()
                    ? name.toString()
                    : identity.subscripts().stream()
                            .map(String::valueOf)
                            .collect(Collectors.joining(",", name + "(", ")"));
        }
    }

    private final Map<Identity, Integer> numbers = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();

    int columnOf(CopybookItem item, List<String> owners, List<Integer> subscripts, int offset, Field field) {
        Identity identity = new Identity(item.name(), subscripts, offset, item.size(), item.format());
        return numbers.computeIfAbsent(identity, unused -> {
            entries.add(new Entry(identity, owners, field));
            return entries.size() - 1;
        });
    }

    List<Column> columns() {
        String[] names = entries.stream().map(entry -> entry.name(0)).toArray(String[]::new);
        int deepest =
                entries.stream().mapToInt(entry -> entry.owners().size()).max().orElse(0);
        for (int qualifiers = 1; qualifiers <= deepest; qualifiers++) {
            Map<String, Integer> uses = new HashMap<>();
            List.of(names).forEach(name -> uses.merge(name, 1, Integer::sum));
            for (int column = 0; column < names.length; column++) {
                if (uses.getOrDefault(names[column], 0) > 1) {
                    names[column] = entries.get(column).name(qualifiers);
                }
            }
        }
        Map<String, Integer> seen = new HashMap<>();
        List<Column> columns = new ArrayList<>();
        for (int column = 0; column < names.length; column++) {
            columns.add(new Column(
                    numbered(names[column], seen), entries.get(column).field()));
        }
        return List.copyOf(columns);
    }

    /** A book may use a name twice in one group, if no program refers to it. The second is NAME#2. */
    static String numbered(String name, Map<String, Integer> seen) {
        int use = seen.merge(name, 1, Integer::sum);
        return use == 1 ? name : name + "#" + use;
    }
}
