package univac.jcl;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import univac.jcl.Item.Statement;

/**
 * A job as it was read. It is planned only when its turn comes, since an earlier job may file its jprocs, catalogue its
 * files, or take cards from the reader. Till then it holds nothing but its cards, which are scanned again each time.
 */
public final class JobStream {
    private final String name;
    private final List<Card> cards;
    private final Supplier<Scanner> scanners;
    private final Function<String, Optional<Jproc>> jprocs;
    private final List<ControlError> faults;
    private final List<ControlError> readerFaults;

    /** @param faults those that belong to none of the items */
    JobStream(
            Scanner scanner,
            Scanned job,
            Scanned last,
            Function<String, Optional<Jproc>> jprocs,
            List<ControlError> faults) {
        Scanner.Mark start = job.start();
        name = Planner.safeName(new OperandReader("JOB", ((Statement) job.item()).operands(), new Errors())
                .next()
                .text());
        cards = scanner.cards(job, last);
        scanners = () -> scanner.again(start);
        this.jprocs = jprocs;
        this.faults = List.copyOf(faults);
        readerFaults = List.of();
    }

    private JobStream(JobStream other, List<ControlError> readerFaults) {
        name = other.name;
        cards = other.cards;
        scanners = other.scanners;
        jprocs = other.jprocs;
        faults = other.faults;
        this.readerFaults = readerFaults;
    }

    /** The name on its JOB card, or NONAME if that is no name. */
    public String name() {
        return name;
    }

    public List<Card> cards() {
        return cards;
    }

    /** The faults that show before any symbol has its value. */
    public List<ControlError> faults() {
        Errors errors = firstErrors();
        Scanner scanner = scanners.get();
        scanner.take().faults().forEach(errors::add);
        scanner.takeJob(item -> item.faults().forEach(errors::add));
        return errors.inCardOrder();
    }

    /** Expands and checks the job. Each CR takes its cards from the environment's reader. */
    public Job plan(Environment environment, RunRequest request) {
        Errors errors = firstErrors();
        JobSize size = new JobSize(errors);
        Planner planner = new Planner(errors, environment, size);
        Symbols symbols = new Symbols(errors, size, request.symbols());
        Scanner scanner = scanners.get();
        Scanned job = scanner.take();
        Statement statement = symbols.substitute((Statement) job.item());
        List<Card> listing = new Expander(planner, symbols, jprocs, environment, errors, size).expand(job, scanner);
        return planner.finish(statement, request, listing);
    }

    JobStream withReaderFaults(List<ControlError> found) {
        return found.isEmpty() ? this : new JobStream(this, found);
    }

    private Errors firstErrors() {
        Errors errors = new Errors();
        faults.forEach(errors::add);
        readerFaults.forEach(errors::add);
        return errors;
    }
}
