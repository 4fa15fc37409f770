package univac.jcl.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import univac.jcl.CatalogueEntry;
import univac.jcl.Generations;

/** A catalogue as it will be after some CAT and DECAT statements that have yet to be done. */
public final class ProposedCatalogue implements CatalogueStore {
    private final Function<String, Optional<CatalogueEntry>> realEntries;
    private final Function<String, Optional<Generations>> realGenerations;
    private final Map<String, Optional<CatalogueEntry>> entries = new HashMap<>();
    private final Map<String, Optional<Generations>> generations = new HashMap<>();

    public ProposedCatalogue(
            Function<String, Optional<CatalogueEntry>> realEntries,
            Function<String, Optional<Generations>> realGenerations) {
        this.realEntries = realEntries;
        this.realGenerations = realGenerations;
    }

    @Override
    public Optional<CatalogueEntry> entry(String label) {
        return entries.containsKey(label) ? entries.get(label) : realEntries.apply(label);
    }

    @Override
    public void setEntry(String label, Optional<CatalogueEntry> entry) {
        entries.put(label, entry);
    }

    @Override
    public Optional<Generations> generations(String name) {
        return generations.containsKey(name) ? generations.get(name) : realGenerations.apply(name);
    }

    @Override
    public void setGenerations(String name, Optional<Generations> known) {
        generations.put(name, known);
    }

    /** What is being replaced or removed matters only when the job runs, so the real catalogue is not asked. */
    @Override
    public Optional<CatalogueEntry> readableEntry(String label) {
        return entries.getOrDefault(label, Optional.empty());
    }
}
