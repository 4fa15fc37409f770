package univac.jcl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Divides a deck into items. */
@API(status = API.Status.INTERNAL)
public final class Scanner {
    private static final int MOST_DEFINED = 200_000;
    private static final Pattern COMMENT = Pattern.compile("(?s)\\.?\\*.*");
    private static final Pattern JOB_BOUNDARY = Pattern.compile("(?i)(/&|//\\S* +(JOB|FIN))( .*)?");
    private static final Pattern BARE_PROC = Pattern.compile("(?i)(&\\S+)? +PROC( .*)?");
    private static final Pattern BARE_NAME_OR_END = Pattern.compile("(?i)([^/ ]\\S*)? +(NAME|END)( .*)?");

    /**
     * Where an item starts, so that the deck can be read again from there.
     *
     * @param card how many cards come before it
     * @param items how many items that start on the same card come before it
     * @param faults how many of the mispunchings have been given to earlier items
     * @param defined the size of the jprocs that come before it
     * @param defining whether its card was met in the definition of a jproc
     */
    record Mark(int card, int items, int faults, int defined, boolean defining) {}

    private final Hopper hopper;
    private final List<ControlError> misPunched;
    private final Deque<Scanned> ahead = new ArrayDeque<>();
    private final List<ControlError> errors = new ArrayList<>();
    private final List<Card> controlCards = new ArrayList<>();
    private boolean defining;
    private boolean inJob;
    private Mark itemStart = new Mark(0, 0, 0, 0, false);
    private int faultsGiven;
    private int defined;

    public Scanner(List<Card> cards, List<ControlError> misPunched) {
        this(new Hopper(cards), List.copyOf(misPunched));
    }

    private Scanner(Hopper hopper, List<ControlError> misPunched) {
        this.hopper = hopper;
        this.misPunched = misPunched;
    }

    /** Another scanner of the same deck, whose first item is a JOB statement that this one has found. */
    Scanner again(Mark job) {
        Scanner other = new Scanner(hopper.from(job.card()), misPunched);
        other.faultsGiven = job.faults();
        other.defined = job.defined();
        other.defining = job.defining();
        other.scan();
        other.defining = false;
        for (int passed = 0; passed < job.items(); passed++) {
            other.take();
        }
        return other;
    }

    /** Takes the item that follows one of a job's. Gives null once the job has ended. */
    @Nullable
    Scanned takeAfter(Scanned last) {
        Scanned next = last.item() instanceof Item.EndOfJob ? null : peek();
        return next == null || next.is("JOB") || next.is("FIN") ? null : take();
    }

    /** The next item, or null at the end of the deck. */
    @Nullable
    public Scanned peek() {
        while (ahead.isEmpty() && !hopper.isEmpty()) {
            scan();
        }
        if (!defining && !ahead.isEmpty() && ahead.element().is("PROC")) {
            Scanned definition = definition();
            ahead.addFirst(definition);
        }
        return ahead.peek();
    }

    /** Takes the item that {@link #peek} gave. */
    public Scanned take() {
        return ahead.remove();
    }

    /** Every card from one item to another. */
    List<Card> cards(Scanned first, Scanned last) {
        return hopper.between(first.start().card(), last.end());
    }

    List<Card> unread() {
        return hopper.rest();
    }

    private void scan() {
        Card card = hopper.peek();
        itemStart = new Mark(hopper.position(), 0, faultsGiven, defined, defining);
        if (card.isBlank() || (defining && COMMENT.matcher(card.text()).matches())) {
            hopper.take();
        } else if (Ocl.starts(card)) {
            new Ocl(hopper, errors, controlCards).read(inJob).forEach(this::found);
        } else if (card.text().startsWith("//") || isDirective(card)) {
            List<Item.Statement> statements = new StatementScanner(hopper, errors).scanCard();
            hopper.since(itemStart.card()).stream()
                    .filter(each -> !each.isBlank())
                    .forEach(controlCards::add);
            statements.forEach(this::found);
        } else if (card.is("/&")) {
            controlCards.add(hopper.take());
            found(new Item.EndOfJob(card.at(1)));
        } else if (card.is("/$")) {
            found(new Item.Data(data()));
        } else {
            found(stray());
        }
    }

    private void found(Item item) {
        inJob = !(item instanceof Item.EndOfJob)
                && (inJob || (item instanceof Item.Statement statement && statement.is("JOB")));
        while (faultsGiven < misPunched.size()
                && misPunched.get(faultsGiven).place().card() <= hopper.position()) {
            errors.add(misPunched.get(faultsGiven++));
        }

        ahead.add(new Scanned(item, List.copyOf(controlCards), List.copyOf(errors), itemStart, hopper.position()));
        itemStart =
                new Mark(itemStart.card(), itemStart.items() + 1, itemStart.faults(), itemStart.defined(), defining);
        controlCards.clear();
        errors.clear();
    }

    /** PROC, NAME and END may be punched as for the assembler, with no slashes. */
    private boolean isDirective(Card card) {
        return BARE_PROC.matcher(card.text()).matches()
                || (defining && BARE_NAME_OR_END.matcher(card.text()).matches());
    }

    private Scanned definition() {
        defining = true;
        List<Scanned> items = new ArrayList<>();
        Scanned next = ahead.element();
        while (next != null && !next.endsJob() && defined <= MOST_DEFINED) {
            items.add(take());
            defined += Math.max(1, next.controlCards().size());
            next = next.is("END") ? null : peek();
        }
        defining = false;
        Scanned first = items.get(0);
        Scanned last = items.get(items.size() - 1);
        Jproc jproc = new Jproc(items, cards(first, last));
        return new Scanned(
                new Item.Definition(jproc, first.item().place()),
                items.stream().flatMap(item -> item.controlCards().stream()).toList(),
                defined > MOST_DEFINED ? List.of(giveUp(last)) : jproc.faults(),
                first.start(),
                last.end());
    }

    /** Jprocs stay in memory in their scanned form, so their size in a deck is limited. */
    private ControlError giveUp(Scanned last) {
        hopper.passAll();
        ahead.clear();
        return ControlError.invalid(
                last.item().place(),
                "THE DECK'S JPROCS HAVE MORE THAN " + MOST_DEFINED + " STATEMENTS, AND THE REST OF IT IS NOT READ");
    }

    private DataSet data() {
        boolean unclosed = hopper.isAtUnclosedData();
        Card opening = hopper.take();
        controlCards.add(opening);
        int start = hopper.position();
        if (unclosed) {
            errors.add(ControlError.invalid(opening.at(1), "THE DATA THAT STARTS HERE HAS NO /* TO END IT"));
            // Leave the job's end and what follows, so that later jobs still run.
            while (!hopper.isEmpty()
                    && !JOB_BOUNDARY.matcher(hopper.peek().text()).matches()) {
                hopper.take();
            }
            return new DataSet(opening, hopper.since(start), opening);
        }
        Card closing = opening;
        for (int depth = 1; depth > 0; depth += closing.nesting()) {
            closing = hopper.take();
        }
        controlCards.add(closing);
        return new DataSet(opening, hopper.between(start, hopper.position() - 1), closing);
    }

    private Item stray() {
        int start = hopper.position();
        Card card = hopper.take();
        while (!card.is("/*") && !hopper.isEmpty() && !isControl(hopper.peek())) {
            card = hopper.take();
        }
        return new Item.Stray(hopper.since(start));
    }

    private boolean isControl(Card card) {
        return card.text().startsWith("//") || card.is("/&") || card.is("/$") || isDirective(card);
    }
}
