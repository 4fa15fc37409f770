package univac.cobol.lower;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Alphabet;
import univac.cobol.data.DataFile;
import univac.cobol.data.Item;
import univac.cobol.data.Scope;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Service;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.FileStatement;
import univac.cobol.syntax.Relation;

/** SORT, MERGE, RELEASE and RETURN. The sort keeps equal keys in order, so a merge is a sort of its files in turn. */
final class SortStatements {
    private static final int BEGIN = 1;
    private static final int RELEASE = 2;
    private static final int RETURN = 3;
    private static final int END = 4;

    private static final int KEY_SIZE = 8;
    private static final int DESCENDING = 0x80;
    private static final Map<Format.Sign, Integer> ZONED_FORMATS =
            Map.of(Format.Sign.LEADING, 2, Format.Sign.LEADING_SEPARATE, 3, Format.Sign.TRAILING_SEPARATE, 4);

    private final Context context;
    private final Operations ops;
    private final FileRequests files;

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
        Alphabet alphabet = statement.alphabet() == null
                ? context.program().specialNames().collatingSequence()
                : context.scope().alphabet(statement.alphabet());
        List<Value> block = List.of(
                new Value.AddressOf(file.area()),
                Value.ZERO,
                file.area().length(),
                alphabet.isNative() ? Value.ZERO : new Value.AddressOf(alphabet.ranks()),
                Value.of(statement.keys().size()),
                new Value.AddressOf(keys(file, statement.keys())));
        ops.copy(ops.words(block), file.control().part(0, block.size() * Format.WORD.size()));
        ops.add(new Op.Evaluate(request(file, BEGIN)));
        String verb = context.verb().text();
        if (statement.input().procedure() != null) {
            context.procedures().perform(statement.input().procedure(), verb + " INPUT");
        }
        statement.input().files().forEach(name -> using(file, files.file(name, false)));
        if (statement.output().procedure() != null) {
            context.procedures().perform(statement.output().procedure(), verb + " OUTPUT");
        } else {
            giving(
                    file,
                    statement.output().files().stream()
                            .map(name -> files.file(name, false))
                            .toList());
        }
        ops.add(new Op.Evaluate(request(file, END)));
    }

    private Place keys(DataFile file, List<Clause.Key> keys) {
        ByteBuffer table = ByteBuffer.allocate(KEY_SIZE * keys.size());
        for (Clause.Key key : keys) {
            Item item = context.scope().itemWithin(key.item(), file);
            if (!Scope.isWithin(item, file) || !item.tables().isEmpty()) {
                throw context.reject(
                        Problem.WRONG_KIND,
                        key.item().position(),
                        key.item().qualified(),
                        "an item in the sort file's record, outside any table,");
            }
            table.putShort((short) item.offset()).putShort((short) item.size());
            table.put((byte) keyFormat(item.type().format()))
                    .put((byte) (key.descending() ? DESCENDING : 0))
                    .putShort((short) 0);
        }
        return Place.constant(table.array());
    }

    /** The codes are those of docs/supervisor-calls.md. */
    private static int keyFormat(@Nullable Format format) {
        if (format instanceof Format.Zoned zoned) {
            return ZONED_FORMATS.getOrDefault(zoned.sign(), 1);
        }
        if (format instanceof Format.Binary binary) {
            return binary.signed() ? 6 : 7;
        }
        return format instanceof Format.Packed ? 5 : format instanceof Format.Floating ? 8 : 0;
    }

    private void using(DataFile sort, DataFile input) {
        Label atEnd = ops.label();
        Label done = ops.label();
        files.open(input, FileStatement.OpenMode.INPUT, 0, done);
        Label top = ops.here();
        Place record = files.read(input, false, new FileRequests.Expected(FileRequests.AT_END, atEnd), atEnd);
        ops.copy(record, sort.area());
        release(sort, atMost(record.length(), sort.area().size()));
        ops.jump(top);
        ops.define(atEnd);
        files.close(input, FileStatement.CloseOption.PLAIN, done);
        ops.define(done);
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
                    FileBlock.WRITE,
                    FileBlock.NO_MOTION,
                    output.isFixed()
                            ? output.area().length()
                            : atMost(record.length(), output.area().size()));
            files.check(output, null, atEnd);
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
        ops.set(length(file), file.isFixed() ? file.area().length() : length);
        ops.add(new Op.Evaluate(request(file, RELEASE)));
    }

    private Place next(DataFile file, Label atEnd) {
        ops.jumpIf(request(file, RETURN), Relation.EQUAL, Value.ZERO, atEnd);
        files.deliver(file, Clause.RecordSize.class, length(file));
        return file.isFixed() ? file.area() : file.area().withLength(length(file));
    }

    private static Value.Load length(DataFile file) {
        return new Value.Load(file.control().part(Format.WORD.size(), Format.WORD.size()), Format.WORD);
    }

    private static Value request(DataFile file, int request) {
        return new Value.Supervisor(Service.SORT, Value.of(request), new Value.AddressOf(file.control()));
    }
}
