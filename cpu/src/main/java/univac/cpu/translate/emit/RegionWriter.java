package univac.cpu.translate.emit;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import univac.cpu.Opcode;
import univac.cpu.State;
import univac.cpu.interpret.Interpreter;
import univac.cpu.translate.region.Block;
import univac.cpu.translate.region.Decoder;
import univac.cpu.translate.region.Instruction;
import univac.cpu.translate.region.Profile;
import univac.cpu.translate.region.Region;
import univac.cpu.translate.region.RegionCache;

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
    private final HostAccess host;
    private final OperandCode operands;
    private final FieldCode fields;
    private final BranchCode branches;
    private final WordCode words;
    private final CharacterCode characters;
    private final DecimalCode decimals;

    public RegionWriter(Region region, State state, Interpreter machine, Decoder decoder, Profile profile) {
        this.region = region;
        this.state = state;
        this.decoder = decoder;
        this.profile = profile;
        interpreter = code.constant(machine);
        frame = new Frame(code, state);
        flow = new FlowCode(code, frame, region);
        host = new HostAccess(code, state.storage);
        operands = new OperandCode(code, frame, flow, host, region, state);
        fields = new FieldCode(code, host, region, state.storage);
        Writers writers = new Writers(code, frame, flow, host, operands, fields);
        branches = new BranchCode(writers, state.programMask);
        words = new WordCode(writers, state.programMask);
        characters = new CharacterCode(writers, region.plan.isCompact());
        decimals = new DecimalCode(writers);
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
        if (instruction.patched()) {
            cache.assume(region, absolute, 1);
            cache.assume(region, absolute + 2, instruction.length() - 2);
        } else {
            cache.assume(region, absolute, instruction.length());
        }
    }

    private void write(Block block) {
        flow.begin(block);
        for (Instruction instruction : block.instructions) {
            if (code.temporarySlots() > MOST_TEMPORARY_SLOTS || fields.remembersNothing()) {
                fields.forgetVariables();
                code.releaseTemporaries();
            }
            flow.begin(instruction);
            if (instruction.opcode().isBranch()) {
                branches.write(instruction);
            } else if (instruction.opcode() == Opcode.EX) {
                execute(instruction);
            } else {
                write(instruction, secondByte(instruction), instruction.address());
            }
        }
    }

    private Value secondByte(Instruction instruction) {
        if (!instruction.patched()) {
            return Value.of(instruction.secondByte());
        }
        return code.keep(host.load(Value.of(state.addressing.relocate(instruction.address()) + 1), 1)
                .low());
    }

    /** Only a subject at a known address is translated, and only one that EX cannot make use other registers. */
    private void execute(Instruction execute) {
        Instruction subject =
                operands.address(execute) instanceof Value.Constant at ? decoder.instruction((int) at.number()) : null;
        int absolute = subject == null ? 0 : state.addressing.relocate(subject.address());
        if (subject == null || !subject.hasPlainSecondByte() || region.stored.overlaps(absolute, subject.length())) {
            flow.declineUnlessZero(Value.of(1));
            return;
        }
        assume(subject);
        Value secondByte = secondByte(subject).or(frame.base(execute.r1()).and(0xFF));
        write(subject, code.temporary(secondByte), execute.address());
    }

    /** @param address that of the instruction, or of the EX that runs it */
    private void write(Instruction instruction, Value secondByte, int address) {
        boolean fixed = secondByte instanceof Value.Constant;
        int setbacks = profile.setbacks(address);
        boolean callsDecimal = fixed
                && (setbacks == 1 || (setbacks == 0 && region.plan.isCompact()))
                && (state.programMask & State.DECIMAL_OVERFLOW_MASK) == 0;
        if (callsDecimal && decimals.writeCall(instruction)) {
            return;
        }
        if (setbacks == 0
                && (characters.write(instruction, secondByte)
                        || (fixed && words.write(instruction))
                        || (fixed && !state.ascii && decimals.write(instruction)))) {
            return;
        }
        if (instruction.opcode() == Opcode.SPM) {
            flow.declineUnlessZero(Value.of(1));
            return;
        }
        Value text = secondByte.signed().shiftedLeft(48).or(instruction.text() & ~(0xFFL << 48));
        frame.store(instruction.touches());
        Value disturbed = code.keep(new Value.Call(
                Value.INT,
                Opcodes.INVOKEVIRTUAL,
                Type.getInternalName(Interpreter.class),
                "executeForRegion",
                "(J)Z",
                List.of(interpreter, text)));
        frame.load(instruction.changes());
        fields.forget();
        flow.stopUnlessZero(disturbed);
    }
}
