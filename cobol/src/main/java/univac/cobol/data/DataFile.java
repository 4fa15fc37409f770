package univac.cobol.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.source.Token;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Entry;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Program;
import univac.cobol.syntax.Word;

/** A file or a sort file: its SELECT entry, its description and its records. */
public final class DataFile implements Symbol {
    /** Room for the supervisor's control block, and for a word of the program's own after it. */
    public static final int CONTROL_SIZE = 100;

    static final int LABEL_SIZE = 80;

    /** A record key. */
    public record Key(Item item, boolean duplicates) {}

    private final Entry select;
    private final Program.Description description;
    private final Scope scope;
    private Assignment assignment;
    private final Place control;
    private final List<Item> records = new ArrayList<>();
    private final List<Key> keys = new ArrayList<>();
    private final Map<Class<? extends Clause>, Item> items = new HashMap<>();
    private int shortestRecord = Integer.MAX_VALUE;
    private @Nullable Place area;
    private @Nullable Place labelArea;
    private final List<Item> labelRecords = new ArrayList<>();

    DataFile(Entry select, Program.Description description, Scope scope, Operations operations) {
        this.select = select;
        this.description = description;
        this.scope = scope;
        this.assignment = Assignment.of(
                select.name(),
                select.find(Clause.Assign.class).map(Clause.Assign::operands).orElse(List.of()));
        this.control = isExternal()
                ? Place.of(new Place.Common("#" + name().text(), CONTROL_SIZE), CONTROL_SIZE)
                : operations.allocate(CONTROL_SIZE);
    }

    @Override
    public Word name() {
        return description.header().name();
    }

    @Override
    public boolean isGlobal() {
        return has(Clause.Flag.GLOBAL);
    }

    public boolean isExternal() {
        return has(Clause.Flag.EXTERNAL);
    }

    public boolean isSort() {
        return description.sort();
    }

    /** Where the names in its clauses are defined. */
    public Scope scope() {
        return scope;
    }

    public boolean has(Clause.Flag flag) {
        return select.has(flag) || description.header().has(flag);
    }

    public <T extends Clause> Optional<T> find(Class<T> kind) {
        return select.find(kind).or(() -> description.header().find(kind));
    }

    public Assignment assignment() {
        return assignment;
    }

    /** Gives the file this LFD name, whatever its ASSIGN clause or a data item says. */
    @API(status = API.Status.INTERNAL)
    public void assignTo(String lfd) {
        assignment = new Assignment(lfd, assignment.device(), assignment.mode());
        items.remove(Clause.FileName.class);
    }

    /** A 1968 file with an ACTUAL KEY and no ORGANIZATION is relative, and one with a RECORD KEY indexed. */
    public Clause.Organization organization() {
        Clause.Organization implied = find(Clause.RelativeKey.class).isPresent()
                ? Clause.Organization.RELATIVE
                : Clause.Organization.SEQUENTIAL;
        return find(Clause.Organization.class)
                .orElse(find(Clause.RecordKey.class).isPresent() ? Clause.Organization.INDEXED : implied);
    }

    @API(status = API.Status.INTERNAL)
    public boolean isLineSequential() {
        return has(Clause.Flag.LINE_SEQUENTIAL) && !isSort();
    }

    /** The name that a later compiler would give to its host: the literal after ASSIGN or FILE-ID, or the VALUE of the item there. */
    @API(status = API.Status.INTERNAL)
    public Optional<String> writtenName() {
        Optional<String> literal = find(Clause.Assign.class).stream()
                .flatMap(assign -> assign.operands().stream())
                .filter(operand -> operand.kind() == Token.Kind.TEXT)
                .map(Token::text)
                .findFirst()
                .or(() -> find(Clause.HostName.class).flatMap(clause -> text(clause.name())));
        return literal.or(() -> itemOf(Clause.Assign.class)
                        .flatMap(item -> item.entry().find(Clause.Values.class))
                        .flatMap(values -> text(values.ranges().get(0).first())))
                .map(String::strip)
                .filter(name -> !name.isEmpty());
    }

    private static Optional<String> text(Expression operand) {
        return operand instanceof Expression.TextLiteral literal ? Optional.of(literal.text()) : Optional.empty();
    }

    public Clause.Access access() {
        return find(Clause.Access.class).orElse(Clause.Access.SEQUENTIAL);
    }

    public List<Item> records() {
        return Collections.unmodifiableList(records);
    }

    /** The records that describe labels of the program's own. They are not among its {@link #records}. */
    @API(status = API.Status.INTERNAL)
    public List<Item> labelRecords() {
        return Collections.unmodifiableList(labelRecords);
    }

    /** The storage that all its label records share, if it has any. */
    @API(status = API.Status.INTERNAL)
    public Optional<Place> labelArea() {
        return Optional.ofNullable(labelArea);
    }

    /** The prime key, and then the alternates. */
    public List<Key> keys() {
        return Collections.unmodifiableList(keys);
    }

    /** The item that a clause names: the status, the name, a key outside the record, its length, or LINAGE-COUNTER. */
    public Optional<Item> itemOf(Class<? extends Clause> clause) {
        return Optional.ofNullable(items.get(clause));
    }

    public Place control() {
        return control;
    }

    /** The record area, at the greatest length. */
    public Place area() {
        return Objects.requireNonNull(area);
    }

    public Clause.RecordingMode mode() {
        Optional<Clause.RecordSize> stated = find(Clause.RecordSize.class);
        if (isLineSequential()
                || stated.filter(size -> size.dependingOn() != null).isPresent()) {
            return Clause.RecordingMode.VARIABLE;
        }
        boolean varies = stated.map(Clause.RecordSize::varying).orElse(shortestRecord < area().size());
        return find(Clause.RecordingMode.class)
                .or(() -> Optional.ofNullable(assignment.mode()))
                .orElse(varies ? Clause.RecordingMode.VARIABLE : Clause.RecordingMode.FIXED);
    }

    public boolean isFixed() {
        return mode() == Clause.RecordingMode.FIXED;
    }

    public int leastLength() {
        if (isFixed()) {
            return area().size();
        }
        if (isLineSequential()) {
            return 1;
        }
        int described = records.isEmpty() ? 1 : shortestRecord;
        return find(Clause.RecordSize.class)
                .filter(size -> size.varying() && size.least() > 0)
                .map(Clause.RecordSize::least)
                .orElse(Math.max(1, described));
    }

    /** Done when the tables of varying size are known. */
    void measureRecords() {
        records.forEach(record -> shortestRecord = Math.min(shortestRecord, leastSize(record)));
    }

    private static int leastSize(Item record) {
        return record.size()
                - record.varyingTables().stream()
                        .mapToInt(table -> table.size()
                                * (table.occurrences()
                                        - table.occurs().orElseThrow().least()))
                        .sum();
    }

    Entry select() {
        return select;
    }

    void addRecords(List<Item> described) {
        records.addAll(described);
    }

    /** One that is in the LINKAGE SECTION is pointed to the area when a label procedure starts. */
    void addLabelRecord(Item record, Operations operations) {
        if (labelArea == null) {
            labelArea = operations.allocate(LABEL_SIZE);
        }
        labelRecords.add(record);
        if (records.remove(record)) {
            record.settle(labelArea);
        }
    }

    void add(Key key) {
        keys.add(key);
    }

    void name(Class<? extends Clause> clause, Item item) {
        items.put(clause, item);
    }

    void settle(Place storage) {
        area = storage;
        records.forEach(record -> record.settle(storage));
    }
}
