package univac.cobol.lower;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import univac.cobol.data.Category;
import univac.cobol.data.CheckedProgram;
import univac.cobol.data.DataFile;
import univac.cobol.data.Item;
import univac.cobol.ir.Format;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Word;

/** Gives storage its first values. An item with no VALUE starts as blanks, or as zero if it is a number. */
final class InitialValues {
    private final Context context;
    private final Operations ops;

    InitialValues(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    void lower() {
        CheckedProgram program = context.program();
        for (DataFile file : program.files()) {
            if (!file.isExternal()) {
                ops.fill(file.area(), ' ');
            }
            file.records().forEach(record -> warnOfValues(record, "FILE SECTION"));
        }
        program.linkage().forEach(record -> warnOfValues(record, "LINKAGE SECTION"));
        initializeRecords(record ->
                !record.entry().has(Clause.Flag.LOCAL) && record.place().base() instanceof Place.Static);
        program.records()
                .flatMap(Item::withDescendants)
                .flatMap(item -> item.indexes().stream())
                .forEach(index -> ops.set(index.word(), Value.ONE));
    }

    /** The LOCAL-STORAGE SECTION starts afresh at each call. */
    void lowerLocal() {
        Set<Place.Base> based = new HashSet<>();
        for (Item record : context.program().workingStorage()) {
            if (record.entry().has(Clause.Flag.BASED)
                    && based.add(record.place().base())
                    && record.entry().has(Clause.Flag.LOCAL)) {
                PointerStatements.pointerTo(record).ifPresent(pointer -> ops.set(pointer, Value.ZERO));
            }
        }
        initializeRecords(record -> record.entry().has(Clause.Flag.LOCAL)
                && !based.contains(record.place().base()));
    }

    /** Redefinitions go first, since one may be longer than what it redefines. */
    private void initializeRecords(Predicate<Item> chosen) {
        context.program().workingStorage().stream()
                .filter(chosen)
                .sorted(Comparator.comparing(record -> !record.redefines()))
                .forEach(this::initializeRecord);
    }

    void initializeRecord(Item record) {
        if (record.type().category() == Category.GROUP
                || record.redefines()
                || !(record.type().category() == Category.NUMERIC || hasValue(record))) {
            ops.fill(record.place().part(0, record.size() * record.occurrences()), ' ');
        }
        if (!record.redefines()) {
            initialize(record);
        } else {
            warnOfValues(record, "description of a redefinition");
        }
    }

    private static boolean hasValue(Item item) {
        return item.entry().find(Clause.Values.class).isPresent();
    }

    private void warnOfValues(Item record, String where) {
        record.withDescendants()
                .filter(InitialValues::hasValue)
                .forEach(item -> context.diagnostics()
                        .report(Problem.VALUE_UNUSED, item.entry().position(), where));
    }

    /** A table's first occurrence is set, and then copied along by one overlapping move. */
    private void initialize(Item item) {
        Operand.Field field = new Operand.Field(item.name().text(), item.place(), item.type());
        int before = ops.list().size();
        if (item.isFaulty()) {
            return;
        } else if (hasValue(item)) {
            context.diagnostics().attempt(() -> value(item, field));
        } else if (field.isNumeric()) {
            context.moves().store(Value.ZERO, field, false, null);
        } else {
            for (Item child : item.children()) {
                if (child.redefines()) {
                    warnOfValues(child, "description of a redefinition");
                } else {
                    initialize(child);
                }
            }
        }
        int rest = item.size() * (item.occurrences() - 1);
        if (rest > 0 && ops.list().size() > before) {
            ops.copy(item.place().part(0, rest), item.place().part(item.size(), rest));
        }
    }

    private void value(Item item, Operand.Field field) {
        List<Clause.ValueRange> ranges =
                item.entry().find(Clause.Values.class).orElseThrow().ranges();
        Expression literal = ranges.get(0).first();
        context.within(new Word("VALUE", literal.position()));
        if (ranges.size() > 1 || ranges.get(0).last() != null) {
            throw context.reject(
                    Problem.BAD_VALUE,
                    literal.position(),
                    field.name(),
                    "only a condition-name may have several values");
        }
        Operand value = context.operands().operand(literal);
        if (!(value instanceof Operand.Figurative)
                && !(value instanceof Operand.Computed computed && computed.value() instanceof Value.Constant)
                && !(literal instanceof Expression.TextLiteral)) {
            throw context.reject(Problem.BAD_VALUE, literal.position(), field.name(), "a literal is needed");
        }
        if (field.isNumeric()
                && literal instanceof Expression.TextLiteral text
                && text.text().matches("\\d{1,18}")) {
            context.diagnostics()
                    .report(
                            Problem.ASSUMED,
                            literal.position(),
                            field.name() + " is numeric, so its VALUE is taken as a number");
            value = new Operand.Computed(new Value.Constant(new BigDecimal(text.text())), text.text());
        }
        if (field.isNumeric() && value instanceof Operand.Field) {
            throw context.reject(
                    Problem.BAD_VALUE,
                    literal.position(),
                    field.name(),
                    "a numeric item needs a numeric literal, without quotation marks");
        }
        if (!fits(value, field)) {
            context.diagnostics().report(Problem.VALUE_CUT, literal.position(), field.name());
        }
        boolean blankAlready = value.equals(new Operand.Figurative(" ", false)) && item.owner() instanceof Item;
        if (!blankAlready) {
            context.moves().setValue(value, field);
        }
    }

    private static boolean fits(Operand value, Operand.Field field) {
        if (value instanceof Operand.Computed computed
                && computed.value() instanceof Value.Constant constant
                && field.type().format() instanceof Format.Fixed fixed) {
            BigDecimal units = Shape.exact(constant.number().scaleByPowerOfTen(fixed.scale()));
            return units.scale() == 0 && units.precision() <= fixed.digits() && (fixed.signed() || units.signum() >= 0);
        }
        return !(value instanceof Operand.Field text)
                || text.place().text().orElse("").stripTrailing().length()
                        <= field.place().size();
    }
}
