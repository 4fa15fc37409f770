package univac.cobol.lower;

import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Control;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;
import univac.cobol.syntax.Statement;

/** IF, GO TO, ALTER, ON and the statements that are words alone. */
final class ControlStatements {
    private final Context context;
    private final Operations ops;

    ControlStatements(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    void enterRules(Statements statements) {
        statements.rule(Control.If.class, this::ifStatement);
        statements.rule(Control.Simple.class, this::simple);
        statements.rule(Control.Returning.class, returning -> {
            context.subprogram().setReturnCode(context.operands().integer(returning.code()));
            simple(returning.ending());
        });
        statements.rule(Control.GoTo.class, this::goTo);
        statements.rule(Control.Alter.class, alter -> alter.alterations().forEach(this::alter));
        statements.rule(Control.OnCount.class, this::onCount);
    }

    private void ifStatement(Control.If statement) {
        Label otherwise = ops.label();
        context.conditions().jump(statement.condition(), false, otherwise);
        context.statements().phrases(new Statement.Phrases(statement.otherwise(), statement.then()), otherwise);
    }

    private void simple(Control.Simple statement) {
        switch (statement) {
            case CONTINUE -> {}
            case NEXT_SENTENCE -> ops.jump(context.statements().sentenceEnd());
            case EXIT_PROGRAM -> context.subprogram().exitIfCalled();
            case GOBACK -> context.subprogram().exit();
            case STOP_RUN -> context.subprogram().stopRun();
            case EXIT_PERFORM, EXIT_PERFORM_CYCLE ->
                context.statements().performs().exit(statement == Control.Simple.EXIT_PERFORM_CYCLE);
            case EXIT_PARAGRAPH -> context.procedures().exitParagraph();
            case EXIT_SECTION -> context.procedures().exitSection();
            case MORE_LABELS -> context.labels().moreLabels();
            case READY_TRACE, RESET_TRACE -> context.procedures().trace(statement == Control.Simple.READY_TRACE);
            case SUPPRESS_PRINTING -> new ReportStatements(context).suppress();
        }
    }

    private void goTo(Control.GoTo statement) {
        Procedures procedures = context.procedures();
        if (statement.dependingOn() != null) {
            Value choice = ops.word(Moves.blanksAsZeros(context.operands().integer(statement.dependingOn())));
            context.debugging().flush();
            for (int i = 0; i < statement.targets().size(); i++) {
                Expression.Name target = statement.targets().get(i);
                ops.when(
                        choice,
                        Relation.EQUAL,
                        Value.of(i + 1L),
                        () -> context.diagnostics().attempt(() -> procedures.goTo(procedures.resolve(target))));
            }
            return;
        }
        Place alteration = procedures.current().alteration();
        if (alteration != null) {
            ops.add(new Op.Exit(alteration));
        }
        if (!statement.targets().isEmpty()) {
            procedures.goTo(procedures.resolve(statement.targets().get(0)));
        } else if (alteration != null) {
            ops.fail("THIS GO TO HAS NOT BEEN GIVEN A TARGET BY ALTER");
        } else {
            throw context.badStatement(
                    "it needs a procedure's name, unless it is a paragraph by itself for ALTER to change");
        }
    }

    private void alter(Control.Alteration alteration) {
        Procedures procedures = context.procedures();
        Procedure paragraph = procedures.resolve(alteration.paragraph());
        Procedure target = procedures.resolve(alteration.target());
        if (paragraph.alteration() == null) {
            throw context.reject(
                    Problem.WRONG_KIND,
                    alteration.paragraph().position(),
                    paragraph.name(),
                    "a paragraph that holds only a GO TO");
        }
        Label past = ops.label();
        Label transfer = ops.label();
        ops.add(new Op.Arm(paragraph.alteration(), transfer));
        ops.jump(past);
        ops.define(transfer);
        procedures.enterSegment(paragraph, target);
        context.debugging().cause("");
        ops.jump(target.entry());
        ops.define(past);
        context.debugging().altered(paragraph, alteration.target().qualified());
    }

    /** True on the first count, and then at every step after it, below the limit. */
    private void onCount(Control.OnCount statement) {
        context.activation().refuseIfRecursive("ON with a count");
        Value.Load count = ops.word();
        Value.Load due = ops.word();
        Label otherwise = ops.label();
        ops.increase(count, Value.ONE);
        statement.until().ifPresent(limit -> ops.jumpIf(count, Relation.NOT_LESS, Value.of(limit), otherwise));
        ops.jumpIf(count, Relation.NOT_EQUAL, due.plus(statement.first()), otherwise);
        ops.increase(due, Value.of(statement.every().orElse(statement.until().isPresent() ? 1 : 0)));
        context.statements()
                .phrases(
                        new Statement.Phrases(
                                statement.phrases().notOn(), statement.phrases().on()),
                        otherwise);
    }
}
