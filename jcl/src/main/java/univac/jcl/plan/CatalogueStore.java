package univac.jcl.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import univac.jcl.Action;
import univac.jcl.CatalogueEntry;
import univac.jcl.Generations;
import univac.jcl.Passwords;

/** A catalogue, and what CAT and DECAT do to one. The run processor tries them out, and the supervisor does them. */
public interface CatalogueStore {
    Optional<CatalogueEntry> entry(String label);

    /** The same, but an entry that is spoilt counts as absent. */
    default Optional<CatalogueEntry> readableEntry(String label) {
        return entry(label);
    }

    /** An empty value removes the entry. */
    void setEntry(String label, Optional<CatalogueEntry> entry);

    Optional<Generations> generations(String name);

    void setGenerations(String name, Optional<Generations> generations);

    /** The passwords of a file, which are none if it is not in the catalogue. */
    default Passwords passwords(String label) {
        return readableEntry(label).map(CatalogueEntry::passwords).orElse(Passwords.NONE);
    }

    /** Those that hold for a file that is to be catalogued: its own, or else those of the newest generation. */
    default Passwords passwords(String label, Optional<String> generationOf) {
        Passwords own = passwords(label);
        return generationOf
                .flatMap(this::generations)
                .map(known -> own.or(passwords(known.labels().get(0))))
                .orElse(own);
    }

    /**
     * CAT. The list of generations is written between the new entry and the removal of the old, so it never leads to
     * an entry that is not there.
     *
     * @param place nothing if it is not yet known
     * @return the generations that are dropped, by their labels
     */
    default Map<String, CatalogueEntry> enter(Action.Catalogue action, Optional<CatalogueEntry> place) {
        Action.Cataloguing terms = action.terms();
        Passwords passwords = passwords(action.label(), terms.generationOf()).or(terms.passwords());
        setEntry(action.label(), place.map(entry -> entry.guardedBy(passwords)));
        if (terms.generationOf().isEmpty()) {
            return Map.of();
        }
        String name = terms.generationOf().get();
        Optional<Generations> old = generations(name);
        List<String> labels = new ArrayList<>(old.map(Generations::labels).orElse(List.of()));
        if (!labels.contains(action.label())) {
            labels.add(0, action.label());
        }
        int limit = terms.limit().orElse(old.map(Generations::limit).orElse(1));
        int kept = Math.min(limit, labels.size());
        setGenerations(name, Optional.of(new Generations(name, limit, terms.scratching(), labels.subList(0, kept))));
        return removeAll(labels.subList(kept, labels.size()));
    }

    /** DECAT. Gives the entries that it removes, by their labels. */
    default Map<String, CatalogueEntry> remove(Action.Decatalogue action) {
        Optional<Generations> family = generations(Generations.nameOf(action.label()))
                .filter(known -> action.terms().generationOf().isPresent()
                        || known.labels().contains(action.label()));
        List<String> going = family.filter(
                        unused -> action.terms().generationOf().isPresent())
                .map(Generations::labels)
                .orElse(List.of(action.label()));
        family.ifPresent(known -> {
            List<String> left = known.labels().stream()
                    .filter(label -> !going.contains(label))
                    .toList();
            setGenerations(known.name(), left.isEmpty() ? Optional.empty() : Optional.of(known.with(left)));
        });
        return removeAll(going);
    }

    private Map<String, CatalogueEntry> removeAll(List<String> labels) {
        Map<String, CatalogueEntry> removed = new LinkedHashMap<>();
        for (String label : labels) {
            readableEntry(label).ifPresent(entry -> removed.put(label, entry));
            setEntry(label, Optional.empty());
        }
        return removed;
    }
}
