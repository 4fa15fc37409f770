package univac.cobol.data;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Word;

/** Follows the items of one level in turn, and finds what each redefines. */
final class Redefinitions {
    private final Diagnostics diagnostics;

    /** The last item that is not a redefinition, and those since. */
    private Map<String, Item> family = new HashMap<>();

    Redefinitions(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    Optional<Item> redefinedBy(Item item) {
        Optional<Word> name = item.entry().find(Clause.Redefines.class).map(Clause.Redefines::item);
        Optional<Item> redefined = name.map(word -> family.get(word.text()));
        if (name.isEmpty()) {
            family = new HashMap<>();
        } else if (redefined.isEmpty()) {
            diagnostics.report(
                    Problem.BAD_CLAUSE,
                    name.get().position(),
                    "REDEFINES",
                    name.get().text() + " is not the entry just before at the same level");
        }
        family.put(item.name().text(), item);
        return redefined;
    }
}
