package univac.jcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;

/** Reads decks that the tests give as text. */
final class Decks {
    private Decks() {}

    /** A site with nothing filed or catalogued. */
    record EmptySite(Map<Integer, DeviceKind> siteUnits, Queue<String> hopper) implements Environment {
        @Override
        public Optional<Jproc> filedJproc(String name) {
            return Optional.empty();
        }

        @Override
        public Optional<CatalogueEntry> catalogued(String label) {
            return Optional.empty();
        }

        @Override
        public Optional<String> readCard() {
            return Optional.ofNullable(hopper.poll());
        }
    }

    static List<Job> jobs(Deck deck) {
        Environment site = new EmptySite(deck.siteUnits(), new ArrayDeque<>());
        return deck.streams().stream()
                .map(job -> job.plan(site, RunRequest.PLAIN))
                .toList();
    }

    static List<Card> cards(String text) {
        List<String> lines = text.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Card(lines.get(i), "d", i + 1))
                .toList();
    }

    static Deck deck(String text) {
        return Deck.read(cards(text), List.of(), Map.of());
    }

    /** A job of these cards, which start at card 2. */
    static Job job(String body) {
        return jobs(deck("// JOB T\n" + body.stripTrailing() + "\n/&")).get(0);
    }

    static List<Action> actions(String body) {
        Job job = job(body);
        assertThat(job.errors()).isEmpty();
        return job.actions();
    }

    static <T> List<T> actions(String body, Class<T> kind) {
        return actions(body).stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    static List<DeviceSet> sets(String body) {
        return actions(body, Action.Assign.class).stream()
                .map(Action.Assign::set)
                .toList();
    }

    static List<String> told(String body) {
        return actions(body, Action.Tell.class).stream().map(Action.Tell::text).toList();
    }

    /** A step's control stream, with a data set's cards joined by slashes. */
    static List<String> stream(Action.Execute step) {
        return step.stream().stream().map(Decks::text).toList();
    }

    private static String text(Input input) {
        if (input instanceof Input.Parameter parameter) {
            return "PARAM " + parameter.operands().text();
        }
        return String.join(
                "/",
                ((DataSet) input)
                        .cards().stream().map(card -> card.text().strip()).toList());
    }
}
