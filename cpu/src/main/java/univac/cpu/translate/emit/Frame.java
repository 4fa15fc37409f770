package univac.cpu.translate.emit;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import univac.cpu.Addressing;
import univac.cpu.State;
import univac.cpu.interpret.Conditions;
import univac.cpu.interpret.FloatingArithmetic;
import univac.cpu.interpret.ShortDecimal;
import univac.cpu.translate.region.Site;

/** The registers and the condition code as variables of a region's method, and what is known of them so far. */
final class Frame {
    static final int ALL = 0xFFFF;

    private static final String STATE = Type.getInternalName(State.class);
    private static final int UNKNOWN = -1;

    private final Bytecode code;
    private final Value state;
    private final Value registers;
    private final Value.Local[] locals = new Value.Local[16];
    private final Value.Local rule;
    private final Value.Local result;

    /** For each register, its constant value or else its variable. */
    private final Value[] values = new Value[16];

    /** For each register, the same, or a constant that agrees with it in the 24 bits of an address. */
    private final Value[] bases = new Value[16];

    /** For each register, a number above zero that changes whenever the register may have. */
    private final int[] versions = new int[16];

    private int lastVersion;
    private int knownRule = UNKNOWN;

    Frame(Bytecode code, State machine) {
        this.code = code;
        state = code.constant(machine);
        registers = code.constant(machine.registers);
        for (int register = 0; register < locals.length; register++) {
            locals[register] = code.variable(stored(register));
        }
        rule = code.variable(field(Value.INT, "conditionRule"));
        result = code.variable(field(Value.LONG, "conditionResult"));
        forget();
    }

    Value state() {
        return state;
    }

    /** At a label nothing is known. */
    void forget() {
        System.arraycopy(locals, 0, values, 0, locals.length);
        System.arraycopy(locals, 0, bases, 0, locals.length);
        for (int register = 0; register < versions.length; register++) {
            versions[register] = ++lastVersion;
        }
        knownRule = UNKNOWN;
    }

    int version(int register) {
        return versions[register];
    }

    /** Takes a set of registers to hold the addresses that a site saw in them. */
    void assume(int set, Site site) {
        for (int register : members(set)) {
            bases[register] = Value.of(site.registers[register]);
        }
    }

    /** The bases as they are known now, for a branch whose code is written later. */
    List<Value> snapshot() {
        return List.of(bases);
    }

    Value get(int register) {
        return values[register];
    }

    /** A register of which only the last 24 bits matter. Register 0 means none. */
    Value base(int register) {
        return register == 0 ? Value.of(0) : bases[register];
    }

    void set(int register, Value value) {
        code.assign(locals[register], value);
        values[register] = value instanceof Value.Constant ? value : locals[register];
        bases[register] = values[register];
        versions[register] = ++lastVersion;
    }

    /** Sets a register to a value whose last 24 bits are those of another. */
    void set(int register, Value value, Value address) {
        set(register, value);
        if (address instanceof Value.Constant) {
            bases[register] = address;
        }
    }

    Value pair(int even) {
        return get(even).signed().shiftedLeft(Integer.SIZE).or(get(even + 1).unsigned());
    }

    /** Gives back the value, kept. */
    Value setPair(int even, Value value) {
        Value kept = code.keep(value);
        set(even, kept.shiftedRight(Integer.SIZE).low());
        set(even + 1, kept.low());
        return kept;
    }

    /** @param newRule one of those in {@link Conditions} */
    void setCondition(int newRule, Value newResult) {
        code.assign(result, newResult.isLong() ? newResult : newResult.signed());
        if (knownRule != newRule) {
            code.assign(rule, Value.of(newRule));
        }
        knownRule = newRule;
    }

    /** Code 0 when a long is zero, and otherwise 1. */
    void setConditionOfBits(Value bits) {
        Value kept = code.keep(bits);
        setCondition(Conditions.SIGN, kept.or(kept.negated()).shiftedRight(Long.SIZE - 1));
    }

    Value conditionCode() {
        return switch (knownRule) {
            case Conditions.CODE -> result.low();
            case Conditions.SIGN -> Value.call(Value.INT, Conditions.class, "ofSign", result);
            case Conditions.SUM -> Value.call(Value.INT, Conditions.class, "ofSum", result);
            case Conditions.LOGICAL_SUM -> Value.call(Value.INT, Conditions.class, "ofLogicalSum", result);
            case Conditions.BIT -> Value.call(Value.INT, Conditions.class, "ofBit", result);
            case Conditions.PACKED, Conditions.FLOATING -> Value.call(Value.INT, Conditions.class, "ofSign", rank());
            default -> Value.call(Value.INT, Conditions.class, "code", rule, result);
        };
    }

    /** Jumps if a branch mask that is fetched each time selects the condition code. */
    void jumpOnCondition(Value mask, Label target) {
        Value selects = Value.call(Value.BOOLEAN, Conditions.class, "selects", mask, rule, result);
        code.jumpIf(selects, Opcodes.IFNE, Value.of(0), target);
    }

