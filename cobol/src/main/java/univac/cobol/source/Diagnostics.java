package univac.cobol.source;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;

/** Collects what the stages find, and counts their work against the limits. A problem is reported once for each place. */
public final class Diagnostics {
    private static final int MOST_WARNINGS = 10_000;
    private static final int MOST_NAMES_TRIED = 200_000;
    private static final int LONGEST_DETAIL = 250;

    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private final Set<Position> openLiterals = new HashSet<>();
    private final Set<SourceLine> cutLines = new HashSet<>();
    private final Map<Limit, Long> spent = new EnumMap<>(Limit.class);
    private int errors;
    private int namesTried;

    /** Without a COPY member, most of what else seems wrong is only for lack of it. */
    private boolean textIsMissing;

    public void report(Problem problem, Position position, Object... details) {
        if (textIsMissing && problem != Problem.COPY_NOT_FOUND) {
            return;
        }
        textIsMissing |= problem == Problem.COPY_NOT_FOUND;
        if (!problem.isError()) {
            warn(problem, position, details);
            return;
        }

        // An open literal has swallowed the rest of its line, which is why something is missing there.
        boolean explained = problem == Problem.EXPECTED && openLiterals.contains(position);
        if (problem == Problem.OPEN_LITERAL) {
            openLiterals.add(position);
        }
        boolean cut = problem != Problem.OPEN_LITERAL && cutLines.contains(position.line());
        Diagnostic error = new Diagnostic(
                problem,
                position,
                text(problem, details) + (cut ? " This card runs past column 72, and the rest is ignored." : ""));
        if (!explained && !found.contains(error)) {
            Limit.ERRORS.check(++errors, position);
            found.add(error);
        }
    }

    private void warn(Problem problem, Position position, Object... details) {
        int warnings = found.size() - errors;
        if (warnings < MOST_WARNINGS) {
            found.add(new Diagnostic(problem, position, text(problem, details)));
        } else if (warnings == MOST_WARNINGS) {
            found.add(new Diagnostic(Problem.MANY_WARNINGS, position, Problem.MANY_WARNINGS.text(MOST_WARNINGS)));
        }
    }

    private static String text(Problem problem, Object... details) {
        return problem.text(Stream.of(details)
                .map(detail -> detail instanceof String words ? StringUtils.abbreviate(words, LONGEST_DETAIL) : detail)
                .toArray());
    }

    /** Adds to a count that is kept for the whole source. */
    public void spend(Limit limit, long amount, Position position) {
        limit.check(spent.merge(limit, amount, Long::sum), position);
    }

    /** Gives the result of the work, or nothing if it passed a limit, which is then reported. */
    public <T> Optional<T> withinLimits(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Limit.Passed passed) {
            found.add(passed.diagnostic());
            errors++;
            return Optional.empty();
        }
    }

    /** Warns of a line whose text seems to go on into the identification area, which may be the cause of its errors. */
    void noteCut(SourceLine line) {
        cutLines.add(line);
        warn(
                Problem.TEXT_CUT,
                new Position(line, IdentificationArea.START + 1),
                IdentificationArea.of(line.card().text()));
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
        found.forEach(diagnostic -> order.put(diagnostic.position().line(), lines.size()));
        for (int i = 0; i < lines.size(); i++) {
            order.replace(lines.get(i), i);
        }
        return found.stream()
                .sorted(Comparator.comparing(
                        Diagnostic::position,
                        Comparator.<Position>comparingInt(position -> order.getOrDefault(position.line(), lines.size()))
                                .thenComparingInt(Position::column)))
                .toList();
    }

    /** Suggests a name for a misspelt one. That takes a search of all the names, so only the first errors get a suggestion. */
    public String nearest(String name, Collection<String> names) {
        if (namesTried > MOST_NAMES_TRIED) {
            return "";
        }
        namesTried += names.size();
        return Spelling.suggest(name, names);
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** The errors so far. */
    @API(status = API.Status.INTERNAL)
    public List<Diagnostic> errors() {
        return found.stream()
                .filter(diagnostic -> diagnostic.problem().isError())
                .toList();
    }

    /** Takes back an error, when a better account of it has been reported. */
    @API(status = API.Status.INTERNAL)
    public void withdraw(Diagnostic error) {
        if (found.remove(error)) {
            errors--;
        }
    }
}
