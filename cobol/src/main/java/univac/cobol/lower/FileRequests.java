package univac.cobol.lower;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Alphabet;
import univac.cobol.data.DataFile;
import univac.cobol.data.Item;
import univac.cobol.data.Symbol;
import univac.cobol.data.Type;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Service;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Environment;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.FileStatement;
import univac.cobol.syntax.Relation;
import univac.cobol.syntax.Use;
import univac.cobol.syntax.Word;
import univac.os3.abi.FileCall;

/** Requests to data management, and what follows each: the status, the declaratives, or the end of the job. */
final class FileRequests {
    /** The first digit of a status. */
    static final String SUCCESS = "0";

    static final String AT_END = "1";
    static final String INVALID_KEY = "2";

    private static final String WRONG_LENGTH = "04";

    /** The kind of failure that a statement deals with itself, and where it does so. */
    record Expected(String statusClass, Label label) {}

    private final Context context;
    private final Operations ops;
    private final Set<DataFile> printed = new HashSet<>();
    private final Map<Item, DataFile> namedByItem = new HashMap<>();
    private final Map<DataFile, Linage> linages = new HashMap<>();
    private final Map<Environment.Rerun, Value.Load> rerunCounts = new HashMap<>();

    FileRequests(Context context, Operations ops) {
        this.context = context;
        this.ops = ops;
        context.program()
                .files()
                .forEach(file -> file.itemOf(Clause.Assign.class).ifPresent(item -> namedByItem.put(item, file)));
    }

    DataFile file(Word name, boolean sort) {
        DataFile file = context.scope().resolve(Expression.Name.of(name), DataFile.class, "a file-name");
        if (file.isSort() != sort) {
            throw context.reject(
                    Problem.WRONG_KIND,
                    name.position(),
                    name.text(),
                    sort ? "a file with an SD entry" : "a file with an FD entry");
        }
        return file;
    }

    /** The file whose record this is. */
    DataFile fileOf(Expression.Name record, boolean sort) {
        Symbol named = context.scope().resolve(record);
        if (named.owner() instanceof DataFile file
                && file.isSort() == sort
                && !file.labelRecords().contains(named)) {
            return file;
        }
        throw context.reject(
                Problem.WRONG_KIND,
                record.position(),
                record.qualified(),
                "the name of a record under an " + (sort ? "SD" : "FD") + " entry");
    }

    /** The program that declares a file keeps what is known of it. */
    private FileRequests declarer(DataFile file) {
        return context.outwards().stream()
                .filter(program -> program.scope().equals(file.scope()))
                .findFirst()
                .orElseThrow()
                .files();
    }

    void notePrinted(DataFile file) {
        declarer(file).printed.add(file);
    }

    Optional<Linage> linage(DataFile file) {
        FileRequests declarer = declarer(file);
        return file.find(Clause.Linage.class)
                .map(clause ->
                        declarer.linages.computeIfAbsent(file, unused -> new Linage(declarer.context, file, clause)));
    }

    void fillInBlocks() {
        for (DataFile file : context.program().files()) {
            if (!file.isSort()) {
                new FileBlock(file).fillIn(ops, printed.contains(file));
                context.labels().attach(file);
            }
        }
    }

    void closeAll() {
        for (DataFile file : context.program().files()) {
            if (!file.isSort() && !file.isExternal()) {
                ops.when(
                        new FileBlock(file).openMode(),
                        Relation.NOT_EQUAL,
                        Value.ZERO,
                        () -> issue(file, FileCall.CLOSE, 0));
            }
        }
    }

    /** Makes the request, and nothing more. */
    void issue(DataFile file, int request, int option) {
        ops.supervisor(Service.FILE, Value.of(FileCall.request(request, option)), new Value.AddressOf(file.control()));
    }

    /** Falls through on success. After any failure that is not expected has been dealt with, goes to the label. */
    void check(DataFile file, @Nullable Expected expected, Label failed) {
        FileBlock block = new FileBlock(file);
        file.itemOf(Clause.FileStatus.class)
                .ifPresent(status -> ops.copy(
                        block.status(), context.operands().field(status).place()));
        Place statusClass = block.status().part(0, 1);
        ops.when(statusClass, Relation.NOT_EQUAL, SUCCESS, () -> {
            if (expected != null) {
                ops.jumpIf(statusClass, Relation.EQUAL, expected.statusClass(), expected.label());
            }
            dealWithError(file, failed);
        });
    }

