package univac.cobol.source;

/**
 * The limits that keep the compiler's time, memory and stack in bounds. Passing one ends the compilation, since what
 * follows would only pass it again.
 */
public enum Limit {
    ERRORS(10_000, "errors"),
    LINE(2_000_000, "characters in a line with its continuations"),
    WORD(1_024, "characters in a word"),
    WORDS(1_700_000, "lines, words, literals and signs together in a source, with its COPY and REPLACE text"),
    CHARACTERS(30_000_000, "characters in the words and literals of a source"),
    COPY_DEPTH(16, "levels of COPY"),
    COPIED_LINES(500_000, "copied lines"),
    NESTING(300, "levels of nesting"),
    PROGRAMS(2_000, "programs in a source"),
    NAMES(300_000, "items, paragraphs and other names in a source"),
    SPECIAL_NAMES(10_000, "SPECIAL-NAMES clauses in a source"),
    CLAUSES(1_000, "clauses in an entry"),
    RECORD(0xFF_FFFF, "bytes in a record"),
    VARYING_TABLES(100, "tables with DEPENDING ON that decide one item's place and length"),
    DECLARATIVES(1_000, "sections in the declaratives"),
    SORT_KEYS(255, "keys in a SORT or MERGE"),
    EXPANSION(100_000_000, "characters that the pictures and ALL literals of a source stand for"),
    COMPARISONS(20_000_000, "comparisons in looking up names and matching text"),
    STORAGE(1 << 24, "bytes of data in a program"),
    OPERATIONS(1_000_000, "simple operations, into which the statements of a source are broken"),
    INSTRUCTIONS(1_500_000, "instructions from a source");

    /** Unwinds the whole compilation. It has not yet been reported. */
    public static final class Passed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Diagnostic diagnostic;

        private Passed(Diagnostic diagnostic) {
            super(null, null, false, false);
            this.diagnostic = diagnostic;
        }

        Diagnostic diagnostic() {
            return diagnostic;
        }
    }

    private final int most;
    private final String counted;

    Limit(int most, String counted) {
        this.most = most;
        this.counted = counted;
    }

    public void check(long count, Position position) {
        if (count > most) {
            throw passed(position, "");
        }
    }

    /** The cause is a sentence that starts with a blank, or nothing. */
    Passed passed(Position position, String cause) {
        return new Passed(new Diagnostic(Problem.STOPPED, position, Problem.STOPPED.text(most, counted, cause)));
    }
}
