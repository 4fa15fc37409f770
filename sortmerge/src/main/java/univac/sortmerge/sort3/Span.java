package univac.sortmerge.sort3;

import java.util.Arrays;
import univac.os3.program.SourceCard;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.Word;

/** A field of the input record. Its offset counts from 0. */
record Span(Word place, int offset, int length) {
    /** The first and last positions, in the eight columns from this one. With no first, it is one byte. */
    static Span read(Faults faults, SourceCard card, int column, int longest) {
        Word first = faults.columns(card, column, column + 3);
        Word last = faults.columns(card, column + 4, column + 7);
        int end = last.number("THE LAST POSITION", 1, Header.LONGEST_RECORD);
        int start = first.numberOr(end, "THE FIRST POSITION", 1, end);
        first.require(
                end - start < longest,
                "THIS KIND OF FIELD HAS AT MOST " + longest + (longest == 1 ? " BYTE" : " BYTES"));
        return new Span(last, start - 1, end - start + 1);
    }

    /** A copy of the field. */
    byte[] of(byte[] record) {
        return Arrays.copyOfRange(record, offset, offset + length);
    }
}