    /** Jumps if a branch mask selects the condition code. Where it can, it tests the result and works out no code. */
    void jumpOnCondition(int mask, Label target) {
        boolean done = switch (knownRule) {
            case Conditions.SIGN, Conditions.PACKED, Conditions.FLOATING -> jumpOnSign(mask >> 1, rank(), target);
            case Conditions.BIT -> jumpOnSign((mask & 8) >> 1 | (mask & 1) * 0b011, result, target);
            case Conditions.SUM -> jumpOnSum(mask, target);
            default -> false;
        };
        if (!done) {
            code.jumpIf(Value.of(mask).shiftedLeft(conditionCode()).and(8), Opcodes.IFNE, Value.of(0), target);
        }
    }

    /** @param signs a bit for each of zero, minus and plus */
    private boolean jumpOnSign(int signs, Value signed, Label target) {
        int test = switch (signs) {
            case 0b100 -> Opcodes.IFEQ;
            case 0b011 -> Opcodes.IFNE;
            case 0b010 -> Opcodes.IFLT;
            case 0b101 -> Opcodes.IFGE;
            case 0b001 -> Opcodes.IFGT;
            case 0b110 -> Opcodes.IFLE;
            default -> Opcodes.NOP;
        };
        if (test != Opcodes.NOP) {
            code.jumpIf(signed, test, Value.ofLong(0), target);
        }
        return test != Opcodes.NOP;
    }

    /** The sums that a mask selects, or else those that it does not, are nearly always one range with no overflow. */
    private boolean jumpOnSum(int mask, Label target) {
        boolean inverted = (mask & 1) != 0;
        int signs = (inverted ? ~mask & 15 : mask) >> 1;
        if (signs == 0 || signs == 0b011) {
            return false;
        }
        long least = (signs & 0b010) != 0 ? Integer.MIN_VALUE : (signs & 0b100) != 0 ? 0 : 1;
        long most = (signs & 0b001) != 0 ? Integer.MAX_VALUE : (signs & 0b100) != 0 ? 0 : -1;
        if (least == most) {
            code.jumpIf(result, inverted ? Opcodes.IFNE : Opcodes.IFEQ, Value.ofLong(0), target);
        } else {
            // Adding the least long makes the comparison an unsigned one.
            Value limit = Value.ofLong(most - least + Long.MIN_VALUE);
            code.jumpIf(result.plus(Long.MIN_VALUE - least), inverted ? Opcodes.IFGT : Opcodes.IFLE, limit, target);
        }
        return true;
    }

    /** A number with the sign of the result, under a rule that looks only at that. */
    private Value rank() {
        return switch (knownRule) {
            case Conditions.PACKED -> Value.call(Value.LONG, ShortDecimal.class, "rank", result);
            case Conditions.FLOATING -> Value.call(Value.LONG, FloatingArithmetic.class, "signOf", result);
            default -> result;
        };
    }

    /** Puts a set of registers, and the condition code, where the interpreter has them. */
    void store(int set) {
        storeRegisters(set);
        storeField("conditionCode", conditionCode());
    }

    /** The reverse of {@link #store}. */
    void load(int set) {
        for (int register : members(set)) {
            set(register, stored(register));
        }
        setCondition(Conditions.CODE, field(Value.INT, "conditionCode"));
    }

    /** Loads every register, and goes on taking the bases to be as they were. Gives zero if that is right. */
    Value loadAll() {
        List<Value> before = snapshot();
        load(ALL);
        Value differences = Value.of(0);
        for (int register = 0; register < locals.length; register++) {
            if (before.get(register) instanceof Value.Constant known) {
                differences = differences.or(locals[register].xor(known));
                bases[register] = known;
            }
        }
        return differences.and(Addressing.ADDRESS_MASK);
    }

    /** Leaves a set of registers, and the rule and result of the condition, where the next region will find them. */
    void handOver(int set) {
        storeRegisters(set);
        storeField("conditionRule", rule);
        storeField("conditionResult", result);
    }

    private void storeRegisters(int set) {
        for (int register : members(set)) {
            code.perform(
                    new Value.Operation(Value.VOID, Opcodes.IASTORE, registers, Value.of(register), get(register)));
        }
    }

    void storeField(String name, Value value) {
        code.perform(new Value.Field(Value.VOID, Opcodes.PUTFIELD, STATE, name, state, value));
    }

    private Value stored(int register) {
        return new Value.Operation(Value.INT, Opcodes.IALOAD, registers, Value.of(register));
    }

    /** A field of the processor's state. */
    Value field(String type, String name) {
        return new Value.Field(type, Opcodes.GETFIELD, STATE, name, state);
    }

    static List<Integer> members(int set) {
        List<Integer> members = new ArrayList<>();
        for (int rest = set; rest != 0; rest &= rest - 1) {
            members.add(Integer.numberOfTrailingZeros(rest));
        }
        return members;
    }
}
