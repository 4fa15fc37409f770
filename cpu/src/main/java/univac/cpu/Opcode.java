package univac.cpu;

import static univac.cpu.Opcode.Kind.BRANCH;
import static univac.cpu.Opcode.Kind.FLOATING;
import static univac.cpu.Opcode.Kind.PRIVILEGED;
import static univac.cpu.Opcode.Kind.STANDARD;
import static univac.cpu.Opcode.Repertoire.BOTH;
import static univac.cpu.Opcode.Repertoire.ONLY_9030;
import static univac.cpu.Opcode.Repertoire.ONLY_9400;
import static univac.cpu.Operands.ADDRESS;
import static univac.cpu.Operands.ADDRESS_I2;
import static univac.cpu.Operands.I;
import static univac.cpu.Operands.ONE_LENGTH;
import static univac.cpu.Operands.R1;
import static univac.cpu.Operands.R1_ADDRESS;
import static univac.cpu.Operands.R1_INDEXED;
import static univac.cpu.Operands.R1_R2;
import static univac.cpu.Operands.R1_R3_ADDRESS;
import static univac.cpu.Operands.TWO_LENGTHS;

import java.util.Optional;
import org.apache.commons.lang3.EnumUtils;
import org.apiguardian.api.API;

/**
 * The one instruction table, for the decoder, the assembler, the disassembler and the compiler. The 90/30's column
 * comes from an emulator that runs OS/3; which instructions the 9400 has is recalled.
 */
