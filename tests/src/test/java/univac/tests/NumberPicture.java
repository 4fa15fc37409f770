package univac.tests;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apache.commons.lang3.StringUtils;

/** What the language's rules say of an item that holds a number. It shares nothing with the compiler. */
sealed interface NumberPicture permits StoredPicture, EditedPicture {
    int MOST_DIGITS = 18;

    /** The digit positions, without the Ps. */
    int digits();

    int scale();

    boolean signed();

    /** The PICTURE clause and the others. */
    String clauses();

    /** The item's content, for a value that it can hold. */
    byte[] bytes(BigDecimal value);

    default boolean overflows(BigDecimal value) {
        return units(value).abs().compareTo(BigInteger.TEN.pow(digits())) >= 0;
    }

    /** What is left of a value when digits at either end, and perhaps the sign, have been lost. */
    default BigDecimal cut(BigDecimal value) {
        BigInteger kept = units(value).remainder(BigInteger.TEN.pow(digits()));
        return new BigDecimal(signed() ? kept : kept.abs(), scale());
    }

    default BigInteger units(BigDecimal value) {
        return value.setScale(scale(), RoundingMode.DOWN).unscaledValue();
    }

    default String digitsOf(BigDecimal value) {
        return StringUtils.leftPad(units(value).abs().toString(), digits(), '0');
    }
}
