package univac.cobol.lower;

import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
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

    private static final int FIRST_YEAR = 1601;
    private static final int LAST_YEAR = 9999;
    private static final int LAST_DAY = 3_067_671;
    private static final int USUAL_WINDOW = 50;
    private static final String MONTH_LENGTHS = "312831303130313130313031";

    private final Context context;
    private final Operations ops;

    private record Date(Value year, Value month, Value day) {}

    DateFunctions(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    void define(Functions functions) {
        functions.number("INTEGER-OF-DATE", 1, 1, arguments -> {
            Value written = arguments.held(0);
            Date date = calendarDate(written);
            arguments.require(
                    calendarFault(date), Relation.EQUAL, Value.ZERO, written, "A DATE AS YYYYMMDD, FROM 1601 ON");
            return dayNumber(date);
        });
        functions.number("INTEGER-OF-DAY", 1, 1, arguments -> {
            Value written = arguments.held(0);
            Date date = ordinalDate(written);
            arguments.require(
                    ordinalFault(date), Relation.EQUAL, Value.ZERO, written, "A DATE AS YYYYDDD, FROM 1601 ON");
            return dayNumber(date);
        });
        functions.number("TEST-DATE-YYYYMMDD", 1, 1, arguments -> calendarFault(calendarDate(arguments.number(0))));
        functions.number("TEST-DAY-YYYYDDD", 1, 1, arguments -> ordinalFault(ordinalDate(arguments.number(0))));
        functions.number("YEAR-TO-YYYY", 1, 3, arguments -> digits(4, withCentury(arguments, 1)));
        functions.number("DAY-TO-YYYYDDD", 1, 3, arguments -> digits(7, withCentury(arguments, 1000)));
        functions.number("DATE-TO-YYYYMMDD", 1, 3, arguments -> digits(8, withCentury(arguments, 10_000)));
        functions.number("SECONDS-PAST-MIDNIGHT", 0, 0, arguments -> {
            Place clock = new ClockAccess(context).read();
            return digits(
                    5,
                    number(clock, 8, 2)
                            .times(3600)
                            .plus(number(clock, 10, 2).times(60))
                            .plus(number(clock, 12, 2)));
        });
        functions.number("DATE-OF-INTEGER", 1, 1, arguments -> {
            Date date = date(arguments.integer(0, 1, LAST_DAY));
            return digits(
                    8, date.year().times(10_000).plus(date.month().times(100)).plus(date.day()));
        });
        functions.number("DAY-OF-INTEGER", 1, 1, arguments -> {
            Value number = arguments.integer(0, 1, LAST_DAY);
            Value year = date(number).year();
            return digits(7, year.times(1000).plus(number.minus(dayNumber(new Date(year, Value.ONE, Value.ZERO)))));
        });
    }

    private static Value number(Place text, int offset, int digits) {
        return new Value.Load(text.part(offset, digits), Format.Zoned.unsigned(digits));
    }

    /** A longer number is no date, and neither is the zero that stands in for it. */
    private Value atMostEightDigits(Value written) {
        Value.Load date = ops.word(written);
        ops.when(date, Relation.GREATER, Value.of(99_999_999), () -> ops.set(date, Value.ZERO));
        return date;
    }

    private Date calendarDate(Value written) {
        Value date = atMostEightDigits(written);
        return new Date(
                quotient(date, 10_000),
                ops.word(quotient(date, 100).remainder(Value.of(100))),
                ops.word(date.remainder(Value.of(100))));
    }

    private Date ordinalDate(Value written) {
        Value date = atMostEightDigits(written);
        return new Date(quotient(date, 1000), Value.ONE, ops.word(date.remainder(Value.of(1000))));
    }

    /** Zero for a date that exists, or else 1, 2 or 3 for a wrong year, month or day. */
    private Value calendarFault(Date date) {
        Value.Load fault = ops.word();
        Label found = ops.label();
        requireRange(date.year(), FIRST_YEAR, Value.of(LAST_YEAR), fault, 1, found);
        requireRange(date.month(), 1, Value.of(MONTHS), fault, 2, found);
        Place length = Place.constant(MONTH_LENGTHS).indexed(date.month().minus(1), 2);
        Value.Load days = ops.word(number(length, 0, 2));
        ops.when(date.month(), Relation.EQUAL, Value.of(2), () -> ops.increase(days, leapDay(date.year())));
        requireRange(date.day(), 1, days, fault, 3, found);
        ops.set(fault, Value.ZERO);
        ops.define(found);
        return fault;
    }

    /** Zero for a date that exists, or else 1 or 2 for a wrong year or day. */
    private Value ordinalFault(Date date) {
        Value.Load fault = ops.word();
        Label found = ops.label();
        requireRange(date.year(), FIRST_YEAR, Value.of(LAST_YEAR), fault, 1, found);
        requireRange(date.day(), 1, leapDay(date.year()).plus(365), fault, 2, found);
        ops.set(fault, Value.ZERO);
        ops.define(found);
        return fault;
    }

    private void requireRange(Value value, int least, Value most, Value.Load fault, int code, Label found) {
        ops.set(fault, Value.of(code));
        ops.jumpIf(value, Relation.LESS, Value.of(least), found);
        ops.jumpIf(value, Relation.GREATER, most, found);
    }

    /** One in a leap year, and otherwise zero. */
    private Value leapDay(Value year) {
        Value.Load leap = ops.word(Value.ZERO);
        for (int period : new int[] {4, 100, 400}) {
            ops.when(
                    year.remainder(Value.of(period)),
                    Relation.EQUAL,
                    Value.ZERO,
                    () -> ops.set(leap, Value.of(period == 100 ? 0 : 1)));
        }
        return leap;
    }

    /**
     * Gives a date's year of two digits its century. The second argument says how far the hundred years reach past the third,
     * which is this year unless it is given.
     *
     * @param unit what one year counts for in the date
     */
    private Value withCentury(Arguments arguments, int unit) {
        Value date = arguments.integer(0, 0, 100 * unit - 1);
        Value reach = arguments.count() > 1 ? arguments.integer(1, -LAST_YEAR, LAST_YEAR) : Value.of(USUAL_WINDOW);
        Value now = arguments.count() > 2
                ? arguments.integer(2, FIRST_YEAR, LAST_YEAR)
                : number(new ClockAccess(context).read(), 0, 4);
        Value last = ops.word(now.plus(reach));
        String needed = "A WINDOW THAT ENDS BETWEEN 1700 AND 9999";
        arguments.require(last, Relation.NOT_LESS, Value.of(FIRST_YEAR + 99), last, needed);
        arguments.require(last, Relation.NOT_GREATER, Value.of(LAST_YEAR), last, needed);
        return quotient(last.minus(quotient(date, unit)), 100)
                .times(100L * unit)
                .plus(date);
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
