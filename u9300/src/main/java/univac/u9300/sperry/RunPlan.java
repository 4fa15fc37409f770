package univac.u9300.sperry;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import univac.u9300.cards.Deck;
import univac.u9300.machine.Operator;
import univac.u9300.machine.Pass;

/**
 * What is to be done with a program once it is ready.
 *
 * @param data the cards that it reads
 * @param dump whether Sperry's memory dump is loaded after it
 * @param keeper takes its self-loading deck, in which case it is not run
 */
public record RunPlan(List<Deck> data, boolean dump, Optional<Consumer<Deck>> keeper) {

    static final String END_OF_FILE = "/*";

    public static RunPlan withData(List<Deck> data) {
        return new RunPlan(data, false, Optional.empty());
    }

    /** The decks, and then a card with {@code /*} unless the last that is punched is one. */
    static List<Deck> ended(List<Deck> decks) {
        boolean ended = decks.stream()
                .flatMap(deck -> deck.cards().stream())
                .filter(card -> !card.isBlank())
                .reduce((earlier, later) -> later)
                .filter(last -> last.text().startsWith(END_OF_FILE))
                .isPresent();
        return ended
                ? decks
                : Stream.concat(decks.stream(), Stream.of(Deck.ofText(END_OF_FILE, List.of(END_OF_FILE))))
                        .toList();
    }

    Set<SperryDeck> decks() {
        return dump ? EnumSet.of(SperryDeck.MEMORY_DUMP) : EnumSet.noneOf(SperryDeck.class);
    }

    /**
     * Runs or keeps the program, and tells whether that ended normally.
     *
     * @param ownData the data cards that came with its source
     */
    boolean carryOut(
            Operator operator, List<Deck> program, Deck ownData, Map<SperryDeck, Deck> sperry, Pass.Answer... answers) {
        if (keeper.isPresent()) {
            List<Deck> parts = new ArrayList<>(program);
            parts.add(ownData);
            keeper.get().accept(Deck.joined("the program", parts));
            return true;
        }
        List<Deck> hopper = new ArrayList<>(program);
        hopper.addAll(ended(Stream.concat(Stream.of(ownData), data.stream())
                .filter(deck -> deck.size() > 0)
                .toList()));
        hopper.add(Deck.TRAILING_BLANKS);
        return operator.run(Pass.program("Run the program", hopper, answers)
                        .followedBy(Optional.ofNullable(sperry.get(SperryDeck.MEMORY_DUMP))))
                .normal();
    }
}
