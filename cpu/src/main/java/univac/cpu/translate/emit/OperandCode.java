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
     * @param origin what the offset counts from: the start of storage, one version of a register, or nothing known
     */
    record Place(Value absolute, boolean nearCode, int origin, int offset) {
        static final int STORAGE = 0;
        static final int UNKNOWN = -1;

        static Place at(int absolute) {
            return new Place(Value.of(absolute), false, STORAGE, absolute);
        }

        Place plus(int bytes) {
            return new Place(absolute.plus(bytes), nearCode, origin, offset + bytes);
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

    private Value firstDisplacement = Value.of(0);
    private Value secondDisplacement = Value.of(0);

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

    /** Sets those of the instruction in hand. They are constants unless the program patches them. */
    void useDisplacements(Value first, Value second) {
        firstDisplacement = first;
        secondDisplacement = second;
    }

    /** Both displacements, where they lie in the text of an instruction. */
    Value displacements() {
        return firstDisplacement
                .shiftedLeft(Short.SIZE)
                .or(secondDisplacement)
                .signed()
                .shiftedLeft(Short.SIZE);
    }

    /** The address of the first or only storage operand, as the program sees it. */
    Value address(Instruction instruction) {
        return firstBased(instruction).plus(frame.base(index(instruction))).and(Addressing.ADDRESS_MASK);
    }

    /** How far the first operand starts after the second. It is right once both have passed their checks. */
    Value lead(Instruction instruction) {
        Value lead = instruction.firstField() >> 12 == instruction.secondField() >> 12
                ? firstDisplacement.minus(secondDisplacement)
                : firstBased(instruction).minus(secondBased(instruction));
        return lead.shiftedLeft(Byte.SIZE).shiftedRight(Byte.SIZE);
    }

    private static int index(Instruction instruction) {
        return instruction.opcode().format() == Format.RX ? instruction.r2() : 0;
    }

    private Value firstBased(Instruction instruction) {
        return frame.base(instruction.firstField() >> 12).plus(firstDisplacement);
    }

    private Value secondBased(Instruction instruction) {
        return frame.base(instruction.secondField() >> 12).plus(secondDisplacement);
    }

    /** The first or only operand, to be fetched. */
    Place source(Instruction instruction, Value length, int boundary) {
        Value absolute = checked(address(instruction), length, boundary, fetchable);
        return firstPlace(instruction, absolute, covers(instruction.firstField(), instruction));
    }

    Place secondSource(Instruction instruction, Value length) {
        Value absolute = checked(secondBased(instruction).and(Addressing.ADDRESS_MASK), length, 1, fetchable);
        int field = instruction.secondField();
        return place(absolute, covers(field, instruction), field >> 12, secondDisplacement);
    }

    /** The first or only operand, to be stored into. */
    Place target(Instruction instruction, Value length, int boundary) {
        Value absolute = checked(address(instruction), length, boundary, storable);
        if (!(absolute instanceof Value.Constant at
                && length instanceof Value.Constant bytes
                && cache.allowStore(region, (int) at.number(), (int) bytes.number()))) {
            // As a variable, it is not mistaken for the address of something that is known.
            absolute = absolute instanceof Value.Constant ? code.temporary(absolute) : absolute;
            if (length.is(RegionCache.REACH + 1)) {
                flow.declineUnlessZero(host.nearness(absolute).or(host.nearness(absolute.plus(1))));
            } else {
                flow.declineIf(
                        host.nearness(absolute),
                        Opcodes.IFGT,
                        Value.of(RegionCache.REACH).minus(length));
            }
        }
        return firstPlace(instruction, absolute, false);
    }

    private Place firstPlace(Instruction instruction, Value absolute, boolean nearCode) {
        int register = instruction.isIndexed() ? 0 : instruction.firstField() >> 12 | index(instruction);
        return place(absolute, nearCode, register, firstDisplacement);
    }

    /** @param register the only one in the address, or zero */
    private Place place(Value absolute, boolean nearCode, int register, Value displacement) {
        if (absolute instanceof Value.Constant at) {
            return new Place(absolute, nearCode, Place.STORAGE, (int) at.number());
        }
        return register != 0 && displacement instanceof Value.Constant known
                ? new Place(absolute, false, frame.version(register), (int) known.number())
                : new Place(absolute, false, Place.UNKNOWN, 0);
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
