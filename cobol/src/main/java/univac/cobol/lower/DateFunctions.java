package univac.cobol.lower;

import univac.cobol.ir.Format;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;

/**
 * Dates and day numbers, where day 1 is 1 January 1601. The sums count from 1 March of year 0, so that a leap day is
 * the last day of its year.
 */
final class DateFunctions {
    private static final int DAY_ZERO = 584_693;
    private static final int DAYS_IN_400_YEARS = 146_097;
    private static final int DAYS_IN_4_YEARS = 1461;
    private static final int DAYS_IN_5_MONTHS = 153;
    private static final int MARCH = 3;
    private static final int MONTHS = 12;

    private final Operations ops;

    private record Date(Value year, Value month, Value day) {}

    DateFunctions(Operations ops) {
        this.ops = ops;
    }

    void define(Functions functions) {
        functions.number("INTEGER-OF-DATE", 1, 1, arguments -> {
            Value date = ops.word(arguments.number(0));
            return dayNumber(new Date(
                    quotient(date, 10_000),
                    quotient(date, 100).remainder(Value.of(100)),
                    date.remainder(Value.of(100))));
        });
        functions.number("INTEGER-OF-DAY", 1, 1, arguments -> {
            Value date = ops.word(arguments.number(0));
            return dayNumber(new Date(quotient(date, 1000), Value.ONE, date.remainder(Value.of(1000))));
        });
        functions.number("DATE-OF-INTEGER", 1, 1, arguments -> {
            Date date = date(arguments.number(0));
            return digits(
                    8, date.year().times(10_000).plus(date.month().times(100)).plus(date.day()));
        });
        functions.number("DAY-OF-INTEGER", 1, 1, arguments -> {
            Value number = ops.word(arguments.number(0));
            Value year = date(number).year();
            return digits(7, year.times(1000).plus(number.minus(dayNumber(new Date(year, Value.ONE, Value.ZERO)))));
        });
    }

    private Value digits(int count, Value value) {
        Value.Load result = ops.variable(new Format.Packed(count, 0, false));
        ops.set(result, value);
        return result;
    }

    private Value quotient(Value dividend, int divisor) {
        return ops.word(dividend.over(divisor).whole());
    }

    private Value daysBefore(Value monthsSinceMarch) {
        return quotient(monthsSinceMarch.times(DAYS_IN_5_MONTHS).plus(2), 5);
    }

    private Value dayNumber(Date date) {
        Value.Load year = ops.word(date.year());
        Value.Load month = ops.word(date.month().minus(MARCH));
        ops.when(month, Relation.LESS, Value.ZERO, () -> {
            ops.increase(month, Value.of(MONTHS));
            ops.increase(year, Value.of(-1));
        });
        Value leapDays = quotient(year, 4).minus(quotient(year, 100)).plus(quotient(year, 400));
        return ops.word(year.times(365)
                .plus(leapDays)
                .plus(daysBefore(month))
                .plus(date.day())
                .minus(DAY_ZERO + 1));
    }

    private Date date(Value number) {
        Value days = ops.word(number.plus(DAY_ZERO));
        Value century = quotient(days.times(4).plus(3), DAYS_IN_400_YEARS);
        Value dayOfCentury = ops.word(days.minus(quotient(century.times(DAYS_IN_400_YEARS), 4)));
        Value yearOfCentury = quotient(dayOfCentury.times(4).plus(3), DAYS_IN_4_YEARS);
        Value dayOfYear = ops.word(dayOfCentury.minus(quotient(yearOfCentury.times(DAYS_IN_4_YEARS), 4)));
        Value monthsSinceMarch = quotient(dayOfYear.times(5).plus(2), DAYS_IN_5_MONTHS);
        Value.Load year = ops.word(century.times(100).plus(yearOfCentury));
        Value.Load month = ops.word(monthsSinceMarch.plus(MARCH));
        ops.when(month, Relation.GREATER, Value.of(MONTHS), () -> {
            ops.increase(month, Value.of(-MONTHS));
            ops.increase(year, Value.ONE);
        });
        return new Date(
                year, month, dayOfYear.minus(daysBefore(monthsSinceMarch)).plus(1));
    }
}
