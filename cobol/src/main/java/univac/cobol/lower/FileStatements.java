package univac.cobol.lower;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Assignment;
import univac.cobol.data.DataFile;
import univac.cobol.data.Item;
import univac.cobol.data.Scope;
import univac.cobol.data.Symbol;
import univac.cobol.data.SystemName;
import univac.cobol.ir.Label;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.FileStatement;
import univac.cobol.syntax.Relation;
import univac.cobol.syntax.Statement;
import univac.cobol.syntax.Word;
import univac.os3.abi.FileCall;

/** OPEN, CLOSE, READ, WRITE, REWRITE, DELETE, START and SEEK. */
final class FileStatements {
    private static final Map<Relation, Integer> START_OPTIONS = Map.of(
            Relation.EQUAL,
            FileCall.EQUAL,
            Relation.GREATER,
            FileCall.GREATER,
            Relation.NOT_LESS,
            FileCall.NOT_LESS,
            Relation.LESS,
            FileCall.LESS,
            Relation.NOT_GREATER,
            FileCall.NOT_GREATER);

    private final Context context;
    private final Operations ops;
    private final FileRequests files;

    FileStatements(Context context) {
        this.context = context;
        this.ops = context.ops();
        this.files = context.files();
    }

    void enterRules(Statements statements) {
        statements.rule(
                FileStatement.Open.class,
                open -> open.files()
                        .forEach(opening -> onFile(
                                opening.file(),
                                (file, failed) -> files.open(
                                        file,
                                        opening.mode(),
                                        (opening.noRewind() ? FileCall.NO_REWIND : 0)
                                                | (opening.reversed() ? FileCall.REVERSED : 0),
                                        failed))));
        statements.rule(
                FileStatement.Close.class,
                close -> close.files()
                        .forEach(closing ->
                                onFile(closing.file(), (file, failed) -> files.close(file, closing.option(), failed))));
        statements.rule(FileStatement.Read.class, this::read);
        statements.rule(FileStatement.Write.class, this::write);
        statements.rule(FileStatement.Rewrite.class, this::rewrite);
        statements.rule(FileStatement.Delete.class, this::delete);
        statements.rule(FileStatement.Start.class, this::start);
        // SEEK is only advice, since READ and WRITE seek for themselves. UNLOCK comes here too, as no record is ever
        // locked.
        statements.rule(FileStatement.Seek.class, seek -> files.file(seek.file(), false));
    }

    private void onFile(Word name, BiConsumer<DataFile, Label> request) {
        context.diagnostics().attempt(() -> {
            DataFile file = files.file(name, false);
            Label failed = ops.label();
            request.accept(file, failed);
            ops.define(failed);
            context.debugging().fileUsed(file, null);
        });
    }

    /** The request falls through on success. It is told which failure the phrases take, and where others go. */
    @FunctionalInterface
    private interface Request {
        void make(FileRequests.@Nullable Expected expected, Label failed);
    }

    private void withPhrases(Statement.Phrases phrases, String statusClass, Request request) {
        Label exception = ops.label();
        Label failed = ops.label();
        request.make(phrases.on().isEmpty() ? null : new FileRequests.Expected(statusClass, exception), failed);
        context.statements().phrases(phrases, exception);
        ops.define(failed);
    }

    private void read(FileStatement.Read statement) {
        DataFile file = statement.previous() ? keyedFile(statement.file()) : files.file(statement.file(), false);
        if (statement.previous() && file.access() == Clause.Access.RANDOM) {
            throw context.badStatement("PREVIOUS needs dynamic or sequential access");
        }
        boolean keyed =
                file.access() == Clause.Access.RANDOM || (file.access() == Clause.Access.DYNAMIC && !statement.next());
        if (keyed) {
            giveKey(file, statement.key());
        } else if (statement.key() != null) {
            throw context.badStatement("KEY belongs to a READ by key, with random or dynamic access");
        }
        withPhrases(statement.phrases(), keyed ? FileRequests.INVALID_KEY : FileRequests.AT_END, (expected, failed) -> {
            Place record = statement.previous()
                    ? files.read(file, FileCall.READ_PREVIOUS, expected, failed)
                    : files.read(file, keyed ? FileCall.READ_KEY : FileCall.READ_NEXT, expected, failed);
            files.moveInto(file, record, statement.into());
            context.debugging().fileUsed(file, record);
        });
    }

