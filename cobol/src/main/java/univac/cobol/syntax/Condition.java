package univac.cobol.syntax;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A condition as written. Abbreviations are filled in later, when it is known which names are condition-names. */
public sealed interface Condition {
    /** A relation or sign condition. An abbreviated one has no subject. */
    record Comparison(@Nullable Expression subject, Relation relation, Expression object) implements Condition {}

    /** A condition-name, or the object of an abbreviated relation. */
    record Bare(Expression operand) implements Condition {}

    /** A relation with several objects in parentheses, as {@code A = (1 OR 2)}. */
    record Distributed(Expression subject, Relation relation, Condition objects) implements Condition {}

    /** NUMERIC, ALPHABETIC and their kin, or a class of the program's own. */
    record ClassTest(Expression subject, Word className) implements Condition {}

    /** NOT. */
    record Not(Condition operand) implements Condition {}

    /** AND. */
    record All(List<Condition> operands) implements Condition {}

    /** OR. */
    record Any(List<Condition> operands) implements Condition {}

    /** What stands for the subject of a class or sign test in a WHEN of EVALUATE, as in {@code WHEN NUMERIC}. */
    @API(status = API.Status.INTERNAL)
    record PartialClassTest(Word className) implements Condition {}
}