public enum Opcode {
    STR(0x03, R1_R2, PRIVILEGED, ONLY_9030),
    SPM(0x04, R1, STANDARD, BOTH),
    BALR(0x05, R1_R2, BRANCH, BOTH),
    BCTR(0x06, R1_R2, BRANCH, BOTH),
    BCR(0x07, R1_R2, BRANCH, BOTH),
    SSK(0x08, R1_R2, PRIVILEGED, ONLY_9030),
    ISK(0x09, R1_R2, PRIVILEGED, ONLY_9030),
    SVC(0x0A, I, STANDARD, BOTH),
    LPR(0x10, R1_R2, STANDARD, ONLY_9030),
    LNR(0x11, R1_R2, STANDARD, ONLY_9030),
    LTR(0x12, R1_R2, STANDARD, BOTH),
    LCR(0x13, R1_R2, STANDARD, ONLY_9030),
    NR(0x14, R1_R2, STANDARD, BOTH),
    CLR(0x15, R1_R2, STANDARD, BOTH),
    OR(0x16, R1_R2, STANDARD, BOTH),
    XR(0x17, R1_R2, STANDARD, BOTH),
    LR(0x18, R1_R2, STANDARD, BOTH),
    CR(0x19, R1_R2, STANDARD, BOTH),
    AR(0x1A, R1_R2, STANDARD, BOTH),
    SR(0x1B, R1_R2, STANDARD, BOTH),
    MR(0x1C, R1_R2, STANDARD, ONLY_9030),
    DR(0x1D, R1_R2, STANDARD, ONLY_9030),
    ALR(0x1E, R1_R2, STANDARD, ONLY_9030),
    SLR(0x1F, R1_R2, STANDARD, ONLY_9030),
    LPDR(0x20, R1_R2, FLOATING, ONLY_9030),
    LNDR(0x21, R1_R2, FLOATING, ONLY_9030),
    LTDR(0x22, R1_R2, FLOATING, ONLY_9030),
    LCDR(0x23, R1_R2, FLOATING, ONLY_9030),
    HDR(0x24, R1_R2, FLOATING, ONLY_9030),
    LDR(0x28, R1_R2, FLOATING, ONLY_9030),
    CDR(0x29, R1_R2, FLOATING, ONLY_9030),
    ADR(0x2A, R1_R2, FLOATING, ONLY_9030),
    SDR(0x2B, R1_R2, FLOATING, ONLY_9030),
    MDR(0x2C, R1_R2, FLOATING, ONLY_9030),
    DDR(0x2D, R1_R2, FLOATING, ONLY_9030),
    AWR(0x2E, R1_R2, FLOATING, ONLY_9030),
    SWR(0x2F, R1_R2, FLOATING, ONLY_9030),
    LPER(0x30, R1_R2, FLOATING, ONLY_9030),
    LNER(0x31, R1_R2, FLOATING, ONLY_9030),
    LTER(0x32, R1_R2, FLOATING, ONLY_9030),
    LCER(0x33, R1_R2, FLOATING, ONLY_9030),
    HER(0x34, R1_R2, FLOATING, ONLY_9030),
    LER(0x38, R1_R2, FLOATING, ONLY_9030),
    CER(0x39, R1_R2, FLOATING, ONLY_9030),
    AER(0x3A, R1_R2, FLOATING, ONLY_9030),
    SER(0x3B, R1_R2, FLOATING, ONLY_9030),
    MER(0x3C, R1_R2, FLOATING, ONLY_9030),
    DER(0x3D, R1_R2, FLOATING, ONLY_9030),
    AUR(0x3E, R1_R2, FLOATING, ONLY_9030),
    SUR(0x3F, R1_R2, FLOATING, ONLY_9030),
    STH(0x40, R1_INDEXED, STANDARD, BOTH),
    LA(0x41, R1_INDEXED, STANDARD, BOTH),
    STC(0x42, R1_INDEXED, STANDARD, BOTH),
    IC(0x43, R1_INDEXED, STANDARD, BOTH),
    EX(0x44, R1_INDEXED, STANDARD, ONLY_9030),
    BAL(0x45, R1_INDEXED, BRANCH, BOTH),
    BCT(0x46, R1_INDEXED, BRANCH, BOTH),
    BC(0x47, R1_INDEXED, BRANCH, BOTH),
    LH(0x48, R1_INDEXED, STANDARD, BOTH),
    CH(0x49, R1_INDEXED, STANDARD, BOTH),
    AH(0x4A, R1_INDEXED, STANDARD, BOTH),
    SH(0x4B, R1_INDEXED, STANDARD, BOTH),
    MH(0x4C, R1_INDEXED, STANDARD, ONLY_9030),
    CVD(0x4E, R1_INDEXED, STANDARD, ONLY_9030),
    CVB(0x4F, R1_INDEXED, STANDARD, ONLY_9030),
    ST(0x50, R1_INDEXED, STANDARD, BOTH),
    N(0x54, R1_INDEXED, STANDARD, BOTH),
    CL(0x55, R1_INDEXED, STANDARD, BOTH),
    O(0x56, R1_INDEXED, STANDARD, BOTH),
    X(0x57, R1_INDEXED, STANDARD, BOTH),
    L(0x58, R1_INDEXED, STANDARD, BOTH),
    C(0x59, R1_INDEXED, STANDARD, BOTH),
    A(0x5A, R1_INDEXED, STANDARD, BOTH),
    S(0x5B, R1_INDEXED, STANDARD, BOTH),
    M(0x5C, R1_INDEXED, STANDARD, ONLY_9030),
    D(0x5D, R1_INDEXED, STANDARD, ONLY_9030),
    AL(0x5E, R1_INDEXED, STANDARD, ONLY_9030),
    SL(0x5F, R1_INDEXED, STANDARD, ONLY_9030),
    STD(0x60, R1_INDEXED, FLOATING, ONLY_9030),
    LD(0x68, R1_INDEXED, FLOATING, ONLY_9030),
    CD(0x69, R1_INDEXED, FLOATING, ONLY_9030),
    AD(0x6A, R1_INDEXED, FLOATING, ONLY_9030),
    SD(0x6B, R1_INDEXED, FLOATING, ONLY_9030),
    MD(0x6C, R1_INDEXED, FLOATING, ONLY_9030),
    DD(0x6D, R1_INDEXED, FLOATING, ONLY_9030),
    AW(0x6E, R1_INDEXED, FLOATING, ONLY_9030),
    SW(0x6F, R1_INDEXED, FLOATING, ONLY_9030),
    STE(0x70, R1_INDEXED, FLOATING, ONLY_9030),
    LE(0x78, R1_INDEXED, FLOATING, ONLY_9030),
    CE(0x79, R1_INDEXED, FLOATING, ONLY_9030),
    AE(0x7A, R1_INDEXED, FLOATING, ONLY_9030),
    SE(0x7B, R1_INDEXED, FLOATING, ONLY_9030),
    ME(0x7C, R1_INDEXED, FLOATING, ONLY_9030),
    DE(0x7D, R1_INDEXED, FLOATING, ONLY_9030),
    AU(0x7E, R1_INDEXED, FLOATING, ONLY_9030),
    SU(0x7F, R1_INDEXED, FLOATING, ONLY_9030),
    SSM(0x80, ADDRESS, PRIVILEGED, BOTH),
    LLR(0x81, ADDRESS, PRIVILEGED, ONLY_9400),
    LPSW(0x82, ADDRESS, PRIVILEGED, BOTH),
    DIAG(0x83, ADDRESS_I2, PRIVILEGED, ONLY_9030),
    BXH(0x86, R1_R3_ADDRESS, BRANCH, ONLY_9030),
    BXLE(0x87, R1_R3_ADDRESS, BRANCH, ONLY_9030),
    SRL(0x88, R1_ADDRESS, STANDARD, BOTH),
    SLL(0x89, R1_ADDRESS, STANDARD, BOTH),
    SRA(0x8A, R1_ADDRESS, STANDARD, ONLY_9030),
    SLA(0x8B, R1_ADDRESS, STANDARD, ONLY_9030),
    SRDL(0x8C, R1_ADDRESS, STANDARD, ONLY_9030),
    SLDL(0x8D, R1_ADDRESS, STANDARD, ONLY_9030),
    SRDA(0x8E, R1_ADDRESS, STANDARD, ONLY_9030),
    SLDA(0x8F, R1_ADDRESS, STANDARD, ONLY_9030),
    STM(0x90, R1_R3_ADDRESS, STANDARD, BOTH),
    TM(0x91, ADDRESS_I2, STANDARD, BOTH),
    MVI(0x92, ADDRESS_I2, STANDARD, BOTH),
    TS(0x93, ADDRESS, STANDARD, ONLY_9030),
    NI(0x94, ADDRESS_I2, STANDARD, BOTH),
    CLI(0x95, ADDRESS_I2, STANDARD, BOTH),
    OI(0x96, ADDRESS_I2, STANDARD, BOTH),
    XI(0x97, ADDRESS_I2, STANDARD, BOTH),
    LM(0x98, R1_R3_ADDRESS, STANDARD, BOTH),
    HPR(0x99, ADDRESS_I2, PRIVILEGED, BOTH),
    AI(0x9A, ADDRESS_I2, STANDARD, BOTH),
    SIO(0x9C, ADDRESS, PRIVILEGED, BOTH),
    SSFS(0xA2, R1_R3_ADDRESS, PRIVILEGED, ONLY_9030),
    SSRS(0xA3, R1_R3_ADDRESS, PRIVILEGED, ONLY_9030),
    SSTM(0xB0, R1_R3_ADDRESS, PRIVILEGED, BOTH),
    LCS(0xB1, R1_R3_ADDRESS, PRIVILEGED, ONLY_9030),
    SLM(0xB8, R1_R3_ADDRESS, PRIVILEGED, BOTH),
    MVN(0xD1, ONE_LENGTH, STANDARD, BOTH),
    MVC(0xD2, ONE_LENGTH, STANDARD, BOTH),
    MVZ(0xD3, ONE_LENGTH, STANDARD, BOTH),
    NC(0xD4, ONE_LENGTH, STANDARD, BOTH),
    CLC(0xD5, ONE_LENGTH, STANDARD, BOTH),
    OC(0xD6, ONE_LENGTH, STANDARD, BOTH),
    XC(0xD7, ONE_LENGTH, STANDARD, BOTH),
    TR(0xDC, ONE_LENGTH, STANDARD, BOTH),
    TRT(0xDD, ONE_LENGTH, STANDARD, ONLY_9030),
    ED(0xDE, ONE_LENGTH, STANDARD, BOTH),
    EDMK(0xDF, ONE_LENGTH, STANDARD, ONLY_9030),
    MVO(0xF1, TWO_LENGTHS, STANDARD, BOTH),
    PACK(0xF2, TWO_LENGTHS, STANDARD, BOTH),
    UNPK(0xF3, TWO_LENGTHS, STANDARD, BOTH),
    ZAP(0xF8, TWO_LENGTHS, STANDARD, BOTH),
    CP(0xF9, TWO_LENGTHS, STANDARD, BOTH),
    AP(0xFA, TWO_LENGTHS, STANDARD, BOTH),
    SP(0xFB, TWO_LENGTHS, STANDARD, BOTH),
    MP(0xFC, TWO_LENGTHS, STANDARD, BOTH),
    DP(0xFD, TWO_LENGTHS, STANDARD, BOTH);

