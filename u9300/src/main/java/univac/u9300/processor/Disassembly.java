package univac.u9300.processor;

import java.util.HexFormat;
import org.apache.commons.lang3.StringUtils;

/** Turns an instruction back into a statement that the assembler accepts. */
public final class Disassembly {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final int MNEMONIC_WIDTH = 6;

    private Disassembly() {}

    /** Bytes in the instruction at the start of some code, or all of them if they are fewer. */
    public static int length(byte[] code) {
        return Math.min(Operation.lengthOf(code[0] & 0xFF), code.length);
    }

    /** Such as {@code MVC X'0080'(132),0(15)}. Bytes that are no instruction come out as a DC. */
    public static String text(byte[] code) {
        Operation operation = Operation.of(code[0] & 0xFF);
        if (operation == null || code.length < Operation.lengthOf(operation.code())) {
            return StringUtils.rightPad("DC", MNEMONIC_WIDTH) + "X'" + HEX.formatHex(code, 0, length(code)) + "'";
        }
        int both = code[1] & 0xFF;
        int left = both >> 4;
        int right = both & 15;
        return StringUtils.rightPad(operation.name(), MNEMONIC_WIDTH)
                + switch (operation.operands()) {
                    case ONE_LENGTH -> field(code, 2, both + 1) + "," + address(code, 4, "");
                    case TWO_LENGTHS -> field(code, 2, left + 1) + "," + field(code, 4, right + 1);
                    case ADDRESS_I2 -> address(code, 2, "") + ",X'" + HEX.toHexDigits(code[1]) + "'";
                    default -> left + "," + address(code, 2, ",");
                };
    }

    private static String field(byte[] code, int at, int length) {
        return code[at] < 0 ? address(code, at, length + ",") : address(code, at, "") + "(" + length + ")";
    }

    private static String address(byte[] code, int at, String beforeBase) {
        if (code[at] >= 0) {
            return "X'" + HEX.formatHex(code, at, at + 2) + "'";
        }
        return ((code[at] & 15) << 8 | (code[at + 1] & 0xFF)) + "(" + beforeBase + (code[at] >> 4 & 15) + ")";
    }
}
