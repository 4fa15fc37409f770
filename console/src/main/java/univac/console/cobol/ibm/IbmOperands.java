package univac.console.cobol.ibm;

import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.Strings;
import univac.codes.text.Nesting;

/** The operands of a statement of IBM's job control. */
record IbmOperands(List<String> each) {
    static IbmOperands of(String text) {
        return new IbmOperands(Nesting.split(text, ','));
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
