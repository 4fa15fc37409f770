package univac.asm.assemble;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import univac.asm.source.Cursor;
import univac.cpu.Opcode;

/** One machine instruction: its operands as parsed in the first pass, and its bytes in the second. */
final class Instruction {
    private static final Set<Opcode> ON_PAIRS =
            EnumSet.of(Opcode.M, Opcode.MR, Opcode.D, Opcode.DR, Opcode.SRDL, Opcode.SLDL, Opcode.SRDA, Opcode.SLDA);

    private final Mnemonic mnemonic;
    private final Opcode opcode;
    private final Line line;
    private final Value here;
    private final BaseRegisters bases;
    private final List<Expression> fields = new ArrayList<>();
    private final List<Address> addresses = new ArrayList<>();

    Instruction(Mnemonic mnemonic, Line line, Value here, BaseRegisters bases) {
        this.mnemonic = mnemonic;
        this.opcode = mnemonic.opcode();
        this.line = line;
        this.here = here;
        this.bases = bases;
    }

    void parse(ExpressionParser parser) {
        Cursor in = parser.cursor();
        List<String> patterns = Cursor.split(mnemonic.operands().pattern());
        if (mnemonic.mask() != Mnemonic.NO_MASK) {
            patterns.remove(0);
            fields.add(new Expression(anywhere -> Value.absolute(mnemonic.mask()), 0, ""));
        }
        for (int i = 0; i < patterns.size(); i++) {
            if (in.atEnd()) {
                throw in.error("An operand is missing. " + form(patterns));
            }
            if (i > 0) {
                in.expect(',');
            }
            if (patterns.get(i).startsWith("D")) {
                addresses.add(parser.address());
            } else {
                fields.add(parser.withoutLiterals().expression());
            }
        }
        if (in.peek() == ',') {
            throw in.error("There are too many operands. " + form(patterns));
        }
        in.expectEnd();
    }

    private String form(List<String> patterns) {
        return "The form is " + line.statement().operation() + " " + String.join(",", patterns) + ".";
    }

    void encode(ModuleBuilder module, String verb) {
        long rest = switch (mnemonic.operands()) {
            case R1_R2 -> first() << 4 | register(1);
            case R1 -> first() << 4;
            case I -> immediate();
            case R1_INDEXED -> first() << 20 | indexed(module);
            case R1_R3_ADDRESS -> first() << 20 | register(1) << 16 | based(0, 1);
            case R1_ADDRESS -> first() << 20 | based(0, 1);
            case ADDRESS_I2 -> immediate() << 16 | based(0, 0);
            case ADDRESS -> based(0, 0);
            case ONE_LENGTH -> (long) length(0, 256) << 32 | (long) field(0) << 16 | based(1, 1);
            case TWO_LENGTHS -> decimal(module);
        };
        int length = mnemonic.length();
        byte[] bytes = ModuleBuilder.binary(rest, length);
        bytes[0] = (byte) mnemonic.code();
        module.store(here, bytes);
        module.noteInstruction(
                here,
                length,
                line.sourceNumber(),
                verb,
                line.statement().operationPlace().card());
        line.showCode(bytes);
    }

    private int first() {
        if (opcode == Opcode.BC || opcode == Opcode.BCR) {
            return fields.get(0).number(here, "A mask", 0, 15);
        }
        int register = register(0);
        if (register % 2 != 0 && ON_PAIRS.contains(opcode)) {
            throw fields.get(0).error(opcode + " needs the even register of a pair, not " + register + ".");
        }
        return register;
    }

    private int register(int field) {
        int register = fields.get(field).register(here);
        if (opcode.isFloating() && (register & ~6) != 0) {
            throw fields.get(field).error("A floating-point register is 0, 2, 4 or 6, not " + register + ".");
        }
        if (bases.isDirect() && register < BaseRegisters.FIRST_TRUE_REGISTER) {
            throw fields.get(field).error("This processor's registers are 8 to 15, not " + register + ".");
        }
        return register;
    }

