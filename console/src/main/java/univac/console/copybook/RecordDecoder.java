package univac.console.copybook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.lang3.StringUtils;
import univac.console.copybook.Node.Alternative;
import univac.console.copybook.Node.Choice;
import univac.console.copybook.Node.Condition;
import univac.console.copybook.Node.Table;
import univac.console.copybook.Node.Value;
import univac.console.copybook.Node.Varying;

/** Makes a row of a record. A field that cannot be read has no cell, and is named in the faults. */
public final class RecordDecoder {
    private static final int HEX_SHOWN = 64;

    private final RowLayout layout;
    private final Row row;
    private final Shifts shifts = new Shifts();
    private final List<String> faults = new ArrayList<>();
    private byte[] bytes = new byte[0];
    private int start;
    private int length;
    private boolean sizeIsKnown;
    private boolean lacksNumber;
    private boolean lacksText;
    private int choices;

    public RecordDecoder(RowLayout layout) {
        this.layout = layout;
        row = new Row(layout.columns().size(), layout.decisions());
    }

    /** Fills the {@link #row}. Gives false if no rule chooses the record, which is then to be left out. */
    public boolean decode(byte[] record, int offset, int recordLength) {
        bytes = record;
        start = offset;
        length = recordLength;
        row.clear();
        shifts.clear();
        faults.clear();
        sizeIsKnown = true;
        lacksNumber = false;
        lacksText = false;
        choices = 0;
        return visit(layout.root());
    }

    public Row row() {
        return row;
    }

    /** The last record's bad fields, each with its bytes. */
    public List<String> faults() {
        return faults;
    }

    /** The size that the book gives the last record. A bad count leaves it in doubt. */
    public OptionalInt size() {
        return sizeIsKnown
                ? OptionalInt.of(shifts.locate(row.chosen(layout.root()).size()))
                : OptionalInt.empty();
    }

    /** Whether the last record ends before one of its numbers does. Text that it lacks counts as blanks. */
    public boolean lacksNumber() {
        return lacksNumber;
    }

    /** Whether the last record has all the fields of a redefinition that was chosen, which may be the shorter one. */
    public boolean fillsRedefinition() {
        return choices > 1 && !lacksNumber && !lacksText;
    }

    /** The cell of one field, if its bytes are sound. */
    static Optional<String> cell(Field field, byte[] record, int at) {
        Row one = new Row(0, 0);
        return field.read(record, at, one) ? Optional.of(one.takeBack(0)) : Optional.empty();
    }

    /** The number of occurrences that a counter's cell gives, if the table can have so many. */
    static OptionalInt count(Optional<String> cell, Table table, Varying varying) {
        return cell.map(BigDecimal::new)
                .filter(count -> count.compareTo(BigDecimal.valueOf(varying.least())) >= 0
                        && count.compareTo(BigDecimal.valueOf(table.elements().size())) <= 0)
                .map(count -> OptionalInt.of(count.intValue()))
                .orElse(OptionalInt.empty());
    }

    private boolean visit(Node node) {
        if (node instanceof Node.Group group) {
            return visit(group.members(), group.members().size());
        }
        if (node instanceof Table table) {
            Varying varying = table.varying();
            int count = varying == null ? table.elements().size() : occurrences(table, varying);
            row.decisions[table.decision()] = count;
            return visit(table.elements(), count);
        }
        Choice choice = (Choice) node;
        choices++;
        for (int index = 0; index < choice.alternatives().size(); index++) {
            Alternative alternative = choice.alternatives().get(index);
            if (alternative.condition() == null || holds(alternative.condition())) {
                row.decisions[choice.decision()] = index;
                return visit(alternative.members(), alternative.members().size());
            }
        }
        return false;
    }

    private boolean visit(List<Node> nodes, int count) {
        for (int index = 0; index < count; index++) {
            Node node = nodes.get(index);
            if (node instanceof Value value) {
                read(value);
            } else if (!visit(node)) {
                return false;
            }
        }
        return true;
    }

    /** After a bad count, nobody can tell where the fields lie. */
    private void read(Value value) {
        if (!sizeIsKnown) {
            return;
        }
        int at = shifts.locate(value.offset());
        int cell = row.used;
        Field field = value.field();
        boolean whole = at + value.size() <= length;
        lacksText |= !whole;
        if (!whole && !(field instanceof TextField)) {
            lacksNumber = true;
        } else if (whole
                ? field.read(bytes, start + at, row)
                : ((TextField) field).read(bytes, start + at, Math.max(0, length - at), row)) {
            row.assign(value.column(), cell);
        } else {
            faults.add("%s: %s is not %s"
                    .formatted(layout.columns().get(value.column()).name(), hex(value), field.kind()));
        }
    }

    private int occurrences(Table table, Varying varying) {
        if (!sizeIsKnown) {
            return 0;
        }
        OptionalInt count = count(peek(varying.counter()), table, varying);
        if (count.isPresent()) {
            shifts.add(table, varying, count.getAsInt());
        } else {
            faults.add("%s: %s is not a count from %d to %d, so the rest of the record is not read"
                    .formatted(
                            varying.counter().key(),
                            hex(varying.counter()),
                            varying.least(),
                            table.elements().size()));
            sizeIsKnown = false;
        }
        return count.orElse(0);
    }

    private boolean holds(Condition condition) {
        return peek(condition.field()).filter(condition::accepts).isPresent();
    }

    private Optional<String> peek(Value value) {
        int at = shifts.locate(value.offset());
        int cell = row.used;
        if (at + value.size() > length || !value.field().read(bytes, start + at, row)) {
            return Optional.empty();
        }
        return Optional.of(row.takeBack(cell));
    }

    private String hex(Value value) {
        int at = Math.min(length, shifts.locate(value.offset()));
        String digits = HexFormat.of()
                .withUpperCase()
                .formatHex(bytes, start + at, start + Math.min(length, at + value.size()));
        return "X'" + StringUtils.abbreviate(digits, HEX_SHOWN) + "'";
    }
}