    /** Tells data management which record is meant. The name is that of a key, or of the start of one. */
    private void giveKey(DataFile file, Expression.@Nullable Name name) {
        FileBlock block = new FileBlock(file);
        giveRecordNumber(file);
        if (file.keys().isEmpty()) {
            if (name != null
                    && !file.itemOf(Clause.RelativeKey.class)
                            .equals(Optional.of(context.scope().item(name)))) {
                throw context.reject(Problem.WRONG_KIND, name.position(), name.qualified(), "the file's RELATIVE KEY");
            }
            return;
        }
        Item prime = file.keys().get(0).item();
        Item item = name == null ? prime : context.scope().itemWithin(name, file);
        int number = IntStream.range(0, file.keys().size())
                .boxed()
                .filter(n -> Scope.isWithin(item, file)
                        && file.keys().get(n).item().offset() == item.offset()
                        && file.keys().get(n).item().size() >= item.size())
                .min(Comparator.comparing(n -> file.keys().get(n).item().size() != item.size()))
                .orElseThrow(() ->
                        context.badStatement(item.name().text() + " is not a key of the file, nor the start of one"));
        file.itemOf(Clause.SymbolicKey.class)
                .ifPresent(key -> ops.copy(context.operands().field(key).place(), prime.place()));
        ops.set(block.keyOfReference(), Value.of(number));
        ops.set(block.keyLength(), Value.of(item.size()));
    }

    private void giveRecordNumber(DataFile file) {
        file.itemOf(Clause.RelativeKey.class)
                .ifPresent(key -> ops.set(
                        new FileBlock(file).recordNumber(),
                        Moves.blanksAsZeros(context.operands().field(key).load())));
    }

    private void giveRecordNumberIfRandom(DataFile file) {
        if (file.access() != Clause.Access.SEQUENTIAL) {
            giveRecordNumber(file);
        }
    }

    private void write(FileStatement.Write statement) {
        DataFile file = files.fileOf(statement.record(), false);
        Operand.Field record = files.outgoing(statement.record(), statement.from());
        Value length = files.lengthOf(file, record);
        int spare = file.area().size() - record.place().size();
        if (file.isFixed()
                && spare > 0
                && (statement.motion() != null || file.assignment().device() == Assignment.Device.PRINTER)) {
            ops.fill(file.area().part(record.place().size(), spare), ' ');
        }
        Optional<Linage> linage = files.linage(file);
        if (linage.isPresent()) {
            writeOnPage(statement, file, linage.get(), length);
            return;
        }
        if (statement.endOfPage()) {
            throw context.badStatement("END-OF-PAGE needs a LINAGE clause in the file's description");
        }
        giveRecordNumberIfRandom(file);
        withPhrases(statement.phrases(), FileRequests.INVALID_KEY, (expected, failed) -> {
            if (statement.motion() == null) {
                files.put(file, FileCall.WRITE, FileCall.NO_MOTION, length);
            } else if (statement.motion().positioning() || isControlCharacter(statement.motion())) {
                position(file, statement.motion(), length);
            } else {
                advance(file, statement.motion(), length);
            }
            countRepeatAsOutOfSequence(file);
            files.check(file, expected, failed);
            if (file.access() == Clause.Access.SEQUENTIAL) {
                files.deliver(file, Clause.RelativeKey.class, new FileBlock(file).recordNumber());
            }
        });
    }

    /** Keys written in sequence must ascend. Data management tells a repeated prime key from a lower one; COBOL does not. */
    private void countRepeatAsOutOfSequence(DataFile file) {
        if (file.access() == Clause.Access.SEQUENTIAL
                && file.keys().stream().filter(key -> !key.duplicates()).count() == 1) {
            Place status = new FileBlock(file).status();
            ops.when(status, Relation.EQUAL, "22", () -> ops.copy("21", status));
        }
    }

    /** Before POSITIONING had its own word, AFTER ADVANCING took an item with the control character too. */
    private boolean isControlCharacter(FileStatement.Motion motion) {
        return !motion.before()
                && motion.amount() instanceof Expression.Name name
                && !context.scope().candidates(name).isEmpty()
                && context.scope().resolve(name) instanceof Item item
                && item.size() == 1
                && item.type().format() == null;
    }

    private void advance(DataFile file, FileStatement.Motion motion, Value length) {
        Optional<SystemName> channel = channel(motion.amount());
        if (motion.amount() == null
                || channel.filter(name -> name.kind() == SystemName.Kind.CHANNEL)
                        .isPresent()) {
            Value code = Value.of(channel.map(SystemName::number).orElse(FileBlock.TOP_OF_FORM));
            files.print(file, motion.before() ? FileCall.PRINT_THEN_SKIP : FileCall.SKIP_THEN_PRINT, code, length);
        } else {
            Value lines = channel.isPresent()
                    ? Value.ZERO
                    : lineCount(context.operands().integer(motion.amount()));
            files.print(file, motion.before() ? FileCall.PRINT_THEN_SPACE : FileCall.SPACE_THEN_PRINT, lines, length);
        }
    }

    /** The control block has a halfword for it, so a greater count must not wrap round. */
    private Value lineCount(Value lines) {
        BigInteger most = BigInteger.valueOf(Short.MAX_VALUE + 1L);
        if (Shape.of(lines)
                .filter(shape -> shape.at(0).bound().compareTo(most) <= 0)
                .isPresent()) {
            return lines;
        }
        Value.Load count = ops.word(lines);
        ops.when(
                count,
                Relation.GREATER,
                Value.of(Short.MAX_VALUE),
                () -> ops.fail("A WRITE CANNOT ADVANCE MORE THAN 32767 LINES"));
        return count;
    }

