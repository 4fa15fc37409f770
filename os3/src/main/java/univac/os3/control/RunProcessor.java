package univac.os3.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.jcl.Action;
import univac.jcl.Card;
import univac.jcl.CatalogueEntry;
import univac.jcl.ControlError;
import univac.jcl.Deck;
import univac.jcl.DeviceKind;
import univac.jcl.DeviceSet;
import univac.jcl.Environment;
import univac.jcl.Generations;
import univac.jcl.Job;
import univac.jcl.JobStream;
import univac.jcl.Jproc;
import univac.jcl.plan.CatalogueStore;
import univac.jcl.plan.ProposedCatalogue;
import univac.os3.data.DataManagement;
import univac.os3.message.StatementMessage;
import univac.os3.message.SupervisorMessage;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.StepFailure;

/**
 * Plans jobs with what the site has filed and catalogued, and keeps $Y$JCS. It is all that the operator's RUN, RV and
 * FILE need. A fault of SYSRES is thrown as a {@link StepFailure}, except in planning, where it is the job's.
 */
public final class RunProcessor {
    private static final String LIBRARY = "$Y$JCS";
    private static final int NAMES_SHOWN = 200;
    private static final List<ModuleType> JPROC_TYPES = List.of(ModuleType.MACRO, ModuleType.SOURCE);

    private final SystemFile library;

    /** The catalogue, with what jobs that were only checked would have done to it. */
    private final CatalogueStore catalogue;

    public RunProcessor(DataManagement data, String systemSerial) {
        library = new SystemFile(data, systemSerial, LIBRARY);
        Catalogue stored = new Catalogue(data, systemSerial);
        catalogue = new ProposedCatalogue(stored::entry, stored::generations);
    }

    /** Call this when the jobs before it have done their work. The reader gives CR its cards, one at a time. */
    public Job plan(Order order, Supplier<Optional<String>> reader) {
        try {
            return order.stream()
                    .orElseGet(() -> filed(order.request().name()))
                    .plan(new Site(order.siteUnits(), reader), order.request());
        } catch (StepFailure failure) {
            return order.refused(String.valueOf(failure.getMessage()));
        }
    }

    /** Plans later jobs as if this one's CAT and DECAT had been done. */
    public void suppose(Job job) {
        Map<String, DeviceSet> sets = new HashMap<>();
        for (Action action : job.actions()) {
            if (action instanceof Action.Assign assign) {
                sets.put(assign.set().file().name(), assign.set());
            } else if (action instanceof Action.Catalogue entry) {
                catalogue.enter(
                        entry, Optional.ofNullable(sets.get(entry.lfd())).map(CatalogueEntry::of));
            } else if (action instanceof Action.Decatalogue removal) {
                catalogue.remove(removal);
            }
        }
    }

    private JobStream filed(String name) {
        Deck deck = module(ModuleType.SOURCE, name).orElseThrow(() -> {
            String names = StringUtils.abbreviate(String.join(", ", filedNames()), NAMES_SHOWN);
            return new StepFailure(SupervisorMessage.JOB_NOT_FILED, name, LIBRARY, names.isEmpty() ? "NONE" : names);
        });
        if (!deck.errors().isEmpty()) {
            throw new StepFailure(deck.errors().get(0).message());
        }
        if (deck.streams().size() != 1) {
            throw new StepFailure(
                    StatementMessage.NOT_ONE_JOB, name, LIBRARY, deck.streams().size());
        }
        return deck.streams().get(0);
    }

    public List<String> filedNames() {
        return library.names(ModuleType.SOURCE);
    }

    /** FILE: files a deck's jobs, and the jprocs outside them, and says so for each. With any fault, files nothing. */
    public List<String> file(Deck deck) {
        List<String> faults = Stream.concat(
                        deck.errors().stream(), deck.streams().stream().flatMap(job -> job.faults().stream()))
                .map(ControlError::message)
                .toList();
        if (!faults.isEmpty()) {
            throw new StepFailure(String.join("\n", faults) + "\n" + StatementMessage.DECK_NOT_FILED.line());
        }
        if (deck.streams().isEmpty() && deck.jprocs().isEmpty()) {
            throw new StepFailure(StatementMessage.NOTHING_TO_FILE);
        }
        List<String> messages = new ArrayList<>();
        for (Jproc jproc : deck.jprocs()) {
            jproc.names().forEach(name -> messages.add(file(ModuleType.MACRO, "JPROC", name, jproc.cards())));
        }
        deck.streams().forEach(job -> messages.add(file(ModuleType.SOURCE, "JOB", job.name(), job.cards())));
        return messages;
    }

    private String file(ModuleType type, String kind, String name, List<Card> cards) {
        boolean replacing = library.read(type, name).isPresent();
        library.write(type, name, cards.stream().map(Card::text).toList());
        return StatementMessage.FILED.line(kind, name, LIBRARY, replacing ? ", IN PLACE OF THE OLD" : "");
    }

    private Optional<Deck> module(ModuleType type, String name) {
        return library.read(type, name).map(cards -> Deck.read(LIBRARY + "(" + name + ")", cards));
    }

    private final class Site implements Environment {
        private final Map<Integer, DeviceKind> siteUnits;
        private final Supplier<Optional<String>> reader;
        private final Map<String, Optional<Jproc>> sought = new HashMap<>();
        private @Nullable List<Jproc> everyJproc;

        Site(Map<Integer, DeviceKind> siteUnits, Supplier<Optional<String>> reader) {
            this.siteUnits = siteUnits;
            this.reader = reader;
        }

        @Override
        public Map<Integer, DeviceKind> siteUnits() {
            return siteUnits;
        }

        @Override
        public Optional<Jproc> filedJproc(String name) {
            return sought.computeIfAbsent(name, this::seek);
        }

        /** A jproc with several names may be filed under any one, so the other modules are searched last. */
        private Optional<Jproc> seek(String name) {
            Predicate<Jproc> named = jproc -> jproc.names().contains(name);
            return JPROC_TYPES.stream()
                    .flatMap(type -> jprocs(type, name))
                    .filter(named)
                    .findFirst()
                    .or(() -> everyJproc().stream().filter(named).findFirst());
        }

        private List<Jproc> everyJproc() {
            if (everyJproc == null) {
                everyJproc = JPROC_TYPES.stream()
                        .flatMap(type -> library.names(type).stream().flatMap(name -> jprocs(type, name)))
                        .toList();
            }
            return everyJproc;
        }

        private Stream<Jproc> jprocs(ModuleType type, String name) {
            return module(type, name).stream().flatMap(deck -> deck.jprocs().stream());
        }

        @Override
        public Optional<CatalogueEntry> catalogued(String label) {
            return catalogue.entry(label);
        }

        @Override
        public Optional<Generations> generations(String name) {
            return catalogue.generations(name);
        }

        @Override
        public Optional<String> readCard() {
            return reader.get();
        }
    }

    /** The load modules in the site's $Y$LOD. Looking does not allocate it. */
    @API(status = API.Status.INTERNAL)
    public List<String> filedPrograms() {
        return new SystemFile(library.data(), library.systemSerial(), "$Y$LOD").names(ModuleType.LOAD);
    }
}
