package univac.panel.exhibit;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import univac.console.site.YamlSection;
import univac.panel.machine.Card;
import univac.panel.machine.Computer;

/** Reads an exhibit's entry for a job that runs on another kind of computer, which the entry's {@code model} names. */
public interface DeckKind {
    /** The cards to show and to put in the hopper, and the computer that runs them. */
    record Job(List<Card> cards, Computer.Factory computer) {}

    /** What the exhibit says for all its computers. */
    record Setting(LocalDateTime start, Exhibit.Limits limits) {}

    /**
     * Reads the keys that stand in place of {@code deck}. It gives nothing once it has noted a fault in the entry.
     *
     * @param folder the one from which the entry's file names count
     */
    Optional<Job> read(YamlSection entry, Path folder, Setting setting);
}
