package univac.cobol.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statements for files, sorts and reports. */
public sealed interface FileStatement extends Statement {
    /** OPEN. */
    record Open(List<Opening> files) implements FileStatement {}

    /** One file of an OPEN. */
    record Opening(Word file, OpenMode mode, boolean noRewind, boolean reversed) {}

    /** The open modes. */
    enum OpenMode {
        INPUT,
        OUTPUT,
        I_O,
        EXTEND
    }

    /** CLOSE. */
    record Close(List<Closing> files) implements FileStatement {}

    /** One file of a CLOSE. */
    record Closing(Word file, CloseOption option) {}

    /** The forms of CLOSE. */
    enum CloseOption {
        PLAIN,
        REEL,
        REEL_FOR_REMOVAL,
        NO_REWIND,
        LOCK
    }

    /**
     * READ.
     *
     * @param next whether NEXT, PREVIOUS or AT END was written
     */
    record Read(
            Word file,
            boolean next,
            Expression.@Nullable Name into,
            Expression.@Nullable Name key,
            Phrases phrases,
            boolean previous)
            implements FileStatement, Conditional {
        public Read(
                Word file,
                boolean next,
                Expression.@Nullable Name into,
                Expression.@Nullable Name key,
                Phrases phrases) {
            this(file, next, into, key, phrases, false);
        }
    }

    /** WRITE. The phrases are END-OF-PAGE or else INVALID KEY. */
    record Write(
            Expression.Name record,
            @Nullable Expression from,
            @Nullable Motion motion,
            boolean endOfPage,
            Phrases phrases)
            implements FileStatement, Conditional {}

    /**
     * ADVANCING or POSITIONING.
     *
     * @param amount lines or a mnemonic-name; null for PAGE
     */
    record Motion(
            boolean before, boolean positioning, @Nullable Expression amount) {}

    /** REWRITE. */
    record Rewrite(Expression.Name record, @Nullable Expression from, Phrases phrases)
            implements FileStatement, Conditional {}

    /** DELETE. */
    record Delete(Word file, Phrases phrases) implements FileStatement, Conditional {}

    /** START. */
    record Start(Word file, Relation relation, Expression.@Nullable Name key, Phrases phrases)
            implements FileStatement, Conditional {}

    /** SEEK. */
    record Seek(Word file) implements FileStatement {}

    /** SORT and MERGE. */
    record Sort(Word file, List<Clause.Key> keys, @Nullable Word alphabet, Stage input, Stage output)
            implements FileStatement {}

    /** Where a sort's records come from or go: a procedure, or else files. */
    record Stage(Control.@Nullable Range procedure, List<Word> files) {}

    /** RELEASE. */
    record Release(Expression.Name record, @Nullable Expression from) implements FileStatement {}

    /** RETURN. */
    record Return(Word file, Expression.@Nullable Name into, Phrases phrases) implements FileStatement, Conditional {}

    /** INITIATE. */
    record Initiate(List<Word> reports) implements FileStatement {}

    /** GENERATE. */
    record Generate(Expression.Name subject) implements FileStatement {}

    /** TERMINATE. */
    record Terminate(List<Word> reports) implements FileStatement {}
}
