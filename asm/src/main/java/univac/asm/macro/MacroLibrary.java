package univac.asm.macro;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.asm.assemble.AssemblyLimits;
import univac.asm.assemble.AssemblyLimits.Limit;
import univac.asm.source.Cursor;
import univac.asm.source.Place;
import univac.asm.source.SourceError;
import univac.asm.source.Statement;
import univac.asm.source.StatementReader;
import univac.os3.program.SourceCard;

/** The macros of one assembly: its own, then those of its libraries, then the system's. It also carries out COPY. */
public final class MacroLibrary {
    private static final int MOST_COPIES = 1000;

    /** OS/3's macros and directives that this system does not have. */
    private static final Set<String> UNSUPPORTED = Set.of(StringUtils.split(
            "BRKPT CHAP CXD DXD GETMSG LOCK POST PUNCH RENAME REPRO SETCS SETS TGO TPAUSE UNLOCK WAITM"));

    private final SourceLibraries libraries;
    private final AssemblyLimits limits;
    private final Map<String, Macro> macros = new HashMap<>();
    private final Set<String> copying = new HashSet<>();
    private @Nullable Map<String, String> modulesByName;
    private int copies;

    MacroLibrary(SourceLibraries libraries, AssemblyLimits limits) {
        this.limits = limits;
        this.libraries = libraries;
    }

    /** The statements of some cards, each COPY followed by its text. */
    List<Statement> statements(List<SourceCard> cards) {
        List<Statement> statements = new ArrayList<>();
        append(cards, statements);
        return statements;
    }

    private void append(List<SourceCard> cards, List<Statement> statements) {
        for (SourceCard card : cards) {
            limits.workAt(new Place(card, 1));
            limits.spend(Limit.CARDS, 1);
        }
        for (Statement statement : StatementReader.read(cards)) {
            statements.add(statement);
            try {
                if (statement.is("COPY")) {
                    copy(statement.operands(), statements);
                }
            } catch (SourceError e) {
                statements.set(statements.size() - 1, statement.withFault(e.position(), e.reason()));
            }
        }
    }

    private void copy(String name, List<Statement> statements) {
        if (!Cursor.isSymbol(name)) {
            throw new SourceError(0, "COPY needs the name of a module.");
        }
        List<SourceCard> text = libraries
                .copyText(name)
                .orElseThrow(() -> new SourceError(0, "Module " + name + " is in none of the source libraries."));
        if (++copies > MOST_COPIES) {
            throw new SourceError(0, "There are more than " + MOST_COPIES + " COPY statements.");
        }
        if (!copying.add(name)) {
            throw new SourceError(0, "Module " + name + " copies itself.");
        }
        append(text, statements);
        copying.remove(name);
    }

    void define(Macro macro) {
        limits.spend(Limit.TERMS, macro.parameterCount());
        macros.put(macro.name(), macro);
    }

    boolean isDefined(String name) {
        return macros.containsKey(name);
    }

    /** The macro for an operation. Throws {@link SourceError} if there is none. */
    Macro find(String name) {
        Macro macro = macros.get(name);
        if (macro == null) {
            Optional<List<SourceCard>> cards = Cursor.isSymbol(name)
                    ? libraries.macro(name).or(() -> systemMacro(name)).or(() -> procNamed(name))
                    : Optional.empty();
            macro = read(name, cards.orElseThrow(() -> unknown(name)));
            define(macro);
        }
        return macro;
    }

    /** The module in which a PROC has this NAME, if it is filed under another. */
    private Optional<List<SourceCard>> procNamed(String name) {
        if (modulesByName == null) {
            modulesByName = new HashMap<>();
            for (String module : libraries.macroNames()) {
                for (Statement statement :
                        StatementReader.read(libraries.macro(module).orElse(List.of()))) {
                    if (statement.is("NAME")) {
                        modulesByName.putIfAbsent(statement.label(), module);
                    }
                }
            }
        }
        return Optional.ofNullable(modulesByName.get(name)).flatMap(libraries::macro);
    }

    private static SourceError unknown(String name) {
        return new SourceError(
                SourceError.OPERATION,
                UNSUPPORTED.contains(name) || name.startsWith("MR$")
                        ? name + " is not supported by this assembler."
                        : name + " is not an instruction, a directive or a macro in the libraries.");
    }

    private Macro read(String name, List<SourceCard> cards) {
        List<Statement> statements = statements(cards);
        int start = Macro.skipComments(statements, 0);
        int end = Macro.end(statements, start);
        if (end < 0) {
            throw new SourceError(
                    SourceError.OPERATION,
                    "Library module " + name + " is not a definition from MACRO to MEND, or from PROC to END.");
        }
        if (statements.get(start).is("PROC")) {
            return readProc(name, statements.subList(start, end + 1));
        }
        int index = Macro.skipComments(statements, start + 1);
        Statement prototype = statements.get(index);
        try {
            if (prototype.fault() != null && prototype.isWrong()) {
                throw new SourceError(SourceError.OPERATION, prototype.fault().cause());
            }
            if (!prototype.is(name)) {
                throw new SourceError(SourceError.OPERATION, "It defines " + prototype.operation() + ".");
            }
            return Macro.of(prototype, statements.subList(index + 1, end + 1));
        } catch (SourceError e) {
            throw new SourceError(
                    SourceError.OPERATION,
                    "The prototype of " + name + " is wrong at " + prototype.place(e.position()) + ". " + e.reason());
        }
    }

    private static Macro readProc(String name, List<Statement> definition) {
        try {
            return Proc.macros(definition).stream()
                    .filter(macro -> macro.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new SourceError(SourceError.OPERATION, "It has no such NAME."));
        } catch (SourceError e) {
            throw new SourceError(
                    SourceError.OPERATION,
                    "The PROC of " + name + " is wrong at " + definition.get(0).place(e.position()) + ". "
                            + e.reason());
        }
    }

    private static Optional<List<SourceCard>> systemMacro(String name) {
        return SystemMacros.text(name).map(text -> cards(text, name));
    }

    /** A card for each line of a text. */
    public static List<SourceCard> cards(String text, String origin) {
        List<SourceCard> cards = new ArrayList<>();
        text.lines().forEach(line -> cards.add(new SourceCard(line, origin, cards.size() + 1)));
        return cards;
    }
}
