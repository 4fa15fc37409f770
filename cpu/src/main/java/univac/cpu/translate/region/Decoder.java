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
            if (instruction == null || profile.setbacks(address) > 2) {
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

    /** The instruction at an address, unless it cannot be fetched, needs the supervisor or keeps changing. */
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
        Instruction plain = new Instruction(opcode, address, text, false);
        int at = addressing.relocate(address);
        if (plain.next() > Addressing.ADDRESS_MASK
                || cache.isPatched(at, 1)
                || cache.isPatched(at + 2, plain.length() - 2)) {
            return null;
        }
        if (!cache.isPatched(at + 1, 1) && (!cache.isWritten(at + 1, 1) || cache.isWritten(at, 1))) {
            return plain;
        }
        return plain.hasPlainSecondByte() ? new Instruction(opcode, address, text, true) : null;
    }
}
