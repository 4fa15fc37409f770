package univac.cpu.translate.emit;

import java.util.List;
import org.objectweb.asm.Opcodes;
import univac.cpu.Opcode;
import univac.cpu.State;
import univac.cpu.interpret.Interpreter;
import univac.cpu.translate.region.Block;
import univac.cpu.translate.region.Decoder;
import univac.cpu.translate.region.Instruction;
import univac.cpu.translate.region.Profile;
import univac.cpu.translate.region.Region;
import univac.cpu.translate.region.RegionCache;
import univac.cpu.translate.region.Treatment;

/** Turns a plan into a class. An instruction that no family translates becomes a call of the interpreter. */
public final class RegionWriter {
    /** HotSpot compiles no longer method. */
    public static final int MOST_BYTES = 8000;

    /** More variables than this are a burden to HotSpot's compilers. */
    private static final int MOST_TEMPORARY_SLOTS = 64;

    private final Region region;
    private final State state;
    private final Decoder decoder;
    private final Profile profile;
    private final Bytecode code = new Bytecode();
    private final Value interpreter;
    private final Frame frame;
    private final FlowCode flow;
    private final OperandCode operands;
    private final FieldCode fields;
    private final BranchCode branches;
    private final WordCode words;
    private final CharacterCode characters;
    private final DecimalCode decimals;
    private final LongDecimalCode longDecimals;
    private final FloatingCode floating;
    private final PatchCode patches;

    public RegionWriter(Region region, State state, Interpreter machine, Decoder decoder, Profile profile) {
        this.region = region;
        this.state = state;
        this.decoder = decoder;
        this.profile = profile;
        interpreter = code.constant(machine);
        frame = new Frame(code, state);
        flow = new FlowCode(code, frame, region);
        HostAccess host = new HostAccess(code, state.storage);
        operands = new OperandCode(code, frame, flow, host, region, state);
        fields = new FieldCode(code, host, region, state.storage);
        Writers writers = new Writers(code, frame, flow, host, operands, fields);
        branches = new BranchCode(writers, state);
        words = new WordCode(writers, state);
        characters = new CharacterCode(writers, region.plan.isCompact());
        decimals = new DecimalCode(writers);
        longDecimals = new LongDecimalCode(writers);
        floating = new FloatingCode(writers, state);
        patches = new PatchCode(writers, state.addressing);
    }

    /** Writes the method, and gives its length in bytes. */
    public int write() {
        List<Block> blocks = region.plan.blocks();
        for (Block block : blocks) {
            for (Instruction instruction : block.instructions) {
                assume(instruction);
            }
        }
        flow.writePrologue();
        for (int i = 0; i < blocks.size(); i++) {
            write(blocks.get(i));
            if (i + 1 == blocks.size() || !blocks.get(i + 1).continuation) {
                flow.end();
                fields.forget();
            }
        }
        flow.writeEpilogue();
        return code.finish();
    }

    public Region.Code define() {
        return code.define();
    }

    private void assume(Instruction instruction) {
        RegionCache cache = RegionCache.of(state.storage);
        int absolute = state.addressing.relocate(instruction.address());
        if (instruction.patched() == 0) {
            cache.assume(region, absolute, instruction.length());
            return;
        }
        for (int i = 0; i < instruction.length(); i++) {
            if (!instruction.isPatched(i, 1)) {
                cache.assume(region, absolute + i, 1);
            }
        }
    }

    private void write(Block block) {
        flow.begin(block);
        for (Instruction instruction : block.instructions) {
            if (code.temporarySlots() > MOST_TEMPORARY_SLOTS || fields.remembersNothing()) {
                fields.forgetVariables();
                code.releaseTemporaries();
            }
            Treatment treatment = profile.treatment(instruction.address());
            flow.begin(instruction, treatment);
            if (instruction.opcode().isBranch()) {
                branches.write(instruction, patches.fetchFields(instruction));
            } else if (instruction.opcode() == Opcode.EX) {
                execute(instruction, treatment);
            } else if (!instruction.mayBecomeAnother(treatment)) {
                write(instruction, patches.fetchFields(instruction), treatment);
            } else {
                interpretAnything(instruction);
            }
        }
    }

