package univac.sortmerge.sort3;

import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.ArrayUtils;
import univac.codes.Ebcdic;
import univac.os3.program.SourceCard;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.Word;

/** The test on one record type card. */
final class Comparison implements Predicate<byte[]> {
    private static final int CONSTANT_COLUMN = 20;
    private static final int LONGEST_CONSTANT = 20;
    private static final Map<String, String> DATE_FORMS =
            Map.of("UDATE", "MMddyy", "UDAY", "dd", "UMONTH", "MM", "UYEAR", "yy");
    private static final Map<String, IntPredicate> RELATIONS = Map.of(
            "EQ", order -> order == 0,
            "NE", order -> order != 0,
            "LT", order -> order < 0,
            "GT", order -> order > 0,
            "LE", order -> order <= 0,
            "GE", order -> order >= 0);

    private final Context context;
    private final Portion portion;
    private final Span first;
    private final IntPredicate relation;
    private final boolean isDate;
    private final UnaryOperator<byte[]> second;

    Comparison(Context context, SourceCard card) {
        this.context = context;
        Faults faults = context.faults();
        portion = Portion.read(context.column(card, 8));
        context.column(card, 8)
                .require(
                        !portion.isSigned() || !context.header().alternateSequence(),
                        "P AND U FACTORS CANNOT BE USED WITH ALTSEQ");
        first = context.span(card, 9, portion.longest());
        Word test = faults.columns(card, 17, 18);
        relation = Objects.requireNonNull(RELATIONS.get(
                portion == Portion.Z
                        ? test.choice("THE RELATION OF ZONES", "EQ", "NE")
                        : test.choice("THE RELATION", "EQ", "NE", "LT", "GT", "LE", "GE")));
        String kind = context.column(card, 19).choice("THE KIND OF FACTOR 2", "C", "F", "K");
        Word factor = faults.columns(card, CONSTANT_COLUMN, CONSTANT_COLUMN + LONGEST_CONSTANT - 1);
        isDate = kind.equals("K") && factor.text().startsWith("UDATE");
        if (kind.equals("F")) {
            Span other = context.span(card, CONSTANT_COLUMN, portion.longest());
            other.place().require(other.length() == first.length(), "FACTOR 2 MUST BE AS LONG AS FACTOR 1");
            second = other::of;
        } else {
            byte[] constant = kind.equals("K") ? keyword(factor) : constant(factor);
            second = unused -> constant.clone();
        }
    }

    @Override
    public boolean test(byte[] record) {
        byte[] one = first.of(record);
        byte[] other = second.apply(record);
        return relation.test(
                portion.isSigned()
                        ? portion.value(one).compareTo(portion.value(other))
                        : Arrays.compareUnsigned(collated(one), collated(other)));
    }

    /** A date is compared with its year first. */
    private byte[] collated(byte[] field) {
        if (isDate) {
            ArrayUtils.shift(field, 2);
        }
        return context.collated(field, portion);
    }

    private byte[] keyword(Word factor) {
        String form = Objects.requireNonNull(
                DATE_FORMS.get(factor.choice("THE KEYWORD", "UDATE", "UDAY", "UMONTH", "UYEAR")));
        factor.require(
                portion == Portion.C && first.length() == form.length(),
                "THIS KEYWORD NEEDS C IN COLUMN 8, AND A FACTOR 1 OF " + form.length() + " BYTES");
        return Ebcdic.encode(DateTimeFormatter.ofPattern(form, Locale.ROOT).format(context.today()));
    }

    private byte[] constant(Word factor) {
        int length = portion == Portion.P ? 2 * first.length() : first.length();
        factor.require(length <= LONGEST_CONSTANT, "A CONSTANT HAS AT MOST 20 CHARACTERS");
        Word beyond = factor.part(length, LONGEST_CONSTANT);
        beyond.require(beyond.isBlank(), "THE CONSTANT MUST HAVE " + length + " COLUMNS, TO MATCH FACTOR 1");
        Word constant = factor.part(0, length);
        if (!portion.isSigned()) {
            return Ebcdic.encode(constant.asPunched());
        }
        String digits = constant.text().replace(' ', '0');
        if (portion == Portion.U) {
            factor.require(
                    digits.matches("\\d*[0-9A-R{}-]"),
                    "AN UNPACKED CONSTANT IS DIGITS, THE LAST PERHAPS WITH A SIGN OVER IT");
            return Ebcdic.encode(digits.replace('-', '}'));
        }
        return factor.require(digits.matches("\\d*[+-]"), "A PACKED CONSTANT IS DIGITS, AND THEN + OR -")
                ? HexFormat.of().parseHex(digits.replace('+', 'C').replace('-', 'D'))
                : new byte[1];
    }
}
