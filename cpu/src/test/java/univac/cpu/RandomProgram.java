package univac.cpu;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * An endless loop of random instructions, with inner loops, calls and data. Most operands are sound, so that the usual
 * cases are translated, and enough are not. R12 addresses the code and its literals, R11 and R13 the data, R10 a part of
 * the data that moves, R9 the loop counts and R8 a small index.
 */
final class RandomProgram {
    static final int CODE = 0x2000;
    static final int DATA = 0x3000;
    static final int END = 0x4000;

    private static final int LITERALS = 0xC00;
    private static final int PATTERNS = 0xE00;
    private static final int SUBJECTS = 0xB00;
    private static final int SUBROUTINE = 0xA00;

    /** Each slot of this size holds a packed number at its right end, until something spoils it. */
    private static final int SLOT = 16;

    private static final int SLOTS = 6;
    private static final int SCRATCH = 0x100;
    private static final int SPARSE_TABLE = 0x300;

    private final Random random;
    private final boolean modifiesItself;
    private final int longestNumber;
    private final List<Opcode> repertoire;
    private final byte[] image = new byte[END - CODE];
    private final ByteArrayOutputStream code = new ByteArrayOutputStream();
    private final List<Integer> starts = new ArrayList<>();
    private int pattern = PATTERNS;

    RandomProgram(Random random, Model model, boolean modifiesItself) {
        this.random = random;
        this.modifiesItself = modifiesItself;
        int flavour = random.nextInt(5);
        longestNumber = random.nextInt(3) == 0 ? 31 : 7;
        repertoire = Arrays.stream(Opcode.values())
                .filter(opcode -> model.has(opcode) && !opcode.isPrivileged() && !opcode.isBranch())
                .filter(opcode -> opcode.isFloating() == (flavour == 4) || random.nextInt(8) == 0)
                .filter(opcode -> flavour != 0 || opcode.code() >= Opcode.ED.code() || random.nextInt(8) == 0)
                .filter(opcode -> flavour != 1 || opcode.format().length() == 6 || random.nextInt(4) == 0)
                .toList();
        for (int at = LITERALS; at < image.length; at++) {
            image[at] = (byte) (random.nextInt(3) == 0 ? 0x20 + random.nextInt(3) : random.nextInt());
        }
        Arrays.fill(image, DATA - CODE + SPARSE_TABLE, DATA - CODE + SPARSE_TABLE + 240, (byte) 0);
        for (int slot = 0; slot < SLOTS; slot++) {
            number(LITERALS + slot * SLOT);
            number(DATA - CODE + slot * SLOT);
        }
        writeCode();
    }

    /** What storage holds from {@link #CODE} on. */
    byte[] image() {
        return image;
    }

    int[] registers() {
        int[] registers = random.ints(16).map(n -> n >> random.nextInt(32)).toArray();
        registers[8] = 0;
        registers[10] = DATA;
        registers[11] = DATA;
        registers[12] = CODE;
        registers[13] = DATA;
        return registers;
    }

    private void number(int offset) {
        Arrays.fill(image, offset, offset + SLOT, (byte) 0);
        int digits = 1 + random.nextInt(random.nextInt(6) == 0 ? 20 : longestNumber);
        for (int place = 0; place <= digits; place++) {
            int nibble = place == 0 ? 10 + random.nextInt(6) : random.nextInt(3) == 0 ? 9 : random.nextInt(10);
            image[offset + SLOT - 1 - place / 2] |= (byte) (nibble << (place % 2 * 4));
        }
    }

    private void writeCode() {
        for (int i = 0; i < 4; i++) {
            instruction(pick(repertoire));
            place(SUBJECTS + i * 8);
        }
        straight(1 + random.nextInt(6));
        emit(Opcode.BCR, 0xFE);
        place(SUBROUTINE);
        starts.clear();
        emit(Opcode.MVC, SLOTS * SLOT - 1, field(11, 0), field(12, LITERALS));
        for (int pieces = 2 + random.nextInt(12); pieces > 0; pieces--) {
            piece();
        }
        emit(Opcode.BC, 0xF0, field(12, 0));
        place(0);
    }