    /** A program's own procedures come first, the file's before the mode's; then the global ones, going outwards. */
    private void dealWithError(DataFile file, Label failed) {
        for (Context program : context.outwards()) {
            List<Procedures.Declarative> applicable = program.procedures().declaratives().stream()
                    .filter(declarative ->
                            declarative.use() instanceof Use.OnError use && (use.global() || program.equals(context)))
                    .sorted(Comparator.comparing(declarative ->
                            ((Use.OnError) declarative.use()).files().mode() != null))
                    .toList();
            for (Procedures.Declarative declarative : applicable) {
                whenServed(file, program, ((Use.OnError) declarative.use()).files(), () -> {
                    program.procedures().perform(declarative.section(), declarative.section(), "USE PROCEDURE");
                    ops.jump(failed);
                });
            }
        }
        if (file.itemOf(Clause.FileStatus.class).isEmpty()) {
            issue(file, FileCall.ABANDON, 0);
        }
        ops.jump(failed);
    }

    void whenServed(DataFile file, Context program, Use.Files files, Runnable body) {
        if (files.mode() != null) {
            ops.when(new FileBlock(file).intendedMode(), Relation.EQUAL, Value.of(FileBlock.code(files.mode())), body);
        } else if (isNamed(file, program, files)) {
            body.run();
        }
    }

    boolean isNamed(DataFile file, Context program, Use.Files files) {
        return files.names().stream()
                .anyMatch(name ->
                        program.scope().candidates(Expression.Name.of(name)).contains(file));
    }

    void checkDeclaratives() {
        reruns().forEach(rerun -> context.diagnostics()
                .attempt(() ->
                        context.scope().resolve(Expression.Name.of(rerun.file()), DataFile.class, "a file-name")));
        for (Procedures.Declarative declarative : context.procedures().declaratives()) {
            Use use = declarative.use();
            Use.Files files = use instanceof Use.OnError error
                    ? error.files()
                    : use instanceof Use.OnLabels labels ? labels.files() : null;
            if (files != null) {
                files.names().forEach(name -> context.diagnostics().attempt(() -> file(name, false)));
            }
        }
    }

    void open(DataFile file, FileStatement.OpenMode mode, int options, Label failed) {
        FileBlock block = new FileBlock(file);
        ops.set(block.intendedMode(), Value.of(FileBlock.code(mode)));
        file.itemOf(Clause.FileName.class)
                .ifPresent(
                        item -> block.rename(ops, context.operands().field(item).place()));
        context.labels().atEnd(file, true, true);
        issue(file, FileCall.OPEN, FileBlock.code(mode) | options);
        check(file, null, failed);
        context.labels().atEnd(file, true, false);
        if (mode == FileStatement.OpenMode.OUTPUT || mode == FileStatement.OpenMode.EXTEND) {
            linage(file).ifPresent(Linage::startPage);
        }
    }

    void close(DataFile file, FileStatement.CloseOption option, Label failed) {
        boolean wholeFile =
                option != FileStatement.CloseOption.REEL && option != FileStatement.CloseOption.REEL_FOR_REMOVAL;
        if (wholeFile) {
            context.labels().atEnd(file, false, true);
        }
        issue(file, FileCall.CLOSE, FileBlock.code(option));
        check(file, null, failed);
        if (wholeFile) {
            context.labels().atEnd(file, false, false);
        }
    }

    /** Reads, and sets the items that a READ sets. Gives the record. */
    Place read(DataFile file, int request, @Nullable Expected expected, Label failed) {
        FileBlock block = new FileBlock(file);
        countForRerun(file);
        issue(file, request, 0);
        if (file.isLineSequential()) {
            // A line has no length to disagree with.
            ops.when(block.status(), Relation.EQUAL, WRONG_LENGTH, () -> ops.copy("00", block.status()));
        }
        check(file, expected, failed);
        if (file.isLineSequential()) {
            ops.fill(file.area().from(block.length()), ' ');
            if (file.itemOf(Clause.RecordSize.class).isPresent()) {
                deliver(file, Clause.RecordSize.class, ByteTables.trimmedLength(ops, file.area()));
            }
            return file.area();
        }
        Place record = file.isFixed() ? file.area() : file.area().withLength(block.length());
        codeSet(file).ifPresent(alphabet -> ops.add(new Op.Translate(record, alphabet.characters())));
        deliver(file, Clause.RecordSize.class, block.length());
        if (request != FileCall.READ_KEY) {
            deliver(file, Clause.RelativeKey.class, block.recordNumber());
        }
        return record;
    }

