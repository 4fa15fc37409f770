package univac.cobol.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import univac.cobol.source.Limit;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Entry;

/** TYPEDEF, TYPE and SAME AS: gives an entry the clauses and the subordinate entries of an earlier description. */
final class DescriptionCopies {
    private static final int LAST_LEVEL = 49;

    /** What says where a record lies, and not what it is like. */
    private static final Set<Clause> PLACEMENT =
            Set.of(Clause.Flag.TYPEDEF, Clause.Flag.EXTERNAL, Clause.Flag.GLOBAL, Clause.Flag.BASED);

    private record Description(Entry entry, List<Description> lineage, List<Description> parts) {
        boolean isType() {
            return entry.has(Clause.Flag.TYPEDEF);
        }
    }

    private final Tokens tokens;
    private final Map<String, List<Description>> byName = new HashMap<>();

    /** The last entry that is no condition-name, after the groups that hold it. */
    private final List<Description> open = new ArrayList<>();

    /** The copied items of a group wait until its own condition-names have come. */
    private List<Description> waiting = List.of();

    DescriptionCopies(Tokens tokens) {
        this.tokens = tokens;
    }

    boolean isType(String name) {
        return byName.getOrDefault(name, List.of()).stream().anyMatch(Description::isType);
    }

    /** Passes on the entry with all that it stands for, unless it belongs to a type. */
    void add(Entry written, Consumer<Entry> entries) {
        if (written.level() != Entry.CONDITION) {
            if (!waiting.isEmpty() && written.level() > last().level() && written.level() <= LAST_LEVEL) {
                refuse(written, "the entry before has its subordinate items from there, and may have no others");
            }
            finish(entries);
        }
        Optional<Description> model = written.find(Clause.Like.class).flatMap(like -> model(like, written));
        if (model.isEmpty()) {
            enter(written.find(Clause.Like.class).isPresent() ? faulty(written) : written, entries);
            return;
        }
        List<Description> parts = model.get().parts();
        waiting = parts.stream()
                .filter(part -> part.entry().level() != Entry.CONDITION)
                .toList();
        int level = written.level() == Entry.INDEPENDENT && !waiting.isEmpty() ? 1 : written.level();
        enter(new Entry(level, written.name(), clauses(written, model.get())), entries);
        parts.stream()
                .filter(part -> part.entry().level() == Entry.CONDITION)
                .forEach(condition -> enter(condition.entry(), entries));
    }

    /** Passes on the copied items that are still waiting. */
    void finish(Consumer<Entry> entries) {
        List<Description> parts = waiting;
        waiting = List.of();
        if (!parts.isEmpty()) {
            copy(parts, last().level() + 1, entries);
        }
    }

    private Entry last() {
        return open.get(open.size() - 1).entry();
    }

    private void copy(List<Description> parts, int level, Consumer<Entry> entries) {
        for (Description part : parts) {
            Entry entry = part.entry();
            boolean condition = entry.level() == Entry.CONDITION;
            if (!condition && level > LAST_LEVEL) {
                refuse(last(), "its subordinate items would pass level 49");
                return;
            }
            tokens.count(Limit.NAMES);
            enter(condition ? entry : new Entry(level, entry.name(), entry.clauses()), entries);
            copy(part.parts(), level + 1, entries);
        }
    }

    private void enter(Entry entry, Consumer<Entry> entries) {
        int depth = depth(entry);
        open.removeIf(group -> depth(group.entry()) >= depth);
        Description description = new Description(entry, List.copyOf(open), new ArrayList<>());
        if (!open.isEmpty()) {
            open.get(open.size() - 1).parts().add(description);
        }
        if (entry.level() != Entry.CONDITION) {
            open.add(description);
            byName.computeIfAbsent(entry.name().text(), name -> new ArrayList<>())
                    .add(description);
        }
        if (description.isType() && !description.lineage().isEmpty()) {
            tokens.diagnostics().report(Problem.BAD_CLAUSE, entry.position(), "TYPEDEF", "it needs level 01 or 77");
        }
        if (open.isEmpty() || !open.get(0).isType()) {
            entries.accept(entry);
        }
    }

    private static int depth(Entry entry) {
        return entry.level() == Entry.INDEPENDENT || entry.level() == Entry.RENAMES ? 1 : entry.level();
    }

    private Optional<Description> model(Clause.Like like, Entry subject) {
        List<Description> found = byName.getOrDefault(like.model().first(), List.of()).stream()
                .filter(each -> like.isType()
                        ? each.isType()
                        : isItem(each, like.model().path()))
                .toList();
        if (found.size() != 1) {
            return refuse(subject, like.model().qualified() + " must name one description that comes before it");
        }
        Description model = found.get(0);
        if (depth(model.entry()) < depth(subject)
                && open.stream().anyMatch(group -> group.entry().equals(model.entry()))) {
            return refuse(subject, "a group cannot hold a copy of itself");
        }
        if (model.entry().find(Clause.Occurs.class).isPresent()
                || model.entry().level() == Entry.RENAMES
                || model.lineage().stream()
                        .anyMatch(group -> group.entry().find(Clause.Sign.class).isPresent())) {
            return refuse(subject, like.model().qualified() + " has OCCURS or RENAMES, or takes its SIGN from a group");
        }
        return Optional.of(model);
    }

    private static boolean isItem(Description item, List<String> path) {
        int matched = 1;
        for (int at = item.lineage().size() - 1; at >= 0; at--) {
            Description group = item.lineage().get(at);
            if (group.isType()) {
                return false;
            }
            matched += matched < path.size() && group.entry().name().text().equals(path.get(matched)) ? 1 : 0;
        }
        return matched == path.size() && !item.isType();
    }

    /** The entry's own clauses come first, and hide any of the same kind. */
    private static List<Clause> clauses(Entry written, Description model) {
        List<Clause> clauses = new ArrayList<>(written.clauses());
        Optional<Clause.Usage> inherited = model.lineage().stream()
                .flatMap(group -> group.entry().all(Clause.Usage.class))
                .reduce((outer, inner) -> inner);
        Stream.concat(model.entry().clauses().stream(), inherited.stream())
                .filter(clause -> !PLACEMENT.contains(clause) && !(clause instanceof Clause.Redefines))
                .forEachOrdered(clause -> {
                    if (clause instanceof Clause.Flag || clauses.stream().noneMatch(clause.getClass()::isInstance)) {
                        clauses.add(clause);
                    }
                });
        return List.copyOf(clauses);
    }

    private static Entry faulty(Entry entry) {
        return new Entry(
                entry.level(),
                entry.name(),
                Stream.concat(entry.clauses().stream(), Stream.of(Clause.Flag.FAULTY))
                        .toList());
    }

    private Optional<Description> refuse(Entry entry, String cause) {
        tokens.diagnostics().report(Problem.BAD_CLAUSE, entry.position(), "TYPE or SAME AS", cause);
        return Optional.empty();
    }
}
