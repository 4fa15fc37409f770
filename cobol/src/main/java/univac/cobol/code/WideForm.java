package univac.cobol.code;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Label;
import univac.cobol.ir.Routine;
import univac.cobol.ir.Value;

/** How a model keeps its wide numbers, and the calls that work on them. No result may be changed by its user. */
interface WideForm {
    /** A narrowed number has 28 digits, and a 29th that is not zero when more were lost. */
    int NARROW_DIGITS = 29;

    Address constant(BigDecimal number);

    /** The field is clean, and 16 bytes long. */
    Address widen(Decimal field);

    Address operate(Address left, Value.Operator operator, Address right, @Nullable Label failed);

    /** A quotient of which no more than so many decimal places will be used. */
    Address divide(Address dividend, Address divisor, int places, @Nullable Label failed);

    Address truncate(Address wide, int scale);

    Address call(Routine function, @Nullable Label failed, List<Address> arguments);

    Address fromFloat(Address number);

    Address toFloat(Address wide, @Nullable Label failed);

    /** The address of a packed field of 16 bytes that holds the number, cut at a scale. */
    Address narrow(Address wide, int scale);

    /** Sets the condition code by the sign. */
    void testSign(Address wide);
}
