package univac.cpu.translate.region;

import univac.cpu.Format;
import univac.cpu.Opcode;

/**
 * An instruction as the translator sees it. Sets of registers have bit n for register n.
 *
 * @param text the instruction, in the leftmost bytes
 * @param patched bit n is on if the program changes byte n, which must then be fetched each time
 */
public record Instruction(Opcode opcode, int address, long text, int patched) {
    /** The longest string that is moved with no loop. */
    public static final int LONGEST_IN_LINE = 136;

    public int length() {
        return opcode.format().length();
    }

    public int next() {
        return address + length();
    }

    /** One or two of its bytes, as they were when it was decoded. */
    public int bytes(int offset, int count) {
        return (int) (text << (Byte.SIZE * offset) >>> (Long.SIZE - Byte.SIZE * count));
    }

    public boolean isPatched(int offset, int count) {
        return (patched >> offset & ((1 << count) - 1)) != 0;
    }

    /** Whether it has been declined too often while the program patches bytes that name its operation or registers. */
    public boolean mayBecomeAnother(Treatment treatment) {
        int free = hasPlainSecondByte() ? 0b101010 : 0b101000;
        return treatment != Treatment.USUAL && (patched & ~free) != 0;
    }

    public int secondByte() {
        return (int) (text >> 48) & 0xFF;
    }

    public int r1() {
        return secondByte() >> 4;
    }

    /** Also R3, and X2. */
    public int r2() {
        return secondByte() & 15;
    }

    /** The base and displacement of the first storage operand, or of the only one. */
    public int firstField() {
        return (int) (text >> 32) & 0xFFFF;
    }

    public int secondField() {
        return (int) (text >> 16) & 0xFFFF;
    }

    /** Whether the second byte is a length or an immediate operand, so that any value in it uses the same registers. */
    public boolean hasPlainSecondByte() {
        return !opcode.isPrivileged() && (length() == 6 || opcode.format() == Format.SI);
    }

    public boolean hasMask() {
        return opcode == Opcode.BC || opcode == Opcode.BCR;
    }

    /** Whether its address is the sum of two registers, as that of an entry in a table is. */
    public boolean isIndexed() {
        return opcode.format() == Format.RX && r2() != 0 && firstField() >> 12 != 0;
    }

    /** Whether the next instruction can be the one to follow it. */
    public boolean fallsThrough() {
        return switch (opcode) {
            case BC -> r1() != 15 || isPatched(1, 1);
            case BCR -> r1() != 15 || r2() == 0 || isPatched(1, 1);
            case BAL -> false;
            case BALR -> r2() == 0;
            default -> true;
        };
    }

    /** How many registers an LM or STM names. */
    public int registerCount() {
        return ((r2() - r1()) & 15) + 1;
    }

    public int bases() {
        int first = length() > 2 ? 1 << (firstField() >> 12) : 0;
        int second = length() > 4 ? 1 << (secondField() >> 12) : 0;
        return (first | second) & ~1;
    }

    /** The register that it copies into R1, as a set. */
    public int copies() {
        return opcode == Opcode.LR ? 1 << r2() : 0;
    }

    /** The general registers that it may change. */
    public int changes() {
        return switch (opcode) {
            case BC, BCR, SPM, CR, CLR, C, CH, CL, ST, STH, STC, STM, CVD -> 0;
            case MR, M, DR, D, SLDA, SRDA, SLDL, SRDL -> 3 << (r1() & ~1);
            case LM -> range();
            case TRT, EDMK, EX -> 0b110;
            default -> opcode.isFloating() || hasPlainSecondByte() ? 0 : 1 << r1();
        };
    }

    /** Those of its changes that come from arithmetic, and so are unlikely to be the base of a program or its data. */
    public int computes() {
        return switch (opcode) {
            case BAL, BALR, L, LR, LM, EX -> 0;
            default -> changes();
        };
    }

    /** At least the general registers that it reads or changes. */
    public int touches() {
        int named = hasPlainSecondByte() ? 0 : 1 << r1() | 1 << r2();
        return named | bases() | changes() | (opcode == Opcode.STM ? range() : 0);
    }

    private int range() {
        int bits = ((1 << registerCount()) - 1) << r1();
        return (bits | bits >> 16) & 0xFFFF;
    }

    /** A guess at the bytes of bytecode that it will take. */
    int weight(boolean compact) {
        return switch (opcode.format()) {
            case RR -> 10;
            case RX, SI -> 26;
            case RS -> opcode == Opcode.LM || opcode == Opcode.STM ? 30 + 16 * registerCount() : 20;
            case SS1 -> compact || secondByte() >= LONGEST_IN_LINE ? 66 : 50 + 4 * secondByte();
            case SS2 -> compact ? 34 : 80;
        };
    }
}
