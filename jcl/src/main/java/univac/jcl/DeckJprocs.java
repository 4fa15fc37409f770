package univac.jcl;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** The jprocs that a deck defines. A job may call those that come before its end, and of two with one name the later. */
final class DeckJprocs {
    private final Map<String, NavigableMap<Integer, Jproc>> byName = new HashMap<>();
    private int count;

    void add(Jproc jproc) {
        count++;
        jproc.names()
                .forEach(name ->
                        byName.computeIfAbsent(name, first -> new TreeMap<>()).put(count, jproc));
    }

    /** Finds by name among those that have been added so far. */
    Function<String, Optional<Jproc>> soFar() {
        int known = count;
        return name -> Optional.ofNullable(byName.get(name))
                .map(versions -> versions.floorEntry(known))
                .map(Map.Entry::getValue);
    }
}
