package univac.u9300.sperry;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import univac.u9300.cards.Deck;
import univac.u9300.processor.ProgramState;

/** A source for Sperry's assembler: its cards up to END, and the data cards after that. */
public record AssemblerSource(String name, Deck cards, Deck data) {
    private static final Pattern OPERATION = Pattern.compile("(?:[^* ]\\S*)? +(\\S+).*");
    private static final Set<String> SUPERVISOR_CALLS = Set.of("MSG", "RSTRT", "SRC");

    /** Throws {@code JobRefusal} if it has no END. */
    public static AssemblerSource of(Source source) {
        List<String> lines = source.lines();
        int end = (int)
                lines.stream().takeWhile(line -> !operation(line).equals("END")).count();
        if (end == lines.size()) {
            throw source.refusal("IT HAS NO END CARD, IN CAPITALS");
        }
        List<String> data = lines.subList(end + 1, lines.size());
        return new AssemblerSource(
                source.name(),
                Deck.ofText(source.name(), lines.subList(0, end + 1)),
                Deck.ofText(
                        source.name() + ", its data cards",
                        data.stream().allMatch(String::isBlank) ? List.of() : data));
    }

    /**
     * The state in which a program is entered. One that calls the supervisor runs under it, in the processor state. Any
     * other has the machine to itself, as has one that changes state with LPSC.
     */
    public static ProgramState stateFor(List<Deck> sources) {
        Set<String> operations = sources.stream()
                .flatMap(deck -> deck.cards().stream())
                .map(card -> operation(card.text()).toUpperCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return operations.contains("LPSC") || Collections.disjoint(operations, SUPERVISOR_CALLS)
                ? ProgramState.IO
                : ProgramState.PROCESSOR;
    }

    private static String operation(String line) {
        Matcher statement = OPERATION.matcher(line);
        return statement.matches() ? statement.group(1) : "";
    }
}
