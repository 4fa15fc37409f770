package univac.cobol.lower;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Value;
import univac.cobol.source.Limit;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;
import univac.cobol.syntax.Statement;

/** ADD, SUBTRACT, MULTIPLY, DIVIDE and COMPUTE. */
final class ArithmeticStatements {
    private final Context context;
    private final Operations ops;

    /** One result, stored by code that is told where to go on a size error, if anywhere. */
    @FunctionalInterface
    private interface Result {
        void store(@Nullable Label sizeError);
    }

    ArithmeticStatements(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    void enterRules(Statements statements) {
        statements.rule(DataStatement.Compute.class, this::compute);
        statements.rule(DataStatement.Update.class, this::update);
        statements.rule(DataStatement.Divide.class, this::divide);
    }

    private void compute(DataStatement.Compute statement) {
        withSizeError(statement.phrases(), failed -> {
            Value value = context.operands().value(statement.value(), failed);
            Value held = statement.targets().size() > 1 ? ops.hold(value, failed) : value;
            each(
                    statement.targets().stream()
                            .<Result>map(target -> error -> store(held, receiver(target.item()), target.mode(), error))
                            .toList(),
                    failed);
        });
    }

    private void update(DataStatement.Update statement) {
        withSizeError(statement.phrases(), failed -> {
            List<Result> results = new ArrayList<>();
            if (statement.corresponding()) {
                for (DataStatement.Target target : statement.targets()) {
                    for (Corresponding.Pair pair :
                            new Corresponding(context).pairs(statement.operand(), target.item(), true)) {
                        Limit.OPERATIONS.check(results.size(), target.item().position());
                        results.add(error -> update(
                                pair.to(),
                                statement.operator(),
                                context.operands().value(pair.from()),
                                target.mode(),
                                error));
                    }
                }
            } else {
                Value value = context.operands().value(statement.operand(), failed);
                Value held = statement.targets().size() > 1 ? ops.hold(value, failed) : value;
                for (DataStatement.Target target : statement.targets()) {
                    results.add(error -> update(
                            context.operands().numericTarget(target.item()),
                            statement.operator(),
                            held,
                            target.mode(),
                            error));
                }
            }
            each(results, failed);
        });
    }

    private void update(
            Operand.Field target, String operator, Value operand, RoundingMode mode, @Nullable Label sizeError) {
        store(context.operands().operate(context.operands().value(target), operator, operand), target, mode, sizeError);
    }

    private void store(Value value, Operand.Field target, RoundingMode mode, @Nullable Label sizeError) {
        // Every other way of storing passes through a decimal instruction, which finds bad data.
        if (target.type().format() instanceof Format.Zoned zoned && !zoned.signed()) {
            onlyShifted(value).ifPresent(item -> {
                Label next = ops.label();
                ops.jumpIf(item, Relation.EQUAL, Value.ZERO, next);
                ops.define(next);
            });
        }
        if (mode != RoundingMode.DOWN
                && mode != RoundingMode.HALF_UP
                && target.type().format() instanceof Format.Fixed fixed) {
            context.moves()
                    .store(new Rounding(ops).apply(value, fixed.scale(), mode, sizeError), target, false, sizeError);
        } else {
            context.moves().store(value, target, mode != RoundingMode.DOWN, sizeError);
        }
    }

    /** The decimal item whose digits are the value, with at most their point moved. */
    private static Optional<Value.Load> onlyShifted(Value value) {
        if (value instanceof Value.Operation operation
                && !operation.operator().isAdditive()
                && operation.right() instanceof Value.Constant factor
                && factor.number().stripTrailingZeros().unscaledValue().equals(BigInteger.ONE)) {
            return onlyShifted(operation.left());
        }
        if (value instanceof Value.Truncated truncated) {
            return onlyShifted(truncated.value());
        }
        return value instanceof Value.Load load
                        && !load.name().isEmpty()
                        && (load.format() instanceof Format.Zoned || load.format() instanceof Format.Packed)
                ? Optional.of(load)
                : Optional.empty();
    }

    /** The remainder comes from the quotient as it is before rounding, cut to the receiver's decimal places. */
    private void divide(DataStatement.Divide statement) {
        withSizeError(statement.phrases(), failed -> {
            Value dividend = context.operands().value(statement.dividend(), failed);
            Value divisor = context.operands().value(statement.divisor(), failed);
            Operand.Field quotient = receiver(statement.quotient().item());
            int scale = quotient.type().format() instanceof Format.Fixed fixed ? fixed.scale() : 0;
            Operations.Division division = ops.divide(dividend, divisor, scale, failed);
            boolean rounded = statement.quotient().rounded();
            store(
                    rounded ? dividend.over(divisor) : division.quotient(),
                    quotient,
                    statement.quotient().mode(),
                    failed);
            context.moves().store(division.remainder(), receiver(statement.remainder()), false, failed);
        });
    }

    private Operand.Field receiver(Expression.Name name) {
        Operand.Field field = context.operands().target(name);
        if (!field.takesNumber()) {
            throw context.wrongKind(name, field, "a numeric or numeric edited item");
        }
        return field;
    }

    private void withSizeError(Statement.Phrases phrases, Result body) {
        if (phrases.isEmpty()) {
            body.store(null);
            return;
        }
        Label failed = ops.label();
        body.store(failed);
        context.statements().phrases(phrases, failed);
    }

    /** A size error in one result does not keep the others from being stored. */
    private void each(List<Result> results, @Nullable Label failed) {
        if (failed == null || results.size() == 1) {
            results.forEach(result -> context.diagnostics().attempt(() -> result.store(failed)));
            return;
        }
        Value.Load stored = ops.word(Value.ZERO);
        for (Result result : results) {
            Label next = ops.label();
            result.store(next);
            ops.increase(stored, Value.ONE);
            ops.define(next);
        }
        ops.jumpIf(stored, Relation.LESS, Value.of(results.size()), failed);
    }
}
