package univac.console.copybook;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.CopybookItem;
import univac.cobol.CopybookItem.Occurs;
import univac.cobol.source.Diagnostic;
import univac.cobol.source.Problem;

/** Stand-ins for a book's names that the compiler reserves. Each is as long as its name, so no column moves. */
final class Aliases {
    private static final Pattern WORD = Pattern.compile("[A-Za-z][A-Za-z0-9-]+");

    /** Where a name is defined or referred to. */
    private static final Pattern NAME = Pattern.compile(
            "(?i)((?:(?:^.{0,6}?|\\.\\s)\\s*\\d\\d?|REDEFINES|DEPENDING(?:\\s+ON)?)\\s+)(" + WORD + ")");

    private final Map<String, String> aliases = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();

    /** Gives whether the errors show a reserved name that had no alias yet. */
    boolean addFrom(List<Diagnostic> errors) {
        int before = aliases.size();
        for (Diagnostic error : errors) {
            String card = error.position().line().card().text();
            Matcher word =
                    WORD.matcher(StringUtils.substring(card, error.position().column() - 1));
            if (error.problem() == Problem.RESERVED_WORD && word.lookingAt()) {
                aliases.computeIfAbsent(word.group().toUpperCase(Locale.ROOT), this::newAlias);
            }
        }
        return aliases.size() > before;
    }

    String disguise(String line) {
        return NAME.matcher(line)
                .replaceAll(
                        found -> "$1" + aliases.getOrDefault(found.group(2).toUpperCase(Locale.ROOT), found.group(2)));
    }

    CopybookItem restore(CopybookItem item) {
        Occurs occurs = item.occurs();
        if (occurs != null && occurs.counter() != null) {
            occurs = new Occurs(occurs.least(), occurs.most(), restore(occurs.counter()));
        }
        return new CopybookItem(
                names.getOrDefault(item.name(), item.name()),
                item.offset(),
                item.size(),
                item.format(),
                occurs,
                item.redefines(),
                item.children().stream().map(this::restore).toList());
    }

    /** It starts with a digit, as no reserved word does and few names do. */
    private String newAlias(String name) {
        String alias = Math.floorMod(aliases.size() - 1, 10) + name.substring(1);
        names.put(alias, name);
        return alias;
    }
}
