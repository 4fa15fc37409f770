package univac.console.copybook;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import univac.console.copybook.Node.Alternative;
import univac.console.copybook.Node.Choice;
import univac.console.copybook.Node.Condition;
import univac.console.copybook.Node.Table;
import univac.console.copybook.Node.Value;
import univac.console.copybook.Node.Varying;

/** Makes a record of a row. Bytes that no cell fills, such as a FILLER's, are blanks. */
public final class RecordEncoder {
    private static final int CELL_SHOWN = 40;

    private final RowLayout layout;
    private final Consumer<String> faults;

    /** For each condition, the values that lie on the bytes of its field. */
    private final IdentityHashMap<Condition, List<Value>> witnesses = new IdentityHashMap<>();

    /** Each cell that is ambiguous or does not fit is told to the faults, with its place. */
    public RecordEncoder(RowLayout layout, Consumer<String> faults) {
        this.layout = layout;
        this.faults = faults;
    }

    /** The record at its own size, unless the row has faults. */
    public Optional<byte[]> encode(Cells cells) {
        return new Work(cells).record();
    }

    private final class Work {
        private final Cells cells;
        private final byte[] record = new byte[layout.chosenSize()];
        private final Shifts shifts = new Shifts();
        private final BitSet taken = new BitSet();
        private boolean sound = true;

        Work(Cells cells) {
            this.cells = cells;
            Arrays.fill(record, layout.page().blank());
        }

        Optional<byte[]> record() {
            Optional<Alternative> chosen = choose(layout.root());
            for (int column = 0; sound && column < layout.columns().size(); column++) {
                if (!StringUtils.isBlank(cells.text(column)) && !taken.get(cells.origin(column))) {
                    fault(column, "this record has no such field, by its count or its layout");
                }
            }
            return chosen.filter(unused -> sound).map(whole -> Arrays.copyOf(record, shifts.locate(whole.size())));
        }

        private void visit(Node node) {
            if (node instanceof Value value) {
                write(value);
            } else if (node instanceof Node.Group group) {
                group.members().forEach(this::visit);
            } else if (node instanceof Table table) {
                Varying varying = table.varying();
                int count = varying == null ? table.elements().size() : occurrences(table, varying);
                table.elements().subList(0, count).forEach(this::visit);
            } else {
                choose((Choice) node);
            }
        }

        private Optional<Alternative> choose(Choice choice) {
            Optional<Alternative> chosen = choice.alternatives().stream()
                    .filter(alternative -> alternative.condition() == null || holds(alternative.condition()))
                    .findFirst();
            chosen.ifPresentOrElse(
                    alternative -> alternative.members().forEach(this::visit),
                    () -> fault(cells.place() + ": no --layout takes this record"));
            return chosen;
        }

        /** Each alternative may have its own name for the bytes by which they are told apart. */
        private boolean holds(Condition condition) {
            Value field = condition.field();
            List<Value> candidates = witnesses.computeIfAbsent(
                    condition,
                    unused -> RowLayout.values(layout.root())
                            .filter(value -> value.offset() == field.offset() && value.size() == field.size())
                            .toList());
            byte[] bytes = layout.page().encode("", field.size());
            try {
                candidates.stream()
                        .filter(value -> !StringUtils.isEmpty(cells.text(value.column())))
                        .findFirst()
                        .ifPresent(value -> store(value, bytes, 0));
            } catch (CopybookException unfit) {
                return false;
            }
            return RecordDecoder.cell(field.field(), bytes, 0)
                    .filter(condition::accepts)
                    .isPresent();
        }

        private int occurrences(Table table, Varying varying) {
            Value counter = varying.counter();
            OptionalInt count = RecordDecoder.count(
                    RecordDecoder.cell(counter.field(), record, shifts.locate(counter.offset())), table, varying);
            if (count.isEmpty() && sound) {
                String place = RowLayout.values(layout.root())
                        .filter(value -> value.offset() == counter.offset())
                        .findFirst()
                        .map(value -> cells.place(value.column()))
                        .orElse(cells.place());
                fault("%s: %s must be from %d to %d"
                        .formatted(
                                place,
                                counter.key(),
                                varying.least(),
                                table.elements().size()));
            }
            shifts.add(table, varying, count.orElse(0));
            return count.orElse(0);
        }

        private void write(Value value) {
            try {
                store(value, record, shifts.locate(value.offset()));
                taken.set(cells.origin(value.column()));
            } catch (CopybookException unfit) {
                fault(value.column(), String.valueOf(unfit.getMessage()));
            }
        }

        private void store(Value value, byte[] bytes, int at) {
            String text = cells.text(value.column());
            if (text == null) {
                throw new CopybookException("the record needs this field");
            }
            if (!(value.field() instanceof Field.Numeric number)) {
                ((TextField) value.field()).write(text, bytes, at);
            } else if (text.isBlank()) {
                throw new CopybookException("the field needs a number");
            } else {
                number.write(cells.amount(value.column()), bytes, at);
            }
        }

        private void fault(int column, String cause) {
            String text = cells.text(column);
            String shown = StringUtils.isBlank(text) ? "" : "'" + StringUtils.abbreviate(text, CELL_SHOWN) + "': ";
            fault(cells.place(column) + ": " + shown + cause);
        }

        private void fault(String message) {
            sound = false;
            faults.accept(message);
        }
    }
}
