package univac.cobol.syntax;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.cobol.source.Token;

/** A clause of a data, file or report entry. Clauses that are only commentary leave nothing in the tree. */
public sealed interface Clause {
    /** The clauses that are words alone. */
    enum Flag implements Clause {
        JUSTIFIED,
        BLANK_WHEN_ZERO,
        SYNCHRONIZED,
        EXTERNAL,
        GLOBAL,
        OPTIONAL,
        LABELS_OMITTED,
        GROUP_INDICATE,
        /** The record is in the LOCAL-STORAGE SECTION. */
        LOCAL,
        /** The record has no storage until the program gives it an address. */
        BASED,
        LINE_SEQUENTIAL,
        /** ASSIGN says outright that an item holds the name of the file. */
        DYNAMIC_ASSIGN,
        /** The entry describes a type, and has no storage. */
        TYPEDEF,
        /** Not a clause: the entry was cut short by a syntax error, so what it lacks need not be reported. */
        FAULTY
    }

    /** TYPE or SAME AS, which the parser replaces with the description that it names. */
    @API(status = API.Status.INTERNAL)
    record Like(Expression.Name model, boolean isType) implements Clause {}

    /** USAGE. */
    enum Usage implements Clause {
        DISPLAY,
        BINARY,
        PACKED,
        SHORT_FLOAT,
        LONG_FLOAT,
        STERLING,
        INDEX,
        POINTER,
        /** COMP-5: binary that may use all its bits. */
        NATIVE_BINARY,
        /** COMP-X: binary in the fewest bytes that hold its picture. */
        COMPACT_BINARY,
        SIGNED_BYTE,
        UNSIGNED_BYTE,
        SIGNED_HALFWORD,
        UNSIGNED_HALFWORD,
        SIGNED_WORD,
        UNSIGNED_WORD,
        SIGNED_DOUBLEWORD,
        UNSIGNED_DOUBLEWORD
    }

    /** PICTURE. */
    record PictureString(Word string) implements Clause {}

    /** REDEFINES. */
    record Redefines(Word item) implements Clause {}

    /** RENAMES. */
    record Renames(Expression.Name first, Expression.Name last) implements Clause {}

    /** SIGN. */
    record Sign(boolean leading, boolean separate) implements Clause {}

    /** OCCURS. */
    record Occurs(int least, int most, Expression.@Nullable Name dependingOn, List<Key> keys, List<Word> indexes)
            implements Clause {}

    /** A key of a table or a sort. */
    record Key(Expression.Name item, boolean descending) {}

    /** VALUE. Only a condition-name may have several, or a range. */
    record Values(List<ValueRange> ranges) implements Clause {}

    /** A literal, or a range of them. */
    record ValueRange(Expression first, @Nullable Expression last) {}

    /** WHEN SET TO FALSE. */
    @API(status = API.Status.INTERNAL)
    record FalseValue(Expression value) implements Clause {}

    /** LABEL RECORDS ARE, with records of the program's own. */
    @API(status = API.Status.INTERNAL)
    record LabelRecords(List<Word> names) implements Clause {}

    /** ASSIGN: the words and literals after TO. */
    record Assign(List<Token> operands) implements Clause {}

    /** ORGANIZATION. */
    enum Organization implements Clause {
        SEQUENTIAL,
        RELATIVE,
        INDEXED
    }

    /** ACCESS MODE. */
    enum Access implements Clause {
        SEQUENTIAL,
        RANDOM,
        DYNAMIC
    }

    /** RECORDING MODE. */
    enum RecordingMode implements Clause {
        FIXED,
        VARIABLE,
        UNDEFINED;

        public static final Map<String, RecordingMode> BY_LETTER = Map.of("F", FIXED, "V", VARIABLE, "U", UNDEFINED);
    }

    /** RECORD KEY. */
    record RecordKey(Expression.Name item) implements Clause {}

    /** ALTERNATE RECORD KEY. */
    record AlternateKey(Expression.Name item, boolean duplicates) implements Clause {}

    /** RELATIVE KEY or ACTUAL KEY. */
    record RelativeKey(Expression.Name item) implements Clause {}

    /** SYMBOLIC KEY or NOMINAL KEY. */
    record SymbolicKey(Expression.Name item) implements Clause {}

    /** FILE STATUS. */
    record FileStatus(Expression.Name item) implements Clause {}

    /** VALUE OF '' IS: the item that holds the LFD name when the file is opened. */
    record FileName(Expression.Name item) implements Clause {}

    /** VALUE OF FILE-ID, by which compilers for personal computers name the host's file. */
    @API(status = API.Status.INTERNAL)
    record HostName(Expression name) implements Clause {}

    /** BLOCK CONTAINS. */
    record BlockSize(int size, boolean inRecords) implements Clause {}

    /** RECORD. A size that was left out is zero. */
    record RecordSize(int least, int most, boolean varying, Expression.@Nullable Name dependingOn) implements Clause {}

    /** CODE-SET. */
    record CodeSet(Word alphabet) implements Clause {}

    /** LINAGE. */
    record Linage(Expression lines, @Nullable Expression footing, Expression top, Expression bottom)
            implements Clause {}

    /** REPORTS. */
    record Reports(List<Word> names) implements Clause {}

    /** CODE. */
    record Code(Expression code) implements Clause {}

    /** CONTROLS, major first and without FINAL. */
    record Controls(List<Expression.Name> items) implements Clause {}

    /** PAGE, with the defaults filled in. */
    record Page(int limit, int heading, int firstDetail, int lastDetail, int footing) implements Clause {}

    /** TYPE. A control heading or footing with no item is for FINAL. */
    record Type(GroupType type, Expression.@Nullable Name control) implements Clause {}

    /** The types of report group. */
    enum GroupType {
        REPORT_HEADING,
        PAGE_HEADING,
        CONTROL_HEADING,
        DETAIL,
        CONTROL_FOOTING,
        PAGE_FOOTING,
        REPORT_FOOTING
    }

    /** LINE NUMBER. */
    record Line(int number, boolean relative, boolean nextPage) implements Clause {}

    /** NEXT GROUP. */
    record NextGroup(Line line) implements Clause {}

    /** COLUMN NUMBER. */
    record Column(int number) implements Clause {}

    /** SOURCE. */
    record Source(Expression item) implements Clause {}

    /** SUM. */
    record Sum(List<Expression.Name> addends, List<Expression.Name> upon) implements Clause {}

    /** RESET ON. With no item it is FINAL. */
    record Reset(Expression.@Nullable Name control) implements Clause {}
}
