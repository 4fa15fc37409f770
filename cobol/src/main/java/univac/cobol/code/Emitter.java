package univac.cobol.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Label;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Routine;
import univac.cobol.ir.Service;
import univac.cobol.syntax.Relation;
import univac.cpu.Model;
import univac.cpu.Opcode;
import univac.os3.module.ObjectModule;

/** Collects the lines of code, and lends out the registers and scratch storage of one operation at a time. */
final class Emitter {
    static final int ALWAYS = 15;
    static final int ARGUMENTS = 1;
    static final int SAVE_AREA = 13;
    static final int LINK = 14;
    static final int ENTRY = 15;

    /** Enough for a wide number, a packed field or a list of arguments. */
    static final int SCRATCH_SIZE = 56;

    private static final int FIRST_WORK_REGISTER = 2;
    private static final int LAST_WORK_REGISTER = 7;

    private final Model model;
    private final Operations operations;
    private List<Line> lines = new ArrayList<>();
    private final List<Place> scratch = new ArrayList<>();

    /** One copy of each literal operand serves all its instructions. */
    private final Map<Address, Address> literals = new HashMap<>();

    /** The words that are also in registers, from the last work register down. */
    private List<Place> kept = List.of();

    private int instructions;
    private int scratchInUse;
    private int lastSuspectRegister;
    private int nextRegister = FIRST_WORK_REGISTER;

    /** Thrown when one operation needs more registers than there are. */
    static final class OutOfRegisters extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    Emitter(Model model, Operations operations) {
        this.model = model;
        this.operations = operations;
    }

    static int mask(Relation relation) {
        return switch (relation) {
            case EQUAL -> 8;
            case LESS -> 4;
            case GREATER -> 2;
            case NOT_EQUAL, NOT_LESS, NOT_GREATER -> ALWAYS - mask(relation.negated());
        };
    }

    Model model() {
        return model;
    }

    Operations operations() {
        return operations;
    }

    /** Gives up the lines, so that their memory is free once they have been laid out. */
    List<Line> takeLines() {
        List<Line> taken = lines;
        lines = new ArrayList<>();
        return taken;
    }

    int instructions() {
        return instructions;
    }

    void startOperation() {
        scratchInUse = 0;
        takeBack(FIRST_WORK_REGISTER);
    }

    /** Whether an operand may keep its address in a register, and still leave enough for any other. */
    boolean hasRegistersToSpare() {
        return nextRegister <= FIRST_WORK_REGISTER + 1;
    }

    private void takeBack(int first) {
        if (lastSuspectRegister >= first) {
            add(new Line.Release(first));
            lastSuspectRegister = first - 1;
        }
        nextRegister = first;
    }

    int register() {
        if (nextRegister > LAST_WORK_REGISTER - kept.size()) {
            throw new OutOfRegisters();
        }
        return nextRegister++;
    }

    /** Keeps these words in registers from here on, in place of any others. They have fixed addresses. */
    void keep(List<Place> words) {
        kept = words;
        for (int i = 0; i < words.size(); i++) {
            rx(Opcode.L, LAST_WORK_REGISTER - i, new Address.Static(words.get(i).offset()));
        }
    }

    /** The register in which a word is kept, if it is. */
    OptionalInt keeper(Place word) {
        int index = kept.indexOf(word);
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(LAST_WORK_REGISTER - index);
    }

    /** Runs the body, and then takes back the registers that it was lent. */
    <T> T lending(Supplier<T> body) {
        int first = nextRegister;
        T result = body.get();
        takeBack(first);
        return result;
    }

    void lend(Runnable body) {
        int first = nextRegister;
        body.run();
        takeBack(first);
    }

    /** Storage on a doubleword boundary that is free until the operation ends. */
    Address scratch() {
        if (scratchInUse == scratch.size()) {
            scratch.add(operations.allocate(SCRATCH_SIZE));
        }
        return new Address.Static(scratch.get(scratchInUse++).offset());
    }

    void add(Line line) {
        if (line instanceof Line.Suspect suspect && suspect.address() instanceof Address.Based item) {
            lastSuspectRegister = Math.max(lastSuspectRegister, item.register());
        }
        if (line instanceof Line.Instruction || line instanceof Line.Branch) {
            instructions++;
        }
        lines.add(line);
    }

    Label label() {
        return operations.label();
    }

    void define(Label label) {
        add(new Line.Define(label));
    }

