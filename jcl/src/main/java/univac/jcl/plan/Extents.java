package univac.jcl.plan;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import univac.jcl.ControlError;
import univac.jcl.DeviceSet.Allocation;
import univac.jcl.DeviceSet.Extent;
import univac.jcl.Errors;
import univac.jcl.JobControlMessage;
import univac.jcl.Operand;
import univac.jcl.OperandReader;

/** The EXT statement. */
final class Extents {
    private static final String UNITS = "CYL|TRK|T?BLK|ADDR";
    private static final int MOST_BLOCKS = 9_999_999;
    private static final int MOST_UNITS = 99_999;

    private Extents() {}

    /**
     * {@code EXT type,C,increment,CYL|TRK|BLK|[ADDR,]cylinder,amount|(size,count),...}. The unit may come early, as the manuals'
     * examples have it.
     */
    static Allocation parse(OperandReader operands, int volume, Errors errors, Consumer<ControlError> warnings) {
        Operand type = operands.next();
        operands.optional(type, "ST|SQ|MI|DA|IS|NI|IR", "A FILE TYPE: ST, SQ, MI, DA, IS, NI OR IR");
        boolean contiguous =
                operands.optional(operands.nextUnless(UNITS), "C|CF|F", "C FOR CONTIGUOUS SPACE, OR NOTHING");
        Operand step = operands.nextUnless(UNITS);
        int increment = step.isEmpty() ? 1 : operands.number(step, "AN INCREMENT IN CYLINDERS", 0, 9999);
        Operand unit = operands.next();
        String kind = type.isEmpty() ? "SQ" : type.text();
        Operand first = operands.next();
        boolean placed = unit.text().matches("ADDR|[0-9A-F]{1,4}");
        OptionalInt cylinder = OptionalInt.empty();
        if (placed && !unit.is("ADDR")) {
            cylinder = cylinder(unit, operands);
        } else if (placed) {
            List<Operand> pair = first.sublist().size() == 2 ? first.sublist() : List.of(first, operands.next());
            if (pair.get(1).isEmpty()) {
                JobControlMessage unused = JobControlMessage.ADDRESS_NOT_USED;
                warnings.accept(new ControlError(unused.number(), unit.place(), unused.text()));
            } else {
                cylinder = cylinder(pair.get(0), operands);
                first = pair.get(1);
            }
        }
        Extent extent = new Extent(kind, contiguous, increment, Extent.Unit.CYL, 0, 0);
        if (unit.is("TRK")) {
            extent = extent.sized(Extent.Unit.TRK, 0, 0);
        } else if (unit.text().endsWith("BLK")
                || (unit.isEmpty() && first.sublist().size() == 2)) {
            extent = extent.sized(Extent.Unit.BLK, 0, 0);
        } else if (unit.isEmpty() && first.isEmpty()) {
            return new Allocation(volume, cylinder, extent.sized(Extent.Unit.CYL, 1, 0));
        } else if (!unit.is("CYL") && !placed) {
            errors.expected(unit, "CYL, TRK OR BLK AS THE FOURTH OPERAND, AS IN SQ,C,1,CYL,5");
            operands.rest();
            return new Allocation(volume, cylinder, extent);
        }
        extent = plus(extent, first, operands, errors);
        for (Operand more : operands.rest()) {
            extent = more.isEmpty() ? extent : plus(extent, more, operands, errors);
        }
        return new Allocation(volume, cylinder, extent);
    }

    /** Adds an EXT to those of its set. Amounts for one pack in one unit add up, unless they have addresses. */
    static void add(List<Allocation> allocations, Allocation next) {
        int last = allocations.size() - 1;
        Allocation earlier = last < 0 ? null : allocations.get(last);
        if (earlier != null
                && earlier.volume() == next.volume()
                && earlier.cylinder().isEmpty()
                && next.cylinder().isEmpty()
                && earlier.space().unit() == next.space().unit()) {
            Extent sum =
                    larger(earlier.space(), next.space().amount(), next.space().blockSize());
            allocations.set(last, new Allocation(next.volume(), OptionalInt.empty(), sum));
        } else {
            allocations.add(next);
        }
    }

    private static OptionalInt cylinder(Operand address, OperandReader operands) {
        return operands.optional(address, "[0-9A-F]{1,4}", "A CYLINDER IN HEX")
                ? OptionalInt.of(Integer.parseInt(address.text(), 16))
                : OptionalInt.empty();
    }

    private static Extent plus(Extent extent, Operand amount, OperandReader operands, Errors errors) {
        if (extent.unit() != Extent.Unit.BLK) {
            return larger(extent, operands.number(amount, "AN AMOUNT", 1, MOST_UNITS), 0);
        }
        List<Operand> blocks = amount.sublist();
        if (blocks.size() != 2) {
            errors.expected(amount, "A BLOCK SIZE AND A COUNT, AS IN (256,4000)");
            return extent;
        }
        int size = operands.number(blocks.get(0), "A BLOCK SIZE", 1, 65_535);
        return larger(extent, operands.number(blocks.get(1), "A COUNT OF BLOCKS", 1, MOST_BLOCKS), size);
    }

    private static Extent larger(Extent extent, int amount, int blockSize) {
        return extent.sized(
                extent.unit(),
                Math.min(extent.amount() + amount, 10 * MOST_BLOCKS),
                Math.max(extent.blockSize(), blockSize));
    }
}
