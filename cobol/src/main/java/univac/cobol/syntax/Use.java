package univac.cobol.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The USE sentence of a declarative section. */
public sealed interface Use {
    /** The files that a procedure serves: those named, or else those open in a mode. */
    record Files(List<Word> names, FileStatement.@Nullable OpenMode mode) {}

    /** USE AFTER STANDARD ERROR PROCEDURE. */
    record OnError(boolean global, Files files) implements Use {}

    /**
     * USE LABEL PROCEDURE, of the 1968 language.
     *
     * @param ofFile whether it serves the labels at the two ends of the file
     * @param ofReels whether it serves the labels where the file goes from one reel to the next
     */
    record OnLabels(boolean before, boolean beginning, boolean ending, Files files, boolean ofFile, boolean ofReels)
            implements Use {
        public OnLabels(boolean before, boolean beginning, boolean ending, Files files) {
            this(before, beginning, ending, files, true, false);
        }
    }

    /** USE BEFORE REPORTING. */
    record BeforeReporting(Expression.Name group) implements Use {}

    /** USE FOR DEBUGGING. */
    record ForDebugging(boolean allProcedures, List<Watch> watches) implements Use {}

    /** A procedure, file or item that is watched. */
    record Watch(Expression.Name name, boolean allReferences) {}
}
