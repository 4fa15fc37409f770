package univac.jcl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** A statement's operands. Whatever is not asked for is reported, so that nothing is ignored in silence. */
@API(status = API.Status.INTERNAL)
public final class OperandReader {
    private static final Pattern NAME = Pattern.compile("[A-Z0-9$#@_-]+");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
    private static final int NAME_LENGTH = 8;

    private final String operation;
    private final Errors errors;
    private final Operand omitted;
    private final List<Operand> positional = new ArrayList<>();
    private final Map<String, Operand> keywords = new LinkedHashMap<>();
    private int taken;

    public OperandReader(String operation, Operand all, Errors errors) {
        this.operation = operation;
        this.errors = errors;
        omitted = all.from(all.text().length());
        for (Operand operand : all.split(',')) {
            if (operand.keyword().isEmpty()) {
                positional.add(operand);
            } else if (keywords.put(operand.keyword(), operand) != null) {
                errors.invalid(operand, operand.keyword() + "= IS GIVEN TWICE");
            }
        }
    }

    /** The next positional operand, which is empty when omitted. */
    public Operand next() {
        return taken < positional.size() ? positional.get(taken++) : omitted;
    }

    /** The next positional operand, unless it has a form that shows it to be a later one. */
    public Operand nextUnless(String laterForm) {
        return taken < positional.size() && positional.get(taken).text().matches(laterForm) ? omitted : next();
    }

    public List<Operand> rest() {
        List<Operand> rest = positional.subList(taken, positional.size());
        taken = positional.size();
        return rest;
    }

    public Optional<Operand> keyword(String name) {
        return Optional.ofNullable(keywords.remove(name)).map(Operand::value);
    }

    /** The keyword operands not yet asked for, whole. */
    public List<Operand> otherKeywords() {
        List<Operand> others = List.copyOf(keywords.values());
        keywords.clear();
        return others;
    }

    public void finish() {
        for (Operand operand : rest()) {
            if (!operand.isEmpty()) {
                errors.invalid(operand, operation + " HAS NO PLACE FOR THE OPERAND " + operand.text());
            }
        }
        for (Operand operand : otherKeywords()) {
            errors.unsupported(operand, "THE KEYWORD " + operand.keyword() + "= OF " + operation);
        }
    }

    public static boolean isName(String text) {
        return text.length() <= NAME_LENGTH && NAME.matcher(text).matches();
    }

    public String name(Operand operand, String what) {
        if (!isName(operand.text())) {
            errors.expected(operand, what + " OF 1 TO 8 LETTERS, DIGITS OR $#@_-");
        }
        return operand.text();
    }

    /** A decimal number. After an error the result is the least allowed. */
    public int number(Operand operand, String what, int least, int most) {
        int number = NUMBER.matcher(operand.text()).matches() ? Integer.parseInt(operand.text()) : -1;
        if (number < least || number > most) {
            errors.expected(operand, what + " FROM " + least + " TO " + most);
            return least;
        }
        return number;
    }

    public OptionalInt optionalNumber(Operand operand, String what, int least, int most) {
        return operand.isEmpty() ? OptionalInt.empty() : OptionalInt.of(number(operand, what, least, most));
    }

    /** Checks an operand that may be omitted against a regular expression. */
    public boolean optional(Operand operand, String form, String wanted) {
        boolean valid = operand.isEmpty() || operand.text().matches(form);
        if (!valid) {
            errors.expected(operand, wanted);
        }
        return valid && !operand.isEmpty();
    }
}
