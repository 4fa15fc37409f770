package univac.jcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads decks that the tests give as text. */
final class Decks {
    private Decks() {}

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
        return deck("// JOB T\n" + body.stripTrailing() + "\n/&").jobs().get(0);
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
