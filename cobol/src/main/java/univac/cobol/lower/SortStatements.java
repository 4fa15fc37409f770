package univac.cobol.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.DataFile;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Service;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.FileStatement;
import univac.cobol.syntax.Relation;
import univac.os3.abi.FileCall;

/**
 * SORT, MERGE, RELEASE and RETURN, as requests of the subroutine sort. It keeps equal keys in order, so a merge is a sort
 * of its files in turn.
 */
final class SortStatements {
    private static final int OPEN = 1;
    private static final int RELEASE = 2;
    private static final int END_INPUT = 3;
    private static final int RETURN = 4;
    private static final int CLOSE = 7;

    private static final int LENGTH_FIELD = 4;
    private static final Format HALFWORD = Format.HALFWORD;

    private final Context context;
    private final Operations ops;
    private final FileRequests files;
    private final Map<DataFile, Place> variableRecords = new HashMap<>();

    SortStatements(Context context) {
        this.context = context;
        this.ops = context.ops();
        this.files = context.files();
    }

    void enterRules(Statements statements) {
        statements.rule(FileStatement.Sort.class, this::sort);
        statements.rule(FileStatement.Release.class, statement -> {
            DataFile file = files.fileOf(statement.record(), true);
            release(file, files.lengthOf(file, files.outgoing(statement.record(), statement.from())));
        });
        statements.rule(FileStatement.Return.class, statement -> {
            DataFile file = files.file(statement.file(), true);
            Label atEnd = ops.label();
            files.moveInto(file, next(file, atEnd), statement.into());
            context.statements().phrases(statement.phrases(), atEnd);
        });
    }

    private void sort(FileStatement.Sort statement) {
        DataFile file = files.file(statement.file(), true);
        SortKeys keys =
                SortKeys.ofFile(context, file, statement.keys(), SortKeys.alphabet(context, statement.alphabet()));
        Place table = new SortParameters(context, file, keys.keys(), keys.alphabet()).build(passed(file));
        Label resumed = ops.label();
        ops.jumpIf(request(OPEN, table), Relation.NOT_EQUAL, Value.ZERO, resumed);
        String verb = context.verb().text();
        if (statement.input().procedure() != null) {
            context.procedures().perform(statement.input().procedure(), verb + " INPUT");
        }
        statement
                .input()
                .files()
                .forEach(name -> using(file, files.file(name, false), verb.equals("MERGE") ? keys : null));
        ops.add(new Op.Evaluate(request(END_INPUT, table)));
        ops.define(resumed);
        if (statement.output().procedure() != null) {
            context.procedures().perform(statement.output().procedure(), verb + " OUTPUT");
        } else {
            giving(
                    file,
                    statement.output().files().stream()
                            .map(name -> files.file(name, false))
                            .toList());
        }
        ops.add(new Op.Evaluate(request(CLOSE, table)));
    }

    /** @param order the keys by which the file must be in order already, for a merge */
    private void using(DataFile sort, DataFile input, @Nullable SortKeys order) {
        Label atEnd = ops.label();
        Label done = ops.label();
        files.open(input, FileStatement.OpenMode.INPUT, 0, done);
        Value.Load count = order == null ? null : ops.word(Value.ZERO);
        Label top = ops.here();
        Place record =
                files.read(input, FileCall.READ_NEXT, new FileRequests.Expected(FileRequests.AT_END, atEnd), atEnd);
        ops.copy(record, sort.area());
        if (order != null && count != null) {
            checkOrder(order, sort.area(), input, count);
        }
        release(sort, atMost(record.length(), sort.area().size()));
        ops.jump(top);
        ops.define(atEnd);
        files.close(input, FileStatement.CloseOption.PLAIN, done);
        ops.define(done);
    }

    private void checkOrder(SortKeys order, Place record, DataFile input, Value.Load count) {
        Place previous = ops.allocate(record.size());
        Label early = ops.label();
        Label sound = ops.label();
        ops.increase(count, Value.ONE);
        ops.jumpIf(count, Relation.EQUAL, Value.ONE, sound);
        order.jumpIfBefore(record, previous, early);
        ops.jump(sound);
        ops.define(early);
        context.fail(
                Place.constant("MERGE NEEDS " + input.name().text() + " IN THE ORDER OF ITS KEYS, BUT RECORD "),
                new RunTimeText(context).number(count),
                Place.constant(" IS OUT OF ORDER"));
        ops.define(sound);
        ops.copy(record, previous);
    }

    private Value atMost(Value length, int greatest) {
        Value.Load limited = ops.word(length);
        ops.when(limited, Relation.GREATER, Value.of(greatest), () -> ops.set(limited, Value.of(greatest)));
        return limited;
    }

    private void giving(DataFile sort, List<DataFile> outputs) {
        Label atEnd = ops.label();
        outputs.forEach(output -> files.open(output, FileStatement.OpenMode.OUTPUT, 0, atEnd));
        Value.Load count = ops.word(Value.ZERO);
        Label top = ops.here();
        Place record = next(sort, atEnd);
        ops.increase(count, Value.ONE);
        for (DataFile output : outputs) {
            ops.copy(record, output.area());
            ops.set(new FileBlock(output).recordNumber(), count);
            files.put(
                    output,
                    FileCall.WRITE,
                    FileCall.NO_MOTION,
                    output.isFixed()
                            ? output.area().length()
                            : atMost(record.length(), output.area().size()));
            files.check(output, null, atEnd);
            files.deliver(output, Clause.RelativeKey.class, count);
        }
        ops.jump(top);
        ops.define(atEnd);
        for (DataFile output : outputs) {
            Label closed = ops.label();
            files.close(output, FileStatement.CloseOption.PLAIN, closed);
            ops.define(closed);
        }
    }

    private void release(DataFile file, Value length) {
        Place passed = passed(file);
        if (!file.isFixed()) {
            Value.Load bytes = ops.word(length);
            ops.set(new Value.Load(passed.part(0, HALFWORD.size()), HALFWORD), bytes.plus(Value.of(LENGTH_FIELD)));
            ops.copy(
                    file.area().withLength(bytes),
                    passed.part(LENGTH_FIELD, file.area().size()).withLength(bytes));
        }
        ops.add(new Op.Evaluate(request(RELEASE, passed)));
    }

    /** The sort puts a fixed record straight into the record area. */
    private Place next(DataFile file, Label atEnd) {
        Value.Load address = ops.word(new Value.Supervisor(Service.SORT, Value.of(RETURN), Value.ZERO));
        ops.jumpIf(address, Relation.EQUAL, Value.ZERO, atEnd);
        if (file.isFixed()) {
            files.deliver(file, Clause.RecordSize.class, file.area().length());
            return file.area();
        }
        Place given = address.place().pointee(LENGTH_FIELD + file.area().size());
        Value.Load bytes =
                ops.word(new Value.Load(given.part(0, HALFWORD.size()), HALFWORD).minus(Value.of(LENGTH_FIELD)));
        ops.copy(
                given.part(LENGTH_FIELD, file.area().size()).withLength(bytes),
                file.area().withLength(bytes));
        files.deliver(file, Clause.RecordSize.class, bytes);
        return file.area().withLength(bytes);
    }

    /** Where a record lies as the sort sees it. A variable one has its length in front. */
    private Place passed(DataFile file) {
        return file.isFixed()
                ? file.area()
                : variableRecords.computeIfAbsent(
                        file, unused -> ops.allocate(LENGTH_FIELD + file.area().size()));
    }

    private static Value request(int request, Place operand) {
        return new Value.Supervisor(Service.SORT, Value.of(request), new Value.AddressOf(operand));
    }
}
