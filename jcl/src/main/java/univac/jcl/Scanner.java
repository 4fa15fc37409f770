package univac.jcl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Divides a deck into items. */
final class Scanner {
    private static final Pattern JOB_BOUNDARY = Pattern.compile("(?i)(/&|//\\S* +(JOB|FIN))( .*)?");

    private final Hopper hopper;
    private final Deque<ControlError> misPunched;
    private final Deque<Item> ahead = new ArrayDeque<>();
    private final List<ControlError> errors = new ArrayList<>();
    private final List<Card> controlCards = new ArrayList<>();

    Scanner(List<Card> cards, List<ControlError> misPunched) {
        this.misPunched = new ArrayDeque<>(misPunched);
        hopper = new Hopper(cards);
    }

    /** The next item, or null at the end of the deck. */
    @Nullable
    Item peek() {
        while (ahead.isEmpty() && !hopper.isEmpty()) {
            scan();
        }
        return ahead.peek();
    }

    /** Takes the item that {@link #peek} gave, and hands over the faults and control cards read with it. */
    void take(Errors jobErrors, List<Card> listing) {
        ahead.remove();
        while (!misPunched.isEmpty() && misPunched.element().place().card() <= hopper.position()) {
            jobErrors.add(misPunched.remove());
        }
        errors.forEach(jobErrors::add);
        errors.clear();
        listing.addAll(controlCards);
        controlCards.clear();
    }

    List<Card> unread() {
        return hopper.rest();
    }

    private void scan() {
        Card card = hopper.peek();
        int start = hopper.position();
        if (card.text().isBlank()) {
            hopper.take();
        } else if (card.text().startsWith("//")) {
            ahead.addAll(new StatementScanner(hopper, errors).scanCard());
            controlCards.addAll(hopper.since(start));
        } else if (card.is("/&")) {
            controlCards.add(card);
            ahead.add(new Item.EndOfJob(hopper.take()));
        } else if (card.is("/$")) {
            ahead.add(new Item.Data(data()));
        } else {
            ahead.add(stray());
        }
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

    private static boolean isControl(Card card) {
        return card.text().startsWith("//") || card.is("/&") || card.is("/$");
    }
}
