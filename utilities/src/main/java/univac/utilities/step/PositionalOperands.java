package univac.utilities.step;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Operands that commas part. One that is left out is empty. */
public record PositionalOperands(List<String> operands) {
    public static PositionalOperands of(String text, int most) {
        List<String> operands = Stream.of(ControlCard.capitals(text).split(",", -1))
                .map(String::strip)
                .toList();
        WrongCard.unless(operands.size() <= most, "THERE ARE MORE THAN " + most + " OPERANDS");
        return new PositionalOperands(operands);
    }

    /** The operand at this place, from 0, which must match the pattern. */
    public String word(int place, String pattern, String wanted) {
        String operand = place < operands.size() ? operands.get(place) : "";
        WrongCard.unless(
                operand.matches(pattern),
                String.format(
                        Locale.ROOT,
                        "OPERAND %d%s MUST BE %s",
                        place + 1,
                        operand.isEmpty() ? "" : ", " + operand + ",",
                        wanted));
        return operand;
    }

    public int number(int place, int digits, int otherwise, String title) {
        String operand =
                word(place, "\\d{0," + digits + "}", String.format(Locale.ROOT, "%s OF 1 TO %d DIGITS", title, digits));
        return operand.isEmpty() ? otherwise : Integer.parseInt(operand);
    }
}