    private Optional<SystemName> channel(@Nullable Expression amount) {
        if (amount instanceof Expression.Name name
                && context.scope().candidates(name).isEmpty()) {
            return SystemName.of(name.first())
                    .filter(system ->
                            system.kind() == SystemName.Kind.CHANNEL || system.kind() == SystemName.Kind.NO_SPACING);
        }
        if (!(amount instanceof Expression.Name name
                && context.scope().resolve(name) instanceof Symbol.Mnemonic mnemonic)) {
            return Optional.empty();
        }
        if (mnemonic.device().kind() != SystemName.Kind.CHANNEL
                && mnemonic.device().kind() != SystemName.Kind.NO_SPACING) {
            throw context.reject(
                    Problem.WRONG_KIND,
                    name.position(),
                    name.qualified(),
                    "the name of a printer channel, such as SYSCHAN-1,");
        }
        return Optional.of(mnemonic.device());
    }

    /** POSITIONING puts a control character in the first byte of the record. */
    private void position(DataFile file, FileStatement.Motion motion, Value length) {
        if (motion.before()) {
            throw context.badStatement("POSITIONING goes only with AFTER");
        }
        Operand amount = motion.amount() == null
                ? new Operand.Computed(Value.ZERO)
                : context.operands().operand(motion.amount());
        Place control = file.area().part(0, 1);
        if (amount instanceof Operand.Field field && field.place().size() == 1) {
            ops.copy(field.place(), control);
        } else {
            int lines = IntStream.rangeClosed(0, 3)
                    .filter(n -> amount.isNumeric()
                            && context.operands().value(amount).equals(Value.of(n)))
                    .findFirst()
                    .orElseThrow(() -> context.badStatement("POSITIONING takes 0 to 3, or an item of one character"));
            ops.copy("1 0-".substring(lines, lines + 1), control);
        }
        files.print(file, FileCall.BY_CONTROL_CHARACTER, Value.ZERO, length);
    }

    private void writeOnPage(FileStatement.Write statement, DataFile file, Linage linage, Value length) {
        FileStatement.Motion motion = statement.motion();
        if (motion != null && (motion.positioning() || channel(motion.amount()).isPresent())) {
            throw context.badStatement("a file with LINAGE advances only by lines or by PAGE");
        }
        Value lines = motion == null
                ? Value.ONE
                : motion.amount() == null ? null : ops.word(context.operands().integer(motion.amount()));
        boolean before = motion != null && motion.before();
        Label failed = ops.label();
        Label endOfPage = ops.label();
        if (!before) {
            linage.advance(lines);
        }
        files.print(file, FileCall.PRINT_THEN_SPACE, Value.ZERO, length);
        files.check(file, null, failed);
        if (before) {
            linage.advance(lines);
        }
        linage.jumpAtEndOfPage(endOfPage);
        context.statements().phrases(statement.phrases(), endOfPage);
        ops.define(failed);
    }

    private void rewrite(FileStatement.Rewrite statement) {
        DataFile file = files.fileOf(statement.record(), false);
        Value length = files.lengthOf(file, files.outgoing(statement.record(), statement.from()));
        giveRecordNumberIfRandom(file);
        withPhrases(statement.phrases(), FileRequests.INVALID_KEY, (expected, failed) -> {
            files.put(file, FileCall.REWRITE, 0, length);
            files.check(file, expected, failed);
        });
    }

    private void delete(FileStatement.Delete statement) {
        DataFile file = keyedFile(statement.file());
        giveRecordNumberIfRandom(file);
        keyedRequest(file, FileCall.DELETE, 0, statement.phrases());
    }

    private void start(FileStatement.Start statement) {
        DataFile file = keyedFile(statement.file());
        if (!START_OPTIONS.containsKey(statement.relation())) {
            throw context.unsupported("START with a key that is NOT EQUAL");
        }
        giveKey(file, statement.key());
        keyedRequest(
                file,
                FileCall.START,
                START_OPTIONS.getOrDefault(statement.relation(), FileCall.EQUAL),
                statement.phrases());
    }

    private DataFile keyedFile(Word name) {
        DataFile file = files.file(name, false);
        if (file.organization() == Clause.Organization.SEQUENTIAL) {
            throw context.reject(Problem.WRONG_KIND, name.position(), name.text(), "a relative or indexed file");
        }
        return file;
    }

    private void keyedRequest(DataFile file, int request, int option, Statement.Phrases phrases) {
        withPhrases(phrases, FileRequests.INVALID_KEY, (expected, failed) -> {
            files.issue(file, request, option);
            context.debugging().fileUsed(file, null);
            files.check(file, expected, failed);
        });
    }
}
