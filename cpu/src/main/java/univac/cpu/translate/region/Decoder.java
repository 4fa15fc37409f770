package univac.cpu.translate.region;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.cpu.Addressing;
import univac.cpu.Opcode;
import univac.cpu.State;
import univac.cpu.Trap;

/** Reads blocks from storage, as far as they can be translated. */
public final class Decoder {
    private final Addressing addressing;
    private final RegionCache cache;
    private final Profile profile;
    private final @Nullable Opcode[] opcodes;

    public Decoder(State state, RegionCache cache, Profile profile) {
        addressing = state.addressing;
        this.cache = cache;
        this.profile = profile;
        opcodes = state.model.decodingTable();
    }

    /** The block at a site, or null when its first instruction is for the interpreter alone. */
    public @Nullable Block block(Site site) {
        List<Instruction> instructions = new ArrayList<>();
        int address = site.address;
        do {
            Instruction instruction = instruction(address);
            if (instruction == null || profile.treatment(address) == Treatment.NONE) {
                break;
            }
            instructions.add(instruction);
            address = instruction.next();
            if (instruction.opcode().isBranch()) {
                break;
            }
        } while (instructions.size() < Block.MOST_INSTRUCTIONS && profile.find(address) == null);
        return instructions.isEmpty() ? null : new Block(site, instructions);
    }

    /** The instruction at an address, unless it cannot be fetched or needs the supervisor. */
    public @Nullable Instruction instruction(int address) {
        long text;
        try {
            text = addressing.fetchInstruction(address);
        } catch (Trap trap) {
            return null;
        }
        Opcode opcode = opcodes[(int) (text >>> 56)];
        if (opcode == null || opcode.isPrivileged() || opcode == Opcode.SVC) {
            return null;
        }
        int length = opcode.format().length();
        if (address + length > Addressing.ADDRESS_MASK) {
            return null;
        }
        return new Instruction(opcode, address, text, patchedBytes(addressing.relocate(address), length));
    }

    /** A store into a part of an instruction is a patch. One into all of it may have been the loading of code. */
    private int patchedBytes(int absolute, int length) {
        boolean loaded = cache.isWritten(absolute, 1) && cache.isWritten(absolute + 1, 1);
        int patched = 0;
        for (int i = 0; i < length; i++) {
            if (cache.isPatched(absolute + i, 1) || (!loaded && cache.isWritten(absolute + i, 1))) {
                patched |= 1 << i;
            }
        }
        return patched;
    }
}
