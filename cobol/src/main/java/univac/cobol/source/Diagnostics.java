package univac.cobol.source;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what the stages find. A problem is reported once for each place. */
public final class Diagnostics {
    private static final int MOST_SUGGESTIONS = 200;

    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private final Set<Position> openLiterals = new HashSet<>();
    private final Set<SourceLine> cutLines = new HashSet<>();

    public void report(Problem problem, Position position, Object... details) {
        // An open literal has swallowed the rest of its line, which is why something is missing there.
        boolean echo = problem == Problem.EXPECTED && openLiterals.contains(position);
        if (problem == Problem.OPEN_LITERAL) {
            openLiterals.add(position);
        }
        if (!echo) {
            boolean cut = problem.isError() && problem != Problem.OPEN_LITERAL && cutLines.contains(position.line());
            found.add(new Diagnostic(
                    problem,
                    position,
                    problem.text(details) + (cut ? " This card runs past column 72, and the rest is ignored." : "")));
        }
    }

    /** Notes a line whose text seems to go on into the identification area, which may be the cause of its errors. */
    void noteCut(SourceLine line) {
        cutLines.add(line);
    }

    /** Reports an error, and gives the exception that abandons the entry or statement in hand. */
    public Abandoned abandon(Problem problem, Position position, Object... details) {
        report(problem, position, details);
        return new Abandoned();
    }

    /** Does something that may be abandoned, and goes on either way. */
    public void attempt(Runnable work) {
        try {
            work.run();
        } catch (Abandoned reported) {
            // The cause is on record, and what follows can still be checked.
        }
    }

    /** Each stage passes over the whole source, so what they found is put back in the order of the lines. */
    public List<Diagnostic> inOrderOf(List<SourceLine> lines) {
        IdentityHashMap<SourceLine, Integer> order = new IdentityHashMap<>();
        lines.forEach(line -> order.put(line, order.size()));
        return found.stream()
                .sorted(Comparator.comparing(
                        Diagnostic::position,
                        Comparator.<Position>comparingInt(position -> order.getOrDefault(position.line(), lines.size()))
                                .thenComparingInt(Position::column)))
                .toList();
    }

    /** A search of all the names for each of thousands of errors would take too long, so only the first get one. */
    public String nearest(String name, Collection<String> names) {
        return found.size() < MOST_SUGGESTIONS ? Spelling.suggest(name, names) : "";
    }

    public boolean hasErrors() {
        return found.stream().anyMatch(diagnostic -> diagnostic.problem().isError());
    }
}