    private void place(int offset) {
        System.arraycopy(code.toByteArray(), 0, image, offset, code.size());
        code.reset();
    }

    private void piece() {
        switch (random.nextInt(9)) {
            case 0, 1 -> skip(Opcode.BC, random.nextInt(16) << 4);
            case 2 -> skip(random.nextBoolean() ? Opcode.BXH : Opcode.BXLE, register() << 4 | register());
            case 3 -> {
                emit(Opcode.LA, 0x90, 1 + random.nextInt(9));
                int head = code.size();
                straight(1 + random.nextInt(5));
                emit(Opcode.BCT, 0x90, field(12, head));
            }
            case 4 -> {
                emit(Opcode.LA, 0xF0, field(12, SUBROUTINE));
                emit(Opcode.BALR, 0xEF);
            }
            case 5 -> {
                emit(Opcode.BALR, register() << 4);
                emit(Opcode.LR, 0x80 | register());
                emit(Opcode.SLL, 0x80, 30);
                emit(Opcode.SRL, 0x80, 26);
                emit(Opcode.LA, 0xA8, field(11, 0));
            }
            case 6 -> {
                if (modifiesItself) {
                    patch();
                }
            }
            case 7 -> {
                if (random.nextInt(4) == 0) {
                    emit(Opcode.SPM, register() << 4);
                }
                straight(1 + random.nextInt(12));
            }
            default -> straight(1 + random.nextInt(12));
        }
    }

    private void skip(Opcode opcode, int secondByte) {
        emit(opcode, secondByte, 0);
        int branch = code.size();
        straight(1 + random.nextInt(4));
        byte[] bytes = code.toByteArray();
        int target = field(12, bytes.length);
        bytes[branch - 2] = (byte) (target >> 8);
        bytes[branch - 1] = (byte) target;
        code.reset();
        code.writeBytes(bytes);
    }

    /** Changes an instruction before this one, the very next one, a subject of EX or a literal. */
    private void patch() {
        int start = switch (random.nextInt(4)) {
            case 0 -> code.size() + 4;
            case 1 -> random.nextBoolean() ? SUBJECTS + 8 * random.nextInt(4) : LITERALS + SLOT - 2;
            default -> pick(starts);
        };
        int at = field(12, start + (random.nextBoolean() ? random.nextInt(6) : 1));
        switch (random.nextInt(5)) {
            case 3 -> emit(Opcode.XI, random.nextInt(16) << 4, at);
            case 4 -> emit(Opcode.XC, 1, at, field(12, LITERALS + SLOT - 2));
            case 0 -> emit(Opcode.XI, 1 << random.nextInt(3), at);
            case 1 -> emit(Opcode.STC, 0x80, at);
            default -> emit(Opcode.STC, 0x88, at);
        }
        straight(1);
    }

    private void straight(int count) {
        for (int i = 0; i < count; i++) {
            Opcode opcode = pick(repertoire);
            if ((opcode == Opcode.ED || opcode == Opcode.EDMK) && random.nextInt(4) > 0) {
                edit(opcode);
            } else {
                instruction(opcode);
            }
        }
    }

    /** Edits as programs do, with a pattern from a literal and a number that suits it. */
    private void edit(Opcode opcode) {
        int length = 1 + random.nextInt(26);
        int digits = 0;
        for (int at = pattern; at < pattern + length; at++) {
            image[at] = (byte) (int) pick(List.of(0x20, 0x20, 0x20, 0x20, 0x20, 0x21, 0x4B, 0x5C, 0xC3));
            digits += image[at] >> 1 == 0x10 ? 1 : 0;
        }
        int line = operand(1, false);
        emit(Opcode.MVC, length - 1, line, field(12, pattern));
        emit(opcode, length - 1, line, packed(digits / 2 + 1, true));
        pattern = PATTERNS + (pattern + length) % 0x100;
    }

