package univac.jcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The jobs of a deck.
 *
 * @param jprocs those that are defined outside every job
 * @param errors the faults that lie outside every job
 * @param readerCards the cards after FIN, which stay in the card reader
 */
public record Deck(
        List<JobStream> streams,
        List<Jproc> jprocs,
        List<ControlError> errors,
        List<Card> readerCards,
        Map<Integer, DeviceKind> siteUnits) {
    /** So many of the faults after FIN are repeated for each job. */
    private static final int READER_FAULTS = 20;

    public Deck {
        streams = List.copyOf(streams);
        jprocs = List.copyOf(jprocs);
        errors = List.copyOf(errors);
        readerCards = List.copyOf(readerCards);
    }

    /** Reads the cards of a library's module. */
    public static Deck read(String origin, List<String> texts) {
        List<Card> cards = IntStream.range(0, texts.size())
                .mapToObj(i -> new Card(texts.get(i).stripTrailing(), origin, i + 1))
                .toList();
        return read(cards, List.of(), Map.of());
    }

    /**
     * Divides a deck into jobs.
     *
     * @param misPunched what could not be put on the cards, in their order and by their places in the deck; a fault after FIN stops every job, since
     *     any of them may read that card
     */
    public static Deck read(List<Card> cards, List<ControlError> misPunched, Map<Integer, DeviceKind> siteUnits) {
        Scanner scanner = new Scanner(cards, misPunched);
        List<JobStream> jobs = new ArrayList<>();
        List<Jproc> outside = new ArrayList<>();
        DeckJprocs defined = new DeckJprocs();
        Errors errors = new Errors();
        boolean outsideReported = false;
        for (Scanned next = scanner.peek(); next != null; next = scanner.peek()) {
            if (next.is("JOB")) {
                jobs.add(readJob(scanner, defined));
                outsideReported = false;
                continue;
            }
            scanner.take().faults().forEach(errors::add);
            if (next.is("FIN")) {
                break;
            }
            if (next.item() instanceof Item.Definition definition) {
                outside.add(definition.jproc());
                defined.add(definition.jproc());
            } else if (!outsideReported) {
                errors.invalid(next.item().place(), "THIS CARD IS OUTSIDE ANY JOB; A JOB STARTS WITH // JOB name");
                outsideReported = true;
            }
        }
        int read = cards.size() - scanner.unread().size();
        List<ControlError> inReader = misPunched.stream()
                .filter(fault -> fault.place().card() > read)
                .limit(READER_FAULTS)
                .toList();
        jobs.replaceAll(job -> job.withReaderFaults(inReader));
        return new Deck(
                jobs, outside, errors.inCardOrder(), inReader.isEmpty() ? scanner.unread() : List.of(), siteUnits);
    }

    private static JobStream readJob(Scanner scanner, DeckJprocs defined) {
        Scanned job = scanner.take();
        List<ControlError> hiddenEnds = new ArrayList<>();
        List<Scanned> items = new ArrayList<>(List.of(job));
        Scanned last = job;
        for (Scanned next = scanner.takeAfter(job); next != null; next = scanner.takeAfter(next)) {
            last = next;
            if (items.size() <= JobStream.MOST_KEPT) {
                items.add(next);
            }
            if (next.item() instanceof Item.Definition definition) {
                defined.add(definition.jproc());
            } else if (next.item() instanceof Item.Data data && hiddenEnds.isEmpty()) {
                hiddenEnd(data).ifPresent(hiddenEnds::add);
            }
        }
        List<ControlError> faults = hiddenEnds;
        if (last.item() instanceof Item.EndOfJob) {
            faults = List.of();
        } else if (hiddenEnds.isEmpty()) {
            faults = List.of(ControlError.invalid(job.item().place(), "THIS JOB HAS NO /& TO END IT"));
        }
        return new JobStream(scanner, items, last, defined.soFar(), faults);
    }

    /** A forgotten closing delimiter lets a later one close the data, with the job's end inside it. */
    private static Optional<ControlError> hiddenEnd(Item.Data data) {
        return data.set().cards().stream()
                .filter(card -> card.is("/&"))
                .findFirst()
                .map(card -> ControlError.invalid(
                        data.place(),
                        "THE JOB HAS NO /& BUT THE ONE ON CARD " + card.number()
                                + ", WHICH IS INSIDE THE DATA THAT STARTS HERE; IS A /* MISSING?"));
    }
}
