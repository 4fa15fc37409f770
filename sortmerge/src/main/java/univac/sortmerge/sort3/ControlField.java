package univac.sortmerge.sort3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.os3.program.SourceCard;
import univac.sortmerge.engine.KeyField;
import univac.sortmerge.engine.KeyFormat;
import univac.sortmerge.engine.SortOrder;

/** A normal, opposite or forced control field, with the forces that continue it. */
final class ControlField {
    /** A byte that takes the place of the field's last. With no span it always does. */
    private record Force(@Nullable Span tested, Portion portion, byte sought, byte substitute) {}

    private final Context context;
    private final Portion portion;
    private final boolean opposite;
    private final @Nullable Span span;
    private final @Nullable SortOrder numeric;
    private final List<Force> forces = new ArrayList<>();

    /** The type is N, O or F. */
    ControlField(Context context, SourceCard card, String type) {
        this.context = context;
        opposite = type.equals("O");
        portion = type.equals("F") ? Portion.C : Portion.read(context.column(card, 8));
        span = type.equals("F") ? null : context.span(card, 9, portion.longest());
        KeyFormat format = portion == Portion.P ? KeyFormat.PD : KeyFormat.ZD;
        numeric = portion.isSigned() ? SortOrder.of(List.of(new KeyField(0, length(), format, false))) : null;
        if (span == null) {
            addForce(card);
        }
    }

    int length() {
        return span == null ? 1 : span.length();
    }

    void addForce(SourceCard card) {
        context.column(card, 19)
                .require(
                        forces.isEmpty() || forces.get(forces.size() - 1).tested() != null,
                        "THE CARD BEFORE FORCES EVERY RECORD, SO THIS ONE WOULD NEVER APPLY");
        boolean conditional = !context.faults().columns(card, 9, 17).isBlank();
        Portion compared = conditional
                ? Portion.valueOf(context.column(card, 8).choice("COLUMN 8 OF A FORCE", "C", "Z", "D"))
                : Portion.C;
        byte sought = compared.mask(new byte[] {context.character(card, 17)})[0];
        forces.add(new Force(
                conditional ? context.span(card, 9, 1) : null, compared, sought, context.character(card, 18)));
    }

    /** The field as an output record keeps it. */
    byte[] kept(byte[] record) {
        return forced(span == null ? unmatched() : portion.mask(span.of(record)), record);
    }

    /** The field as it is sorted. */
    byte[] key(byte[] record) {
        byte[] key = forced(span == null ? unmatched() : context.collated(span.of(record), portion), record);
        if (numeric != null) {
            key = Arrays.copyOf(numeric.key(key), key.length);
        }
        if (opposite) {
            KeyFormat.complement(key, 0, key.length);
        }
        return key;
    }

    /** What sends a record to the end. */
    private byte[] unmatched() {
        return new byte[] {(byte) (context.header().descending() ? 0x00 : 0xFF)};
    }

    private byte[] forced(byte[] field, byte[] record) {
        for (Force force : forces) {
            Span tested = force.tested();
            if (tested == null || context.collated(tested.of(record), force.portion())[0] == force.sought()) {
                field[field.length - 1] = force.substitute();
                break;
            }
        }
        return field;
    }
}
