package univac.jcl.plan;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Optional;
import univac.jcl.Errors;
import univac.jcl.Operand;

/** Dates with two-digit years, which run from 1960 to 2059. */
final class Dates {
    private static final int FIRST_YEAR = 1960;

    private Dates() {}

    static Optional<LocalDate> calendar(Operand operand, Errors errors) {
        return parse(operand, "/MM/dd", "A DATE AS YY/MM/DD", errors);
    }

    static Optional<LocalDate> ordinal(Operand operand, Errors errors) {
        return parse(operand, "DDD", "A DATE AS YYDDD", errors);
    }

    static Optional<LocalDate> expiry(Operand operand, Errors errors) {
        return parse(operand, "DDD", "A DATE AS YYDDD, OR R AND A NUMBER OF DAYS", errors);
    }

    private static Optional<LocalDate> parse(Operand operand, String afterYear, String wanted, Errors errors) {
        DateTimeFormatter form = new DateTimeFormatterBuilder()
                .appendValueReduced(ChronoField.YEAR, 2, 2, FIRST_YEAR)
                .appendPattern(afterYear)
                .toFormatter(Locale.ROOT)
                .withResolverStyle(ResolverStyle.STRICT);
        try {
            return Optional.of(LocalDate.parse(operand.text(), form));
        } catch (DateTimeException notADate) {
            errors.expected(operand, wanted);
            return Optional.empty();
        }
    }
}
