package univac.cobol.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import univac.cobol.ir.Place;
import univac.cobol.source.Abandoned;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Problem;
import univac.cobol.source.Token;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Entry;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Program;
import univac.cobol.syntax.Word;

/** Joins each SELECT entry to its description, and checks their clauses. */
final class FileChecker {
    /** The width of a report's line, where the file has no records to say otherwise. */
    private static final int PRINT_LINE = 132;

    private static final int GREATEST_RECORD = 32_760;

    private final Compilation compilation;
    private final Diagnostics diagnostics;
    private final Scope scope;
    private final Records records;

    FileChecker(Compilation compilation, Scope scope, Records records) {
        this.compilation = compilation;
        this.diagnostics = compilation.diagnostics();
        this.scope = scope;
        this.records = records;
    }

    List<DataFile> define(Program program) {
        Map<String, Entry> selects = new LinkedHashMap<>();
        for (Entry select : program.environment().selects()) {
            if (selects.put(select.name().text(), select) != null) {
                diagnostics.report(
                        Problem.DUPLICATE,
                        select.position(),
                        "File " + select.name().text());
            }
        }
        List<DataFile> files = new ArrayList<>();
        for (Program.Description description : program.data().files()) {
            Word name = description.header().name();
            Entry select = selects.remove(name.text());
            if (select == null) {
                fault(name, "has no SELECT entry in FILE-CONTROL, or is described twice");
                select = new Entry(0, name, List.of(Clause.Flag.FAULTY));
            }
            files.add(define(select, description));
        }
        for (Entry select : selects.values()) {
            fault(select.name(), "has no FD or SD entry in the FILE SECTION");
            files.add(define(
                    select,
                    new Program.Description(
                            new Entry(0, select.name(), List.of(Clause.Flag.FAULTY)), false, List.of())));
        }
        allocate(files, program.environment().sameRecordAreas());
        return files;
    }

    private DataFile define(Entry select, Program.Description description) {
        DataFile file = new DataFile(select, description, scope, compilation.operations());
        scope.define(file);
        file.addRecords(records.build(description.records(), file));
        List.copyOf(file.records()).stream()
                .filter(record -> isLabel(file, record))
                .forEach(record -> addLabel(file, record));
        if (file.find(Clause.Linage.class).isPresent()) {
            file.name(Clause.Linage.class, Registers.counter("LINAGE-COUNTER", file, scope, compilation));
        }
        if (!file.has(Clause.Flag.FAULTY) && file.find(Clause.Assign.class).isEmpty()) {
            fault(select.name(), "needs an ASSIGN clause");
        }
        if (!file.has(Clause.Flag.FAULTY)
                && file.records().isEmpty()
                && file.find(Clause.Reports.class).isEmpty()) {
            fault(file.name(), "has no record description");
        }
        return file;
    }

    private static boolean isLabel(DataFile file, Item record) {
        return file.find(Clause.LabelRecords.class).stream()
                .flatMap(clause -> clause.names().stream())
                .anyMatch(name -> name.text().equals(record.name().text()));
    }

    private void addLabel(DataFile file, Item record) {
        if (record.size() > DataFile.LABEL_SIZE) {
            fault(file.name(), "has a label record of more than " + DataFile.LABEL_SIZE + " characters");
        }
        file.addLabelRecord(record, compilation.operations());
    }

    private void resolveLabels(DataFile file, List<Item> linkage) {
        for (Word name : file.find(Clause.LabelRecords.class)
                .map(Clause.LabelRecords::names)
                .orElse(List.of())) {
            Item record = scope.itemWithin(Expression.Name.of(name), file);
            if (linkage.contains(record)) {
                addLabel(file, record);
            } else if (!file.labelRecords().contains(record)) {
                throw diagnostics.abandon(
                        Problem.WRONG_KIND,
                        name.position(),
                        name.text(),
                        "a record of this file or of the LINKAGE SECTION");
            }
        }
    }

