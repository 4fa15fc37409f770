package univac.cpu;

import java.util.HexFormat;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Turns instructions back into statements that the assembler accepts, for listings and dumps. */
public final class Disassembler {
    private static final int MNEMONIC_WIDTH = 6;

    private final @Nullable Opcode[] opcodes;

    public Disassembler(Model model) {
        opcodes = model.decodingTable();
    }

    /** Bytes in the instruction at an offset, or all that are left when they are fewer. */
    public int length(byte[] code, int offset) {
        return Math.min(Format.lengthOf(code[offset]), code.length - offset);
    }

    /** The instruction at an offset, such as {@code MVC   0(8,2),16(13)}. Bytes that are none come out as a DC. */
    public String text(byte[] code, int offset) {
        Opcode opcode = opcodes[code[offset] & 0xFF];
        int length = length(code, offset);
        if (opcode == null || length < opcode.format().length()) {
            return statement(
                    "DC", "X'" + HexFormat.of().withUpperCase().formatHex(code, offset, offset + length) + "'");
        }
        return statement(opcode.name(), operands(opcode.operands(), code, offset));
    }

    private static String statement(String operation, String operands) {
        return StringUtils.rightPad(operation, MNEMONIC_WIDTH) + operands;
    }

    private static String operands(Operands operands, byte[] code, int offset) {
        int both = code[offset + 1] & 0xFF;
        int left = both >> 4;
        int right = both & 15;
        int first = offset + 2;
        return switch (operands) {
            case R1_R2 -> left + "," + right;
            case R1 -> String.valueOf(left);
            case I -> String.valueOf(both);
            case R1_INDEXED -> left + "," + address(code, first, right + ",");
            case R1_R3_ADDRESS -> left + "," + right + "," + address(code, first, "");
            case R1_ADDRESS -> left + "," + address(code, first, "");
            case ADDRESS_I2 ->
                address(code, first, "") + ",X'"
                        + HexFormat.of().withUpperCase().toHexDigits((byte) both) + "'";
            case ADDRESS -> address(code, first, "");
            case ONE_LENGTH -> address(code, first, (both + 1) + ",") + "," + address(code, first + 2, "");
            case TWO_LENGTHS ->
                address(code, first, (left + 1) + ",") + "," + address(code, first + 2, (right + 1) + ",");
        };
    }

    private static String address(byte[] code, int at, String beforeBase) {
        int base = code[at] >> 4 & 15;
        int displacement = (code[at] & 15) << 8 | (code[at + 1] & 0xFF);
        return base == 0 && beforeBase.isEmpty()
                ? String.valueOf(displacement)
                : displacement + "(" + beforeBase + base + ")";
    }
}
