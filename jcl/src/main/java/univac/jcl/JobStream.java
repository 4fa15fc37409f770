package univac.jcl;

import java.util.List;
import java.util.stream.Stream;
import univac.jcl.Item.Statement;

/**
 * A job as it was read. It is planned only when its turn comes, since an earlier job may file its jprocs, catalogue its
 * files, or take cards from the reader.
 */
public final class JobStream {
    private final List<Scanned> items;
    private final List<Card> cards;
    private final List<Jproc> jprocs;
    private final List<ControlError> faults;

    /**
     * @param items from the JOB statement to the job's end
     * @param jprocs those that the deck defines for it; of two with one name, the later counts
     * @param faults those that belong to none of the items
     */
    JobStream(List<Scanned> items, List<Card> cards, List<Jproc> jprocs, List<ControlError> faults) {
        this.items = List.copyOf(items);
        this.cards = List.copyOf(cards);
        this.jprocs = List.copyOf(jprocs);
        this.faults = List.copyOf(faults);
    }

    /** The name on its JOB card, or NONAME if that is no name. */
    public String name() {
        return Planner.safeName(
                new Operands("JOB", job().operands(), new Errors()).next().text());
    }

    public List<Card> cards() {
        return cards;
    }

    /** The faults that show before any symbol has its value. */
    public List<ControlError> faults() {
        Errors errors = new Errors();
        faults.forEach(errors::add);
        items.forEach(item -> item.faults().forEach(errors::add));
        return errors.inCardOrder();
    }

    /** Expands and checks the job. Each CR takes its cards from the environment's reader. */
    public Job plan(Environment environment, RunRequest request) {
        Errors errors = new Errors();
        faults.forEach(errors::add);
        Planner planner = new Planner(errors, environment);
        Symbols symbols = new Symbols(errors, request.symbols());
        Statement job = symbols.substitute(job());
        List<Card> listing = new Expander(planner, symbols, jprocs, environment, errors).expand(items);
        return planner.finish(job, request, listing);
    }

    JobStream withFaults(List<ControlError> more) {
        return new JobStream(
                items,
                cards,
                jprocs,
                Stream.concat(faults.stream(), more.stream()).toList());
    }

    private Statement job() {
        return (Statement) items.get(0).item();
    }
}
