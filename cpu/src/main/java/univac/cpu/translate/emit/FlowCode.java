package univac.cpu.translate.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import univac.cpu.Addressing;
import univac.cpu.translate.region.Block;
import univac.cpu.translate.region.Instruction;
import univac.cpu.translate.region.Outcome;
import univac.cpu.translate.region.Region;
import univac.cpu.translate.region.Site;
import univac.cpu.translate.region.Treatment;

/** Writes the ways into a region, between its blocks and out of it, and counts the instructions along them. */
final class FlowCode {
    /** A branch whose code comes after the straight run of blocks that it leaves. */
    private record Departure(Label label, Value target, Block from, int count, List<Value> registers) {}

    private record Stub(Label label, Value outcome) {}

    private final Bytecode code;
    private final Frame frame;
    private final Region region;
    private final BaseRegisters bases;
    private final Value.Local outcome;
    private final Value.Local computedTarget;
    private final Label epilogue = new Label();
    private final Map<Block, Label> labels = new HashMap<>();
    private final List<Departure> departures = new ArrayList<>();
    private final List<Stub> stubs = new ArrayList<>();

    private Block block;
    private Instruction instruction;
    private Treatment treatment = Treatment.USUAL;

    /** Instructions since the last label, with the current one. */
    private int count;

    private @Nullable Label declining;

    FlowCode(Bytecode code, Frame frame, Region region) {
        this.code = code;
        this.frame = frame;
        this.region = region;
        bases = new BaseRegisters(region.plan.blocks());
        outcome = code.variable(Value.ofLong(0));
        computedTarget = code.variable(Value.of(0));
        block = region.plan.blocks().get(0);
        instruction = block.last();
        for (Block each : region.plan.blocks()) {
            labels.put(each, new Label());
        }
    }

    void writePrologue() {
        Label refusal = new Label();
        check(bases.pinned, block.site, frame.snapshot(), refusal);
        List<Block> entries = region.plan.entries();
        int[] numbers = new int[entries.size()];
        Label[] ways = new Label[entries.size()];
        for (int i = 0; i < ways.length; i++) {
            numbers[i] = i;
            ways[i] = entries.get(i).assumed == 0 ? label(entries.get(i)) : new Label();
        }
        code.select(Bytecode.ENTRY, numbers, ways, refusal);
        for (int i = 0; i < ways.length; i++) {
            Block entry = entries.get(i);
            if (entry.assumed != 0) {
                code.place(ways[i]);
                check(entry.assumed, entry.site, frame.snapshot(), refusal);
                code.jump(label(entry));
            }
        }
        code.place(refusal);
        code.give(Value.ofLong(Outcome.REFUSED));
    }

    private Label label(Block of) {
        return Objects.requireNonNull(labels.get(of));
    }

    /** Jumps unless a set of registers is as a site saw it. Tells whether that took any code. */
    private boolean check(int set, Site site, List<Value> registers, Label otherwise) {
        Value differences = Value.of(0);
        for (int register : Frame.members(set)) {
            differences = differences.or(registers.get(register).xor(site.registers[register]));
        }
        differences = differences.and(Addressing.ADDRESS_MASK);
        if (differences.is(0)) {
            return false;
        }
        code.jumpIf(differences, Opcodes.IFNE, Value.of(0), otherwise);
        return true;
    }

    void begin(Block next) {
        block = next;
        if (!next.continuation) {
            code.place(label(next));
            count = 0;
            frame.forget();
            frame.assume(bases.pinned | next.assumed, next.site);
        }
    }

    void begin(Instruction next, Treatment itsTreatment) {
        treatment = itsTreatment;
        instruction = next;
        declining = null;
        count++;
    }

    /** Ends a straight run of blocks. */
    void end() {
        if (instruction.fallsThrough()) {
            goTo(instruction.next(), block, count, frame.snapshot());
        }
        for (Departure departure : departures) {
            code.place(departure.label());
            depart(departure.target(), departure.from(), departure.count(), departure.registers());
        }
        departures.clear();
    }

    /** Leaves the instruction to the interpreter unless the value is zero. It must have changed nothing yet. */
    void declineUnlessZero(Value value) {
        if (!value.is(0)) {
            declineIf(value, Opcodes.IFNE, value.isLong() ? Value.ofLong(0) : Value.of(0));
        }
    }