    private void allocate(List<DataFile> files, List<List<Word>> sameAreas) {
        Map<DataFile, Integer> lengths = new LinkedHashMap<>();
        files.forEach(file -> lengths.put(file, greatestLength(file)));
        Map<DataFile, Place> shared = new HashMap<>();
        for (List<Word> names : sameAreas) {
            diagnostics.attempt(() -> {
                List<DataFile> sharing = names.stream()
                        .map(name -> scope.resolve(Expression.Name.of(name), DataFile.class, "a file-name"))
                        .toList();
                Place area = Checker.recordStorage(
                        compilation,
                        sharing.stream()
                                .mapToInt(file -> lengths.getOrDefault(file, 0))
                                .max()
                                .orElseThrow());
                sharing.forEach(file -> shared.put(file, area));
            });
        }
        lengths.forEach((file, length) -> {
            Place area = file.isExternal()
                    ? Place.of(new Place.Common("@" + file.name().text(), length), length)
                    : shared.computeIfAbsent(file, unshared -> Checker.recordStorage(compilation, length));
            file.settle(area.part(0, length));
        });
    }

    private int greatestLength(DataFile file) {
        int described = file.records().stream().mapToInt(Item::size).max().orElse(0);
        int stated =
                file.find(Clause.RecordSize.class).map(Clause.RecordSize::most).orElse(0);
        if (stated > 0 && described > stated) {
            diagnostics.report(
                    Problem.RECORD_SIZE, file.name().position(), file.name().text(), described, stated);
        }
        int length = Math.max(described, stated);
        if (length > GREATEST_RECORD) {
            diagnostics.report(
                    Problem.LIMIT,
                    file.name().position(),
                    String.format(Locale.ROOT, "%,d bytes in a file's record", GREATEST_RECORD));
        }
        return length == 0 ? PRINT_LINE : Math.min(length, GREATEST_RECORD);
    }

    /** Done when all the names are known. */
    void resolveClauses(DataFile file, Program program, List<Item> linkage) {
        diagnostics.attempt(() -> resolveLabels(file, linkage));
        file.measureRecords();
        diagnostics.attempt(() -> file.find(Clause.FileStatus.class)
                .ifPresent(clause -> file.name(
                        Clause.FileStatus.class,
                        item(
                                clause.item(),
                                item -> item.size() == 2 && item.type().isDisplay(),
                                "an item of two characters"))));
        diagnostics.attempt(() -> file.find(Clause.RecordSize.class)
                .map(Clause.RecordSize::dependingOn)
                .ifPresent(name -> file.name(Clause.RecordSize.class, integer(name))));
        diagnostics.attempt(() -> file.find(Clause.FileName.class)
                .ifPresent(clause -> file.name(
                        Clause.FileName.class,
                        item(clause.item(), item -> item.type().format() == null, "an alphanumeric item"))));
        diagnostics.attempt(() -> keys(file));
        if (file.find(Clause.HostName.class).map(Clause.HostName::name).orElse(null) instanceof Expression.Name name) {
            scope.candidates(name).stream()
                    .filter(Item.class::isInstance)
                    .forEach(item -> file.name(Clause.Assign.class, (Item) item));
        }
        file.find(Clause.Assign.class)
                .ifPresent(assign -> assign.operands().forEach(operand -> noteNamingItem(file, operand, program)));
    }