    /** Only AI's is a signed number. */
    private int immediate() {
        return fields.get(0).number(here, "An immediate byte", opcode == Opcode.AI ? -128 : 0, 255) & 0xFF;
    }

    /** D(X,B), or an address with or without (X). */
    private int indexed(ModuleBuilder module) {
        Address address = addresses.get(0);
        if (bases.isDirect()) {
            return unindexed(address);
        }
        int index = address.first() == null ? 0 : address.first().register(here);
        int location = bases.resolve(address.displacement(), address.second(), here);
        show(address, 1, index == 0);
        if (opcode == Opcode.CVB && index == 0) {
            module.noteDecimal(here, nameOf(address), location, Long.BYTES);
        }
        return index << 16 | location;
    }

    /** A processor with direct addresses has no index registers, so D(B) and D(,B) mean the same. */
    private int unindexed(Address address) {
        if (address.first() != null && address.second() != null) {
            throw address.first().error("This processor has no index registers: write D(,B).");
        }
        int location = bases.resolve(
                address.displacement(), address.first() == null ? address.second() : address.first(), here);
        show(address, 1, true);
        return location;
    }

    /** D(B), or an address. */
    private int based(int index, int column) {
        int location = bases.resolve(addresses.get(index), here);
        show(addresses.get(index), column, true);
        return location;
    }

    /** D(L,B), or an address with or without (L). */
    private int field(int index) {
        Address address = addresses.get(index);
        int location = bases.resolve(address.displacement(), address.second(), here);
        show(address, index, true);
        return location;
    }

    /** The length code: one less than the length, and zero for a length of zero, which is to be filled in later. */
    private int length(int index, int greatest) {
        Address address = addresses.get(index);
        if (address.first() != null) {
            return Math.max(0, address.first().number(here, "A length", 0, greatest) - 1);
        }
        int implied = address.displacement().value(here).length();
        if (implied > greatest) {
            throw address.displacement()
                    .error(address.displacement().text() + " has a length of " + implied + ", but " + opcode
                            + " takes at most " + greatest + ".");
        }
        return Math.max(0, implied - 1);
    }

    private long decimal(ModuleBuilder module) {
        long bits = 0;
        for (int operand = 0; operand < 2; operand++) {
            int length = length(operand, 16);
            int location = field(operand);
            bits |= (long) length << (36 - 4 * operand) | (long) location << (16 - 16 * operand);
            if (opcode.code() > Opcode.ZAP.code() || (opcode == Opcode.ZAP && operand == 1)) {
                module.noteDecimal(here, nameOf(addresses.get(operand)), location, length + 1);
            }
        }
        return bits;
    }

    private String nameOf(Address address) {
        return address.displacement().value(here).isAbsolute()
                ? "OPERAND " + (addresses.size() == 1 ? 2 : addresses.indexOf(address) + 1)
                : address.displacement().text();
    }

    /** Lists an address, and warns if it is off the boundary that the instruction needs. */
    private void show(Address address, int column, boolean exact) {
        Value target = address.displacement().value(here);
        if (target.isAbsolute()) {
            return;
        }
        line.showAddress(column, target);
        Section section = target.section();
        if (exact && section != null && !section.isExternal() && target.number() % boundary() != 0) {
            line.report(
                    false,
                    address.displacement().position(),
                    address.displacement().text() + " is not on the boundary of " + boundary() + " bytes that " + opcode
                            + " needs.");
        }
    }

    private int boundary() {
        return switch (opcode) {
            case LH, STH, CH, AH, SH, MH, AI, BC, BAL, BCT, BXH, BXLE, EX -> 2;
            case LM, STM, SLM, SSTM -> 4;
            case CVB, CVD, LPSW -> 8;
            default ->
                switch (opcode.code() >> 4) {
                    case 5, 7 -> 4;
                    case 6 -> 8;
                    default -> 1;
                };
        };
    }
}