    /** Only a subject at a known address is translated, and only one that EX cannot make use other registers. */
    private void execute(Instruction execute, Treatment treatment) {
        Instruction subject = null;
        if (execute.patched() == 0 && treatment.compareTo(Treatment.INTERPRETED) < 0) {
            patches.fetchFields(execute);
            subject = operands.address(execute) instanceof Value.Constant at
                    ? decoder.instruction((int) at.number())
                    : null;
        }
        if (subject == null
                || !subject.hasPlainSecondByte()
                || subject.mayBecomeAnother(treatment)
                || isStoredInto(subject)) {
            interpretAnything(execute);
            return;
        }
        assume(subject);
        write(
                subject,
                code.keep(
                        patches.fetchFields(subject).or(frame.base(execute.r1()).and(0xFF))),
                treatment);
    }

    /** Whether the region stores, without looking, into a byte of the instruction that it would not fetch. */
    private boolean isStoredInto(Instruction instruction) {
        int absolute = state.addressing.relocate(instruction.address());
        for (int i = 0; i < instruction.length(); i++) {
            if (!instruction.isPatched(i, 1) && region.stored.overlaps(absolute + i, 1)) {
                return true;
            }
        }
        return false;
    }

    private void write(Instruction instruction, Value secondByte, Treatment treatment) {
        if (treatment != Treatment.INTERPRETED && translate(instruction, secondByte, treatment)) {
            return;
        }
        if (instruction.opcode() == Opcode.SPM) {
            flow.declineUnlessZero(Value.of(1));
        } else {
            frame.store(instruction.touches());
            Value disturbed = callInterpreter(patches.text(instruction, secondByte));
            frame.load(instruction.changes());
            flow.stopUnlessZero(disturbed);
        }
    }

    /** Tells whether some family could. */
    private boolean translate(Instruction instruction, Value secondByte, Treatment treatment) {
        boolean fixed = secondByte.is(instruction.secondByte());
        boolean callsDecimal = (state.possibleMask() & State.DECIMAL_OVERFLOW_MASK) == 0;
        if (callsDecimal && region.plan.isCompact() && decimals.writeCall(instruction, secondByte)) {
            return true;
        }
        boolean inLine = switch (treatment) {
            case USUAL ->
                characters.write(instruction, secondByte, treatment)
                        || (fixed && instruction.opcode().isFloating() && floating.write(instruction))
                        || (fixed && !instruction.opcode().isFloating() && words.write(instruction))
                        || (fixed && !state.ascii && decimals.write(instruction));
            case GENERAL ->
                characters.write(instruction, secondByte, treatment)
                        || (fixed && !state.ascii && longDecimals.write(instruction));
            default -> false;
        };
        return inLine || (callsDecimal && decimals.writeCall(instruction, secondByte));
    }

    /** For an instruction of which nothing is known but its length. It is declined if it would branch. */
    private void interpretAnything(Instruction instruction) {
        frame.store(Frame.ALL);
        Value text = callInterpreter(
                Value.LONG, "fetchForRegion", Value.of(instruction.address()), Value.of(instruction.length()));
        flow.declineIf(text, Opcodes.IFEQ, Value.ofLong(0));
        Value disturbed = callInterpreter(text);
        flow.stopUnlessZero(frame.loadAll().or(disturbed));
    }

    private Value callInterpreter(Value text) {
        fields.forget();
        return callInterpreter(Value.BOOLEAN, "executeForRegion", text);
    }

    private Value callInterpreter(String type, String name, Value... arguments) {
        return code.keep(interpreter.invoke(type, Interpreter.class, name, arguments));
    }
}
