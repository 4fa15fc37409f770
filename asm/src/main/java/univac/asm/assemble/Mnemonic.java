package univac.asm.assemble;

import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import univac.cpu.Opcode;
import univac.cpu.Operands;

/**
 * The name of a machine instruction.
 *
 * @param opcode the instruction, or for one that only a sibling processor has, any with the same operands
 * @param mask the condition that an extended mnemonic such as BNE implies, or {@link #NO_MASK}
 */
public record Mnemonic(Opcode opcode, int mask, int code, Operands operands) {
    static final int NO_MASK = -1;

    /** Each also has a register form, with R added. */
    private static final Map<String, Integer> BRANCHES = Map.ofEntries(
            Map.entry("NOP", 0),
            Map.entry("BO", 1),
            Map.entry("BH", 2),
            Map.entry("BP", 2),
            Map.entry("BL", 4),
            Map.entry("BM", 4),
            Map.entry("BNE", 7),
            Map.entry("BNZ", 7),
            Map.entry("BE", 8),
            Map.entry("BZ", 8),
            Map.entry("BNL", 11),
            Map.entry("BNM", 11),
            Map.entry("BNH", 13),
            Map.entry("BNP", 13),
            Map.entry("BNO", 14),
            Map.entry("B", 15));

    Mnemonic(Opcode opcode, int mask) {
        this(opcode, mask, opcode.code(), opcode.operands());
    }

    /** The instruction of either model that has this name. */
    public static Optional<Mnemonic> named(String name) {
        boolean register = name.endsWith("R");
        Integer mask = BRANCHES.get(register ? StringUtils.chop(name) : name);
        return mask != null
                ? Optional.of(new Mnemonic(register ? Opcode.BCR : Opcode.BC, mask))
                : Opcode.named(name).map(opcode -> new Mnemonic(opcode, NO_MASK));
    }

    public int length() {
        return operands.format().length();
    }
}
