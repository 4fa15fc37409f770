package univac.cobol.data;

/** The categories of data. */
public enum Category {
    GROUP,
    ALPHABETIC,
    ALPHANUMERIC,
    ALPHANUMERIC_EDITED,
    NUMERIC,
    NUMERIC_EDITED,
    /** A number written with an exponent, as +9.99E+99. */
    EXTERNAL_FLOATING,
    /** Pounds, shillings and pence. */
    STERLING,
    INDEX,
    POINTER,
    /** Pounds, shillings and pence, edited for printing. */
    STERLING_EDITED;

    /** The name in INITIALIZE, and in messages. */
    public String word() {
        return name().replace('_', '-');
    }
}
