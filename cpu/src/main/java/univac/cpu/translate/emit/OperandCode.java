package univac.cpu.translate.emit;

import org.objectweb.asm.Opcodes;
import univac.cpu.Addressing;
import univac.cpu.Format;
import univac.cpu.State;
import univac.cpu.translate.region.Instruction;
import univac.cpu.translate.region.Region;
import univac.cpu.translate.region.RegionCache;

/**
 * Translates the addresses of operands, with the checks that {@link Addressing} makes. A constant address is checked
 * now. Any other is compared, when the code runs, with one stretch of storage that is known to be allowed.
 */
final class OperandCode {
    private static final int BASE_REACH = 4096;

    /**
     * An operand that has passed its checks.
     *
     * @param absolute its address, kept
     * @param nearCode whether its base also covers the instruction, as that of a literal does
     */
    record Place(Value absolute, boolean nearCode) {
        Place plus(int offset) {
            return new Place(absolute.plus(offset), nearCode);
        }
    }

    private final Bytecode code;
    private final Frame frame;
    private final FlowCode flow;
    private final HostAccess host;
    private final Region region;
    private final RegionCache cache;
    private final int relocation;
    private final Addressing.Window fetchable;
    private final Addressing.Window storable;

    OperandCode(Bytecode code, Frame frame, FlowCode flow, HostAccess host, Region region, State state) {
        this.code = code;
        this.frame = frame;
        this.flow = flow;
        this.host = host;
        this.region = region;
        cache = RegionCache.of(state.storage);
        relocation = state.addressing.relocate(0);
        fetchable = state.addressing.widestWindow(false);
        storable = state.addressing.widestWindow(true);
    }

    /** The address of the first or only storage operand, as the program sees it. */
    Value address(Instruction instruction) {
        Value index = instruction.opcode().format() == Format.RX ? frame.base(instruction.r2()) : Value.of(0);
        return based(instruction.firstField()).plus(index).and(Addressing.ADDRESS_MASK);
    }

    Value secondAddress(Instruction instruction) {
        return based(instruction.secondField()).and(Addressing.ADDRESS_MASK);
    }

    /** How far the first operand starts after the second. It is right once both have passed their checks. */
    Value lead(Instruction instruction) {
        int first = instruction.firstField();
        int second = instruction.secondField();
        Value lead = first >> 12 == second >> 12
                ? Value.of(first - second)
                : based(first).minus(based(second));
        return lead.shiftedLeft(Byte.SIZE).shiftedRight(Byte.SIZE);
    }

    private Value based(int field) {
        return frame.base(field >> 12).plus(field & 0xFFF);
    }

    /** The first or only operand, to be fetched. */
    Place source(Instruction instruction, Value length, int boundary) {
        return new Place(
                checked(address(instruction), length, boundary, fetchable),
                covers(instruction.firstField(), instruction));
    }

    Place secondSource(Instruction instruction, Value length) {
        return new Place(
                checked(secondAddress(instruction), length, 1, fetchable),
                covers(instruction.secondField(), instruction));
    }

    /** The first or only operand, to be stored into. */
    Place target(Instruction instruction, Value length, int boundary) {
        Value absolute = checked(address(instruction), length, boundary, storable);
        if (!(absolute instanceof Value.Constant at
                && length instanceof Value.Constant bytes
                && cache.allowStore(region, (int) at.number(), (int) bytes.number()))) {
            // As a variable, it is not mistaken for the address of something that is known.
            absolute = absolute instanceof Value.Constant ? code.temporary(absolute) : absolute;
            flow.declineIf(
                    host.nearness(absolute),
                    Opcodes.IFGT,
                    Value.of(RegionCache.REACH).minus(length));
        }
        return new Place(absolute, false);
    }

    private Value checked(Value address, Value length, int boundary, Addressing.Window window) {
        Value absolute =
                code.keep(relocation == 0 ? address : address.plus(relocation).and(Addressing.ADDRESS_MASK));
        Value last = Value.of(window.to()).minus(length);
        Value faults = last.minus(absolute);
        if (window.from() > 0) {
            faults = faults.or(absolute.plus(-window.from()));
        }
        faults = faults.or(absolute.plus(-relocation).and(boundary - 1).negated());
        if (faults instanceof Value.Constant known && known.number() >= 0) {
            return absolute;
        }
        if (window.from() == 0 && boundary == 1) {
            flow.declineIf(absolute, Opcodes.IFGT, last);
        } else if (window.from() == 0
                && relocation == 0
                && length.is(boundary)
                && isPowerOfTwo(window.to(), boundary)) {
            flow.declineUnlessZero(absolute.and(~(window.to() - boundary)));
        } else {
            flow.declineIfNegative(faults);
        }
        return absolute instanceof Value.Constant ? code.temporary(absolute) : absolute;
    }

    private static boolean isPowerOfTwo(int number, int least) {
        return number >= least && Integer.bitCount(number) == 1;
    }

    private boolean covers(int field, Instruction instruction) {
        if (!(frame.base(field >> 12) instanceof Value.Constant base)) {
            return false;
        }
        long distance = instruction.address() - (base.number() & Addressing.ADDRESS_MASK);
        return distance >= 0 && distance < BASE_REACH;
    }
}
