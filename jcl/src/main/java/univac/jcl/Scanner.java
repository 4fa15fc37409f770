package univac.jcl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Divides a deck into items. */
final class Scanner {
    private static final int BEFORE_SEQUENCE = 72;
    private static final Pattern JOB_BOUNDARY = Pattern.compile("(?i)(/&|//\\S* +(JOB|FIN))( .*)?");
    private static final Pattern BARE_PROC = Pattern.compile("(?i)(&\\S+)? +PROC( .*)?");
    private static final Pattern BARE_NAME_OR_END = Pattern.compile("(?i)([^/ ]\\S*)? +(NAME|END)( .*)?");

    private final Hopper hopper;
    private final Deque<ControlError> misPunched;
    private final Deque<Scanned> ahead = new ArrayDeque<>();
    private final List<ControlError> errors = new ArrayList<>();
    private final List<Card> controlCards = new ArrayList<>();
    private boolean defining;
    private int itemStart;
    private boolean inJob;

    Scanner(List<Card> cards, List<ControlError> misPunched) {
        this.misPunched = new ArrayDeque<>(misPunched);
        hopper = new Hopper(cards);
    }

    /** The next item, or null at the end of the deck. */
    @Nullable
    Scanned peek() {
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
    Scanned take() {
        return ahead.remove();
    }

    /** Every card from the first of these items to the last. */
    List<Card> cardsOf(List<Scanned> items) {
        return hopper.between(items.get(0).start(), items.get(items.size() - 1).end());
    }

    List<Card> unread() {
        return hopper.rest();
    }

    private void scan() {
        Card card = hopper.peek();
        itemStart = hopper.position();
        if (StringUtils.left(card.text(), BEFORE_SEQUENCE).isBlank()
                || (defining && card.text().matches("\\.?\\*.*"))) {
            hopper.take();
        } else if (Ocl.starts(card)) {
            new Ocl(hopper, errors, controlCards).read(inJob).forEach(this::found);
        } else if (card.text().startsWith("//") || isDirective(card)) {
            List<Item.Statement> statements = new StatementScanner(hopper, errors).scanCard();
            controlCards.addAll(hopper.since(itemStart));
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
        while (!misPunched.isEmpty() && misPunched.element().place().card() <= hopper.position()) {
            errors.add(misPunched.remove());
        }
        ahead.add(new Scanned(item, List.copyOf(controlCards), List.copyOf(errors), itemStart, hopper.position()));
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
        List<Scanned> items = new ArrayList<>(List.of(take()));
        Scanned next = peek();
        while (next != null && !next.endsJob()) {
            items.add(take());
            next = next.is("END") ? null : peek();
        }
        defining = false;
        Jproc jproc = new Jproc(items, cardsOf(items));
        return new Scanned(
                new Item.Definition(jproc, items.get(0).item().place()),
                items.stream().flatMap(item -> item.controlCards().stream()).toList(),
                jproc.faults(),
                items.get(0).start(),
                items.get(items.size() - 1).end());
    }

    private DataSet data() {
        Card opening = hopper.take();
        controlCards.add(opening);
        int start = hopper.position();
        int depth = 1;
        while (!hopper.isEmpty()) {
            Card card = hopper.take();
            if (card.is("/$")) {
                depth++;
            } else if (card.is("/*") && --depth == 0) {
                List<Card> cards = hopper.since(start);
                controlCards.add(card);
                return new DataSet(opening, cards.subList(0, cards.size() - 1), card);
            }
        }
        errors.add(ControlError.invalid(opening.at(1), "THE DATA THAT STARTS HERE HAS NO /* TO END IT"));
        // Give back the job's end and what follows, so that later jobs still run.
        hopper.returnTo(start);
        while (!hopper.isEmpty() && !JOB_BOUNDARY.matcher(hopper.peek().text()).matches()) {
            hopper.take();
        }
        return new DataSet(opening, hopper.since(start), opening);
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