    private void instruction(Opcode opcode) {
        int pair = (random.nextInt(8) == 0 ? register() : register() & 6) << 4;
        int second = opcode.isFloating() && random.nextInt(20) > 0 ? register() & 6 : register();
        switch (opcode.operands()) {
            case R1_R2, R1 -> emit(opcode, pair | second);
            case I -> emit(opcode, random.nextInt(256));
            case R1_ADDRESS -> emit(opcode, pair, field(random.nextInt(3) == 0 ? register() : 0, random.nextInt(40)));
            case R1_R3_ADDRESS -> {
                int first = register();
                emit(opcode, first << 4 | (first + random.nextInt(8 - first)), operand(4, opcode == Opcode.LM));
            }
            case R1_INDEXED -> indexed(opcode, pair | (random.nextInt(4) == 0 ? 8 : 0));
            case ADDRESS, ADDRESS_I2 -> emit(opcode, random.nextInt(256), operand(opcode == Opcode.AI ? 2 : 1, false));
            case ONE_LENGTH -> {
                int first = operand(1, false);
                second = random.nextInt(4) == 0 ? (first + random.nextInt(13) - 9) & 0xFFFF : operand(1, true);
                if (opcode == Opcode.TRT) {
                    second = field(11, SPARSE_TABLE);
                } else if (opcode == Opcode.ED || opcode == Opcode.EDMK) {
                    second = packed(1 + random.nextInt(8), true);
                }
                emit(opcode, random.nextInt(random.nextInt(6) == 0 ? 256 : 20), first, second);
            }
            case TWO_LENGTHS -> decimal(opcode);
        }
    }

    private void indexed(Opcode opcode, int secondByte) {
        switch (opcode) {
            case EX -> emit(opcode, random.nextBoolean() ? 0x80 : 0, field(12, SUBJECTS + 8 * random.nextInt(4)));
            case CVB, CVD -> emit(opcode, secondByte, packed(8, opcode == Opcode.CVB));
            default ->
                emit(
                        opcode,
                        secondByte,
                        operand(opcode.isFloating() ? 8 : 4, !opcode.name().startsWith("ST")));
        }
    }

    private void decimal(Opcode opcode) {
        int length1 = 1 + random.nextInt(random.nextBoolean() ? 16 : 9);
        int length2 = 1 + random.nextInt(random.nextInt(3) == 0 ? 16 : Math.max(1, length1 - 2));
        boolean spoils = opcode == Opcode.UNPK || (opcode != Opcode.ZAP && random.nextInt(12) == 0);
        int second = opcode == Opcode.PACK && random.nextBoolean() ? operand(1, true) : packed(length2, true);
        emit(opcode, (length1 - 1) << 4 | (length2 - 1), spoils ? operand(1, false) : packed(length1, false), second);
        if (opcode == Opcode.DP && length1 > length2) {
            emit(Opcode.BALR, register() << 4);
        }
    }

    private int packed(int length, boolean mayBeLiteral) {
        int offset = SLOT * (1 + random.nextInt(SLOTS)) - length;
        return mayBeLiteral && random.nextInt(3) == 0 ? field(12, LITERALS + offset) : field(dataBase(), offset);
    }

    private int operand(int boundary, boolean mayBeLiteral) {
        int offset = SCRATCH + (random.nextInt(48) & -boundary);
        return switch (random.nextInt(60)) {
            case 0 -> field(register(), random.nextInt(4096));
            case 1 -> field(dataBase(), 4095 - random.nextInt(40));
            case 2, 3, 4, 5 -> field(dataBase(), random.nextInt(SLOT * SLOTS) & -boundary);
            default ->
                mayBeLiteral && random.nextInt(4) == 0 ? field(12, LITERALS + offset) : field(dataBase(), offset);
        };
    }

    private int dataBase() {
        return pick(List.of(10, 11, 11, 11, 13));
    }

    private int register() {
        return random.nextInt(8);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static int field(int base, int displacement) {
        return base << 12 | displacement;
    }

    private void emit(Opcode opcode, int secondByte, int... fields) {
        starts.add(code.size());
        code.write(opcode.code());
        code.write(secondByte);
        for (int field : fields) {
            code.write(field >> 8);
            code.write(field);
        }
    }
}
