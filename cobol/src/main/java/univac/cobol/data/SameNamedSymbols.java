package univac.cobol.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The symbols of a program that have one name. Where there are many, a qualifier finds its own without a search. */
final class SameNamedSymbols {
    private static final int FEW = 8;

    private final List<Symbol> all = new ArrayList<>(1);
    private Map<String, List<Symbol>> byQualifier = Map.of();

    void add(Symbol symbol) {
        all.add(symbol);
        if (all.size() == FEW) {
            byQualifier = new HashMap<>();
            all.forEach(this::index);
        } else if (all.size() > FEW) {
            index(symbol);
        }
    }

    private void index(Symbol symbol) {
        Stream.iterate(symbol.owner(), Objects::nonNull, Symbol::owner)
                .map(owner -> owner.name().text())
                .distinct()
                .forEach(qualifier -> byQualifier
                        .computeIfAbsent(qualifier, first -> new ArrayList<>(1))
                        .add(symbol));
    }

    List<Symbol> all() {
        return all;
    }

    /** At least those that have all the qualifiers, in the order of their definitions. */
    List<Symbol> narrowedBy(List<String> qualifiers) {
        List<Symbol> fewest = all;
        for (String qualifier : all.size() < FEW ? List.<String>of() : qualifiers) {
            List<Symbol> qualified = byQualifier.getOrDefault(qualifier, List.of());
            fewest = qualified.size() < fewest.size() ? qualified : fewest;
        }
        return fewest;
    }
}
