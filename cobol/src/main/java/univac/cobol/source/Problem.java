package univac.cobol.source;

import java.util.Locale;

/** The catalogue of diagnostics. Numbers from 900 up are warnings. A number keeps its meaning for good. */
public enum Problem {
    BAD_INDICATOR(
            101, "'%s' in column 7 is not an indicator. Use a blank, *, /, - or D, and start the text in column 8."),
    OPEN_LITERAL(
            102,
            "This literal has no closing %s. Close it by column 72, or continue it with - in column 7 of the next card."),
    BAD_CONTINUATION(103, "A continued literal must resume with its quotation mark."),
    BAD_CHARACTER(104, "The character '%s' may appear only in a literal or a comment."),
    BAD_LITERAL(105, "This literal is not valid: %s."),
    COPY_NOT_FOUND(
            106, "COPY text %s was not found in %s. File it with the librarian, or name its library with PARAM LIN=."),
    BAD_COPY(107, "This %s statement needs %s here."),
    LIMIT(108, "This is beyond the compiler's limit of %s."),
    STOPPED(108, "This is beyond the compiler's limit of %,d %s.%s The compiler stops here."),

    EXPECTED(201, "Expected %s, but found %s.%s"),
    RESERVED_WORD(202, "%s is a reserved word, and cannot be used as a name. Choose another, such as %<s-1."),
    NOT_SUPPORTED(203, "%s is not supported by this compiler."),
    REPEATED_CLAUSE(204, "This entry has that clause already. Remove one, or end the entry before it with a period."),
    BAD_LEVEL(205, "Level %s cannot stand here: %s."),
    WRONG_END_PROGRAM(206, "END PROGRAM names %s, but the program that ends here is %s."),
    STRAY_WORD(
            207, "%s has no statement to belong to. Look for a period or a scope terminator that ends it too early."),

    BAD_PICTURE(301, "PICTURE %s is not valid: %s."),
    NO_PICTURE(302, "%s is an elementary item, so it needs a PICTURE clause."),
    BAD_CLAUSE(303, "The %s clause cannot be used here: %s."),
    BAD_VALUE(304, "This VALUE does not suit %s: %s."),
    BAD_FILE(305, "File %s %s."),
    DUPLICATE(306, "%s is defined already. Give one of the two another name."),
    NEEDS_FLOATING_POINT(307, "%s needs floating point, which the 9400 lacks. Run with --model 90/30."),
    BAD_REPORT(308, "This report description is not valid: %s."),
    TOO_BIG(309, "Program %s needs %,d bytes, and the %s has %,d bytes of storage."),

    UNDEFINED(401, "%s is not defined.%s"),
    AMBIGUOUS(402, "%s is defined more than once. Say which is meant with OF or IN."),
    WRONG_KIND(403, "%s cannot be used here: %s is needed."),
    SUBSCRIPT_COUNT(404, "%s needs %d subscript(s), one for each OCCURS that it lies under, but has %d."),
    OUT_OF_RANGE(405, "%s is %s, outside the range 1 to %d."),
    BAD_MOVE(406, "%s cannot be moved to %s: %s."),
    BAD_CONDITION(407, "This condition is not valid: %s."),
    BAD_STATEMENT(408, "This %s statement is not valid: %s."),
    BAD_ARGUMENTS(409, "FUNCTION %s takes %s."),
    NAME_CLASH(
            410,
            "Programs %s and %s would both be filed as module %s. Make their names differ in the first 8 characters."),

    VALUE_CUT(901, "This VALUE does not fit %s, and has been cut."),
    MISSING_PERIOD(902, "A period is missing before %s, and has been assumed."),
    NO_CORRESPONDING(903, "No items correspond, so this statement does nothing."),
    RECORD_SIZE(904, "The records of file %s have up to %d characters, not the %d stated. The larger size is used."),
    VALUE_UNUSED(905, "VALUE has no effect in the %s, except for a condition-name."),
    LARGER_REDEFINITION(906, "%s is larger than %s, which it redefines. The items after it have been moved along."),
    NO_CHECKPOINTS(907, "Only RERUN EVERY n RECORDS takes checkpoints: this clause takes none."),
    NOT_PASSED(908, "%s is in the LINKAGE SECTION but in no USING phrase, so it has no storage."),
    MANY_WARNINGS(909, "There are more than %,d warnings. The rest are not listed."),
    TEXT_CUT(
            910,
            "This card runs past column 72, so '%s' is ignored. If it is part of the program, move it to the next card.");

    private static final int FIRST_WARNING = 900;

    private final int number;
    private final String format;

    Problem(int number, String format) {
        this.number = number;
        this.format = format;
    }

    public String code() {
        return "U9C" + number;
    }

    public boolean isError() {
        return number < FIRST_WARNING;
    }

    String text(Object... details) {
        return String.format(Locale.ROOT, format, details);
    }
}
