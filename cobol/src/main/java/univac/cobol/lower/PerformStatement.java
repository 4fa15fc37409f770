package univac.cobol.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Control;
import univac.cobol.syntax.Relation;

/** PERFORM in all its forms. */
final class PerformStatement {
    private static final Format LONG_COUNT = new Format.Packed(25, 0, true);

    private final Context context;
    private final Operations ops;

    /** The inline PERFORMs that hold the statement in hand, innermost first. */
    private final Deque<Inline> open = new ArrayDeque<>();

    /** Where EXIT PERFORM and EXIT PERFORM CYCLE go. */
    private record Inline(Label end, Label cycle) {}

    PerformStatement(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    void enterRules(Statements statements) {
        statements.rule(Control.Perform.class, this::perform);
    }

    private void perform(Control.Perform statement) {
        Label end = ops.label();
        Runnable body = body(statement, end);
        if (statement.times() != null) {
            times(context.operands().integer(statement.times()), body);
        } else if (statement.loops().isEmpty()) {
            body.run();
        } else if (statement.testAfter()) {
            testAfter(statement.loops(), body);
        } else {
            testBefore(statement.loops(), body);
        }
        ops.define(end);
    }

    void exit(boolean cycle) {
        Inline innermost = open.peek();
        if (innermost == null) {
            throw context.badStatement("EXIT PERFORM belongs between PERFORM and END-PERFORM");
        }
        ops.jump(cycle ? innermost.cycle() : innermost.end());
    }

    private Runnable body(Control.Perform statement, Label end) {
        Control.Range range = statement.range();
        if (range == null) {
            return () -> {
                open.push(new Inline(end, ops.label()));
                context.statements().block(statement.body());
                ops.define(open.pop().cycle());
            };
        }
        Procedures procedures = context.procedures();
        Procedure first = procedures.resolve(range.first());
        Procedure last = procedures.resolve(range.last());
        procedures.enterSegment(first);
        return () -> procedures.perform(first, last, "PERFORM LOOP");
    }

    private void times(Value count, Runnable body) {
        boolean small = count instanceof Value.Load load
                && load.format().size() <= Format.WORD.size()
                && load.format() instanceof Format.Binary binary
                && binary.signed();
        boolean fitsWord = small
                || Shape.of(count.whole())
                        .filter(shape -> shape.digits() <= Format.WORD_DIGITS)
                        .isPresent();
        Value.Load remaining = ops.variable(fitsWord ? Format.WORD : LONG_COUNT);
        ops.set(remaining, count);
        context.debugging().flush();
        Label top = ops.here();
        ops.when(remaining, Relation.GREATER, Value.ZERO, () -> {
            ops.increase(remaining, Value.of(-1));
            body.run();
            ops.jump(top);
        });
    }

    private void testBefore(List<Control.Loop> loops, Runnable body) {
        loops.forEach(this::start);
        List<Label> tests = new ArrayList<>();
        List<Label> exits = new ArrayList<>();
        for (Control.Loop loop : loops) {
            tests.add(ops.here());
            exits.add(ops.label());
            test(loop, exits.get(exits.size() - 1));
        }
        body.run();
        for (int level = loops.size() - 1; level >= 0; level--) {
            // An inner loop has just ended. Whether it is reset before the step shows in AFTER J FROM I.
            List<Control.Loop> inner = loops.subList(level + 1, loops.size());
            boolean stepFirst = context.compilation().dialect().stepsBeforeReset();
            if (stepFirst) {
                step(loops.get(level));
            }
            inner.stream().limit(stepFirst ? inner.size() : 1).forEach(this::start);
            if (!stepFirst) {
                step(loops.get(level));
            }
            ops.jump(tests.get(level));
            ops.define(exits.get(level));
        }
    }

    private void testAfter(List<Control.Loop> loops, Runnable body) {
        List<Label> tops = new ArrayList<>();
        for (Control.Loop loop : loops) {
            start(loop);
            tops.add(ops.here());
        }
        body.run();
        for (int level = loops.size() - 1; level >= 0; level--) {
            Label exit = ops.label();
            test(loops.get(level), exit);
            step(loops.get(level));
            ops.jump(tops.get(level));
            ops.define(exit);
        }
    }

    private void test(Control.Loop loop, Label exit) {
        context.debugging().evaluating(target -> context.conditions().jump(loop.until(), true, target), exit);
    }

    private void start(Control.Loop loop) {
        Control.Varying varying = loop.varying();
        if (varying != null) {
            context.moves()
                    .store(
                            context.operands().value(varying.from()),
                            context.operands().numericTarget(varying.item()),
                            false,
                            null);
            context.debugging().flush();
        }
    }

    private void step(Control.Loop loop) {
        Control.Varying varying = loop.varying();
        if (varying != null) {
            Operand.Field item = context.operands().numericTarget(varying.item());
            context.moves()
                    .store(
                            context.operands()
                                    .value(item)
                                    .plus(context.operands().value(varying.by())),
                            item,
                            false,
                            null);
            context.debugging().flush();
        }
    }
}
