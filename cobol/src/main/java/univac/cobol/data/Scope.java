package univac.cobol.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Limit;
import univac.cobol.source.Position;
import univac.cobol.source.Problem;
import univac.cobol.source.Spelling;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Word;

/** The names of one program. Behind them lie the global names of the programs that contain it. */
public final class Scope {
    /** Two are enough to make a name ambiguous. */
    private static final int MOST_CANDIDATES = 20;

    private final @Nullable Scope outer;
    private final Diagnostics diagnostics;
    private final Map<String, SameNamedSymbols> symbols = new HashMap<>();
    private final List<Symbol> procedures = new ArrayList<>();
    private final IdentityHashMap<Symbol, Set<Position>> references = new IdentityHashMap<>();

    Scope(@Nullable Scope outer, Diagnostics diagnostics) {
        this.outer = outer;
        this.diagnostics = diagnostics;
    }

    void define(Symbol symbol) {
        diagnostics.spend(Limit.NAMES, 1, symbol.name().position());
        symbols.computeIfAbsent(symbol.name().text(), name -> new SameNamedSymbols())
                .add(symbol);
    }

    /** What the name could mean, in the nearest program that has any. */
    public List<Symbol> candidates(Expression.Name name) {
        return candidates(name, null);
    }

    private List<Symbol> candidates(Expression.Name name, @Nullable Symbol owner) {
        List<String> qualifiers =
                new ArrayList<>(name.path().subList(1, name.path().size()));
        if (owner != null && !owner.name().text().equals(name.first())) {
            qualifiers.add(owner.name().text());
        }
        List<Symbol> found = new ArrayList<>();
        for (Scope scope = this; scope != null && found.isEmpty(); scope = scope.outer) {
            SameNamedSymbols named = scope.symbols.get(name.first());
            for (Symbol symbol : named == null ? List.<Symbol>of() : named.narrowedBy(qualifiers)) {
                diagnostics.spend(Limit.COMPARISONS, name.path().size(), name.position());
                if ((scope.equals(this) || symbol.isGlobal())
                        && isQualifiedBy(symbol, name.path())
                        && (owner == null || isWithin(symbol, owner))) {
                    found.add(symbol);
                    scope.noteReference(symbol, name.position());
                }
                if (found.size() == MOST_CANDIDATES) {
                    break;
                }
            }
        }
        return found;
    }

    private static boolean isQualifiedBy(Symbol symbol, List<String> path) {
        int matched = 1;
        for (Symbol owner = symbol.owner(); owner != null && matched < path.size(); owner = owner.owner()) {
            if (owner.name().text().equals(path.get(matched))) {
                matched++;
            }
        }
        return matched == path.size();
    }

    /** The one thing that the name means. */
    public Symbol resolve(Expression.Name name) {
        List<Symbol> found = candidates(name);
        if (found.size() > 1) {
            throw diagnostics.abandon(Problem.AMBIGUOUS, name.position(), name.qualified());
        }
        if (found.isEmpty()) {

            throw diagnostics.abandon(Problem.UNDEFINED, name.position(), name.qualified(), hint(name.first()));
        }
        return found.get(0);
    }

    private String hint(String name) {
        if (symbols.containsKey(name)) {
            return " Check its qualifiers.";
        }
        String nearest = diagnostics.nearest(name, symbols.keySet());
        String subtrahend = StringUtils.substringAfterLast(name, "-");
        boolean difference = symbols.containsKey(StringUtils.substringBeforeLast(name, "-"))
                && (StringUtils.isNumeric(subtrahend) || symbols.containsKey(subtrahend));
        return difference ? nearest + Spelling.SPACED_OPERATORS : nearest;
    }

    public <T extends Symbol> T resolve(Expression.Name name, Class<T> kind, String needed) {
        Symbol symbol = resolve(name);
        if (!kind.isInstance(symbol)) {
            throw diagnostics.abandon(Problem.WRONG_KIND, name.position(), name.qualified(), needed);
        }
        return kind.cast(symbol);
    }

    public Item item(Expression.Name name) {
        return resolve(name, Item.class, "a data item");
    }

    /** An item named in a clause about its owner, where the name need not be qualified. */
    public Item itemWithin(Expression.Name name, Symbol owner) {
        List<Symbol> inside = candidates(name, owner);
        return inside.size() == 1 && inside.get(0) instanceof Item item ? item : item(name);
    }

    public static boolean isWithin(Symbol symbol, Symbol owner) {
        return Stream.iterate(symbol, Objects::nonNull, Symbol::owner).anyMatch(owner::equals);
    }

    public Alphabet alphabet(Word name) {
        return resolve(Expression.Name.of(name), Symbol.AlphabetName.class, "an alphabet-name")
                .alphabet();
    }

    /** Enters a section or a paragraph for the cross-reference alone: its name is apart from those of data. */
    public Symbol noteProcedure(Word name) {
        diagnostics.spend(Limit.NAMES, 1, name.position());
        Symbol procedure = new Symbol.ProcedureName(name);
        procedures.add(procedure);
        return procedure;
    }

    public void noteReference(Symbol symbol, Position position) {
        references.computeIfAbsent(symbol, unused -> new HashSet<>(2)).add(position);
    }

    /** The program's own symbols. */
    public Stream<Symbol> symbols() {
        return Stream.concat(symbols.values().stream().flatMap(named -> named.all().stream()), procedures.stream());
    }

    public Set<Position> references(Symbol symbol) {
        return references.getOrDefault(symbol, Set.of());
    }
}