    enum Kind {
        STANDARD,
        BRANCH,
        FLOATING,
        PRIVILEGED
    }

    enum Repertoire {
        BOTH,
        ONLY_9400,
        ONLY_9030
    }

    private final int code;
    private final Operands operands;
    private final Kind kind;
    private final Repertoire repertoire;

    Opcode(int code, Operands operands, Kind kind, Repertoire repertoire) {
        this.code = code;
        this.operands = operands;
        this.kind = kind;
        this.repertoire = repertoire;
    }

    /** The instruction with this mnemonic, in capitals. */
    public static Optional<Opcode> named(String mnemonic) {
        return Optional.ofNullable(EnumUtils.getEnum(Opcode.class, mnemonic));
    }

    /** The first byte of the instruction, on every model that has it. */
    public int code() {
        return code;
    }

    /** The code that is the 9400's own, which differs from {@link #code} for three instructions. It takes both. */
    int codeOn9400() {
        return switch (this) {
            case AI -> 0x93;
            case AH -> 0xAA;
            case SH -> 0xAB;
            default -> code;
        };
    }

    public Format format() {
        return operands.format();
    }

    public Operands operands() {
        return operands;
    }

    /** Whether it is refused in problem state. */
    public boolean isPrivileged() {
        return kind == Kind.PRIVILEGED;
    }

    /** Whether its R1 field, and an R2 field, name floating-point registers. */
    public boolean isFloating() {
        return kind == Kind.FLOATING;
    }

    @API(status = API.Status.INTERNAL)
    public boolean isBranch() {
        return kind == Kind.BRANCH;
    }

    Repertoire repertoire() {
        return repertoire;
    }
}