    void declineIfNegative(Value value) {
        if (!(value instanceof Value.Constant constant && constant.number() >= 0)) {
            declineIf(value, Opcodes.IFLT, value.isLong() ? Value.ofLong(0) : Value.of(0));
        }
    }

    void declineIf(Value left, int test, Value right) {
        if (declining == null) {
            declining =
                    stub(exit(Outcome.DECLINING, block, count - 1, instruction).or(instruction.address()));
        }
        code.jumpIf(left, test, right, declining);
    }

    /** Leaves after the instruction unless the value is zero. */
    void stopUnlessZero(Value value) {
        Label exit = stub(exit(Outcome.DISTURBED, block, count, instruction).or(instruction.next()));
        code.jumpIf(value, Opcodes.IFNE, Value.of(0), exit);
    }

    /** Fixes the target of a branch, before the branch changes any register. */
    Value aim(Value target) {
        if (target instanceof Value.Constant) {
            return target;
        }
        code.assign(computedTarget, target);
        return computedTarget;
    }

    /** The label to jump to for a branch to a target from {@link #aim}. */
    Label branch(Value target) {
        Label label = new Label();
        departures.add(new Departure(label, target, block, count, frame.snapshot()));
        return label;
    }

    void branchAlways(Value target) {
        depart(target, block, count, frame.snapshot());
    }

    /** A computed target is looked for among those that the branch is known to have had. */
    private void depart(Value target, Block from, int done, List<Value> registers) {
        if (target instanceof Value.Constant constant) {
            goTo((int) constant.number(), from, done, registers);
            return;
        }
        Map<Integer, Label> ways = new TreeMap<>();
        for (Block next : from.successors) {
            if (!next.continuation) {
                ways.put(next.address(), new Label());
            }
        }
        if (!ways.isEmpty()) {
            int[] addresses = new int[ways.size()];
            int used = 0;
            for (int address : ways.keySet()) {
                addresses[used++] = address;
            }
            Label otherwise = new Label();
            code.select(target, addresses, ways.values().toArray(new Label[0]), otherwise);
            for (Map.Entry<Integer, Label> way : ways.entrySet()) {
                code.place(way.getValue());
                goTo(way.getKey(), from, done, registers);
            }
            code.place(otherwise);
        }
        leave(exit(Outcome.LEAVING, from, done, from.last()).or(target.signed()));
    }

    private void goTo(int address, Block from, int done, List<Value> registers) {
        for (Block next : from.successors) {
            if (next.address() == address && !next.continuation) {
                Label pause = new Label();
                code.spend(done);
                boolean checked = check(next, from, registers, pause);
                code.jump(label(next));
                if (checked) {
                    stubs.add(new Stub(
                            pause, exit(Outcome.PAUSING, from, 0, from.last()).or(address)));
                }
                return;
            }
        }
        leave(exit(Outcome.LEAVING, from, done, from.last()).or(address));
    }

    /** Checks what the next block assumes and, on a backward branch, the budget. Tells whether that took any code. */
    private boolean check(Block next, Block from, List<Value> registers, Label otherwise) {
        boolean backward = next.address() <= from.address();
        if (backward) {
            code.jumpIf(Bytecode.BUDGET, Opcodes.IFLE, Value.of(next.need), otherwise);
        }
        return check(next.assumed, next.site, registers, otherwise) || backward;
    }

    /** Makes an exit, and gives its outcome without the address. */
    private Value exit(int cause, Block from, int uncounted, Instruction last) {
        region.exits.add(new Region.Exit(from, treatment));
        return Value.ofLong(Outcome.of(uncounted, region.exits.size() - 1, cause, last.length()));
    }

    private Label stub(Value exit) {
        Label label = new Label();
        stubs.add(new Stub(label, exit));
        return label;
    }

    private void leave(Value exit) {
        code.assign(outcome, exit);
        code.jump(epilogue);
    }

    void writeEpilogue() {
        for (Stub stub : stubs) {
            code.place(stub.label());
            leave(stub.outcome());
        }
        code.place(epilogue);
        frame.forget();
        frame.handOver(bases.changed);
        code.give(Bytecode.BUDGET.signed().shiftedLeft(Outcome.BUDGET_SHIFT).plus(outcome));
    }
}