    void branch(int mask, Label target) {
        add(new Line.Branch(mask, target));
    }

    void branch(Relation relation, Label target) {
        branch(mask(relation), target);
    }

    /** Makes the body's instructions depend on the condition code. */
    void when(Relation relation, Runnable body) {
        Label past = label();
        branch(relation.negated(), past);
        body.run();
        define(past);
    }

    void choose(Relation relation, Runnable body, Runnable otherwise) {
        Label past = label();
        when(relation, () -> {
            body.run();
            branch(ALWAYS, past);
        });
        otherwise.run();
        define(past);
    }

    void rr(Opcode opcode, int first, int second) {
        instruction(opcode, first << 4 | second);
    }

    void copy(int to, int from) {
        if (to != from) {
            rr(Opcode.LR, to, from);
        }
    }

    void rx(Opcode opcode, int register, Address address) {
        instruction(opcode, register << 4, address);
    }

    void rs(Opcode opcode, int first, int last, Address address) {
        instruction(opcode, first << 4 | last, address);
    }

    void si(Opcode opcode, Address address, int immediate) {
        instruction(opcode, immediate & 0xFF, address);
    }

    void ss(Opcode opcode, Address first, int length, Address second) {
        instruction(opcode, length - 1, first, second);
    }

    void ss(Opcode opcode, Address first, int firstLength, Address second, int secondLength) {
        if (firstLength < 1 || firstLength > 16 || secondLength < 1 || secondLength > 16) {
            throw new IllegalStateException(opcode + " with lengths " + firstLength + " and " + secondLength);
        }
        instruction(opcode, (firstLength - 1) << 4 | (secondLength - 1), first, second);
    }

    void svc(Service service) {
        instruction(Opcode.SVC, service.number());
    }

    private void instruction(Opcode opcode, int secondByte, Address... operands) {
        if (!model.has(opcode) || secondByte >>> Byte.SIZE != 0) {
            throw new IllegalStateException(
                    "the " + model.title() + " has no instruction " + opcode + " " + secondByte);
        }
        for (int i = 0; i < operands.length; i++) {
            if (operands[i] instanceof Address.Pooled) {
                operands[i] = literals.computeIfAbsent(operands[i], first -> first);
            }
        }
        add(new Line.Instruction(opcode, secondByte, List.of(operands)));
    }

    void loadConstant(int register, int number) {
        if (number >= 0 && number < Layout.PAGE_SIZE) {
            rx(Opcode.LA, register, Address.immediate(number));
        } else {
            rx(Opcode.L, register, Address.word(number));
        }
    }

    /** An argument of a library routine: the code that puts it in R0. */
    @FunctionalInterface
    interface Argument {
        void load();
    }

    Argument address(Address address) {
        return () -> rx(Opcode.LA, 0, address);
    }

    Argument constant(int number) {
        return () -> loadConstant(0, number);
    }

    /** Calls a library routine, which leaves its result in R0 and keeps R2 to R13. */
    void call(Routine routine, Argument... arguments) {
        call(routine.entry(), arguments);
    }

    void call(String entry, Argument... arguments) {
        int inUse = scratchInUse;
        Address list = scratch();
        for (int i = 0; i < arguments.length; i++) {
            lend(arguments[i]::load);
            rx(Opcode.ST, 0, list.plus(i * Literal.WORD));
        }
        String name = CodeGenerator.libraryPrefix(model) + entry;
        rx(Opcode.LA, ARGUMENTS, list);
        rx(
                Opcode.L,
                ENTRY,
                Address.of(new Literal.External(new ObjectModule.Reference(name, ObjectModule.Binding.REQUIRED, 0))));
        rr(Opcode.BALR, LINK, ENTRY);
        scratchInUse = inUse;
    }

    /** Follows the call of a routine that may fail. With nowhere to go then, the job is cancelled. */
    void check(Routine routine, @Nullable Label failed) {
        routine.failure().ifPresent(cause -> {
            rr(Opcode.LTR, 0, 0);
            if (failed != null) {
                branch(Relation.NOT_EQUAL, failed);
                return;
            }
            when(Relation.NOT_EQUAL, () -> fail(cause));
        });
    }

    /** Cancels the job, with the cause. */
    void fail(String cause) {
        loadConstant(0, cause.length());
        rx(Opcode.LA, ARGUMENTS, Address.text(cause));
        svc(Service.FAIL);
    }
}
