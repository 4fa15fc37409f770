package univac.console.operator;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/**
 * A command of the console.
 *
 * @param operands their form, for HELP. Where it names a DECK or a FILE, completion offers the host's files.
 * @param choices the other words that completion offers
 */
public record Verb(String name, String operands, String help, Action action, Supplier<List<String>> choices) {
    public interface Action {
        void perform(String operands) throws IOException;
    }

    public Verb(String name, String operands, String help, Action action) {
        this(name, operands, help, action, List::of);
    }

    public Verb offering(Supplier<List<String>> words) {
        return new Verb(name, operands, help, action, words);
    }

    public Verb offering(String... words) {
        return offering(() -> List.of(words));
    }

    boolean takesFiles() {
        return operands.contains("deck") || operands.contains("file");
    }

    String usage() {
        return (name + " " + operands).strip();
    }
}
