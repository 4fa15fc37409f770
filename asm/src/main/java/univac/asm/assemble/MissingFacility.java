package univac.asm.assemble;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import univac.asm.source.Statement;
import univac.asm.step.AssemblerMessage;

/** A part of the real OS/3 that this system lacks. A program that needs one would otherwise get hundreds of errors. */
public enum MissingFacility {
    IMS("IMS", "Z[A-Z]#.*", "Z[A-Z]#.*"),
    ICAM(
            "ICAM",
            "(T[A-Z]#.*|NETRE[QL]|MCPCALL|MCTPKT|CYIELD|CAWAKE|CCA|CCACPY|DTFCP|GETCP|PUTCP|LNERE[QL])",
            "T[A-Z]#.*"),
    SUPERVISOR(
            "THE INSIDE OF SPERRY'S SUPERVISOR",
            "PUBEQU|DTFDM",
            "(SB|JT|JP|IP|IB|IC|EC|QS|DC|DF|DL|DM|PC|B[BCEJPT]|S[OV]|TO)\\$.*");

    private static final Pattern SYMBOL = Pattern.compile("[A-Z$#@][A-Z0-9$#@]*");
    private static final Pattern SUPERVISOR_TABLE =
            Pattern.compile("GETINF (SIB|TCB|PUB)\\b.*|VTOC (.*,)?(FCB|F2)=YES.*");

    private final String title;
    private final Pattern macros;
    private final Pattern symbols;

    MissingFacility(String title, String macros, String symbols) {
        this.title = title;
        this.macros = Pattern.compile(macros);
        this.symbols = Pattern.compile(symbols);
    }

    /** The one message for an assembly that has failed, if it names the macros or tables of any of these. */
    public static Optional<String> explain(Assembly assembly) {
        Map<MissingFacility, String> needed = new EnumMap<>(MissingFacility.class);
        for (Line line : assembly.lines()) {
            for (MissingFacility facility : values()) {
                facility.use(line, assembly).ifPresent(name -> needed.putIfAbsent(facility, name));
            }
        }
        List<String> parts = needed.entrySet().stream()
                .map(entry -> entry.getKey().title + " (" + entry.getValue() + ")")
                .toList();
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(AssemblerMessage.NEEDS_FACILITY.line(
                        String.join(" AND ", parts), parts.size() == 1 ? "IS" : "ARE"));
    }

    /** The name by which a statement asks for this facility. A program's own macro or symbol may have such a name too. */
    private Optional<String> use(Line line, Assembly assembly) {
        Statement statement = line.statement();
        Matcher table = SUPERVISOR_TABLE.matcher(statement.operation() + " " + statement.operands());
        if (this == SUPERVISOR && table.matches()) {
            return Optional.of(
                    statement.operation() + " " + Objects.requireNonNullElse(table.group(1), table.group(3)));
        }
        if (!line.hasError()) {
            return Optional.empty();
        }
        if (macros.matcher(statement.operation()).matches()) {
            return Optional.of(statement.operation());
        }
        return SYMBOL.matcher(statement.operands())
                .results()
                .map(MatchResult::group)
                .filter(name ->
                        symbols.matcher(name).matches() && assembly.symbols().find(name) == null)
                .findFirst();
    }
}
