package univac.cobol.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The environment division. */
public record Environment(
        boolean debuggingMode,
        @Nullable Word collatingSequence,
        List<SpecialName> specialNames,
        List<Entry> selects,
        List<List<Word>> sameRecordAreas,
        List<Rerun> reruns) {
    /** RERUN EVERY so many RECORDS OF a file. */
    public record Rerun(int records, Word file) {}

    /** A clause of SPECIAL-NAMES. A character may be given as a literal or by its ordinal number. */
    public sealed interface SpecialName {}

    /** An implementor-name, with the names given to it and to its two states. */
    public record Mnemonic(
            Word system,
            @Nullable Word name,
            @Nullable Word on,
            @Nullable Word off) implements SpecialName {}

    /** A name for characters: a literal for the Report Writer's CODE, or a symbolic character. */
    public record Characters(
            Word name, Expression value, @Nullable Word alphabet) implements SpecialName {}

    /** An alphabet that is NATIVE or else ASCII. */
    public record StandardAlphabet(Word name, boolean ascii) implements SpecialName {}

    /** An alphabet spelt out. */
    public record LiteralAlphabet(Word name, List<Span> spans) implements SpecialName {}

    /** CLASS. */
    public record CharacterClass(Word name, List<Span> spans) implements SpecialName {}

    /** Characters: a literal, with perhaps THRU or ALSO. */
    public record Span(Expression first, @Nullable Expression last, List<Expression> also) {}

    /** CURRENCY SIGN. */
    public record Currency(char sign) implements SpecialName {}

    /** DECIMAL-POINT IS COMMA. */
    public record DecimalComma() implements SpecialName {}
}
