package univac.cobol.syntax;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The statements that direct the flow of control. A procedure's name is a {@link Expression.Name}. */
public sealed interface Control extends Statement {
    /** IF. */
    record If(Condition condition, Block then, Block otherwise) implements Control {
        @Override
        public List<Block> blocks() {
            return List.of(then, otherwise);
        }
    }

    /** The statements that are words alone. */
    enum Simple implements Control {
        CONTINUE,
        NEXT_SENTENCE,
        EXIT_PROGRAM,
        GOBACK,
        STOP_RUN,
        READY_TRACE,
        RESET_TRACE,
        SUPPRESS_PRINTING,
        EXIT_PERFORM,
        EXIT_PERFORM_CYCLE,
        EXIT_PARAGRAPH,
        EXIT_SECTION,
        MORE_LABELS
    }

    /** STOP RUN, GOBACK or EXIT PROGRAM, with a value for RETURN-CODE. */
    @API(status = API.Status.INTERNAL)
    record Returning(Simple ending, Expression code) implements Control {}

    /** STOP literal. */
    record Halt(Expression message) implements Control {}

    /** GO TO. It has no target when it waits for an ALTER. */
    record GoTo(List<Expression.Name> targets, Expression.@Nullable Name dependingOn) implements Control {}

    /** ALTER. */
    record Alter(List<Alteration> alterations) implements Control {}

    /** One paragraph of an ALTER, and where it is to go. */
    record Alteration(Expression.Name paragraph, Expression.Name target) {}

    /** Procedures from the first through the last. */
    record Range(Expression.Name first, Expression.Name last) {}

    /**
     * PERFORM, of a range or else of its own body.
     *
     * @param loops the UNTIL or VARYING phrase, then each AFTER
     */
    record Perform(
            @Nullable Range range, Block body, @Nullable Expression times, boolean testAfter, List<Loop> loops)
            implements Control {
        @Override
        public List<Block> blocks() {
            return List.of(body);
        }
    }

    /** One level of a PERFORM's repetition. */
    record Loop(@Nullable Varying varying, Condition until) {}

    /** The item that a loop steps. */
    record Varying(Expression.Name item, Expression from, Expression by) {}

    /** EVALUATE. */
    record Evaluate(List<Selector> subjects, List<Case> cases, Block other) implements Control {
        @Override
        public List<Block> blocks() {
            return Stream.concat(cases.stream().map(Case::body), Stream.of(other))
                    .toList();
        }
    }

    /** WHEN phrases that share their statements. Each has an object for each subject. */
    record Case(List<List<Selector>> alternatives, Block body) {}

    /** A subject or an object of EVALUATE. */
    sealed interface Selector {
        /** ANY, TRUE and FALSE. */
        enum Fixed implements Selector {
            ANY,
            TRUE,
            FALSE
        }

        /** A condition; or a value, which is a bare operand, perhaps under NOT and perhaps with THRU. */
        record Written(Condition condition, @Nullable Expression through) implements Selector {}
    }

    /** SEARCH and SEARCH ALL. */
    record Search(Expression.Name table, boolean all, Expression.@Nullable Name varying, Block atEnd, List<When> whens)
            implements Control {
        @Override
        public List<Block> blocks() {
            return Stream.concat(Stream.of(atEnd), whens.stream().map(When::body))
                    .toList();
        }
    }

    /** A WHEN phrase of SEARCH. */
    record When(Condition condition, Block body) {}

    /** The count-conditional ON statement of the System/360 compilers. */
    record OnCount(int first, OptionalInt every, OptionalInt until, Phrases phrases) implements Control, Conditional {}

    /** CALL. */
    record Call(Expression program, List<Argument> arguments, Phrases phrases, Expression.@Nullable Name returning)
            implements Control, Conditional {
        public Call(Expression program, List<Argument> arguments, Phrases phrases) {
            this(program, arguments, phrases, null);
        }
    }

    /** An argument of CALL. One that is passed by value is also by content, since the caller's item cannot change. */
    record Argument(Expression operand, boolean byContent, boolean byValue) {
        public Argument(Expression operand, boolean byContent) {
            this(operand, byContent, false);
        }
    }

    /** CANCEL. */
    record Cancel(List<Expression> programs) implements Control {}

    /** ENTRY. */
    record Entry(Word name, List<Expression.Name> parameters) implements Control {}
}
