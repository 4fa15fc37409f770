package univac.cobol.lower;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;
import univac.cobol.syntax.Statement;

/** STRING and UNSTRING. */
final class StringStatements {
    private final Context context;
    private final Operations ops;

    StringStatements(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    void enterRules(Statements statements) {
        statements.rule(DataStatement.Concatenate.class, this::string);
        statements.rule(DataStatement.Unstring.class, this::unstring);
    }

    private void string(DataStatement.Concatenate statement) {
        Operand.Field field = context.operands().target(statement.target());
        if (!field.type().isDisplay()) {
            throw context.wrongKind(statement.target(), field, "an alphanumeric item");
        }
        Place target = ops.pin(field.place());
        withPointer(statement.pointer(), target, statement.phrases(), (position, overflow) -> {
            Value.Load unfinished = ops.word();
            Label full = ops.label();
            // Each piece's end is worked out once, and is where the next one starts.
            Value start = statement.pointer() == null ? Value.ZERO : position;
            for (DataStatement.Piece piece : statement.pieces()) {
                Place source = context.operands().characters(piece.source());
                Value length = piece.delimiter() == null
                        ? source.length()
                        : ByteTables.find(ops, source, context.operands().characters(piece.delimiter()));
                Value from = start;
                Value sum = from.plus(length);
                Value end = sum instanceof Value.Constant ? sum : ops.word(sum);
                ops.when(end, Relation.GREATER, target.length(), () -> {
                    ops.set(position, from);
                    ops.set(unfinished, new Value.AddressOf(source));
                    ops.jump(full);
                });
                ops.copy(source.withLength(length), target.part(from, length));
                start = end;
            }
            ops.set(position, start);
            Label done = ops.label();
            ops.jump(done);
            ops.define(full);
            Place rest = target.from(position);
            ops.copy(unfinished.place().pointee(rest.size()).withLength(rest.length()), rest);
            ops.set(position, target.length());
            ops.jump(overflow);
            ops.define(done);
        });
    }

    /** Runs the body with the pointer as an offset, which it moves along, and with a label for overflow. */
    private void withPointer(
            Expression.@Nullable Name name, Place text, Statement.Phrases phrases, BiConsumer<Value.Load, Label> body) {
        Value.Load pointer = name == null ? null : context.operands().pinnedCounter(name);
        Value.Load position = ops.word(pointer == null ? Value.ZERO : pointer.minus(1));
        Label outside = ops.label();
        Label overflow = ops.label();
        Label finished = ops.label();
        Value first = pointer == null ? Value.ZERO : position;
        ops.jumpIf(first, Relation.LESS, Value.ZERO, outside);
        ops.jumpIf(first, Relation.NOT_LESS, text.length(), outside);
        body.accept(position, overflow);
        Runnable storePointer = () -> Optional.ofNullable(pointer).ifPresent(item -> ops.set(item, position.plus(1)));
        storePointer.run();
        ops.jump(finished);
        ops.define(overflow);
        storePointer.run();
        ops.jump(outside);
        ops.define(finished);
        context.statements().phrases(phrases, outside);
    }

    /** The next field of an UNSTRING: where it ends, the length of its delimiter, and where the one after it starts. */
    private record Split(Value.Load end, Value.Load delimiterLength, Value.Load next) {}

    private void unstring(DataStatement.Unstring statement) {
        Place source = ops.pin(context.operands().characters(statement.source()));
        Value.Load tally = statement.tally() == null ? null : context.operands().pinnedCounter(statement.tally());
        withPointer(statement.pointer(), source, statement.phrases(), (position, overflow) -> {
            Split split = new Split(ops.word(), ops.word(), ops.word());
            List<Place> delimiters = statement.delimiters().stream()
                    .map(delimiter -> ops.pin(context.operands().characters(delimiter.text())))
                    .toList();
            Op.Perform findDelimiter =
                    ops.subroutine(() -> findDelimiter(source, position, statement.delimiters(), delimiters, split));
            IdentityHashMap<Expression.Name, Operand.Field> settled = settledReceivers(statement);
            Function<Expression.Name, Operand.Field> fields =
                    name -> settled.computeIfAbsent(name, context.operands()::target);
            Label exhausted = ops.label();
            for (DataStatement.Receiver receiver : statement.receivers()) {
                Operand.Field item = fields.apply(receiver.item());
                if (delimiters.isEmpty()) {
                    takeBySize(source, position, item, split);
                } else {
                    ops.add(findDelimiter);
                }
                deliver(receiver, fields, source, position, split);
                if (tally != null) {
                    ops.increase(tally, Value.ONE);
                }
                ops.set(position, split.next());
                ops.jumpIf(position, Relation.NOT_LESS, source.length(), exhausted);
            }
            ops.jump(overflow);
            ops.define(exhausted);
        });
    }

    private IdentityHashMap<Expression.Name, Operand.Field> settledReceivers(DataStatement.Unstring statement) {
        IdentityHashMap<Expression.Name, Operand.Field> settled = new IdentityHashMap<>();
        if (context.compilation().dialect().subscriptsReceiversFirst()) {
            statement.receivers().stream()
                    .flatMap(receiver -> Stream.of(receiver.item(), receiver.delimiter(), receiver.count()))
                    .filter(Objects::nonNull)
                    .forEach(name -> {
                        Operand.Field field = context.operands().target(name);
                        settled.put(name, field.at(ops.pin(field.place())));
                    });
        }
        return settled;
    }

    private void takeBySize(Place source, Value position, Operand.Field item, Split split) {
        Value size = item.type().format() instanceof Format.Fixed fixed && item.isNumeric()
                ? Value.of(fixed.digits())
                : item.place().length();
        ops.set(split.end(), position.plus(size));
        ops.when(split.end(), Relation.GREATER, source.length(), () -> ops.set(split.end(), source.length()));
        ops.set(split.next(), split.end());
    }

    private void deliver(
            DataStatement.Receiver receiver,
            Function<Expression.Name, Operand.Field> fields,
            Place source,
            Value position,
            Split split) {
        Value length = split.end().minus(position);
        context.moves().move(Operand.Field.text(source.part(position, length)), fields.apply(receiver.item()));
        if (receiver.delimiter() != null) {
            context.moves()
                    .move(
                            Operand.Field.text(source.part(split.end(), split.delimiterLength())),
                            fields.apply(receiver.delimiter()));
        }
        if (receiver.count() != null) {
            Operand.Field count = fields.apply(receiver.count());
            if (!count.isNumeric()) {
                throw context.wrongKind(receiver.count(), count, "a numeric item");
            }
            context.moves().store(length, count, false, null);
        }
    }

    /** The nearest delimiter counts; of two at one place, the first that was written. */
    private void findDelimiter(
            Place source, Value position, List<DataStatement.Delimiter> written, List<Place> delimiters, Split split) {
        Label found = ops.label();
        Value.Load end = split.end();
        ops.set(end, position);
        Label top = ops.here();
        ByteTables.skipToAny(ops, source, end, delimiters);
        ops.set(split.next(), end);
        ops.set(split.delimiterLength(), Value.ZERO);
        ops.jumpIf(end, Relation.NOT_LESS, source.length(), found);
        for (int i = 0; i < delimiters.size(); i++) {
            Place delimiter = delimiters.get(i);
            Label absent = ops.label();
            Label again = ops.here();
            ops.jumpIf(split.next().plus(delimiter.length()), Relation.GREATER, source.length(), absent);
            ops.jumpIf(source.part(split.next(), delimiter.length()), Relation.NOT_EQUAL, delimiter, absent);
            ops.set(split.delimiterLength(), delimiter.length());
            ops.increase(split.next(), delimiter.length());
            ops.jumpIf(
                    delimiter.length(),
                    Relation.GREATER,
                    Value.ZERO,
                    written.get(i).all() ? again : found);
            ops.define(absent);
            if (written.get(i).all()) {
                ops.jumpIf(split.next(), Relation.GREATER, end, found);
            }
        }
        ops.increase(end, Value.ONE);
        ops.jump(top);
        ops.define(found);
    }
}
