package univac.utilities.patch;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.codes.text.Nesting;
import univac.utilities.step.ControlCard;
import univac.utilities.step.WrongCard;

/** A PATCH or ENTRY statement. Addresses count from the start of the module. */
public sealed interface Correction {
    /**
     * New bytes for an address.
     *
     * @param isAddress whether the bytes are an address constant, to be relocated
     */
    record Patch(int address, byte[] bytes, boolean isAddress) implements Correction {
        private static final Pattern FORM = Pattern.compile(
                "(?i)(\\p{XDigit}{1,6})(?:/\\p{XDigit}{2})?, *([CX]'.*'|\\p{XDigit}+)(/\\p{XDigit}{2})?");

        /** {@code PATCH address[/esid],correction[/esid]} */
        static Patch parse(ControlCard statement) {
            String operands = Nesting.split(statement.rest().replaceFirst("^([^ ,']*,) +", "$1"), ' ')
                    .get(0);
            Matcher parts = FORM.matcher(operands);
            WrongCard.unless(parts.matches(), "PATCH NEEDS ADDRESS[/ESID],CORRECTION[/ESID], AS IN PATCH 01A4,47F0");
            String correction = parts.group(2);
            byte[] bytes = ControlCard.constant(correction.contains("'") ? correction : "X'" + correction + "'")
                    .orElseThrow(() ->
                            new WrongCard("THE CORRECTION MUST BE C'TEXT', OR AN EVEN NUMBER OF HEXADECIMAL DIGITS"));
            boolean isAddress = parts.group(3) != null && !parts.group(3).equals("/00");
            WrongCard.unless(
                    !isAddress || bytes.length == Short.BYTES || bytes.length == Integer.BYTES,
                    "A CORRECTION WITH AN ESID IS AN ADDRESS CONSTANT, AND MUST BE A HALFWORD OR A FULLWORD");
            return new Patch(Integer.parseInt(parts.group(1), 16), bytes, isAddress);
        }

        int end() {
            return address + bytes.length;
        }
    }

    record Entry(int address) implements Correction {
        /** {@code ENTRY address[/esid]} */
        static Entry parse(ControlCard statement) {
            WrongCard.unless(
                    statement.operands().matches("(00)?(\\p{XDigit}{2}){1,3}(/\\p{XDigit}{2})?"),
                    "ENTRY NEEDS AN ADDRESS OF 2, 4 OR 6 HEXADECIMAL DIGITS");
            return new Entry(Integer.parseInt(StringUtils.substringBefore(statement.operands(), '/'), 16));
        }
    }

    /** Throws {@link WrongCard}. */
    static Correction parse(ControlCard statement) {
        return switch (statement.whole().operation()) {
            case "PATCH" -> Patch.parse(statement);
            case "ENTRY" -> Entry.parse(statement);
            default ->
                throw new WrongCard(statement.operation() + " IS NOT A STATEMENT HERE; A CORRECTION IS PATCH OR ENTRY");
        };
    }
}
