package univac.u9300.processor;

import static univac.cpu.Operands.ADDRESS_I2;
import static univac.cpu.Operands.ONE_LENGTH;
import static univac.cpu.Operands.R1_ADDRESS;
import static univac.cpu.Operands.TWO_LENGTHS;

import org.jspecify.annotations.Nullable;
import univac.cpu.Operands;

/**
 * The 35 instructions, for the interpreter, the assembler and the disassembler. Times are the 9300's, in tenths of a
 * microsecond: a fixed part, and a part for each byte of the first and of the second operand.
 */
public enum Operation {
    STH(0x40, R1_ADDRESS, 204),
    BAL(0x45, R1_ADDRESS, 180),
    BC(0x47, R1_ADDRESS, 156),
    LH(0x48, R1_ADDRESS, 204),
    CH(0x49, R1_ADDRESS, 204),
    TM(0x91, ADDRESS_I2, 168),
    MVI(0x92, ADDRESS_I2, 168),
    NI(0x94, ADDRESS_I2, 168),
    CLI(0x95, ADDRESS_I2, 168),
    OI(0x96, ADDRESS_I2, 168),
    SPSC(0xA0, ADDRESS_I2, 240),
    SRC(0xA1, ADDRESS_I2, 120),
    XIOF(0xA4, ADDRESS_I2, 180),
    TIO(0xA5, ADDRESS_I2, 180),
    AI(0xA6, ADDRESS_I2, 192),
    LPSC(0xA8, ADDRESS_I2, 180),
    HPR(0xA9, ADDRESS_I2, 144),
    AH(0xAA, R1_ADDRESS, 204),
    SH(0xAB, R1_ADDRESS, 204),
    MVN(0xD1, ONE_LENGTH, 168, 84, 0),
    MVC(0xD2, ONE_LENGTH, 168, 84, 0),
    NC(0xD4, ONE_LENGTH, 168, 84, 0),
    /** Each equal byte takes more. */
    CLC(0xD5, ONE_LENGTH, 252),
    OC(0xD6, ONE_LENGTH, 168, 84, 0),
    TR(0xDC, ONE_LENGTH, 168, 144, 0),
    ED(0xDE, ONE_LENGTH, 300, 140, 0),
    MVO(0xF1, TWO_LENGTHS, 252, 60, 36),
    PACK(0xF2, TWO_LENGTHS, 252, 48, 36),
    UNPK(0xF3, TWO_LENGTHS, 216, 48, 72),
    ZAP(0xF8, TWO_LENGTHS, 264, 48, 36),
    CP(0xF9, TWO_LENGTHS, 264, 48, 36),
    AP(0xFA, TWO_LENGTHS, 264, 48, 36),
    SP(0xFB, TWO_LENGTHS, 264, 48, 36),
    /** The manual's times for MP and DP cannot be read, so these are this project's choice. */
    MP(0xFC, TWO_LENGTHS, 264, 2400, 1800),
    DP(0xFD, TWO_LENGTHS, 264, 2400, 1800);

    private static final int FIRST_LONG_CODE = 0xC0;
    private static final @Nullable Operation[] BY_CODE = new Operation[256];

    static {
        for (Operation operation : values()) {
            BY_CODE[operation.code] = operation;
        }
    }

    private final int code;
    private final Operands operands;
    private final int fixedTime;
    private final int firstByteTime;
    private final int secondByteTime;

    Operation(int code, Operands operands, int time) {
        this(code, operands, time, 0, 0);
    }

    Operation(int code, Operands operands, int fixedTime, int firstByteTime, int secondByteTime) {
        this.code = code;
        this.operands = operands;
        this.fixedTime = fixedTime;
        this.firstByteTime = firstByteTime;
        this.secondByteTime = secondByteTime;
    }

    static @Nullable Operation of(int code) {
        return BY_CODE[code];
    }

    /** Bytes in the instruction that starts with this code, assigned or not. */
    public static int lengthOf(int code) {
        return code < FIRST_LONG_CODE ? 4 : 6;
    }

    public int code() {
        return code;
    }

    public Operands operands() {
        return operands;
    }

    /** The time of an instruction whose second byte is this. */
    int time(int lengths) {
        return operands == TWO_LENGTHS
                ? fixedTime + firstByteTime * ((lengths >> 4) + 1) + secondByteTime * ((lengths & 15) + 1)
                : fixedTime + firstByteTime * (lengths + 1);
    }
}
