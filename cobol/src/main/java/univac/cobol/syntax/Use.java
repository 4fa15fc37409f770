package univac.cobol.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The USE sentence of a declarative section. */
public sealed interface Use {
    /** The files that a procedure serves: those named, or else those open in a mode. */
    record Files(List<Word> names, FileStatement.@Nullable OpenMode mode) {}

    /** USE AFTER STANDARD ERROR PROCEDURE. */
    record OnError(boolean global, Files files) implements Use {}

    /** USE LABEL PROCEDURE, of the 1968 language. */
    record OnLabels(boolean before, boolean beginning, boolean ending, Files files) implements Use {}

    /** USE BEFORE REPORTING. */
    record BeforeReporting(Expression.Name group) implements Use {}

    /** USE FOR DEBUGGING. */
    record ForDebugging(boolean allProcedures, List<Watch> watches) implements Use {}

    /** A procedure, file or item that is watched. */
    record Watch(Expression.Name name, boolean allReferences) {}
}
