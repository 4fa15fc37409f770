package univac.cobol.source;

import java.util.Set;
import org.apiguardian.api.API;

/** The three languages. One grammar serves them all; they differ in reserved words and in a few rules. */
public enum Dialect {
    ANS_68("1968", ReservedWords.CORE),
    ANS_74("1974", ReservedWords.CORE + ReservedWords.SINCE_1974),
    ANS_85("1985", ReservedWords.CORE + ReservedWords.SINCE_1974 + ReservedWords.SINCE_1985);

    private final String year;

    private final Set<String> reserved;

    Dialect(String year, String words) {
        this.year = year;
        this.reserved = ReservedWords.split(words);
    }

    public String year() {
        return year;
    }

    boolean reserves(String word) {
        return reserved.contains(word);
    }

    /** Whether NOTE starts commentary. */
    boolean hasNotes() {
        return this == ANS_68;
    }

    /** Whether ALPHABETIC admits small letters. */
    public boolean alphabeticHasLowerCase() {
        return this == ANS_85;
    }

    /** Whether PERFORM VARYING steps the outer item before it resets the inner one. */
    public boolean stepsBeforeReset() {
        return this == ANS_85;
    }

    /** Whether a receiving group that holds its own DEPENDING ON item has its greatest length. */
    public boolean receivesAtGreatestLength() {
        return this == ANS_85;
    }

    /** Whether UNSTRING works out its receivers' subscripts before it starts, and not as it comes to each. */
    public boolean subscriptsReceiversFirst() {
        return this == ANS_85;
    }

    /** Whether a LINAGE clause with no FOOTING makes the last line the footing. */
    public boolean impliesFooting() {
        return this != ANS_85;
    }

    /** Whether the sums of the final control footing are still there for the page and report footings to show. */
    @API(status = API.Status.INTERNAL)
    public boolean keepsFinalSums() {
        return this == ANS_68;
    }

    /** Whether a MOVE of characters to a number reads their sign, point and trailing blanks. */
    @API(status = API.Status.INTERNAL)
    public boolean readsWrittenNumbers() {
        return this == ANS_85;
    }
}