    /**
     * Later compilers take the file's name from an item that ASSIGN names. An older program may have an item called like its
     * LFD by chance, so the item is read at each OPEN only where the SELECT entry is plainly of the later kind.
     */
    private void noteNamingItem(DataFile file, Token operand, Program program) {
        if (operand.kind() != Token.Kind.NAME
                || !operand.text().equals(file.assignment().name())) {
            return;
        }
        for (Symbol symbol : scope.candidates(Expression.Name.of(new Word(operand.text(), operand.position())))) {
            if (symbol instanceof Item item
                    && item.record().owner() == null
                    && item.type().format() == null
                    && item.tables().isEmpty()) {
                boolean later = file.isLineSequential() || file.has(Clause.Flag.DYNAMIC_ASSIGN);
                boolean constant =
                        item.entry().find(Clause.Values.class).isPresent() && !storesInto(program, operand.text());
                file.name(later && !constant && !file.isSort() ? Clause.FileName.class : Clause.Assign.class, item);
            }
        }
    }

    private static boolean storesInto(Program program, String name) {
        return program.statements()
                .flatMap(statement -> {
                    if (statement instanceof DataStatement.Move move) {
                        return move.targets().stream();
                    }
                    if (statement instanceof DataStatement.AcceptSetting accept) {
                        return Stream.of(accept.target());
                    }
                    if (statement instanceof DataStatement.Concatenate string) {
                        return Stream.of(string.target());
                    }
                    return statement instanceof DataStatement.Accept accept
                            ? Stream.of(accept.target())
                            : Stream.empty();
                })
                .anyMatch(target -> target.first().equals(name));
    }

    private void keys(DataFile file) {
        Clause.Organization organization = file.organization();
        Optional<Expression.Name> symbolic = file.find(Clause.SymbolicKey.class).map(Clause.SymbolicKey::item);
        if (organization == Clause.Organization.RELATIVE) {
            file.find(Clause.RelativeKey.class)
                    .map(Clause.RelativeKey::item)
                    .or(() -> symbolic)
                    .ifPresent(name -> file.name(
                            Clause.RelativeKey.class,
                            item(
                                    name,
                                    item -> item.type().isInteger(),
                                    "an integer item, for the record's number in the file,")));
        } else if (organization == Clause.Organization.INDEXED) {
            file.find(Clause.RecordKey.class).ifPresent(key -> file.add(key(file, key.item(), false)));
            file.select()
                    .all(Clause.AlternateKey.class)
                    .forEach(key -> file.add(key(file, key.item(), key.duplicates())));
            symbolic.ifPresent(name -> file.name(Clause.SymbolicKey.class, item(name, item -> true, "an item")));
        }
        if (file.has(Clause.Flag.FAULTY)) {
            return;
        }
        if ((organization == Clause.Organization.INDEXED)
                != file.find(Clause.RecordKey.class).isPresent()) {
            fault(file.name(), "must have both ORGANIZATION IS INDEXED and a RECORD KEY, or neither");
        } else if (file.access() != Clause.Access.SEQUENTIAL
                && file.keys().isEmpty()
                && file.itemOf(Clause.RelativeKey.class).isEmpty()) {
            fault(file.name(), "is accessed by key, so it must be INDEXED, or RELATIVE with a RELATIVE KEY");
        }
    }

    private DataFile.Key key(DataFile file, Expression.Name name, boolean duplicates) {
        Item item = scope.itemWithin(name, file);
        if (!Scope.isWithin(item, file) || !item.tables().isEmpty()) {
            throw diagnostics.abandon(
                    Problem.WRONG_KIND,
                    name.position(),
                    name.qualified(),
                    "an item in the file's record, outside any table,");
        }
        return new DataFile.Key(item, duplicates);
    }

    private Item integer(Expression.Name name) {
        return item(name, item -> item.type().isInteger(), "an integer item");
    }

    private Item item(Expression.Name name, Predicate<Item> suits, String needed) {
        Item item = scope.item(name);
        if (item.isFaulty()) {
            throw new Abandoned();
        }
        if (!suits.test(item) || !item.tables().isEmpty()) {
            throw diagnostics.abandon(Problem.WRONG_KIND, name.position(), name.qualified(), needed);
        }
        return item;
    }

    private void fault(Word file, String cause) {
        diagnostics.report(Problem.BAD_FILE, file.position(), file.text(), cause);
    }
}
