package univac.sortmerge.sort3;

import univac.os3.program.SourceCard;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.Tags;

/**
 * The header card.
 *
 * @param controlLength the largest total of any record type's control fields
 * @param quiet the print option, from 0 to 3
 */
record Header(
        Kind kind,
        int controlLength,
        boolean descending,
        boolean alternateSequence,
        int quiet,
        boolean keepsControl,
        int outputLength,
        boolean verifies) {
    static final int LONGEST_RECORD = 4096;
    static final int LONGEST_CONTROL = 256;

    enum Kind {
        ADDRESSES,
        TAG_ALONG,
        SUMMARY
    }

    static Header read(SourceCard card, Faults faults) {
        Kind kind =
                switch (faults.columns(card, 7, 12).choice("THE KIND OF SORT", "SORTR", "SORTT", "SORTRS", "SORTA")) {
                    case "SORTA" -> Kind.ADDRESSES;
                    case "SORTRS" -> Kind.SUMMARY;
                    default -> Kind.TAG_ALONG;
                };
        int control = faults.columns(card, 13, 17).number("THE TOTAL OF THE CONTROL FIELDS", 1, LONGEST_CONTROL);
        boolean descending =
                faults.columns(card, 18, 18).choice("THE SEQUENCE", "A", "D").equals("D");
        boolean alternate =
                faults.columns(card, 26, 26).choice("COLUMN 26", "", "S").equals("S");
        boolean drops =
                faults.columns(card, 28, 28).choice("COLUMN 28", "", "X").equals("X");
        boolean keeps = !drops && kind != Kind.ADDRESSES;
        int length = kind == Kind.ADDRESSES
                ? Tags.ADDRESS
                : faults.columns(card, 29, 32)
                        .number("THE OUTPUT RECORD'S LENGTH", keeps ? control : 1, LONGEST_RECORD);
        boolean verifies =
                faults.columns(card, 34, 34).choice("COLUMN 34", "", "N").isEmpty();
        int quiet = faults.columns(card, 27, 27).numberOr(0, "THE PRINT OPTION", 0, 3);
        return new Header(kind, control, descending, alternate, quiet, keeps, length, verifies);
    }

    /** Where the data fields start in an output record. */
    int dataOffset() {
        return keepsControl ? controlLength : 0;
    }
}
