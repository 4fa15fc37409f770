package univac.cobol.syntax;

import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The statements that compute, move and examine data. */
public sealed interface DataStatement extends Statement {
    /** MOVE. */
    record Move(Expression source, List<Expression.Name> targets, boolean corresponding) implements DataStatement {}

    /** A receiving item of an arithmetic statement. */
    record Target(Expression.Name item, boolean rounded, RoundingMode mode) {
        public Target(Expression.Name item, boolean rounded) {
            this(item, rounded, rounded ? RoundingMode.HALF_UP : RoundingMode.DOWN);
        }
    }

    /** COMPUTE, and the other arithmetic verbs with GIVING. */
    record Compute(Expression value, List<Target> targets, Phrases phrases) implements DataStatement, Conditional {}

    /** An arithmetic verb without GIVING: each target becomes {@code target operator operand}. */
    record Update(String operator, Expression operand, List<Target> targets, boolean corresponding, Phrases phrases)
            implements DataStatement, Conditional {}

    /** DIVIDE with REMAINDER. */
    record Divide(Expression dividend, Expression divisor, Target quotient, Expression.Name remainder, Phrases phrases)
            implements DataStatement, Conditional {}

    /**
     * INITIALIZE. Categories are given by their words.
     *
     * @param toValue the categories whose items are given their VALUE, if they have one
     * @param toDefault whether the items that get nothing else are given blanks or zero
     */
    record Initialize(
            List<Expression.Name> targets,
            Map<String, Expression> replacements,
            boolean withFiller,
            Set<String> toValue,
            boolean toDefault)
            implements DataStatement {
        public Initialize(List<Expression.Name> targets, Map<String, Expression> replacements) {
            this(targets, replacements, false, Set.of(), replacements.isEmpty());
        }
    }

    /** SET of an index or an integer: TO when the operator is "=", UP BY for "+", DOWN BY for "-". */
    record SetIndex(List<Expression.Name> targets, String operator, Expression value) implements DataStatement {}

    /** SET of condition-names TO TRUE. */
    record SetTrue(List<Expression.Name> conditions) implements DataStatement {}

    /** SET of condition-names TO FALSE. */
    @API(status = API.Status.INTERNAL)
    record SetFalse(List<Expression.Name> conditions) implements DataStatement {}

    /** SET of pointers, of which at least one is ADDRESS OF a record. */
    @API(status = API.Status.INTERNAL)
    record SetAddress(List<Expression> targets, Expression value) implements DataStatement {}

    /** ALLOCATE, of a record or else of so many characters. */
    @API(status = API.Status.INTERNAL)
    record Allocate(Expression amount, boolean characters, boolean initialized, Expression.@Nullable Name pointer)
            implements DataStatement {}

    /** FREE, of pointers or records. */
    @API(status = API.Status.INTERNAL)
    record Free(List<Expression> operands) implements DataStatement {}

    /** SORT of a table. With no keys, those of its OCCURS clause serve. */
    @API(status = API.Status.INTERNAL)
    record SortTable(
            Expression.Name table,
            List<Clause.Key> keys,
            @Nullable Word alphabet) implements DataStatement {}

    /** SET of switches. */
    record SetSwitches(List<Expression.Name> on, List<Expression.Name> off) implements DataStatement {}

    /** INSPECT with TALLYING or REPLACING. */
    record Inspect(Expression subject, List<Match> tallying, List<Match> replacing) implements DataStatement {}

    /** EXAMINE: an INSPECT that first clears TALLY if it counts. */
    record Examine(Inspect inspect) implements DataStatement {}

    /**
     * One thing that INSPECT looks for.
     *
     * @param sought null for CHARACTERS
     * @param action the counter, or the replacement
     */
    record Match(Reach reach, @Nullable Expression sought, Expression action, Bounds bounds) {}

    /** Which occurrences count. */
    enum Reach {
        ALL,
        LEADING,
        FIRST,
        TRAILING
    }

    /** The BEFORE INITIAL and AFTER INITIAL phrases. */
    record Bounds(@Nullable Expression before, @Nullable Expression after) {
        public static final Bounds NONE = new Bounds(null, null);
    }

    /** INSPECT CONVERTING, and TRANSFORM. */
    record Convert(Expression.Name subject, Expression from, Expression to, Bounds bounds) implements DataStatement {}

    /** STRING. */
    record Concatenate(List<Piece> pieces, Expression.Name target, Expression.@Nullable Name pointer, Phrases phrases)
            implements DataStatement, Conditional {}

    /** A sending item of STRING. With no delimiter it is DELIMITED BY SIZE. */
    record Piece(Expression source, @Nullable Expression delimiter) {}

    /** UNSTRING. */
    record Unstring(
            Expression source,
            List<Delimiter> delimiters,
            List<Receiver> receivers,
            Expression.@Nullable Name pointer,
            Expression.@Nullable Name tally,
            Phrases phrases)
            implements DataStatement, Conditional {}

    /** A delimiter of UNSTRING. */
    record Delimiter(Expression text, boolean all) {}

    /** A receiving item of UNSTRING, with its DELIMITER IN and COUNT IN. */
    record Receiver(Expression.Name item, Expression.@Nullable Name delimiter, Expression.@Nullable Name count) {}

    /** ACCEPT. */
    record Accept(Expression.Name target, @Nullable Word from) implements DataStatement {}

    /** What a later compiler takes from the command that started the program. */
    @API(status = API.Status.INTERNAL)
    enum Setting {
        COMMAND_LINE,
        ARGUMENT_NUMBER,
        ARGUMENT_VALUE,
        ENVIRONMENT
    }

    /** ACCEPT from the program's PARM or its environment. */
    @API(status = API.Status.INTERNAL)
    record AcceptSetting(Expression.Name target, Setting from, Phrases phrases) implements DataStatement, Conditional {}

    /** DISPLAY UPON ARGUMENT-NUMBER, which chooses the argument that is accepted next. */
    @API(status = API.Status.INTERNAL)
    record ChooseArgument(Expression number) implements DataStatement {}

    /** DISPLAY. */
    record Display(List<Expression> operands, @Nullable Word upon, boolean advancing) implements DataStatement {}

    /** EXHIBIT. */
    record Exhibit(List<Expression> operands, boolean changed, boolean named) implements DataStatement {}
}
