package univac.jcl;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import univac.jcl.Item.Statement;

/**
 * A job as it was read. It is planned only when its turn comes, since an earlier job may file its jprocs, catalogue its
 * files, or take cards from the reader. It keeps the items that the deck was scanned into. They are far larger
 * than its cards, so a huge job, or one on a host that is short of memory, is scanned again instead.
 */
public final class JobStream {
    static final int MOST_KEPT = 20_000;

    /** The package {@code plan} depends on this one, so it is found as a service and not named here. */
    private static final Planning PLANNING = ServiceLoader.load(Planning.class, JobStream.class.getClassLoader())
            .findFirst()
            .orElseThrow();

    private final String name;
    private final List<Card> cards;
    private final SoftReference<List<Scanned>> kept;
    private final Supplier<Scanner> scanners;
    private final Function<String, Optional<Jproc>> jprocs;
    private final List<ControlError> faults;
    private final List<ControlError> readerFaults;

    /** Makes a plan of a job's items, which start with its JOB statement. */
    @API(status = API.Status.INTERNAL)
    public interface Planning {
        Job plan(
                Iterator<Scanned> items,
                Function<String, Optional<Jproc>> jprocs,
                Environment environment,
                RunRequest request,
                Errors errors);
    }

    /** @param faults those that belong to none of the items */
    JobStream(
            Scanner scanner,
            List<Scanned> items,
            Scanned last,
            Function<String, Optional<Jproc>> jprocs,
            List<ControlError> faults) {
        Scanned job = items.get(0);
        Scanner.Mark start = job.start();
        kept = new SoftReference<>(items.size() <= MOST_KEPT ? List.copyOf(items) : null);
        name = Vocabulary.safeJobName(new OperandReader("JOB", ((Statement) job.item()).operands(), new Errors())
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
        kept = other.kept;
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
        items().forEachRemaining(item -> item.faults().forEach(errors::add));
        return errors.inCardOrder();
    }

    /** Expands and checks the job. Each CR takes its cards from the environment's reader. */
    public Job plan(Environment environment, RunRequest request) {
        return PLANNING.plan(items(), jprocs, environment, request, firstErrors());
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

    /** From the JOB statement to the job's end. */
    private Iterator<Scanned> items() {
        List<Scanned> items = kept.get();
        if (items != null) {
            return items.iterator();
        }
        Scanner scanner = scanners.get();
        return Stream.iterate(scanner.take(), Objects::nonNull, scanner::takeAfter)
                .iterator();
    }
}