    /** A checkpoint is taken just before the record that would pass the count. */
    private void countForRerun(DataFile file) {
        FileRequests declarer = declarer(file);
        context.compared(declarer.reruns().size());
        for (Environment.Rerun rerun : declarer.reruns()) {
            if (rerun.file().text().equals(file.name().text())) {
                context.activation().refuseIfRecursive("RERUN");
                Value.Load count = declarer.rerunCounts.computeIfAbsent(rerun, unused -> ops.word());
                ops.when(count, Relation.EQUAL, Value.of(rerun.records()), () -> {
                    ops.set(count, Value.ZERO);
                    ops.supervisor(Service.CHKPT, Value.ZERO, Value.ZERO);
                });
                ops.increase(count, Value.ONE);
            }
        }
    }

    private List<Environment.Rerun> reruns() {
        return context.program().source().environment().reruns();
    }

    void deliver(DataFile file, Class<? extends Clause> clause, Value value) {
        file.itemOf(clause)
                .ifPresent(item -> ops.set(context.operands().field(item).load(), value));
    }

    /** Writes or rewrites the record area, in the file's code. */
    void put(DataFile file, int request, int option, Value length) {
        if (request == FileCall.WRITE) {
            countForRerun(file);
        }
        if (file.isLineSequential()) {
            giveLineLength(file, request, length);
        } else {
            ops.set(new FileBlock(file).length(), file.isFixed() ? file.area().length() : length);
        }
        codeSet(file).ifPresent(alphabet -> ops.add(new Op.Translate(file.area(), alphabet.ranks())));
        issue(file, request, option);
        codeSet(file).ifPresent(alphabet -> ops.add(new Op.Translate(file.area(), alphabet.characters())));
    }

    /** A line loses its trailing blanks, but keeps one character, and when rewritten the length that it had. */
    private void giveLineLength(DataFile file, int request, Value length) {
        Value.Load given = new FileBlock(file).length();
        Value.Load wanted = ops.word(length);
        ops.when(
                wanted,
                Relation.NOT_GREATER,
                file.area().length(),
                () -> ops.set(wanted, ByteTables.trimmedLength(ops, file.area().withLength(wanted))));
        if (request == FileCall.WRITE) {
            ops.set(given, Value.ONE);
            ops.when(
                    wanted,
                    Relation.EQUAL,
                    Value.ZERO,
                    () -> ops.copy(" ", file.area().part(0, 1)));
        }
        ops.when(wanted, Relation.GREATER, given, () -> ops.set(given, wanted));
    }

    /** Warns, once, of a statement that stores into the item which an ASSIGN clause names. */
    void noteChanged(Item item, Expression.Name where) {
        DataFile file = context.outwards().stream()
                .map(program -> program.files().namedByItem.get(item))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (file != null && context.isFirst(file)) {
            context.diagnostics()
                    .report(
                            Problem.FILE_NAME_CHANGED,
                            where.position(),
                            item.name().text(),
                            file.name().text());
        }
    }

    /** Moves the paper, with or without a record. */
    void print(DataFile file, int option, Value lines, Value length) {
        notePrinted(file);
        ops.set(new FileBlock(file).lines(), lines);
        put(file, FileCall.WRITE, option, length);
    }

    private static Optional<Alphabet> codeSet(DataFile file) {
        return file.find(Clause.CodeSet.class)
                .map(clause -> file.scope().alphabet(clause.alphabet()))
                .filter(alphabet -> !alphabet.isNative());
    }

    /** The length to be written: the DEPENDING ON item if the file has one, and otherwise the record's own. */
    Value lengthOf(DataFile file, Operand.Field record) {
        return file.itemOf(Clause.RecordSize.class)
                .<Value>map(item -> context.operands().field(item).load())
                .orElse(record.place().length());
    }

    /** INTO is a group move, unless the file has one record and that is elementary. */
    void moveInto(DataFile file, Place record, Expression.@Nullable Name into) {
        if (into != null) {
            Type type = file.records().size() == 1 && file.records().get(0).size() == record.size()
                    ? file.records().get(0).type()
                    : Type.GROUP;
            context.moves()
                    .move(
                            new Operand.Field("The record", record, type),
                            context.operands().target(into));
        }
    }

    /** The record that a WRITE, REWRITE or RELEASE names, after the move of its FROM phrase. */
    Operand.Field outgoing(Expression.Name record, @Nullable Expression from) {
        if (from != null) {
            context.moves()
                    .move(context.operands().operand(from), context.operands().target(record));
        }
        context.operands().target(record);
        context.debugging().flush();
        return context.operands().field(context.scope().item(record));
    }
}
