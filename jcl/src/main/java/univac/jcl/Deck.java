package univac.jcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
        List<Jproc> defined = new ArrayList<>();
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
        List<ControlError> inReader =
                misPunched.stream().filter(fault -> fault.place().card() > read).toList();
        jobs.replaceAll(job -> job.withFaults(inReader));
        return new Deck(
                jobs, outside, errors.inCardOrder(), inReader.isEmpty() ? scanner.unread() : List.of(), siteUnits);
    }

    /** A job may call the jprocs that the deck defines before its end. */
    private static JobStream readJob(Scanner scanner, List<Jproc> defined) {
        List<Scanned> items = new ArrayList<>(List.of(scanner.take()));
        Scanned next = scanner.peek();
        while (next != null && !next.endsJob()) {
            items.add(scanner.take());
            if (next.item() instanceof Item.Definition definition) {
                defined.add(definition.jproc());
            }
            next = scanner.peek();
        }
        boolean ended = next != null && next.item() instanceof Item.EndOfJob;
        if (ended) {
            items.add(scanner.take());
        }
        return new JobStream(items, scanner.cardsOf(items), defined, ended ? List.of() : List.of(missingEnd(items)));
    }

    /** A forgotten closing delimiter lets a later one close the data, with the job's end inside it. */
    private static ControlError missingEnd(List<Scanned> items) {
        for (Scanned scanned : items) {
            if (scanned.item() instanceof Item.Data data) {
                for (Card card : data.set().cards()) {
                    if (card.is("/&")) {
                        return ControlError.invalid(
                                data.place(),
                                "THE JOB HAS NO /& BUT THE ONE ON CARD " + card.number()
                                        + ", WHICH IS INSIDE THE DATA THAT STARTS HERE; IS A /* MISSING?");
                    }
                }
            }
        }
        return ControlError.invalid(items.get(0).item().place(), "THIS JOB HAS NO /& TO END IT");
    }
}
