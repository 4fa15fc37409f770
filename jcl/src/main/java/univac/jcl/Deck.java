package univac.jcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import univac.jcl.Item.Statement;

/**
 * The jobs of a deck.
 *
 * @param errors the faults that lie outside every job
 * @param readerCards the cards after FIN, which stay in the card reader
 */
public record Deck(List<Job> jobs, List<ControlError> errors, List<Card> readerCards) {
    public Deck {
        jobs = List.copyOf(jobs);
        errors = List.copyOf(errors);
        readerCards = List.copyOf(readerCards);
    }

    /**
     * Reads and checks a deck.
     *
     * @param cards numbered in order from 1
     * @param misPunched what could not be put on the cards, in their order; a fault after FIN stops every job, since
     *     any of them may read that card
     * @param siteUnits the logical unit numbers to which the site gives a meaning of its own
     */
    public static Deck read(List<Card> cards, List<ControlError> misPunched, Map<Integer, DeviceKind> siteUnits) {
        Scanner scanner = new Scanner(cards, misPunched);
        List<Job> jobs = new ArrayList<>();
        Errors errors = new Errors();
        boolean outsideReported = false;
        for (Item item = scanner.peek(); item != null; item = scanner.peek()) {
            if (item instanceof Statement statement && statement.is("JOB")) {
                jobs.add(readJob(statement, scanner, siteUnits));
                outsideReported = false;
                continue;
            }
            scanner.take(errors, new ArrayList<>());
            if (item instanceof Statement statement && statement.is("FIN")) {
                break;
            }
            if (!outsideReported) {
                errors.invalid(start(item), "THIS CARD IS OUTSIDE ANY JOB; A JOB STARTS WITH // JOB name");
                outsideReported = true;
            }
        }
        int read = cards.size() - scanner.unread().size();
        List<ControlError> inReader =
                misPunched.stream().filter(fault -> fault.place().card() > read).toList();
        jobs.replaceAll(job -> job.withErrors(inReader));
        return new Deck(jobs, errors.inCardOrder(), inReader.isEmpty() ? scanner.unread() : List.of());
    }

    private static Job readJob(Statement job, Scanner scanner, Map<Integer, DeviceKind> siteUnits) {
        Errors errors = new Errors();
        List<Card> listing = new ArrayList<>();
        List<Item> items = new ArrayList<>();
        scanner.take(errors, listing);
        Item item = scanner.peek();
        while (item != null && !(item instanceof Item.EndOfJob) && !endsAnyJob(item)) {
            items.add(item);
            scanner.take(errors, listing);
            item = scanner.peek();
        }
        if (item instanceof Item.EndOfJob) {
            scanner.take(errors, listing);
        } else {
            errors.add(missingEnd(job, items));
        }
        return new Planner(errors, siteUnits).plan(job, items, listing);
    }

    private static boolean endsAnyJob(Item item) {
        return item instanceof Statement statement && (statement.is("JOB") || statement.is("FIN"));
    }

    /** A forgotten closing delimiter lets a later one close the data, with the job's end inside it. */
    private static ControlError missingEnd(Statement job, List<Item> items) {
        for (Item item : items) {
            if (item instanceof Item.Data data) {
                for (Card card : data.set().cards()) {
                    if (card.is("/&")) {
                        return ControlError.invalid(
                                start(item),
                                "THE JOB HAS NO /& BUT THE ONE ON CARD " + card.number()
                                        + ", WHICH IS INSIDE THE DATA THAT STARTS HERE; IS A /* MISSING?");
                    }
                }
            }
        }
        return ControlError.invalid(job.place(), "THIS JOB HAS NO /& TO END IT");
    }

    private static Place start(Item item) {
        if (item instanceof Statement statement) {
            return statement.place();
        }
        if (item instanceof Item.Data data) {
            return data.set().opening().at(1);
        }
        Card card = item instanceof Item.EndOfJob end
                ? end.card()
                : ((Item.Stray) item).cards().get(0);
        return card.at(1);
    }
}
