package univac.asm.source;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import univac.codes.Ebcdic;
import univac.os3.program.SourceCard;

/** What ISEQ asks: that some columns of each card come after those of the card before. */
final class SequenceCheck {
    private int first;
    private int last;
    private byte[] previous = {};

    /** Throws {@link SourceError} for a statement that is out of order, or a wrong ISEQ. */
    void take(Statement statement) {
        boolean ordered = true;
        for (SourceCard card : first == 0 ? List.<SourceCard>of() : statement.cards()) {
            byte[] field = Arrays.copyOfRange(Ebcdic.encode(card.text(), last), first - 1, last);
            ordered &= Arrays.compareUnsigned(field, previous) > 0;
            previous = field;
        }
        if (statement.is("ISEQ")) {
            choose(new Cursor(statement.operands().equals(",") ? "" : statement.operands()));
        } else if (!ordered) {
            throw new SourceError(SourceError.NAME, "Columns " + first + " to " + last + " are out of sequence.");
        }
    }

    private void choose(Cursor in) {
        first = 0;
        previous = ArrayUtils.EMPTY_BYTE_ARRAY;
        if (!in.atEnd()) {
            int left = in.decimal();
            in.expect(',');
            last = in.decimal();
            in.expectEnd();
            if (left < 1 || last < left || last > 80) {
                throw new SourceError(0, "ISEQ takes a first and a last column, from 1 to 80.");
            }
            first = left;
        }
    }
}
