package univac.jcl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import univac.codes.Ebcdic;

/**
 * The operands of the operator's RV and RUN: {@code name[(new name)][,priority][,KEY=value...]}.
 *
 * @param name the job in $Y$JCS; empty for the jobs of a deck
 * @param priority P, H or N, in place of the JOB statement's
 * @param symbols these beat the defaults of GBL
 */
public record RunRequest(
        String name, Optional<String> newName, Optional<String> priority, Map<String, String> symbols) {
    /** Leaves a job as its deck has it. */
    public static final RunRequest PLAIN = new RunRequest("", Optional.empty(), Optional.empty(), Map.of());

    private static final Pattern NAMES = Pattern.compile("([^()]*)(?:\\(([^()]*)\\))?");

    public RunRequest {
        symbols = Map.copyOf(symbols);
    }

    /** With these symbols too, where it has none of that name. */
    public RunRequest withDefaults(Map<String, String> defaults) {
        Map<String, String> all = new HashMap<>(defaults);
        all.putAll(symbols);
        return new RunRequest(name, newName, priority, all);
    }

    /** Throws {@link IllegalArgumentException} with the cause, in the words of job control. */
    public static RunRequest parse(String text) {
        if (!text.chars().allMatch(Ebcdic::canEncode)) {
            throw new IllegalArgumentException("THERE IS A CHARACTER THAT EBCDIC LACKS");
        }
        Errors errors = new Errors();
        Operand all = Operand.at(new Place("", 1, 1), text.strip()).inUpperCase();
        OperandReader operands = new OperandReader("RV", all, errors);
        Operand first = operands.next();
        Matcher names = NAMES.matcher(first.text());
        String name = names.matches() ? names.group(1) : first.text();
        Optional<String> newName = names.matches() ? Optional.ofNullable(names.group(2)) : Optional.empty();
        if (!name.isEmpty()) {
            operands.name(Operand.at(first.place(), name), "A JOB NAME");
        }
        newName.ifPresent(given -> operands.name(Operand.at(first.place(), given), "A NEW JOB NAME"));
        Operand priority = operands.next();
        boolean urgent = operands.optional(priority, "[PHN]|PRE|HIGH|NOR", "A PRIORITY: P, H OR N");
        Map<String, String> symbols = new HashMap<>();
        for (Operand setting : operands.otherKeywords()) {
            if (Vocabulary.isValidSymbol(Operand.at(setting.place(), setting.keyword()), setting.value(), errors)) {
                symbols.put(setting.keyword(), setting.value().unquoted());
            }
        }
        operands.finish();
        List<ControlError> faults = errors.inCardOrder();
        if (!faults.isEmpty()) {
            throw new IllegalArgumentException(faults.get(0).cause());
        }
        return new RunRequest(
                name, newName, urgent ? Optional.of(priority.text().substring(0, 1)) : Optional.empty(), symbols);
    }
}
