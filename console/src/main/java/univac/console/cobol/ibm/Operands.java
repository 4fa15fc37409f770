package univac.console.cobol.ibm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.Strings;

/** The operands of a statement of IBM's job control. */
record Operands(List<String> each) {
    /** Divides them at the commas that lie outside parentheses and apostrophes. */
    static Operands of(String text) {
        List<String> each = new ArrayList<>();
        int start = 0;
        int depth = 0;
        boolean quoted = false;
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            quoted ^= character == '\'';
            depth += quoted ? 0 : character == '(' ? 1 : character == ')' ? -1 : 0;
            if (character == ',' && !quoted && depth == 0) {
                each.add(text.substring(start, at));
                start = at + 1;
            }
        }
        each.add(text.substring(start));
        return new Operands(each);
    }

    String first() {
        return each.get(0);
    }

    /** The value without the apostrophes or the parentheses round it. */
    Optional<String> keyword(String name) {
        return each.stream()
                .filter(operand -> Strings.CI.startsWith(operand, name + "="))
                .map(operand -> unwrapped(operand.substring(name.length() + 1)))
                .findFirst();
    }

    private static String unwrapped(String value) {
        if (value.matches("'.*'")) {
            return value.substring(1, value.length() - 1).replace("''", "'");
        }
        return value.matches("\\(.*\\)") ? value.substring(1, value.length() - 1) : value;
    }
}
